import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { evaluateDocument } from "../../src/graph/evaluator.ts";
import { readDocument } from "../../src/graph/file.ts";
import { influenceOf } from "../../src/graph/influence.ts";
import { schemeOf } from "../../src/graph/replay.ts";
import { fileOf, schemeGroups } from "../support/graphs.ts";
import { expectClose, expectCurve, range } from "../support/measure.ts";
import { scattered } from "../support/run.ts";

function schemeOn(name, data, params = {}) {
  const nodes = {
    data: { type: "points", params: data },
    out: { type: `group:${name}`, inputs: { points: "data.points" }, params },
  };
  const document = readDocument(fileOf(nodes, { groups: schemeGroups() }));
  return schemeOf(evaluateDocument(catalogue, document), "out.curve", "curve");
}

test("Catmull-Rom's influences are the textbook's −1/16 and 9/16 halfway, on four spans", () => {
  const scheme = schemeOn("catmull-rom", { points: scattered(10) }, { knots: "uniform" });
  const { curve, spans, exact } = influenceOf(scheme, [3, 4, 0]);
  expectClose(curve.at(4.5), [-1 / 16, 9 / 16, 0]);
  expect(spans.map((each) => [...each])).toEqual([range(4, 1), range(4, 2), range(2)]);
  expect(exact).toBe(true);
});

test("the influences times the points are the curve, with weights too", () => {
  const points = scattered(8);
  for (const weights of [undefined, range(8).map((i) => 1 + (i % 3) / 5)]) {
    const scheme = schemeOn("subspline", { points, weights, closed: true });
    const { curve, spans } = influenceOf(scheme, range(8));
    expectCurve(scheme.value, (t) => [0, 1].map((c) => curve.at(t).reduce((sum, φ, i) => sum + φ * points[i][c], 0)));
    expect([...spans[0]]).toEqual([0, 1, 2, 5, 6, 7]);
  }
});

test("a C² spline's influence reaches every span, even past underflow or with a given tangent", () => {
  const points = scattered(2000);
  for (const params of [{}, { start: "clamped", startTangent: [1, 1] }]) {
    expect(influenceOf(schemeOn("natural-spline", { points }, params), [1000]).spans[0].length).toBe(1999);
  }
});

test("a scheme that is not linear gives its response to a small move", () => {
  // On evenly rising values, the harmonic mean of two secants responds as their plain mean does.
  const scheme = schemeOn("monotone", { points: range(10).map((i) => [i, 2 * i]) }, { knots: "uniform" });
  const { curve, spans, exact } = influenceOf(scheme, [3, 4]);
  expectClose(curve.at(4.5), [-1 / 16, 9 / 16], 1e-4);
  expect([...spans[1]]).toEqual(range(4, 2));
  expect(exact).toBe(false);
});

test("a skipped repeat moves nothing", () => {
  const points = scattered(6);
  expect(influenceOf(schemeOn("overhauser", { points: points.with(3, points[2]) }), [3]).spans[0].length).toBe(0);
});
