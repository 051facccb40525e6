import { expect } from "vitest";
import { quotientDerivative } from "../../src/geometry/rational.ts";
import { derivativeAt } from "../../src/geometry/spans.ts";

const flat = (data) => (typeof data === "number" ? [data] : Array.from(data).flatMap(flat));

/** The largest difference between two lists of numbers, however they are nested. */
export function differenceOf(actual, expected) {
  const [a, b] = [flat(actual), flat(expected)];
  expect(a.length).toBe(b.length);
  return a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i])), 0);
}

export function expectClose(actual, expected, tolerance = 1e-11) {
  const difference = differenceOf(actual, expected);
  if (!(difference <= tolerance)) expect.fail(`[${flat(actual)}] is ${difference} away from [${flat(expected)}]`);
}

/** Parameters spread over a domain, with both ends. */
export function across([a, b], count = 41) {
  return Array.from({ length: count }, (_, i) => a + ((b - a) * i) / (count - 1));
}

/** `expected` gives the point for a t. */
export function expectCurve(curve, expected, tolerance = 1e-11) {
  for (const t of across(curve.domain)) expectClose(curve.at(t), expected(t), tolerance);
}

export function expectSameCurve(curve, other, tolerance = 1e-11) {
  expectClose(curve.domain, other.domain, tolerance);
  expectCurve(curve, (t) => other.at(t), tolerance);
}

/** The curve meets each point at its knot. */
export function expectThrough(curve, list, tolerance = 1e-11) {
  for (const [i, point] of list.entries()) expectClose(curve.at(curve.knots.values[i]), point, tolerance);
}

/** A derivative at one end of a span: s is 0 or 1. */
export function derivativeOnSpan(curve, span, s, order) {
  const lifted = Array.from({ length: order + 1 }, (_, r) => derivativeAt(curve, { span, s }, r));
  return curve.rational ? quotientDerivative(lifted, curve.dimension) : [...lifted[order]];
}

/** How many derivatives agree where a span starts; span 0 starts at the seam. Infinity if all do. */
export function continuityAt(curve, span) {
  const before = (span || curve.breaks.length - 1) - 1;
  for (let order = 0; order <= curve.degree; order++) {
    const [left, right] = [derivativeOnSpan(curve, before, 1, order), derivativeOnSpan(curve, span, 0, order)];
    if (differenceOf(left, right) > 1e-7 * Math.max(1, ...left.map(Math.abs))) return order - 1;
  }
  return Infinity;
}

/** The lowest continuity over all joints, the seam included. */
export function continuityOf(curve) {
  const spans = range(curve.breaks.length - 1).slice(curve.closed ? 0 : 1);
  return Math.min(...spans.map((span) => continuityAt(curve, span)));
}

/** The spans on which two curves differ. */
export function changedSpans(curve, other) {
  return range(curve.breaks.length - 1).filter((span) => {
    const t = 0.63 * curve.breaks[span] + 0.37 * curve.breaks[span + 1];
    return differenceOf(curve.at(t), other.at(t)) > 1e-12;
  });
}

export function range(count, from = 0) {
  return Array.from({ length: count }, (_, i) => from + i);
}
