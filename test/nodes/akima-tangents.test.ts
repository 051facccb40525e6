import { test } from "vitest";
import { akimaTangents } from "../../nodes/tangents/akima-tangents.ts";
import { expectClose, range } from "../support/measure.ts";
import { pointsOf, tangentsOf } from "../support/run.ts";

const slopes = (list, params = {}, closed = false) =>
  tangentsOf(akimaTangents, { points: pointsOf(list, { closed }) }, params).flat();

test("straight runs stay straight, and their corner takes the mean", () => {
  expectClose(slopes([0, 0, 0, 0, 2, 4, 6]), [0, 0, 0, 1, 2, 2, 2]);
});

test("modified, a level run stays level up to its corner", () => {
  expectClose(slopes([0, 0, 0, 0, 2, 4, 6], { modified: true }), [0, 0, 0, 0, 2, 2, 2]);
});

test.each([3, 4, 7])("%d even points of a parabola get its slopes, at the ends too", (count) => {
  const expected = range(count).map((i) => 2 * i);
  expectClose(slopes(range(count).map((i) => i * i)), expected);
});

test("a huge step far away changes nothing", () => {
  const small = [0, 1, 5, 6, 13, 14, 19];
  expectClose(slopes([...small, 1e14]).slice(0, 5), slopes(small).slice(0, 5), 0);
});

test("closed points have the same tangents wherever the list starts, and two points their secant", () => {
  const [first, ...others] = slopes([0, 1, 5, 6, 2], {}, true);
  expectClose(slopes([1, 5, 6, 2, 0], {}, true), [...others, first]);
  expectClose(slopes([1, 4]), [3, 3]);
});
