import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { distanceApart } from "../../src/geometry/measures/apart.ts";
import { onKnots, pointsOf, run, scattered, subspline } from "../support/run.ts";
import { circle, onMap } from "../support/shapes.ts";

const spline = (list, order = list.length) => run(bsplineCurve, { points: pointsOf(list) }, { order }).curve;

test("the distance is the greater of the two ways, and ignores speed", () => {
  const line = (...xs) => spline(xs.map((x) => [x, 0]));
  expect(distanceApart(line(0, 1), line(0, 0.1, 0.2, 1))).toBe(0);
  expect(distanceApart(line(0, 1), line(0, 4))).toBeCloseTo(3, 12);
  expect(distanceApart(line(0, 4), line(0, 1))).toBeCloseTo(3, 12);
});

test("a circle lies 1 − √½ from its inscribed square, and an arch 4/9 from its chord", () => {
  const square = spline(
    [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
      [1, 0],
    ],
    2,
  );
  expect(distanceApart(circle(), square)).toBeCloseTo(1 - Math.SQRT1_2, 9);
  expect(
    distanceApart(
      spline([
        [0, 0],
        [1, 1],
        [2, 0],
        [3, 0],
      ]),
      spline([
        [0, 0],
        [3, 0],
      ]),
    ),
  ).toBeCloseTo(4 / 9, 9);
});

test("values are compared at equal t", () => {
  expect(distanceApart(spline([[0], [1]]), spline([[0], [0], [0], [1]]))).toBeCloseTo(2 / Math.sqrt(27), 9);
});

test("a curve on a map lies no distance from itself, and none can be had between dimensions", () => {
  const curve = subspline(onKnots(onMap(scattered(30))), 3);
  expect(distanceApart(curve, curve)).toBe(0);
  expect(distanceApart(curve, spline([[0], [1]]))).toBeUndefined();
});
