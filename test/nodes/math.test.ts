import { expect, test } from "vitest";
import { math } from "../../nodes/numbers/math.ts";
import { run } from "../support/run.ts";

test.each(Object.entries({ add: 8, subtract: 4, multiply: 12, divide: 3, min: 2, max: 6 }))(
  "%s of 6 and 2 is %d",
  (op, expected) => {
    expect(run(math, { a: 6 }, { op, b: 2 }).value).toBe(expected);
  },
);

test("a division by zero and an overflow are errors", () => {
  expect(() => run(math, {}, { op: "divide", a: 1 })).toThrow(/`b` is 0/);
  expect(() => run(math, {}, { op: "multiply", a: 1e200, b: 1e200 })).toThrow(/not finite/);
});
