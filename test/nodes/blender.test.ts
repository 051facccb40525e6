import { expect, test } from "vitest";
import { blender } from "../../nodes/curves/blender.ts";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { bsplineBasis } from "../../nodes/pieces/bspline-basis.ts";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { stepBasis } from "../../src/geometry/basis.ts";
import { changedSpans, continuityOf, differenceOf, expectCurve, expectThrough, range } from "../support/measure.ts";
import { atTimes, nudged, onKnots, pointsOf, run, scattered, subspline } from "../support/run.ts";
import { lagrangeAt, scaled } from "../support/textbook.ts";

const list = scattered(14);

/** Röschel's boxed algorithm, with Aitken's loop starting at 1: the paper's 0 divides by zero. */
function roschel(p, u, k, t) {
  const m = Math.min(
    u.findLastIndex((knot) => knot <= t),
    u.length - 1 - k,
  );
  const between = (a, b, from, to) => a.map((x, c) => ((to - t) * x + (t - from) * b[c]) / (to - from));
  const r = range(k).map((v) => {
    const q = p.slice(m - v, m - v + k + 1);
    for (let j = 1; j <= k; j++) {
      for (let i = 0; i <= k - j; i++) q[i] = between(q[i], q[i + 1], u[m - v + i], u[m - v + i + j]);
    }
    return q[0];
  });
  for (let j = 1; j < k; j++) {
    for (let i = 0; i < k - j; i++) r[i] = between(r[i + 1], r[i], u[m - i], u[m + k - i - j]);
  }
  return r[0];
}

test.each([2, 3, 4, 5])("k = %d with trimmed ends is Röschel's algorithm, on his domain", (k) => {
  const inputs = onKnots(list);
  const u = [...inputs.knots.values];
  const curve = subspline(inputs, k, { ends: "trim" });
  expect(curve.domain).toEqual([u[k - 1], u[14 - k]]);
  expectCurve(curve, (t) => roschel(list, u, k, t));
});

test.each([2, 3, 4, 5])("k = %d interpolates, has degree 2k − 1, and exactly k − 1 continuous derivatives", (k) => {
  const open = onKnots(list);
  const closed = onKnots(list, "centripetal", { closed: true });
  for (const curve of [subspline(open, k), subspline(open, k, { ends: "repeat" }), subspline(closed, k)]) {
    expectThrough(curve, list);
    expect([curve.degree, continuityOf(curve)]).toEqual([2 * k - 1, k - 1]);
  }
});

test.each([2, 3, 4])("with k = %d a point moves 2k spans", (k) => {
  const { points, knots } = onKnots(list);
  const moved = subspline({ points: pointsOf(nudged(list, 7)), knots }, k);
  expect(changedSpans(subspline({ points, knots }, k), moved)).toEqual(range(2 * k, 7 - k));
});

test("degree k brings back every polynomial of degree k", () => {
  const times = [0, 0.5, 2, 2.5, 3, 4.5, 5];
  const cubic = (t) => [t ** 3 - 4 * t, 1];
  expectCurve(subspline(atTimes(times.map(cubic), times), 3), cubic);
});

test("there is a note exactly where a degree and an order miss the points", () => {
  for (const few of [list, list.slice(0, 3)]) {
    const inputs = onKnots(few);
    for (const order of range(6, 1)) {
      for (const degree of range(6)) {
        const { pieces } = run(lagrange, inputs, { degree });
        const { curve, notes } = run(blender, { pieces, basis: run(bsplineBasis, inputs, { order }).basis });
        const met = [...inputs.knots.values].map((u) => curve.at(u));
        expect(notes.includes("misses"), `d = ${degree}, k = ${order}`).toBe(differenceOf(met, few) > 1e-9);
      }
    }
  }
});

test.each([2, 3, 4])("%d open points give the one polynomial through them", (count) => {
  const few = list.slice(0, count);
  const inputs = onKnots(few);
  expectCurve(subspline(inputs, 3), (t) => lagrangeAt(few, [...inputs.knots.values], t));
});

test("weights make the quotient of the blends of w·p and of w, which still interpolates", () => {
  const weights = list.map((_, i) => 1 + (i % 3) / 2);
  const curve = subspline(onKnots(list, "uniform", { weights }), 3);
  const lifted = list.map((point, i) => [...scaled(point, weights[i]), weights[i]]);
  const plain = subspline(onKnots(lifted, "uniform"), 3);
  expectCurve(curve, (t) => scaled(plain.at(t).slice(0, 2), 1 / plain.at(t)[2]));
  expectThrough(curve, list);
  expect(continuityOf(curve)).toBe(2);
});

test("a denominator that reaches zero names its span, though all weights are positive", () => {
  const inputs = onKnots(list.slice(0, 6), "uniform", { weights: [1, 1, 1, 1, 1, 100] });
  expect(() => subspline(inputs, 2)).toThrow(/denominator reaches zero on span 3 \(t from 3 to 4\)/);
});

test("trimmed ends say how many points they need", () => {
  const trimmed = (count) => subspline(onKnots(list.slice(0, count)), 4, { ends: "trim" });
  expect(() => trimmed(7)).toThrow(/need 8 points here, and there are 7/);
  expect(trimmed(8).breaks).toHaveLength(2);
});

test("it refuses a basis on other knots or on none, and too high a degree", () => {
  const { pieces } = run(lagrange, onKnots(list));
  const { basis } = run(bsplineBasis, onKnots(list, "uniform"));
  expect(() => run(blender, { pieces, basis })).toThrow(/made on different knots/);
  expect(() => run(blender, { pieces, basis: stepBasis(1) })).toThrow(/Wire a B-spline basis/);
  expect(() => subspline(onKnots(scattered(40)), 33)).toThrow(/degree 65, and the limit is 64/);
});

test("plain points, one for each function in order, give their B-spline curve", () => {
  for (const closed of [false, true]) {
    const points = pointsOf(list, { closed, weights: list.map((_, i) => 1 + (i % 3)) });
    const { basis } = run(bsplineBasis, onKnots(range(closed ? 14 : 13), "uniform", { closed }));
    const { curve } = run(bsplineCurve, { points }, { order: 3, ends: "floating" });
    expect(run(blender, { pieces: points, basis })).toEqual({ curve, notes: "" });
    expect(() => run(blender, { pieces: pointsOf([1, 2]), basis })).toThrow(/2 points but 14 basis functions/);
  }
});
