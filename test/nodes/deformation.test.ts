import { expect, test } from "vitest";
import { deformation } from "../../nodes/curves/deformation.ts";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { liveAt } from "../support/basis.ts";
import { across, changedSpans, continuityOf, expectClose, expectCurve, expectThrough } from "../support/measure.ts";
import { nudged, onKnots, pointsOf, run, scattered } from "../support/run.ts";
import { combination, lagrangeAt, stepAt } from "../support/textbook.ts";

const list = scattered(10);
const deform = (inputs, continuity, params = {}) =>
  run(deformation, { pieces: run(lagrange, inputs, { degree: 2, ...params }).pieces }, { continuity });

test.each([1, 2, 3, 4])("continuity %d is exact, open and closed, and the curve interpolates", (k) => {
  for (const closed of [false, true]) {
    for (const degree of [2, 4]) {
      const { curve } = deform(onKnots(list, "centripetal", { closed }), k, { degree });
      expectThrough(curve, list);
      expect([continuityOf(curve), curve.degree]).toEqual([k, degree + 2 * k - 1]);
    }
  }
});

test("a span steps from the parabola about its start to the one about its end", () => {
  const inputs = onKnots(list);
  const u = [...inputs.knots.values];
  const { curve, basis } = deform(inputs, 3);
  for (const s of across([0, 1], 7)) {
    const t = u[4] + s * (u[5] - u[4]);
    const parabolas = [3, 4].map((i) => lagrangeAt(list.slice(i, i + 3), u.slice(i, i + 3), t));
    const weights = [1 - stepAt(2, s), stepAt(2, s)];
    const expected = combination(parabolas, (j) => weights[j]);
    expectClose(curve.at(t), expected);
    expectClose(liveAt(basis, s), weights);
  }
});

test("a point moves four spans, whatever the continuity", () => {
  const [before, after] = [list, nudged(list, 5)].map((each) => deform({ points: pointsOf(each) }, 4).curve);
  expect(changedSpans(before, after)).toEqual([3, 4, 5, 6]);
});

test.each([2, 3])("%d points give the one polynomial through them", (count) => {
  const few = list.slice(0, count);
  expectCurve(deform({ points: pointsOf(few) }, 2).curve, (t) => lagrangeAt(few, [0, 1, 2].slice(0, count), t));
});

test("trimmed parabolas lose one span at each end", () => {
  const trimmed = (count) => deform({ points: pointsOf(list.slice(0, count)) }, 2, { ends: "trim" }).curve;
  expect(trimmed(4).domain).toEqual([1, 2]);
  expect(() => trimmed(3)).toThrow(/need 4 points/);
});

test("it refuses pieces that are not centred on a point", () => {
  for (const degree of [0, 1, 3]) expect(() => deform(onKnots(list), 2, { degree })).toThrow(/must be 2, 4, 6/);
});
