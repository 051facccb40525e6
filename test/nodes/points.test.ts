import { expect, test } from "vitest";
import { points } from "../../nodes/sources/points.ts";
import { range } from "../support/measure.ts";
import { pointsOf, run, scattered } from "../support/run.ts";

test("it packs any number of points, in any dimension", () => {
  expect(pointsOf([]).count).toBe(0);
  for (const count of [1, 2, 3, 4]) {
    for (const dimension of [1, 2, 3, 5]) {
      const list = scattered(count, dimension);
      expect(pointsOf(list)).toMatchObject({ count, dimension, lanes: 1, closed: false });
      expect([...pointsOf(list).coordinates]).toEqual(list.flat());
    }
  }
});

test("plain numbers are points of one dimension", () => {
  expect(pointsOf([4, 5, 7])).toEqual(pointsOf([[4], [5], [7]]));
});

test.each([1e-9, 1, 1e7])("a circle of radius %d made with sin and cos closes on its first point", (radius) => {
  const circle = range(9).map((i) => [radius * Math.cos((i * Math.PI) / 4), radius * Math.sin((i * Math.PI) / 4)]);
  const result = run(points, {}, { points: circle, closed: true, weights: range(9, 1), times: range(9) });
  expect(result.points.count).toBe(8);
  expect([...result.points.weights]).toEqual(range(8, 1));
  expect([...result.points.times]).toEqual(range(9));
  expect(result.notes).toMatch(/only closes the loop/);
  expect(pointsOf(circle).count).toBe(9);
});

test("a last point a millimetre from the first is kept, even in map coordinates", () => {
  expect(pointsOf([5e6, 5e6 + 10, 5e6 + 0.001], { closed: true }).count).toBe(3);
});

test("weights that are all 1 are no weights", () => {
  expect(pointsOf([1, 2], { weights: [1, 1] }).weights).toBeUndefined();
});

test("open points leave out the time of the return, with a note", () => {
  const result = run(points, {}, { points: [1, 2], times: [0, 1, 2] });
  expect([...result.points.times]).toEqual([0, 1]);
  expect(result.notes).toMatch(/for the return/);
});

test.each([
  [{ points: [[0, 0], [1]] }, /point 1 has 1 coordinate, but point 0 has 2/],
  [{ points: [[0, "x"]] }, /point 0, coordinate 1 must be a finite number, not "x"/],
  [{ points: [[0, Number.NaN]] }, /must be a finite number, not NaN/],
  [{ points: [1, 2, null] }, /point 2 must be a finite number, not null/],
  [{ points: "none" }, /must be a list of points/],
  [{ points: [1, 2], weights: [1] }, /2 points but 1 weight/],
  [{ points: [1, 2], times: [1, 2, 3, 4] }, /2 points but 4 times/],
  [{ closed: "yes" }, /`closed` must be true or false/],
  [{ close: true }, /no parameter `close`/],
])("it refuses %j and says where", (params, message) => {
  expect(() => run(points, {}, params)).toThrow(message);
});
