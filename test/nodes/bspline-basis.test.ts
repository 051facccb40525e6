import { expect, test } from "vitest";
import { bsplineBasis } from "../../nodes/pieces/bspline-basis.ts";
import { functionAt, liveAt } from "../support/basis.ts";
import { across, continuityOf, expectClose, range } from "../support/measure.ts";
import { atTimes, run } from "../support/run.ts";
import { bsplineAt } from "../support/textbook.ts";

const times = [0, 1, 3, 3.5, 5, 8];
const basisOn = (values, order, closed = false) => {
  const { knots } = atTimes(range(values.length - Number(closed)), values, { closed });
  return run(bsplineBasis, { knots }, { order }).basis;
};

test("open knots continue by their end intervals, and closed ones periodically", () => {
  expect([...basisOn(times, 3).vector]).toEqual([-2, -1, ...times, 11, 14]);
  expect([...basisOn(times, 3, true).vector]).toEqual([-4.5, -3, ...times, 9, 11]);
  expect([...basisOn([0, 1, 3], 4, true).vector]).toEqual([-5, -3, -2, 0, 1, 3, 4, 6, 7]);
  expect([basisOn(times, 3).count, basisOn(times, 3, true).count]).toEqual([7, 5]);
});

test.each([1, 2, 3, 4, 6])("order %d follows the recurrence, and Nⱼ starts at uⱼ", (k) => {
  for (const basis of [basisOn(times, k), basisOn(times, k, true), basisOn([0, 8], k)]) {
    for (const at of range(basis.vector.length - k)) {
      for (const t of across([0, 7.9], 12)) {
        expectClose(functionAt(basis, at - k + 1, t), bsplineAt(basis.vector, at, k, t), 1e-14);
      }
    }
  }
});

test.each([1, 4, 20, 65])("the functions of order %d sum to 1 and are never negative", (k) => {
  const basis = basisOn(times, k);
  for (const t of across([0, 8], 9)) {
    const sum = liveAt(basis, t).reduce((a, b) => a + b);
    expectClose(sum, 1, 1e-13);
  }
  expect(basis.coefficients.every((value) => value >= 0)).toBe(true);
});

test.each([2, 3, 4, 5])("a function of order %d has exactly k − 2 continuous derivatives", (k) => {
  const basis = basisOn(times, k);
  const coefficients = new Float64Array(5 * k).map((_, at) => {
    const live = -basis.first[Math.floor(at / k)];
    return live >= 0 ? basis.coefficients[at * k + live] : 0;
  });
  expect(continuityOf({ ...basis, width: 1, coefficients })).toBe(k - 2);
});

test("uniform cubics are 1/48, 23/48, 23/48, 1/48 half way, on timestamps too", () => {
  for (const start of [0, 1.7e12]) {
    expectClose(liveAt(basisOn(range(4, start), 4), start + 1.5), [1 / 48, 23 / 48, 23 / 48, 1 / 48], 1e-15);
  }
});

test("it refuses an order that is no whole number from 1 to 65", () => {
  for (const order of [0, 2.5, 66]) expect(() => basisOn(times, order)).toThrow(/whole number from 1 to 65/);
});
