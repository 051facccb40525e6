import { expect, test } from "vitest";
import { hermite } from "../../nodes/curves/hermite.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { makeTangents } from "../../src/geometry/tangents.ts";
import { liveAt } from "../support/basis.ts";
import { across, continuityOf, derivativeOnSpan, expectClose, range } from "../support/measure.ts";
import { lanesOf, onKnots, pointsOf, run, scattered } from "../support/run.ts";

function join({ points, knots }, derivatives) {
  const packed = derivatives.map((list) => Float64Array.from(list.flat()));
  return run(hermite, { points, tangents: makeTangents(sitesOf(points, knots), packed) });
}

for (const closed of [false, true]) {
  test.each([1, 2, 3])(`%d derivatives are met at both ends of each ${closed ? "closed" : "open"} span`, (r) => {
    for (const count of [2, 3, 4]) {
      const given = range(r + 1).map((order) => scattered(count, 3, order + 1));
      const { curve } = join(onKnots(given[0], "chord", { closed }), given.slice(1));
      expect([curve.degree, curve.closed]).toEqual([2 * r + 1, closed]);
      for (const span of range(closed ? count : count - 1)) {
        for (const [order, list] of given.entries()) {
          expectClose(derivativeOnSpan(curve, span, 0, order), list[span], 1e-10);
          expectClose(derivativeOnSpan(curve, span, 1, order), list[(span + 1) % count], 1e-10);
        }
      }
      if (count > 2) expect(continuityOf(curve)).toBe(r);
    }
  });
}

test("the basis is the four cubic Hermite polynomials, in the order of the formula", () => {
  const { basis } = join({ points: pointsOf([0, 1]) }, [[0, 0]]);
  for (const s of across([0, 1], 6)) {
    const expected = [2 * s ** 3 - 3 * s * s + 1, s ** 3 - 2 * s * s + s, s ** 3 - s * s, 3 * s * s - 2 * s ** 3];
    expectClose(liveAt(basis, s), expected);
  }
  expect(basis.names).toEqual(["H₀", "H₁", "H₂", "H₃"]);
});

test("it refuses tangents of other points, and too high a degree", () => {
  const list = scattered(3);
  const tangents = makeTangents(sitesOf(pointsOf(list)), [new Float64Array(6)]);
  for (const points of [pointsOf([]), pointsOf(scattered(4)), pointsOf(scattered(3, 3)), lanesOf([list, list])]) {
    expect(() => run(hermite, { points, tangents })).toThrow(/tangents were made on different points/);
  }
  expect(() => join({ points: pointsOf(list) }, Array(32).fill(list))).toThrow(/degree 65, and the limit is 64/);
  expect(() => run(hermite, { points: pointsOf(list) })).toThrow(/`tangents` is not wired/);
});
