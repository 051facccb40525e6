import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { Curve } from "../../src/geometry/curve.ts";
import { Arc } from "../../src/geometry/measures/arc.ts";
import { bendingOf } from "../../src/geometry/measures/bending.ts";
import { bendAt } from "../../src/geometry/measures/curvature.ts";
import { seededRandom } from "../../src/geometry/random.ts";
import { locate } from "../../src/geometry/spans.ts";
import { across, expectClose, range } from "../support/measure.ts";
import { lanesOf, onKnots, pointsOf, run, scattered, subspline } from "../support/run.ts";
import { broken, circle, cubic, onMap } from "../support/shapes.ts";

const bezier = (list, params = {}) =>
  run(bsplineCurve, { points: pointsOf(list, params) }, { order: list.length }).curve;

/** (x², x³) for x from a to b, which has a cusp at 0. */
const semicubic = (a, b) =>
  bezier([
    [a * a, a ** 3],
    [(a * a + 2 * a * b) / 3, a * a * b],
    [(b * b + 2 * a * b) / 3, a * b * b],
    [b * b, b ** 3],
  ]);
const fromCusp = (x) => ((4 + 9 * x * x) ** 1.5 - 8) / 27;

/** Three quarters of the unit circle as one cubic span, whose inner weights are negative. */
function wideArc() {
  const w = -Math.SQRT1_2;
  const [a, b, c] = [
    [1, 0, 1],
    [w, -w, w],
    [0, -1, 1],
  ];
  const mixed = (p, q) => p.map((x, i) => (x + 2 * q[i]) / 3);
  const coefficients = Float64Array.from([a, mixed(a, b), mixed(c, b), c].flat());
  const traits = { dimension: 2, lanes: 1, closed: false, rational: true };
  return new Curve({ breaks: Float64Array.of(0, 1), degree: 3, width: 3, coefficients }, traits);
}

test("the NURBS circle has length 2π, curvature 1 toward its centre, and bending energy 2π", () => {
  const curve = circle();
  expectClose(curve.length(), 2 * Math.PI, 1e-13);
  for (const t of across(curve.domain)) {
    const { curvature, normal } = bendAt(curve, locate(curve.breaks, false, t));
    expectClose([curvature, normal], [1, curve.at(t).map((x) => -x)], 1e-13);
  }
  expectClose(bendingOf(curve).energy, 2 * Math.PI, 1e-12);
});

test("the length along a circle is the angle", () => {
  for (const [curve, whole] of [
    [circle(), 2 * Math.PI],
    [wideArc(), 1.5 * Math.PI],
  ]) {
    for (const s of across([0, whole])) {
      expectClose(curve.at(curve.parameterAtLength(s)), [Math.cos(s), Math.sin(s)], 1e-12);
    }
  }
});

test.each([1, 0.37, 0.003, 1e-5, 0])("a cusp %f from the start costs the length no accuracy", (before) => {
  const curve = semicubic(-before, 1);
  expectClose(curve.length(), fromCusp(before) + fromCusp(1), 1e-12);
  for (const x of [0.001, 0.2, 0.9]) {
    expectClose(curve.at(curve.parameterAtLength(fromCusp(before) + fromCusp(x))), [x * x, x ** 3], 1e-12);
  }
});

test.each([1, 1e-2, 1e-4, 1e-6, 1e-8])("a parabola that turns within %f has the length of its closed form", (b) => {
  // (b·x, x²) for x from −0.3 to 1.
  const curve = bezier([
    [-0.3 * b, 0.09],
    [0.35 * b, -0.3],
    [b, 1],
  ]);
  const fromApex = (x) => (x * Math.hypot(b, 2 * x)) / 2 + (b * b * Math.asinh((2 * x) / b)) / 4;
  expectClose(curve.length(), fromApex(0.3) + fromApex(1), 1e-11);
});

test("a cusp is where the curve is slowest, and has no curvature", () => {
  const curve = semicubic(-1, 1);
  expect(bendAt(curve, { span: 0, s: 0.5 })).toBeUndefined();
  expectClose(bendAt(curve, { span: 0, s: 0.75 }).curvature, 6 / (0.5 * (4 + 9 * 0.25) ** 1.5));
  expectClose(new Arc(semicubic(-1, 3)).load(0).slowest(), [0.25], 1e-14);
});

test("a straight line on a map has no curvature, however unevenly it is travelled", () => {
  const curve = bezier(onMap([0, 0.01, 5, 5.1].map((x) => [0.3 * x, 0.7 * x])));
  for (const s of across([0, 1])) expect(bendAt(curve, { span: 0, s }).curvature).toBe(0);
});

test("measures follow a move to map coordinates and a change to nanometres", () => {
  const list = scattered(9, 3).map((point) => point.map((x) => Math.round(x * 1024) / 1024));
  const [plain, moved, tiny] = [list, onMap(list), list.map((point) => point.map((x) => x * 1e-9))].map((each) =>
    cubic(each),
  );
  expectClose(moved.length(), plain.length(), 1e-8);
  expectClose(tiny.length() * 1e9, plain.length(), 1e-12);
  const near = plain.closest([3, 1, 2]);
  expectClose(moved.closest(onMap([[3, 1, 2]])[0]).distance, near.distance, 1e-8);
  expectClose(tiny.closest([3e-9, 1e-9, 2e-9]).t * 1e9, near.t, 1e-12);
});

test("one-dimensional values travel up and down, and are nearest where they peak", () => {
  const curve = bezier([[0], [2], [0]]);
  expectClose(curve.length(), 2);
  expectClose(curve.parameterAtLength(1.25), 0.75);
  expect(curve.closest([5])).toEqual({ t: 0.5, point: [1], distance: 4 });
  expect(bendAt(curve, { span: 0, s: 0.2 }).curvature).toBe(0);
});

test("beyond its length a closed curve wraps, and an open one stays at its end", () => {
  const [closed, open] = [cubic(scattered(6), { closed: true }), cubic()];
  expectClose(closed.parameterAtLength(closed.length() + 1), closed.parameterAtLength(1));
  expect([-1, 1e9].map((s) => open.parameterAtLength(s))).toEqual(open.domain);
});

test("a pause and a gap add no length", () => {
  const polygon = (list, vector) => run(bsplineCurve, { points: pointsOf(list) }, { order: 2, vector }).curve;
  const paused = polygon([
    [0, 0],
    [3, 4],
    [3, 4],
    [3, 5],
    [3, 5],
  ]);
  expectClose([paused.length(), paused.parameterAtLength(5.5)], [6, 2.5]);
  expect(paused.at(paused.parameterAtLength(7))).toEqual([3, 5]);
  expectClose(
    polygon(
      [
        [0, 0],
        [1, 0],
        [5, 0],
        [5, 2],
      ],
      [0, 0, 1, 1, 2, 2],
    ).length(),
    3,
  );
});

test.each([
  ["a cubic in space", () => cubic(scattered(40, 3))],
  ["a tangle of degree 9", () => subspline(onKnots(scattered(30, 3).map(([, y, z]) => [y, z])), 5)],
  ["a rational curve", () => subspline(onKnots(scattered(9), "chord", { weights: [1, 2, 1, 1.5, 1, 2, 3, 2, 1] }), 2)],
  ["an arc with negative weights", wideArc],
  ["a curve with a cusp", () => semicubic(-1, 1.3)],
  ["a curve with a gap", broken],
])("no sample of %s is nearer than its closest point", (_, make) => {
  const curve = make();
  const { dimension } = curve;
  const samples = curve.sample(4001);
  const random = seededRandom();
  for (const t of across(curve.domain, 60)) {
    const target = curve.at(t).map((x) => x + 1.5 * random());
    const from = (point) => Math.hypot(...target.map((x, c) => x - point[c]));
    const { point, distance } = curve.closest(target);
    const least = Math.min(...range(4001).map((i) => from(samples.subarray(i * dimension))));
    expect(distance).toBeLessThanOrEqual(least + 1e-12);
    expectClose(from(point), distance, 1e-12);
    expect(curve.closest(curve.at(t)).distance).toBeLessThan(1e-12);
  }
});

test("the closest point of a circle lies on the ray from its centre, where every point is as near", () => {
  const curve = circle();
  const { t, point, distance } = curve.closest([-3, 4]);
  expectClose([point, curve.at(t), distance], [[-0.6, 0.8], [-0.6, 0.8], 4], 1e-14);
  expectClose(curve.closest([0, 0]).distance, 1, 1e-14);
});

test("each lane is measured by itself, and has to be named", () => {
  const lists = [scattered(5), scattered(5, 2, 2)];
  const [both, second] = [lanesOf(lists), pointsOf(lists[1])].map((points) => run(bsplineCurve, { points }).curve);
  expect(both.length(1)).toBe(second.length());
  expect(both.parameterAtLength(2, 1)).toBe(second.parameterAtLength(2));
  expect(both.closest([2, 2], 1)).toEqual(second.closest([2, 2]));
  expect(() => both.length()).toThrow("This curve has 2 lanes");
  expect(() => both.length(2)).toThrow("from 0 to 1");
});

test("a slip in a call gives a message, and measuring leaves the curve's fields as they were", () => {
  const curve = cubic();
  expect(() => curve.closest([1])).toThrow("a list of 2 numbers");
  expect(() => curve.closest([1, Number.NaN])).toThrow("finite");
  expect(() => curve.parameterAtLength(undefined)).toThrow("finite");
  curve.closest([curve.length(), 0]);
  expect(curve).toEqual(cubic());
});
