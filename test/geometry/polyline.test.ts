import { expect, test } from "vitest";
import { Curve } from "../../src/geometry/curve.ts";
import { polylineParameters } from "../../src/geometry/polyline.ts";
import { openExample } from "../../src/index.ts";

function bezier(coefficients, width, traits = {}) {
  const degree = coefficients.length / width - 1;
  const spans = { breaks: Float64Array.of(0, 1), degree, width, coefficients: Float64Array.from(coefficients) };
  return new Curve(spans, { dimension: 2, lanes: 1, closed: false, ...traits });
}

function worstGap(curve, parameters) {
  let worst = 0;
  for (let i = 1; i < parameters.length; i++) {
    const [from, to] = [curve.at(parameters[i - 1]), curve.at(parameters[i])];
    for (let s = 0.1; s < 1; s += 0.1) {
      const point = curve.at(parameters[i - 1] + s * (parameters[i] - parameters[i - 1]));
      worst = Math.max(worst, Math.hypot(...point.map((x, c) => x - from[c] - s * (to[c] - from[c]))));
    }
  }
  return worst;
}

const quintic = openExample("subspline").value("out.curve");

test.each([
  ["a quintic spline", quintic],
  ["a quarter circle", bezier([1, 0, 1, Math.SQRT1_2, Math.SQRT1_2, Math.SQRT1_2, 0, 1, 1], 3, { rational: true })],
  ["a half circle, with a weight of zero", bezier([1, 0, 1, 0, 1, 0, -1, 0, 1], 3, { rational: true })],
  ["an S that crosses its chord halfway", bezier([0, 0, 1, 3, 2, -3, 3, 0], 2)],
  ["a curve whose second lane alone bends", bezier([0, 0, 0, 0, 1, 0, 1, 5, 2, 0, 2, 0], 4, { lanes: 2 })],
])("the polyline of %s keeps the tolerance, and uses most of it", (_, curve) => {
  for (const tolerance of [1e-2, 1e-5]) {
    const gap = worstGap(curve, polylineParameters(curve, tolerance));
    expect(gap).toBeLessThanOrEqual(tolerance);
    expect(gap).toBeGreaterThan(tolerance / 4);
  }
});

test("a wide tolerance leaves the knots, those that are no breaks among them", () => {
  expect(polylineParameters(quintic, 100)).toEqual(quintic.breaks);
  const knots = { kind: "knots", values: Float64Array.of(0, 0.3, 1), closed: false, pointCount: 3 };
  expect([...polylineParameters(bezier([0, 0, 1, 1], 2, { knots }), 1e-9)]).toEqual([0, 0.3, 1]);
});

test("a tolerance of zero, or one too fine for memory, is refused", () => {
  expect(() => polylineParameters(quintic, 0)).toThrow("positive distance");
  expect(() => polylineParameters(quintic, 1e-40)).toThrow("1 GiB");
});

test.each([2 ** 900, 2 ** -900])("a curve of size %d gets the polyline that it has at size 1", (size) => {
  const curve = openExample("subspline").value("out.curve");
  const sized = new Curve({ ...curve, coefficients: curve.coefficients.map((x) => x * size) }, curve);
  expect(polylineParameters(sized, 1e-3 * size)).toEqual(polylineParameters(curve, 1e-3));
});
