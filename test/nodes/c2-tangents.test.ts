import { curveNatural, line } from "d3-shape";
import { expect, test } from "vitest";
import { besselTangents } from "../../nodes/tangents/bessel-tangents.ts";
import { c2Tangents } from "../../nodes/tangents/c2-tangents.ts";
import { polynomialOf } from "../../src/geometry/spans.ts";
import { continuityAt, continuityOf, derivativeOnSpan, expectClose, expectCurve, range } from "../support/measure.ts";
import { atTimes, joined, lanesOf, onKnots, pointsOf, run, scattered, tangentsOf } from "../support/run.ts";
import { lagrangeAt, minus, scaled } from "../support/textbook.ts";

const conditions = c2Tangents.params.start.options;
const vectors = { startTangent: [1, 2], endTangent: [-3, 1], startSecond: [0, 4], endSecond: [2, -1] };

/** What a condition says at one end, as two things that must be equal. */
function claimOf(condition, side, curve, bessel) {
  const [span, s, inward] = side === "start" ? [0, 0, 1] : [curve.breaks.length - 2, 1, -1];
  const outer = (order, of = curve) => derivativeOnSpan(of, span, s, order);
  const inner = (order, of = curve) => derivativeOnSpan(of, span, 1 - s, order);
  const h = curve.breaks[span + 1] - curve.breaks[span];
  return {
    natural: [outer(2), [0, 0]],
    "second-derivative": [outer(2), vectors[`${side}Second`]],
    "zero-tangent": [outer(1), [0, 0]],
    clamped: [outer(1), vectors[`${side}Tangent`]],
    chord: [outer(1), scaled(minus(inner(0), outer(0)), inward / h)],
    bessel: [outer(1), outer(1, bessel)],
    "bessel-arc": [polynomialOf(curve, span), polynomialOf(bessel, span)],
    quadratic: [outer(2), inner(2)],
    "not-a-knot": [outer(3), derivativeOnSpan(curve, span + inward, 0, 3)],
  }[condition];
}

test.each(conditions)("%s holds at the start, with every condition at the end, and the joints are C²", (start) => {
  for (const count of [3, 4, 7]) {
    const inputs = onKnots(scattered(count));
    const bessel = joined(besselTangents, inputs);
    for (const end of conditions) {
      const curve = joined(c2Tangents, inputs, { start, end, ...vectors });
      expectClose(...claimOf(start, "start", curve, bessel));
      expectClose(...claimOf(end, "end", curve, bessel));
      for (const joint of range(count - 2, 1)) {
        const afterArc = (start === "bessel-arc" && joint === 1) || (end === "bessel-arc" && joint === count - 2);
        expect(continuityAt(curve, joint)).toBeGreaterThanOrEqual(afterArc ? 1 : 2);
      }
    }
  }
});

test.each([2, 3, 4, 9])("%d closed points are exactly C², across the seam too, whatever the ends", (count) => {
  const inputs = atTimes(scattered(count), scattered(count + 1, 1).flat(), { closed: true });
  expect(continuityOf(joined(c2Tangents, inputs, { start: "zero-tangent" }))).toBe(2);
});

test("the natural spline on uniform knots is d3-shape's", () => {
  const list = scattered(8);
  const arcs = [];
  const context = { moveTo() {}, bezierCurveTo: (...controls) => arcs.push(controls) };
  line().curve(curveNatural).context(context)(list);
  const curve = joined(c2Tangents, { points: pointsOf(list) });
  const own = range(7).map((span) => polynomialOf(curve, span).subarray(2));
  expectClose(own, arcs, 1e-13);
});

test.each([2, 3, 4])("not-a-knot through %d points is their one polynomial", (count) => {
  const inputs = onKnots(scattered(count));
  const params = { start: "not-a-knot", end: "not-a-knot" };
  expectCurve(joined(c2Tangents, inputs, params), (t) => lagrangeAt(scattered(count), [...inputs.knots.values], t));
  expect(run(c2Tangents, inputs, params).notes !== "").toBe(count < 4);
});

test("two points give the segment under every pair of conditions that names no vector", () => {
  const free = ["natural", "chord", "bessel", "bessel-arc", "quadratic", "not-a-knot"];
  for (const start of free) {
    for (const end of free) expectClose(tangentsOf(c2Tangents, atTimes([1, 7], [0, 2]), { start, end }), [3, 3]);
  }
});

test("a vector serves every lane, is zero if left out, and must fit the points", () => {
  const inputs = { points: lanesOf([scattered(4), scattered(4, 2, 2)]) };
  expectClose(tangentsOf(c2Tangents, inputs, { start: "clamped", ...vectors })[0], [1, 2, 1, 2]);
  expectClose(tangentsOf(c2Tangents, inputs, { end: "clamped" })[3], [0, 0, 0, 0]);
  expect(run(c2Tangents, inputs, { end: "clamped" }).notes).toMatch(/`endTangent` is not given/);
  expect(() => run(c2Tangents, inputs, { end: "clamped", endTangent: [1] })).toThrow(/`endTangent` has 1 coordinate/);
});

test("100,000 closed values of a sine get the slopes of the sine", () => {
  const step = (2 * Math.PI) / 100;
  const values = range(100_000).map((i) => Math.sin((i % 100) * step));
  const [slopes] = run(c2Tangents, { points: pointsOf(values, { closed: true }) }).tangents.derivatives;
  // The equation tᵢ₋₁ + 4tᵢ + tᵢ₊₁ = 3(pᵢ₊₁ − pᵢ₋₁) has this closed form on a sine.
  const expected = values.map((_, i) => ((3 * Math.sin(step)) / (2 + Math.cos(step))) * Math.cos((i % 100) * step));
  expectClose(slopes, expected, 1e-14);
});
