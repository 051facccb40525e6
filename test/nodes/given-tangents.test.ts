import { expect, test } from "vitest";
import { givenTangents } from "../../nodes/tangents/given-tangents.ts";
import { pack } from "../../src/graph/packed.ts";
import { continuityOf, expectClose, range } from "../support/measure.ts";
import { joined, lanesOf, onKnots, pointsOf, run, scattered, tangentsOf } from "../support/run.ts";

const squares = { points: pointsOf([0, 1, 4, 9]) };
const list = scattered(4);

test("a tangent that is null or missing is Bessel's", () => {
  expectClose(tangentsOf(givenTangents, squares), [0, 2, 4, 6]);
  expectClose(tangentsOf(givenTangents, squares, { tangents: [null, [7], -1] }), [0, 7, -1, 6]);
});

test("higher derivatives are met, are zero where none is given, and make the curve smoother", () => {
  const tangents = scattered(4, 2, 2);
  const params = { tangents: pack(tangents), higher: [[null, [3, -2]], []] };
  const curve = joined(givenTangents, { points: pointsOf(list) }, params);
  const derivatives = (order) => range(4).map((t) => curve.at(t, order));
  expectClose(derivatives(1), tangents);
  expectClose(derivatives(2), [0, 0, 3, -2, 0, 0, 0, 0]);
  expectClose(derivatives(3), Array(8).fill(0));
  expect([curve.degree, continuityOf(curve)]).toEqual([7, 3]);
});

test("the list follows the source's points when a repeat is skipped", () => {
  expectClose(tangentsOf(givenTangents, onKnots([0, 1, 1, 4]), { tangents: [5, 6, 7, 8] }), [5, 6, 8]);
});

test("one vector serves every lane", () => {
  const points = lanesOf([list, scattered(4, 2, 2)]);
  expect(tangentsOf(givenTangents, { points }, { tangents: [[1, 2]] })[0]).toEqual([1, 2, 1, 2]);
});

test("vectors past the last point get a note", () => {
  expect(run(givenTangents, squares, { tangents: range(5) }).notes).toMatch(/4 points.*not used/);
});

test.each([
  [{ tangents: [null, [1, 2]] }, /`tangents`, vector 1 has 2 coordinates, but the points have 1/],
  [{ tangents: [["x"]] }, /`tangents`, vector 0, coordinate 0 must be a finite number, not "x"/],
  [{ tangents: 3 }, /`tangents` must be a list of vectors/],
  [{ higher: [[], [[1, 2]]] }, /`higher`, list 1, vector 0 has 2 coordinates/],
  [{ higher: [4] }, /`higher`, list 0 must be a list of vectors/],
  [{ higher: Array(31).fill(null) }, /degree 65, and the limit is 64/],
])("it refuses %j", (params, message) => {
  expect(() => run(givenTangents, squares, params)).toThrow(message);
});
