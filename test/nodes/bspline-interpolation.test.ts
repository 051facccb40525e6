import { expect, test } from "vitest";
import { blender } from "../../nodes/curves/blender.ts";
import { bsplineInterpolation } from "../../nodes/curves/bspline-interpolation.ts";
import { c2Tangents } from "../../nodes/tangents/c2-tangents.ts";
import { continuityOf, expectClose, expectCurve, expectSameCurve, expectThrough, range } from "../support/measure.ts";
import { atTimes, joined, onKnots, pointsOf, run, scattered } from "../support/run.ts";
import { dot, lagrangeAt } from "../support/textbook.ts";

const list = scattered(12);
const times = scattered(12, 1, 2).flat();
const interpolate = (inputs, params) => run(bsplineInterpolation, inputs, params);
const worked = () => interpolate(atTimes([1, 2, 2.5, 1.5, 0.5, 0.25, 0], [0, 2, 4, 6, 8, 10, 12]));
const rowsOf = ({ matrix, labels }) =>
  labels.map((_, row) => [...matrix.subarray(row * labels.length, (row + 1) * labels.length)]);

test("the worked example has its knot vector, coefficients and value", () => {
  const { curve, basis, coefficients } = worked();
  expect([...basis.vector]).toEqual(range(13, -3).map((j) => 2 * j));
  const expected = [-0.030128, 1, 2.030128, 2.879487, 1.451923, 0.312821, 0.296795, 0, -0.296795];
  expectClose([coefficients.coordinates, curve.at(7)], [expected, 0.911779], 5e-7);
});

test("the worked example shows its equations as they are set up by hand", () => {
  const { system } = worked().basis;
  expect([...system.labels.slice(0, 3), system.labels[8]]).toEqual(["c″(u₀)", "c(u₀)", "c(u₁)", "c″(u₆)"]);
  expectClose(rowsOf(system)[0], [1 / 4, -1 / 2, 1 / 4, 0, 0, 0, 0, 0, 0]);
  expectClose(rowsOf(system)[2], [0, 1 / 6, 4 / 6, 1 / 6, 0, 0, 0, 0, 0]);
  expectClose(system.right, [0, 1, 2, 2.5, 1.5, 0.5, 0.25, 0, 0]);
  expect(interpolate({ points: pointsOf(range(39)) }).basis.system).toBeUndefined();
});

for (const kind of ["natural", "not-a-knot", "closed"]) {
  test.each([1, 2, 3, 4, 5])(
    `${kind}, degree %d interpolates, is exactly C^(m−1), and is the same through the blender`,
    (degree) => {
      const closed = kind === "closed";
      const inputs = onKnots(list, "centripetal", { closed });
      const { curve, basis, coefficients } = interpolate(inputs, { degree, ends: closed ? undefined : kind });
      expectThrough(curve, list);
      expect([curve.degree, continuityOf(curve), curve.closed]).toEqual([degree, degree - 1, closed]);
      expect(curve.domain).toEqual([0, inputs.knots.values.at(-1)]);
      expect(run(blender, { pieces: coefficients, basis }).curve).toEqual(curve);

      const columns = [0, 1].map((c) => coefficients.coordinates.filter((_, at) => at % 2 === c));
      const products = rowsOf(basis.system).map((row) => columns.map((column) => dot(row, column)));
      expectClose(products, basis.system.right, 1e-10);
    },
  );
}

test.each(["natural", "not-a-knot", "clamped", "second-derivative"])("a %s cubic is the C² spline", (ends) => {
  const vectors = { startTangent: [1, 2], endTangent: [0, -1], startSecond: [3, 0], endSecond: [1, 1] };
  for (const closed of [false, true]) {
    for (const count of [2, 3, 4, 9]) {
      const inputs = onKnots(scattered(count), "chord", { closed });
      const spline = joined(c2Tangents, inputs, { start: ends, end: ends, ...vectors });
      expectSameCurve(interpolate(inputs, { ends, ...vectors }).curve, spline);
    }
  }
});

test.each([5, 7])("natural ends of degree %d have the upper derivatives vanish", (degree) => {
  const { curve } = interpolate(atTimes(list, times), { degree });
  for (const order of range((degree - 1) / 2, (degree + 1) / 2)) {
    for (const end of curve.domain) expectClose(curve.at(end, order), [0, 0], 1e-7);
  }
});

test.each([3, 7, 13, 17])(
  "natural, degree %d through (m + 1)/2 points is their polynomial, with no digits lost",
  (degree) => {
    const [few, u] = [list, times].map((each) => each.slice(0, (degree + 1) / 2));
    expectCurve(interpolate(atTimes(few, u), { degree }).curve, (t) => lagrangeAt(few, u, t), 1e-9);
  },
);

test.each([2, 3, 4, 5])("not-a-knot of degree %d brings back a polynomial of that degree", (degree) => {
  const power = (t) => [(t / 6 - 1) ** degree];
  expectCurve(interpolate(atTimes(times.map(power), times), { degree, ends: "not-a-knot" }).curve, power);
});

test("a closed curve of even degree is the same wherever the list starts", () => {
  const [curve, turned] = [list, [...list.slice(1), list[0]]].map(
    (each) => interpolate(onKnots(each, "chord", { closed: true }), { degree: 4 }).curve,
  );
  expectCurve(turned, (t) => curve.at(t + curve.knots.values[1]));
});

test("too few points lower the degree, and an even one changes the ends, each with a note", () => {
  const inputs = atTimes(list.slice(0, 3), times.slice(0, 3));
  for (const [params, message] of [
    [{ degree: 7 }, /Degree 7 needs 4 points, and there are 3, so the degree is 5/],
    [{ degree: 3, ends: "not-a-knot" }, /needs 4 points, and there are 3, so the degree is 2/],
    [{ degree: 2 }, /always has not-a-knot ends/],
  ]) {
    const { curve, notes } = interpolate(inputs, params);
    expectCurve(curve, (t) => lagrangeAt(list.slice(0, 3), times.slice(0, 3), t));
    expect(notes).toMatch(message);
  }
});

test("ends with vectors are refused for other degrees than 3", () => {
  expect(() => interpolate(onKnots(list), { degree: 5, ends: "clamped" })).toThrow(/for cubics, and the degree is 5/);
});
