import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import {
  across,
  changedSpans,
  continuityAt,
  continuityOf,
  expectClose,
  expectCurve,
  expectSameCurve,
  range,
} from "../support/measure.ts";
import { nudged, pointsOf, run, scattered } from "../support/run.ts";
import { bezierAt, bsplineAt, combination } from "../support/textbook.ts";

const list = scattered(7);
const make = (params, source = {}, points = list) => run(bsplineCurve, { points: pointsOf(points, source) }, params);

function expectSum({ curve, basis }, points, vector) {
  const k = vector.length - points.length;
  expect([[...basis.vector], curve.domain]).toEqual([vector, [vector[k - 1], vector[points.length]]]);
  for (const t of across(curve.domain).slice(0, -1)) {
    const expected = combination(points, (j) => bsplineAt(vector, j, k, t));
    expectClose(curve.at(t), expected);
  }
}

test("its own vectors have steps of 1, and the domain starts at 0", () => {
  expectSum(make({}), list, [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4]);
  expectSum(make({ order: 1 }), list, range(8));
  expectSum(make({ ends: "floating" }), list, range(11, -3));
  expectSum(make({ order: 3 }, { closed: true }), [...list, list[0], list[1]], range(12, -2));
  expect(make({}).curve.knots).toBeUndefined();
});

test.each([[[0, 0, 0, 1, 2.5, 2.5, 3, 5, 5, 5]], [[-2, 0, 1, 1, 2, 4, 6, 6, 7, 9]], [[0, 0, 0, 2, 2, 2, 2, 3, 3, 3]]])(
  "it takes the vector %j as it is",
  (vector) => {
    expectSum(make({ order: 3, vector }), list, vector);
  },
);

test.each([1, 2, 3, 4])("a knot repeated %d times leaves exactly C^(k−m−1)", (m) => {
  const vector = [0, 0, 0, 0, ...Array(m).fill(1), 3, 3, 3, 3];
  expect(continuityAt(make({ vector }, {}, scattered(4 + m)).curve, 1)).toBe(3 - m);
});

test("a control point moves k spans", () => {
  const long = scattered(12);
  expect(changedSpans(make({}, {}, long).curve, make({}, {}, nudged(long, 6)).curve)).toEqual([3, 4, 5, 6]);
});

test.each([2, 3, 4])("%d points of order 4 are their Bézier curve, with a note if they are too few", (count) => {
  const few = list.slice(0, count);
  const { curve, notes } = make({}, {}, few);
  expectCurve(curve, (t) => bezierAt(few, t));
  expect(notes.includes(`the order is ${count}`)).toBe(count < 4);
});

test("nine weighted points make an exact circle", () => {
  const square = range(9).map((i) => [Math.cos, Math.sin].map((f) => Math.round(f((i * Math.PI) / 4))));
  const weights = range(9).map((i) => (i % 2 ? Math.SQRT1_2 : 1));
  const { curve } = make({ order: 3, vector: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4] }, { weights }, square);
  for (const t of across(curve.domain)) expectClose(Math.hypot(...curve.at(t)), 1, 1e-15);
});

test("closed points wrap as often as they need", () => {
  const { curve, notes } = make({ order: 6 }, { closed: true }, scattered(3));
  expect([curve.degree, continuityOf(curve), notes]).toEqual([5, 4, ""]);
});

test("a closed curve takes its outer knots from the inner ones, and says so if they differ", () => {
  const few = list.slice(0, 3);
  const vector = [-6, -4, 0, 1, 3, 7, 8, 10];
  const periodic = make({ order: 3, vector }, { closed: true }, few);
  expectSum(periodic, [...few, few[0], few[1]], vector);
  const mended = make({ order: 3, vector: vector.with(0, -5) }, { closed: true }, few);
  expectSameCurve(mended.curve, periodic.curve);
  expect([periodic.notes, mended.notes]).toEqual(["", expect.stringMatching(/So that the curve closes/)]);
});

test.each([
  [{ vector: range(10) }, {}, /has 10 knots, but 7 points of order 4 need 11/],
  [{ vector: range(11) }, { closed: true }, /7 closed points of order 4 need 14/],
  [{ vector: range(11).with(5, 3) }, {}, /knot 4 is 4 and knot 5 is 3/],
  [{ vector: Array(11).fill(2) }, {}, /from knot 3 to knot 7 of `vector`, and both are 2/],
  [{ order: 8, vector: range(15) }, {}, /Order 8 needs 8 points/],
  [{}, { weights: [1, 1, 1, 1, 1, 1, 0] }, /denominator reaches zero on span 3/],
])("it refuses %j on points with %j", (params, source, message) => {
  expect(() => make(params, source)).toThrow(message);
});
