import { expect, test } from "vitest";
import { formulaGrid } from "../../nodes/sources/formula-grid.ts";
import { grid } from "../../nodes/sources/grid.ts";
import { readExample } from "../../src/examples.ts";
import { writeDocument } from "../../src/graph/file.ts";
import { openGraph } from "../../src/index.ts";
import { expectClose } from "../support/measure.ts";
import { run } from "../support/run.ts";

test("its rows and columns are those of a grid with the same points, timed by u and v", () => {
  const made = run(formulaGrid, {}, { z: "u + 10*v", countU: 3, countV: 2, fromV: 0, toV: 1 });
  const typed = run(grid, {}, { points: [0, 1].map((v) => [-2, 0, 2].map((u) => [u, v, u + 10 * v])) });
  expect(made.rows).toEqual({ ...typed.rows, times: Float64Array.of(-2, 0, 2) });
  expect(made.columns).toEqual({ ...typed.columns, times: Float64Array.of(0, 1) });
});

test("a closed direction leaves out its last parameter", () => {
  const { rows, columns } = run(formulaGrid, {}, { countU: 4, countV: 2, closedU: true });
  expect([rows.count, rows.closed, columns.closed, columns.lanes]).toEqual([4, true, false, 4]);
  expectClose(rows.times, [-2, -1, 0, 1, 2]);
});

test("a tensor surface on Chebyshev parameters gives a bicubic formula back", () => {
  const file = writeDocument(readExample("tensor-subspline"));
  file.nodes.data = { type: "formula-grid", params: { z: "u^3 * v^2 - v", spacing: "chebyshev" } };
  for (const node of Object.values(file.nodes)) if (node.type === "parametrization") node.params = {};
  expectClose(openGraph(file).value(file.output).at(0.3, -1.1), [0.3, -1.1, 0.3 ** 3 * 1.21 + 1.1]);
});

test("a fault names its parameter and its place, and too large a grid is refused", () => {
  expect(() => run(formulaGrid, {}, { z: "1/hypot(u, v)" })).toThrow("`z` is infinite at u = 0, v = 0");
  expect(() => run(formulaGrid, {}, { toV: -3 })).toThrow("`toV` must be more");
  expect(() => run(formulaGrid, {}, { countU: 1e5, countV: 1e5 })).toThrow("the limit is 1,000,000 points");
});
