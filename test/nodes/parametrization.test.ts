import { expect, test } from "vitest";
import { parametrization } from "../../nodes/knots/parametrization.ts";
import { expectClose } from "../support/measure.ts";
import { lanesOf, pointsOf, run } from "../support/run.ts";

const valuesOf = (points, params) => [...run(parametrization, { points }, params).knots.values];
// biome-ignore format: a right triangle with the sides 9, 16 and √337
const corner = [[0, 0], [9, 0], [9, 16]];

test.each([
  [{ method: "uniform" }, [0, 1, 2]],
  [{ method: "centripetal" }, [0, 3, 7]],
  [{ method: "chord" }, [0, 9, 25]],
  [{ method: "exponential", exponent: 0.25 }, [0, Math.sqrt(3), Math.sqrt(3) + 2]],
  [{ method: "chord", normalize: true }, [0, 0.36, 1]],
  [{}, [0, 3, 7]],
])("%j spaces the knots by a power of the distance", (params, expected) => {
  expectClose(valuesOf(pointsOf(corner), params), expected);
});

test("closed points have one more knot, for the return", () => {
  expectClose(valuesOf(pointsOf(corner, { closed: true }), { method: "chord" }), [0, 9, 25, 25 + Math.sqrt(337)]);
});

test("with lanes, an interval is the mean of the lanes' intervals", () => {
  const lanes = lanesOf([corner, [0, 1, 5].map((x) => [x, 0])]);
  expectClose(valuesOf(lanes, { method: "centripetal" }), [0, 2, 5]);
});

test("auto takes the times where it has all that it needs", () => {
  expect(valuesOf(pointsOf(corner, { times: [5, 6, 9] }))).toEqual([5, 6, 9]);
  expect(valuesOf(pointsOf(corner, { times: [5, 6, 9, 10], closed: true }))).toEqual([5, 6, 9, 10]);
  const { knots, notes } = run(parametrization, { points: pointsOf(corner, { times: [5, 6, 9], closed: true }) });
  expect(knots.values[1]).toBe(3);
  expect(notes).toMatch(/no time for the return/);
});

test("a repeated point is skipped with a note, but is a pause on uniform or given knots", () => {
  const points = pointsOf([0, 4, 4, 4, 13], { times: [0, 1, 2, 3, 5] });
  const { knots, notes } = run(parametrization, { points }, { method: "centripetal" });
  expect([[...knots.values], [...knots.kept], knots.pointCount]).toEqual([[0, 2, 5], [0, 1, 4], 5]);
  expect(notes).toMatch(/2 repeated points, starting with point 2/);
  for (const method of ["uniform", "given"]) expect(valuesOf(points, { method })).toHaveLength(5);
});

test("repeats of the first point at the end of a closed list are skipped", () => {
  expect(valuesOf(pointsOf([0, 1, 3, 0, 0, 0], { closed: true }), { method: "chord" })).toEqual([0, 1, 3, 6]);
});

test("a point must repeat in every lane to be skipped", () => {
  const lane = (list) => list.map((x) => [x]);
  expect(valuesOf(lanesOf([lane([0, 1, 1, 1]), lane([0, 1, 3, 3])]), { method: "chord" })).toEqual([0, 1, 2]);
});

test.each([1e-200, 1e-9, 1e9, 1e200])("points at the scale %d are spaced like any others", (scale) => {
  const points = pointsOf(corner.map((point) => point.map((x) => x * scale)));
  expectClose(valuesOf(points, { method: "chord", normalize: true }), [0, 0.36, 1]);
});

test.each([
  [[], {}, "auto", /at least 2 points, and there are none/],
  [[1], {}, "auto", /at least 2 points, and there is 1/],
  [[2, 2, 2], {}, "chord", /All the points are equal/],
  [[1, 2], {}, "given", /no times/],
  [[1, 2, 3], { times: [0, 5, 5] }, "auto", /row 1 has 5 and row 2 has 5/],
  [[1, 2, 3], { times: [0, 1, 2], closed: true }, "given", /one more time/],
])("it refuses the points %j with %j by the method %s", (list, source, method, message) => {
  expect(() => valuesOf(pointsOf(list, source), { method })).toThrow(message);
});

test("weights are no concern of the knots, so they get no remark", () => {
  expect(run(parametrization, { points: pointsOf([0, 1, 3], { weights: [1, 2, 1] }) }).notes).toBe("");
});
