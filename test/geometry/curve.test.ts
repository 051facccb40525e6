import { expect, test } from "vitest";
import { Curve } from "../../src/geometry/curve.ts";
import { elevated, mergedBreaks, refined } from "../../src/geometry/spans.ts";
import { across, expectClose, expectSameCurve } from "../support/measure.ts";
import { atTimes, lanesOf, onKnots, scattered, subspline } from "../support/run.ts";

/** Up from 0 to 4 on [1, 3], and down again on [3, 4]. */
function tent(closed = false) {
  const spans = { breaks: Float64Array.of(1, 3, 4), degree: 1, width: 1, coefficients: Float64Array.of(0, 4, 4, 0) };
  return new Curve(spans, { dimension: 1, lanes: 1, closed });
}

test("derivatives are by t, from the right at a joint and from the left at the end", () => {
  expect([1, 2, 3, 4].flatMap((t) => tent().at(t, 1))).toEqual([2, 2, -4, -4]);
  expect(tent().at(2, 1000)).toEqual([0]);
});

test("outside its domain an open curve answers as at its end, and a closed one wraps", () => {
  expect([tent().at(-5), tent().at(-5, 1), tent().at(9, 1)]).toEqual([[0], [2], [-4]]);
  expect([-4, 5, 6.5, 302].flatMap((t) => tent(true).at(t))).toEqual([2, 2, 2, 2]);
});

test.each([
  ["a quintic", () => subspline(onKnots(scattered(9, 3)), 3)],
  ["a closed cubic", () => subspline(onKnots(scattered(9), "chord", { closed: true }), 2)],
  ["a rational curve", () => subspline(onKnots(scattered(4), "uniform", { weights: [1, 2, 1.5, 1] }), 2)],
  ["lanes", () => subspline({ points: lanesOf([scattered(5), scattered(5, 2, 2)]) }, 2)],
])("the samples of %s are its points at even steps", (_, make) => {
  const curve = make();
  for (const count of [2, 3, 100]) {
    const expected = across(curve.domain, count).map((t) => curve.at(t));
    expectClose(curve.sample(count), expected);
  }
});

test("samples on timestamps lose no digits", () => {
  const [near, far] = [0, 1.7e12].map((start) => {
    const times = [0, 1, 3, 4, 7].map((t) => start + t);
    return subspline(atTimes(scattered(5), times), 3);
  });
  expectClose(far.sample(50), near.sample(50), 1e-13);
});

test("sampling fills the array that it is given, and no more of it", () => {
  const out = new Float64Array(5).fill(9);
  expect(tent().sample(4, out)).toBe(out);
  expectClose(out, [0, 2, 4, 0, 9]);
});

test("a slip in a call gives a message, not a NaN", () => {
  expect(() => tent().at(Number.NaN)).toThrow(/t must be a finite number/);
  expect(() => tent().at(1, -1)).toThrow(/whole number of at least 0/);
  expect(() => tent().sample(1)).toThrow(/at least 2/);
  expect(() => tent().sample(4, new Float64Array(3))).toThrow(/need an array of 4 numbers/);
  expect(() => tent().sample(2 ** 30)).toThrow(/limit for one value is 1 GiB/);
});

test("a posted copy comes back to life", () => {
  const curve = subspline(onKnots(scattered(5)), 3);
  const copy = structuredClone(curve);
  expectSameCurve(new Curve(copy, copy), curve, 0);
});

test("more breaks and a higher degree leave a curve as it is", () => {
  const curve = subspline(onKnots(scattered(5), "uniform"), 2);
  const breaks = mergedBreaks(curve.breaks, Float64Array.of(0, 0.25, 0.5, 3, 3.9));
  expect([...breaks]).toEqual([0, 0.25, 0.5, 1, 2, 3, 3.9, 4]);
  expectSameCurve(new Curve(elevated(refined(curve, breaks), 6), curve), curve);
});
