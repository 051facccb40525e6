import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { givenTangents } from "../../nodes/tangents/given-tangents.ts";
import { jointsOf, jointTest } from "../../src/geometry/joints.ts";
import { derivativeOnSpan, differenceOf, range } from "../support/measure.ts";
import { joined, lanesOf, onKnots, pointsOf, run, scattered, subspline } from "../support/run.ts";
import { broken, circle, onMap } from "../support/shapes.ts";

const orders = (curve) => jointsOf(curve).map((joint) => [joint.continuity, joint.geometricContinuity]);
const polygon = (points) => run(bsplineCurve, { points }, { order: 2 }).curve;

/** Two cubic Bézier arcs that share their middle point, which is at t = `joint`. */
function beziers(list, joint = 1) {
  const vector = [0, 0, 0, 0, joint, joint, joint, 2, 2, 2, 2];
  return run(bsplineCurve, { points: pointsOf(list) }, { vector }).curve;
}

test("a subspline's joints are C and G of order k − 1, wherever it lies and however small", () => {
  for (const k of [2, 3, 4]) {
    for (const list of [scattered(9), onMap(scattered(9)), scattered(9).map((p) => p.map((x) => x * 1e-9))]) {
      const curve = subspline(onKnots(list, "chord", { closed: true }), k);
      expect(orders(curve)).toEqual(range(9).map(() => [k - 1, k - 1]));
      expect(jointsOf(curve).map(({ t }) => t)).toEqual([...curve.breaks.slice(0, -1)]);
    }
  }
});

test("a joint can be asked for alone, and has the size of its first jump", () => {
  for (const weights of [undefined, [1, 1.2, 0.9, 1, 1.3, 1, 1.1]]) {
    const curve = subspline(onKnots(scattered(7), "chord", { weights }), 2);
    const joint = jointTest(curve)(3);
    expect(joint).toEqual(jointsOf(curve)[2]);
    expect(joint.continuity).toBe(1);
    expect(joint.jump).toBeCloseTo(
      differenceOf(derivativeOnSpan(curve, 2, 1, 2), derivativeOnSpan(curve, 3, 0, 2)),
      10,
    );
  }
});

test("a change of speed lowers the C order and leaves the G order", () => {
  // The parabola y = x² for x from −3 to 3, as two cubics.
  // biome-ignore format: one line for the control polygon
  const parabola = [[-3, 9], [-2, 3], [-1, 0], [0, 0], [1, 0], [2, 3], [3, 9]];
  expect(orders(beziers(parabola))).toEqual([[null, null]]);
  expect(orders(beziers(parabola, 0.3))).toEqual([[0, null]]);
  expect(orders(beziers(parabola.with(6, [3, 5]), 0.3))).toEqual([[0, 2]]);
  expect(orders(beziers(parabola.with(5, [2.5, 3])))).toEqual([[1, 2]]);
  expect(orders(beziers(parabola.with(4, [1.5, 0])))).toEqual([[0, 1]]);
  expect(orders(beziers(parabola.with(4, [-1, 0])))).toEqual([[0, 0]]);
});

test("the NURBS circle is C¹, though its numerator has corners, and has no geometric jump", () => {
  expect(orders(circle())).toEqual(range(3).map(() => [1, null]));
});

test("a curve that comes to rest can turn a corner at a C¹ joint", () => {
  const pausing = (last) =>
    joined(givenTangents, onKnots([[0, 0], [1, 0], last], "uniform"), {
      tangents: [[1, 0], [0, 0], last.with(0, last[0] - 1)],
    });
  expect(orders(pausing([1, 1]))).toEqual([[1, 0]]);
  expect(orders(pausing([3, 0]))).toEqual([[1, 1]]);
});

test("a gap has order −1, values over t have their C order, and the lowest lane counts", () => {
  expect(orders(broken())).toEqual([[-1, -1]]);
  expect(orders(polygon(pointsOf([[0], [1], [3]])))).toEqual([[0, 0]]);
  const straight = range(3).map((i) => [i * i, i * i]);
  expect(orders(polygon(pointsOf(straight)))).toEqual([[0, null]]);
  expect(orders(polygon(lanesOf([straight, scattered(3)])))).toEqual([[0, 0]]);
});
