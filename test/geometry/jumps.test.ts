import { expect, test } from "vitest";
import { jumpTest } from "../../src/geometry/jumps.ts";
import { range } from "../support/measure.ts";
import { atTimes, onKnots, scattered, subspline } from "../support/run.ts";
import { broken, cubic, onMap } from "../support/shapes.ts";

const ordersOf = (curve) => range(curve.breaks.length - 2, 1).map((span) => jumpTest(curve)(span)?.order);

test("a jump has its order and its size, by t", () => {
  // t² on [−2, 0], then 4t² on [0, ½]: the second derivative goes from 2 to 8.
  const spans = {
    breaks: Float64Array.of(-2, 0, 0.5),
    degree: 2,
    width: 1,
    coefficients: Float64Array.of(4, 0, 0, 0, 0, 1),
  };
  expect(jumpTest(spans)(1)).toEqual({ order: 2, size: 6 });
  expect(jumpTest(spans)(0)).toEqual({ order: 0, size: 3 });
  expect(ordersOf(broken())).toEqual([0]);
});

test("rounding is no jump, on map coordinates, nanometres or timestamps", () => {
  const tiny = scattered(9).map((point) => point.map((x) => x * 1e-9));
  const times = range(9).map((i) => 1.7e9 + i * i * 0.01);
  for (const curve of [cubic(onMap(scattered(9))), cubic(tiny), subspline(atTimes(scattered(9), times), 3)]) {
    expect(new Set(ordersOf(curve).slice(1, -1))).toEqual(new Set([3]));
  }
});

test("a closed curve is tested across its seam", () => {
  expect(jumpTest(subspline(onKnots(scattered(7), "chord", { closed: true }), 2))(0).order).toBe(2);
});
