import { expect, test } from "vitest";
import { circleTangents } from "../../nodes/tangents/circle-tangents.ts";
import { expectClose } from "../support/measure.ts";
import { atTimes, onKnots, pointsOf, run, tangentsOf } from "../support/run.ts";
import { dot, minus, scaled } from "../support/textbook.ts";

/** A unit circle in a tilted plane. */
const onCircle = (angle) => [4 + Math.cos(angle), 0.6 * Math.sin(angle), 0.8 * Math.sin(angle)];
const along = (angle) => [-Math.sin(angle), 0.6 * Math.cos(angle), 0.8 * Math.cos(angle)];

test.each([false, true])("points of a circle get its unit tangents on chord knots (closed: %s)", (closed) => {
  const angles = [0, 0.3, 1.5, 2, 4, 5.5];
  expectClose(tangentsOf(circleTangents, onKnots(angles.map(onCircle), "chord", { closed })), angles.map(along));
});

test("a tangent points forward along its chord, even where the arc is more than half the circle", () => {
  const list = [0, 4, 4.5].map(onCircle);
  const [first] = tangentsOf(circleTangents, onKnots(list));
  expectClose(first, scaled(along(0), -1));
  expect(dot(first, minus(list[1], list[0]))).toBeGreaterThan(0);
});

test("on a line a tangent is the two chords over their intervals, and at an end the secant", () => {
  expectClose(tangentsOf(circleTangents, atTimes([0, 2, 12, 13], [0, 1, 3, 5])), [2, 4, 2.75, 0.5]);
});

test("equal points leave a line, or no tangent", () => {
  const tangents = (list) => tangentsOf(circleTangents, { points: pointsOf(list) });
  expectClose(tangents([0, 2, 0]), [2, -2, -2]);
  expectClose(tangents([0, 2, 2, 2, 6]), [2, 1, 0, 2, 4]);
  expectClose(tangents([1, 4]), [3, 3]);
  expect(run(circleTangents, { points: pointsOf([1, 4]) }).notes).toMatch(/no circle/);
});
