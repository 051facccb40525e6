import { expect, test } from "vitest";
import { lagrangeCurve } from "../../nodes/curves/lagrange-curve.ts";
import { liveAt } from "../support/basis.ts";
import { across, expectClose, expectCurve, range } from "../support/measure.ts";
import { atTimes, onKnots, pointsOf, run, scattered } from "../support/run.ts";
import { combination, lagrangeAt } from "../support/textbook.ts";

const runge = (t) => [1 / (1 + 25 * t * t)];
const throughRunge = (times) => run(lagrangeCurve, atTimes(times.map(runge), times));

test.each([2, 3, 4, 8])("%d points give Lagrange's polynomial, and the basis his weights", (count) => {
  const list = scattered(count);
  const inputs = onKnots(list);
  const u = [...inputs.knots.values];
  const { curve, basis } = run(lagrangeCurve, inputs);
  expectCurve(curve, (t) => lagrangeAt(list, u, t));
  const unit = range(count).map((i) => range(count).map((j) => Number(i === j)));
  for (const t of across(curve.domain, 9)) expectClose(liveAt(basis, t), lagrangeAt(unit, u, t));
  expect([...curve.breaks]).toEqual(u);
});

test("Runge's function swings on 15 even points, with a note, and not on Chebyshev's", () => {
  expect(throughRunge(across([-1, 1], 15)).notes).toMatch(/swings far outside its points, by 650% of/);
  const times = range(65).map((i) => -Math.cos((i * Math.PI) / 64));
  const { curve, notes } = throughRunge(times);
  expectCurve(curve, (t) => lagrangeAt(times.map(runge), times, t), 1e-12);
  expect(notes).toBe("");
});

test("closed points return to the first, with a note about the corner", () => {
  const list = scattered(3);
  const { curve, basis, notes } = run(lagrangeCurve, { points: pointsOf(list, { closed: true }) });
  expectCurve(curve, (t) => lagrangeAt([...list, list[0]], range(4), t));
  expectCurve(curve, (t) => combination(list, (j) => liveAt(basis, t)[j]));
  expect(notes).toMatch(/corner/);
});

test("66 points are refused by the limit on the degree", () => {
  expect(() => run(lagrangeCurve, { points: pointsOf(range(66)) })).toThrow(/degree 65, and the limit is 64/);
});
