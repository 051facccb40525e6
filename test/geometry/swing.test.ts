import { expect, test } from "vitest";
import { bsplineInterpolation } from "../../nodes/curves/bspline-interpolation.ts";
import { c2Tangents } from "../../nodes/tangents/c2-tangents.ts";
import { givenTangents } from "../../nodes/tangents/given-tangents.ts";
import { monotoneTangents } from "../../nodes/tangents/monotone-tangents.ts";
import { swingNote } from "../../src/geometry/swing.ts";
import { atTimes, joined, onKnots, pointsOf, run, scattered, subspline } from "../support/run.ts";

const suddenStep = atTimes([0, 0, 0, 1, 1, 1], [0, 1, 2, 2.01, 3, 4]);

test("a sudden step makes smooth schemes swing, whatever their breaks, and the monotone one not", () => {
  expect(swingNote(joined(c2Tangents, suddenStep))).toMatch(/swings far.*local scheme.*monotone/);
  expect(swingNote(subspline(suddenStep, 3))).toMatch(/swings far/);
  expect(run(bsplineInterpolation, suddenStep, { degree: 2 }).notes).toMatch(/swings far/);
  expect(swingNote(joined(monotoneTangents, suddenStep))).toBeUndefined();
});

test("it is the curve that counts, not its Bernstein coefficients", () => {
  // This arc rises to a quarter of the slope, and its coefficients to a third.
  const arch = (slope) => {
    const tangents = [slope, -slope].map((y) => [1, y]);
    return joined(givenTangents, { points: pointsOf([0, 1].map((x) => [x, 0])) }, { tangents });
  };
  expect(swingNote(arch(1.9))).toBeUndefined();
  expect(swingNote(arch(8))).toMatch(/by 200% of their extent/);
});

test("an ordinary curve has no note, nor has a rational one, nor a point", () => {
  const weights = [10, 20, 10, 15, 10];
  for (const inputs of [onKnots(scattered(9)), onKnots(scattered(5), "uniform", { weights })]) {
    expect(swingNote(subspline(inputs, 3))).toBeUndefined();
  }
  expect(swingNote(subspline(atTimes([0.1, 0.1, 0.1], [0, 0.3, 1]), 3))).toBeUndefined();
});
