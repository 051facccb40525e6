import { describe, expect, test } from "vitest";
import { catalogue, nodesByRole } from "../nodes/index.ts";
import { InputError } from "../src/geometry/errors.ts";
import { across, expectClose, expectCurve, expectSameCurve, expectThrough } from "./support/measure.ts";
import { atTimes, blended, joined, lanesOf, onKnots, run, scattered, subspline } from "./support/run.ts";
import { dot, minus, scaled } from "./support/textbook.ts";

const by = (type, inputs, params) => run(catalogue.get(type), inputs, params);

/** Every way from points and knots to a curve. */
const interpolating = {
  ...Object.fromEntries(nodesByRole.Tangents.map((rule) => [rule.type, (inputs) => joined(rule, inputs)])),
  "c2-tangents, not-a-knot": (inputs) => joined(catalogue.get("c2-tangents"), inputs, { start: "not-a-knot" }),
  subspline: (inputs) => subspline(inputs, 3),
  deformation: (inputs) => by("deformation", { pieces: by("lagrange", inputs, { degree: 2 }).pieces }).curve,
  "lagrange-curve": (inputs) => by("lagrange-curve", inputs).curve,
  ...Object.fromEntries(
    [2, 3, 5].map((degree) => [
      `bspline-interpolation, degree ${degree}`,
      (inputs) => by("bspline-interpolation", inputs, { degree }).curve,
    ]),
  ),
};
const schemes = {
  ...interpolating,
  sweep: (inputs) => blended(by("sweep", { pieces: by("lagrange", inputs).pieces }, { from: 1 }).pieces, 3),
  "deform-pair": (inputs) => by("deform-pair", { first: subspline(inputs, 2), second: subspline(inputs, 3) }).curve,
  "bspline-curve": ({ points }) => by("bspline-curve", { points }).curve,
};

const list = scattered(6);

describe.each(Object.entries(schemes))("%s", (name, scheme) => {
  describe.each([false, true])("closed: %s", (closed) => {
    const curveOf = (points, method = "centripetal") => scheme(onKnots(points, method, { closed }));
    const expectSound = (curve, points) => {
      expect([curve.dimension, curve.closed]).toEqual([points[0].length, closed]);
      expect(
        across(curve.domain, 9)
          .flatMap((t) => curve.at(t, 1))
          .every(Number.isFinite),
      ).toBe(true);
      if (closed) expectClose(curve.at(curve.domain[0]), curve.at(curve.domain[1]));
      if (name in interpolating) expectThrough(curve, points, 1e-10);
    };

    test("0 points and 1 point are a clear error", () => {
      for (const few of [[], [[1, 2]]]) {
        const points = by("points", {}, { points: few, closed }).points;
        expect(() => scheme({ points })).toThrow(InputError);
        expect(() => scheme({ points })).toThrow(/needs at least 2 points/);
      }
    });

    test("2, 3 and 4 points in 1, 2, 3 and 5 dimensions give a curve", () => {
      for (const count of [2, 3, 4]) {
        for (const dimension of [1, 2, 3, 5])
          expectSound(curveOf(scattered(count, dimension)), scattered(count, dimension));
      }
    });

    test("collinear points stay on their line", () => {
      const curve = curveOf([0, 1, 4, 2.5, 7].map((x) => [1 + 3 * x, 4 * x]));
      for (const t of across(curve.domain)) expectClose(dot(minus(curve.at(t), [1, 0]), [4, -3]), 0, 1e-10);
    });

    test("a repeated point is skipped, but is a pause on uniform knots", () => {
      const repeated = list.toSpliced(2, 0, list[2]);
      expectSound(curveOf(repeated, "uniform"), repeated);
      if (name !== "bspline-curve") expectSameCurve(curveOf(repeated), curveOf(list), 0);
    });

    test("points that are all equal are a clear error, or on uniform knots a curve that stays there", () => {
      const equal = Array(5).fill([0.3, 7]);
      expect(() => curveOf(equal)).toThrow(/All the points are equal/);
      expectCurve(curveOf(equal, "uniform"), () => equal[0]);
    });

    test("each lane is the curve that it would be alone", () => {
      const lists = [list, scattered(6, 2, 2)];
      const { knots } = onKnots(list, "chord", { closed });
      const [both, ...alone] = [lists, [lists[0]], [lists[1]]].map((each) =>
        scheme({ points: lanesOf(each, { closed }), knots }),
      );
      expectCurve(both, (t) => alone.map((curve) => curve.at(t)));
    });

    test("nanometres, map coordinates and timestamps give the same shape", () => {
      const samples = curveOf(list, "chord").sample(20);
      const tiny = list.map((point) => scaled(point, 1e-9));
      expectClose(scaled(curveOf(tiny, "chord").sample(20), 1e9), samples, 1e-10);
      const far = list.map((point) => minus(point, [-5e6, -5e6]));
      expectClose(
        curveOf(far, "chord").sample(20),
        samples.map((x) => x + 5e6),
        1e-7,
      );
      const [early, late] = [0, 1.7e12].map((start) => {
        const times = [0, 1, 3, 4, 7, 8, 10].slice(0, closed ? 7 : 6).map((t) => start + t);
        return scheme(atTimes(list, times, { closed })).sample(20);
      });
      expectClose(late, early);
    });
  });
});
