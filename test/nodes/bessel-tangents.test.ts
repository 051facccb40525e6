import { expect, test } from "vitest";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { besselTangents } from "../../nodes/tangents/bessel-tangents.ts";
import { changedSpans, continuityOf, expectClose } from "../support/measure.ts";
import { atTimes, joined, nudged, onKnots, pointsOf, run, scattered, tangentsOf } from "../support/run.ts";

test.each([3, 4, 6])("%d points of a parabola get its slopes, at the ends too", (count) => {
  const times = [-1, 0, 0.5, 3, 4, 7].slice(0, count);
  const list = times.map((t) => [t * t, 2 - t]);
  const slopes = times.map((t) => [2 * t, -1]);
  expectClose(tangentsOf(besselTangents, atTimes(list, times)), slopes);
});

test("closed points take their neighbours across the seam", () => {
  expectClose(tangentsOf(besselTangents, { points: pointsOf([0, 2, 6, 10], { closed: true }) }), [-4, 3, 4, -3]);
});

test("two points get the secant, with a note", () => {
  const inputs = atTimes([1, 7], [0, 2]);
  expectClose(tangentsOf(besselTangents, inputs), [3, 3]);
  expect(run(besselTangents, inputs).notes).toMatch(/no parabola/);
});

test("the curve is exactly C¹, and a point moves four of its spans", () => {
  const list = scattered(11);
  const { points, knots } = onKnots(list);
  const curve = joined(besselTangents, { points, knots });
  expect(continuityOf(curve)).toBe(1);
  const moved = joined(besselTangents, { points: pointsOf(nudged(list, 5)), knots });
  expect(changedSpans(curve, moved)).toEqual([3, 4, 5, 6]);
});

test("its parabolas are the Lagrange pieces of degree 2", () => {
  const inputs = onKnots(scattered(5));
  expect(run(besselTangents, inputs).parabolas).toEqual(run(lagrange, inputs, { degree: 2 }).pieces);
});

test("it says that it ignores weights", () => {
  expect(run(besselTangents, { points: pointsOf([0, 1, 3], { weights: [1, 2, 1] }) }).notes).toMatch(/ignored/);
});

test("it refuses fewer than two points", () => {
  for (const few of [[], [1]]) expect(() => run(besselTangents, { points: pointsOf(few) })).toThrow(/at least 2/);
});
