import { expect, test } from "vitest";
import { Curve } from "../../src/geometry/curve.ts";
import { across, expectClose } from "../support/measure.ts";

/** One span on [0, 1], from its coefficients (w·p, w). */
function quotient(coefficients, dimension = 1, lanes = 1) {
  const width = (dimension + 1) * lanes;
  const spans = { breaks: Float64Array.of(0, 1), degree: coefficients.length / width - 1, width };
  const traits = { dimension, lanes, closed: false, rational: true };
  return new Curve({ ...spans, coefficients: Float64Array.from(coefficients) }, traits);
}

test("a quarter circle has radius 1 and curvature 1 throughout", () => {
  const w = Math.SQRT1_2;
  const arc = quotient([1, 0, 1, w, w, w, 0, 1, 1], 2);
  for (const t of across([0, 1], 9)) {
    const [[x, y], [dx, dy], [ddx, ddy]] = [0, 1, 2].map((order) => arc.at(t, order));
    expectClose([Math.hypot(x, y), (dx * ddy - dy * ddx) / Math.hypot(dx, dy) ** 3], [1, 1], 1e-14);
  }
});

test("each lane has its own denominator, and derivatives go on past the degree", () => {
  const curve = quotient([1, 1, 1, 1, 1, 2, 1, 3], 1, 2);
  for (const [r, factorial] of [1, 1, 2, 6, 24].entries()) {
    const expected = [1, 2].map((slope) => (factorial * (-slope) ** r) / (1 + slope * 0.5) ** (r + 1));
    expectClose(curve.at(0.5, r), expected);
  }
});

test("a negative coefficient is allowed while the denominator stays positive", () => {
  expectClose(quotient([1, 1, 1, -0.9, 1, 1]).at(0.5), [20]);
});

test.each([
  ["crosses zero", [1, -2, 1]],
  ["touches zero", [1, -2, 4]],
  ["starts at zero", [0, 1, 1]],
  ["is negative", [-1, -1, -1]],
])("a denominator that %s is refused with its span", (_, weights) => {
  expect(() => quotient(weights.flatMap((w) => [1, w]))).toThrow(/reaches zero on span 0/);
});
