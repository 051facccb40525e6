import { expect, test } from "vitest";
import { grid } from "../../nodes/sources/grid.ts";
import { range } from "../support/measure.ts";
import { lanesOf, run } from "../support/run.ts";

const table = (rows, columns, cell) => range(rows).map((r) => range(columns).map((c) => cell(r, c)));
const point = (r, c) => [c, r, r * c + 1];

test("`rows` has a lane for each row, and `columns` one for each column", () => {
  const { rows, columns } = run(grid, {}, { points: table(2, 3, point), closedV: true });
  expect(rows).toEqual(lanesOf(table(2, 3, point)));
  const transposed = table(3, 2, (c, r) => point(r, c));
  expect(columns).toEqual(lanesOf(transposed, { closed: true }));
});

test("weights stay with their points in both outputs", () => {
  const { rows, columns } = run(grid, {}, { points: table(2, 3, point), weights: table(2, 3, (r, c) => r * c + 1) });
  for (const { weights, coordinates } of [rows, columns]) {
    expect([...weights]).toEqual([...coordinates].filter((_, at) => at % 3 === 2));
  }
});

test("a closing row and a closing column are dropped from both outputs", () => {
  const closed = { closedU: true, closedV: true };
  const repeated = run(grid, {}, { points: table(4, 5, (r, c) => point(r % 3, c % 4)), ...closed });
  const plain = run(grid, {}, { points: table(3, 4, point), ...closed });
  expect([repeated.rows, repeated.columns]).toEqual([plain.rows, plain.columns]);
  expect(repeated.notes).toMatch(/last column.*last row/);
});

test("a column that closes only some of the rows is kept", () => {
  const points = table(2, 4, (r, c) => point(r, r === 0 ? c % 3 : c));
  expect(run(grid, {}, { points, closedU: true }).rows.count).toBe(4);
});

test.each([
  ["no points", {}, /at least 2 rows of 2 points/],
  ["one row", { points: table(1, 3, point) }, /1 row of 3 points. Add rows/],
  ["one column", { points: table(3, 1, point) }, /Add columns/],
  ["points in the plane", { points: table(2, 2, (r, c) => [r, c]) }, /2 coordinates, and a grid needs 3/],
  ["a short row", { points: [...table(1, 3, point), ...table(1, 2, point)] }, /row 1 has 2 points, but row 0 has 3/],
  ["too few weights", { points: table(2, 3, point), weights: table(2, 2, () => 1) }, /2×2, but the points are 2×3/],
])("it refuses %s", (_, params, message) => {
  expect(() => run(grid, {}, params)).toThrow(message);
});
