import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { sweep } from "../../nodes/pieces/sweep.ts";
import { changedSpans, continuityOf, expectCurve, expectSameCurve, range } from "../support/measure.ts";
import { blended, pointsOf, run, scattered } from "../support/run.ts";
import { combination } from "../support/textbook.ts";

const list = scattered(14);
const quartics = (source = {}) => run(lagrange, { points: pointsOf(list, source) }, { degree: 4 }).pieces;
const swept = (pieces, ...sweeps) =>
  blended(
    sweeps.reduce((each, params) => run(sweep, { pieces: each }, params).pieces, pieces),
    4,
  );

test.each([undefined, list.map((_, i) => 1 + (i % 2))])(
  "a full sweep is the B-spline of the points (weights %j)",
  (weights) => {
    const source = { closed: true, weights };
    const { curve } = run(bsplineCurve, { points: pointsOf(list, source) });
    expectSameCurve(swept(quartics(source), { shift: 3 }), curve);
    expectCurve(swept(quartics(source), {}), (t) => curve.at(t - 1));
  },
);

test("the amount mixes the interpolant and the B-spline, and two sweeps follow one another", () => {
  const [none, all] = [swept(quartics()), swept(quartics(), {})];
  const mixed = (t) => combination([none.at(t), all.at(t)], (j) => [0.25, 0.75][j]);
  expectCurve(swept(quartics(), { amount: 0.75 }), mixed);
  expectCurve(swept(quartics(), { amount: 0.5 }, { amount: 0.5 }), mixed);
  expectSameCurve(swept(quartics(), { amount: 0 }), none, 0);
});

test("only the spans under the swept pieces change, and the curve is then exactly C^(k−2)", () => {
  const changed = (params, source) => changedSpans(swept(quartics(source)), swept(quartics(source), params));
  expect(changed({ from: 5, to: 6 })).toEqual(range(5, 5));
  expect(changed({ to: -1 })).toEqual([0, 1, 2]);
  expect(changed({ from: 13 }, { closed: true })).toEqual([0, 1, 2, 13]);
  expect(continuityOf(swept(quartics(), { from: 5, shift: 3 }))).toBe(2);
});

test("swept pieces are plain data, and the input is left as it was", () => {
  const pieces = quartics();
  const result = run(sweep, { pieces }, { from: 2 }).pieces;
  expectSameCurve(blended(structuredClone(result), 4), blended(result, 4), 0);
  expect(pieces).toEqual(quartics());
});

test("an empty range gets a note", () => {
  expect(run(sweep, { pieces: quartics() }, { from: 3, to: 2 }).notes).toMatch(/nothing is swept/);
  expect(run(sweep, { pieces: quartics({ closed: true }) }, { from: 14 }).notes).toMatch(/nothing is swept/);
  expect(run(sweep, { pieces: quartics() }, { to: -1 }).notes).toBe("");
});
