import { expect, test } from "vitest";
import { bsplineBasis } from "../../nodes/pieces/bspline-basis.ts";
import { stepBasis } from "../../src/geometry/basis.ts";
import { bsplinesOn } from "../../src/geometry/bsplines.ts";
import { coxDeBoorTriangle } from "../../src/geometry/cox-de-boor-triangle.ts";
import { expectClose, range } from "../support/measure.ts";
import { onKnots, run } from "../support/run.ts";
import { bsplineAt } from "../support/textbook.ts";

test("uniform cubics half way have the triangle of the textbooks, numbered as their basis is", () => {
  const { basis } = run(bsplineBasis, onKnots(range(5), "uniform", { closed: true }), { order: 4 });
  for (const t of [1.5, 6.5]) {
    const rows = coxDeBoorTriangle(basis, t);
    expect(rows.map(({ order, first }) => `${order}:${first}`)).toEqual(["1:1", "2:0", "3:-1", "4:-2"]);
    const in48ths = rows.flatMap(({ values }) => values.map((value) => 48 * value));
    expectClose(in48ths, [48, 24, 24, 6, 36, 6, 1, 23, 23, 1]);
  }
});

test("every entry follows the recurrence, on repeated knots too", () => {
  const vector = Float64Array.of(-2, 0, 1, 1, 2, 4, 4, 6, 7, 9);
  for (const t of [1, 1.3, 2, 3.9, 4, 5.5]) {
    for (const { order, first, values } of coxDeBoorTriangle(bsplinesOn(vector, 3), t)) {
      const expected = range(order, first).map((j) => bsplineAt(vector, j, order, t));
      expectClose(values, expected);
    }
  }
});

test("a basis that is not of B-splines has no triangle", () => {
  expect(coxDeBoorTriangle(stepBasis(1), 0.5)).toBeUndefined();
});
