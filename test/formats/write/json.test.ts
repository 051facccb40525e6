import fc from "fast-check";
import nurbs from "nurbs";
import { expect, test } from "vitest";
import { bsplineCurve } from "../../../nodes/curves/bspline-curve.ts";
import { bsplineInterpolation } from "../../../nodes/curves/bspline-interpolation.ts";
import { lagrangeCurve } from "../../../nodes/curves/lagrange-curve.ts";
import { c2Tangents } from "../../../nodes/tangents/c2-tangents.ts";
import { Curve } from "../../../src/geometry/curve.ts";
import { Surface } from "../../../src/geometry/surface.ts";
import { openExample } from "../../../src/index.ts";
import { across, expectClose, range } from "../../support/measure.ts";
import { atTimes, joined, lanesOf, onKnots, pointsOf, run, scattered, subspline } from "../../support/run.ts";
import { broken, circle, cubic, curveReader, multiplicitiesOf, onMap, written } from "../../support/shapes.ts";
import { bumpy, over, subsplineScheme, tangentScheme, tensorOf, torus } from "../../support/surfaces.ts";

const jsonOf = async (value, options) => JSON.parse((await written("json", value, options)).text);

/** Checks a curve's file against it, inside every span and at every break. Returns the inner multiplicities. */
async function innerKnotsOf(curve, tolerance = 1e-12) {
  const json = await jsonOf(curve);
  const read = curveReader(json);
  const step = Math.ceil(curve.breaks.length / 300);
  for (let span = 0; span < curve.breaks.length - 1; span += step) {
    for (const t of across(curve.breaks.subarray(span, span + 2), 4)) expectClose(read(t), curve.at(t), tolerance);
  }
  const multiplicities = multiplicitiesOf(json.knots);
  expect([multiplicities[0], multiplicities.at(-1)]).toEqual([json.degree + 1, json.degree + 1]);
  expect((json.weights ?? []).filter((weight) => !(weight > 0))).toEqual([]);
  return multiplicities.slice(1, -1);
}

async function checkedSurface(surface, tolerance = 1e-12) {
  const json = await jsonOf(surface);
  const { degreeU, degreeV, knotsU, knotsV, points, weights } = json;
  const read = nurbs({ degree: [degreeV, degreeU], knots: [knotsV, knotsU], points, weights });
  for (const [u, v] of over(surface)) expectClose(read.evaluate([], v, u), surface.at(u, v), tolerance);
  return json;
}

test("the worked example's natural cubic has simple knots and the textbook's inner coefficients", async () => {
  const values = [1, 2, 2.5, 1.5, 0.5, 0.25, 0].map((y) => [y]);
  const json = await jsonOf(joined(c2Tangents, atTimes(values, [0, 2, 4, 6, 8, 10, 12])));
  expect(json.knots).toEqual([0, 0, 0, 0, 2, 4, 6, 8, 10, 12, 12, 12, 12]);
  expectClose(json.points.slice(2, 7), [2.030128, 2.879487, 1.451923, 0.312821, 0.296795], 1e-6);
  expect(Object.keys(json)).toEqual(["degree", "knots", "points"]);
});

test("a B-spline gives its own control points and weights back", async () => {
  const [list, weights] = [scattered(8, 4), [1, 2, 0.5, 3, 1, 1, 9, 1]];
  const vector = [0, 0, 0, 0, 1, 1.001, 1.001, 70, 71, 71, 71, 71];
  const json = await jsonOf(run(bsplineCurve, { points: pointsOf(list, { weights }) }, { vector }).curve);
  expect(json.knots).toEqual(vector);
  expectClose([json.points, json.weights], [list, weights], 1e-12);
  expect(await innerKnotsOf(circle())).toEqual([2, 2, 2]);
});

test.each([2, 3, 4, 6])("a closed subspline of order %i has knots of that multiplicity", async (k) => {
  const curve = subspline(onKnots(scattered(14), "chord", { closed: true }), k);
  expect(await innerKnotsOf(curve, 1e-11)).toEqual(Array(13).fill(k));
});

test.each([3, 5, 9, 15])("an interpolating spline of degree %i has simple knots, on a map too", async (degree) => {
  const spline = (list) => run(bsplineInterpolation, onKnots(list, "chord", { closed: true }), { degree }).curve;
  expect(await innerKnotsOf(spline(scattered(24)), 1e-10)).toEqual(Array(23).fill(1));
  expect(Math.max(...(await innerKnotsOf(spline(onMap(scattered(24))), 1e-7)))).toBe(1);
});

test("a C² cubic has simple knots on timestamps that are spaced anyhow", async () => {
  const gaps = fc.array(fc.integer({ min: -4, max: 3 }), { minLength: 2, maxLength: 12 });
  const property = fc.asyncProperty(gaps, async (powers) => {
    const times = [1.7e9];
    for (const power of powers) times.push(times.at(-1) + 10 ** power);
    const curve = joined(c2Tangents, atTimes(scattered(times.length, 3), times));
    const size = Math.max(...curve.coefficients.map(Math.abs));
    expect(Math.max(0, ...(await innerKnotsOf(curve, 1e-13 * size)))).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a joint at which nothing jumps is no knot", async () => {
  const inputs = onKnots(scattered(7));
  expect(await innerKnotsOf(joined(c2Tangents, inputs))).toHaveLength(5);
  expect(await innerKnotsOf(run(bsplineInterpolation, inputs, { ends: "not-a-knot" }).curve)).toHaveLength(3);
  expect(await innerKnotsOf(run(lagrangeCurve, inputs).curve, 1e-11)).toEqual([]);
});

test("knots stay where dense data hides the jumps below rounding", async () => {
  const ring = range(3000).map((i) => [Math.cos(i / 500), Math.sin(i / 500)]);
  expect(new Set(await innerKnotsOf(cubic(onMap(ring)), 4e-7))).toEqual(new Set([1]));
});

test("one polynomial through 30 points, with its huge swings, still meets them", async () => {
  const { curve } = run(lagrangeCurve, onKnots(scattered(30), "uniform"));
  const read = curveReader(await jsonOf(curve));
  for (const i of range(10, 10)) expectClose(read(i), scattered(30)[i], 1e-10);
  for (const t of across(curve.domain, 200)) expectClose(read(t), curve.at(t), 1e-7);
});

test("weights come out positive where the plain ones would not", async () => {
  // w = 1, −0.9, 1 as a Bézier polynomial stays above 0.05.
  const coefficients = Float64Array.of(0, 0, 0, 1, 1, 1, 0, -0.9, 2, 0, 1, 1);
  const along = { breaks: Float64Array.of(0, 1), degree: 2, closed: false };
  const curve = new Curve({ ...along, width: 4, coefficients }, { dimension: 3, lanes: 1, rational: true });
  expect(new Set(await innerKnotsOf(curve))).toEqual(new Set([1]));
  const moved = coefficients.map((x, at) => (at % 4 === 1 ? x + coefficients[at + 2] : x));
  const rows = Float64Array.of(...coefficients, ...moved);
  const ruled = new Surface({ u: along, v: { ...along, degree: 1 }, dimension: 3, rational: true, coefficients: rows });
  expect(Math.min(...(await checkedSurface(ruled)).weights.flat())).toBeGreaterThan(0);
});

test("a gap is a knot of full multiplicity, and lanes make a list", async () => {
  expect(await jsonOf(broken())).toEqual({ degree: 2, knots: [0, 0, 0, 1, 1, 1, 2, 2, 2], points: scattered(6) });
  const curve = joined(c2Tangents, { points: lanesOf([scattered(5), scattered(5, 2, 2)]) });
  expectClose(
    (await jsonOf(curve)).flatMap((lane) => curveReader(lane)(1.3)),
    curve.at(1.3),
  );
});

test("a surface has its points by rows, and each direction its own knots", async () => {
  const inner = (knots) => new Set(multiplicitiesOf(knots).slice(1, -1));
  const schemes = [tangentScheme("c2-tangents"), subsplineScheme(3)];
  const json = await checkedSurface(tensorOf({ points: torus(6, 7), closedU: true, closedV: true }, ...schemes));
  expect([json.degreeU, inner(json.knotsU), json.degreeV, inner(json.knotsV)]).toEqual([
    3,
    new Set([1]),
    5,
    new Set([3]),
  ]);
  const land = await checkedSurface(tensorOf({ points: bumpy(5, 6).map(onMap) }, schemes[0]), 1e-8);
  expect([land.points.length, land.points[0].length]).toEqual([7, 8]);
  const weights = range(5).map((r) => range(6).map((c) => 1 + ((r * c) % 3) / 4));
  expect((await checkedSurface(tensorOf({ points: bumpy(5, 6), weights }, schemes[1]))).weights[0][0]).toBe(1);
  await checkedSurface(openExample("surface-patch").value("out.surface"));
});

test("a scale multiplies the points, and leaves the knots and the weights", async () => {
  const [plain, large] = [await jsonOf(circle()), await jsonOf(circle(), { scale: 250 })];
  expect([large.knots, large.weights]).toEqual([plain.knots, plain.weights]);
  for (const t of across([0, 4])) expect(Math.hypot(...curveReader(large)(t))).toBeCloseTo(250, 11);
  await expect(jsonOf(circle(), { scale: 1e308 })).rejects.toThrow("too large");
});
