import { expect, test } from "vitest";
import { numberSource } from "../../nodes/numbers/number.ts";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { pointsOf, run, scattered } from "../support/run.ts";

test("it gives its value, whatever the slider's range and step", () => {
  expect(run(numberSource).value).toBe(0);
  expect(run(numberSource, {}, { value: -2.5, min: 0, max: 1, step: 1 }).value).toBe(-2.5);
});

test("wired into a parameter, it takes the typed value's place and is checked like one", () => {
  const driven = (value) => {
    const inputs = { points: pointsOf(scattered(6)), degree: run(numberSource, {}, { value }).value };
    return run(lagrange, inputs, { degree: 4 }).pieces.degree;
  };
  expect([driven(2), driven(0)]).toEqual([2, 0]);
  expect(() => driven(2.5)).toThrow(/`degree` must be a whole number/);
});
