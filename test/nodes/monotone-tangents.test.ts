import fc from "fast-check";
import { expect, test } from "vitest";
import { monotoneTangents } from "../../nodes/tangents/monotone-tangents.ts";
import { polynomialOf } from "../../src/geometry/spans.ts";
import { expectClose, range } from "../support/measure.ts";
import { atTimes, joined, pointsOf, tangentsOf } from "../support/run.ts";

const uniform = (list) => tangentsOf(monotoneTangents, { points: pointsOf(list) });

test("a tangent is the weighted harmonic mean of its secants, and zero at a peak or beside a level", () => {
  expectClose(uniform([0, 1, 4, 2, 2, 3]).slice(1, -1), [1.5, 0, 0, 0]);
  expectClose(tangentsOf(monotoneTangents, atTimes([0, 1, 9], [0, 1, 3]))[1], 9 / (5 / 1 + 4 / 4));
});

test("an end takes Bessel's slope, but not against its secant, nor more than three times it", () => {
  const starts = [3, 10, -10].map((third) => uniform([0, 1, third])[0]);
  expectClose(starts, [0.5, 0, 3]);
  expectClose(uniform([1, 4]), [3, 3]);
});

test("every span stays between its two values, on any data and knots", () => {
  const step = fc.tuple(fc.constantFrom(0.001, 0.5, 1, 70), fc.constantFrom(0, 0, 1e-5, 1, -3, 500));
  const property = fc.property(fc.array(step, { minLength: 3, maxLength: 12 }), fc.boolean(), (steps, closed) => {
    const sums = (c) => steps.map((_, i) => steps.slice(0, i + 1).reduce((sum, each) => sum + each[c], 0));
    const times = closed ? [-1, ...sums(0)] : sums(0);
    const curve = joined(monotoneTangents, atTimes(sums(1), times, { closed }));
    for (const span of range(curve.breaks.length - 1)) {
      // A cubic lies within its Bernstein coefficients.
      const [start, ...others] = polynomialOf(curve, span);
      expect(Math.min(...others)).toBeGreaterThanOrEqual(Math.min(start, others[2]) - 1e-11);
      expect(Math.max(...others)).toBeLessThanOrEqual(Math.max(start, others[2]) + 1e-11);
    }
  });
  fc.assert(property, { seed: 1 });
});
