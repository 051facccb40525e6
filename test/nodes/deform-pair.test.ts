import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { deformPair } from "../../nodes/curves/deform-pair.ts";
import { differenceOf, expectClose, expectCurve, range } from "../support/measure.ts";
import { atTimes, lanesOf, onKnots, pointsOf, run, scattered, subspline } from "../support/run.ts";
import { combination, scaled, stepAt } from "../support/textbook.ts";

const list = scattered(5);
const first = subspline(onKnots(list), 2);
const between = [list[0], [2, 5], [3, -1], list[4]];
const controlled = (points, params) => run(bsplineCurve, { points }, params).curve;

/** A derivative by s of a curve that is mapped to [0, 1]. */
function mapped(curve, s, order = 0) {
  const [start, end] = curve.domain;
  return scaled(curve.at(start + s * (end - start), order), (end - start) ** order);
}

function expectStep(a, b, k) {
  const { curve } = run(deformPair, { first: a, second: b });
  expectCurve(curve, (s) => combination([mapped(a, s), mapped(b, s)], (j) => (j ? stepAt(k, s) : 1 - stepAt(k, s))));
}

test.each([1, 2, 3])("it leaves like the first and arrives like the second, in exactly %d derivatives", (k) => {
  for (const points of [between, scattered(4, 2, 3)]) {
    const second = controlled(pointsOf(points), { order: 3 });
    const { curve, notes } = run(deformPair, { first, second }, { continuity: k });
    for (const [s, like] of [first, second].entries()) {
      for (const order of range(k + 1)) expectClose(curve.at(s, order), mapped(like, s, order), 1e-8);
      expect(differenceOf(curve.at(s, k + 1), mapped(like, s, k + 1))).toBeGreaterThan(1);
    }
    expect(notes.includes("do not share")).toBe(points !== between);
  }
});

test("it takes the step wₖ₋₁ between curves with common ends, and wₖ between others", () => {
  expectStep(first, controlled(pointsOf(between)), 1);
  expectStep(first, controlled(pointsOf(scattered(6, 2, 3))), 2);
});

test("rational curves are mixed as points, lane by lane", () => {
  const rational = controlled(pointsOf(between, { weights: [2, 1, 4, 3] }));
  expectStep(first, rational, 1);
  const lanes = (seed) => {
    const weights = Float64Array.from(scattered(8, 2, seed), ([, y]) => 1 + y);
    return controlled(lanesOf([scattered(4, 2, seed), scattered(4, 2, seed + 1)], { weights }), { order: 3 });
  };
  expectStep(lanes(1), lanes(5), 2);
});

test("breaks that differ by rounding alone make no sliver of a span", () => {
  const [a, b] = [range(4), [0, 0.1, 0.2, 0.3]].map((times) => subspline(atTimes(between, times), 2));
  expectClose(run(deformPair, { first: a, second: b }).curve.breaks, [0, 1 / 3, 2 / 3, 1]);
});

test("it refuses curves that are not alike, and too high a degree", () => {
  const second = controlled(pointsOf(scattered(4, 3)));
  expect(() => run(deformPair, { first, second })).toThrow(/first curve is 2D, and the second is 3D/);
  expect(() => run(deformPair, { first, second: first }, { continuity: 32 })).toThrow(/limit is 64/);
});
