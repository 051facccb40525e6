/** What the schemes promise, on random points and knots, wired as graphs. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { documentText, readDocument } from "../src/graph/file.ts";
import { openGraph } from "../src/index.ts";
import { fileOf } from "./support/graphs.ts";
import { across, continuityOf, expectClose, range } from "./support/measure.ts";
import { scattered } from "./support/run.ts";

const SITES = { points: "data.points", knots: "knots.knots" };
const between = (min, max) => fc.integer({ min, max });
const fraction = (min, max) => between(16 * min, 16 * max).map((sixteenths) => sixteenths / 16);

const joined = (type, params = {}) => ({
  rule: { type, params, inputs: SITES },
  out: { type: "hermite", inputs: { points: "data.points", tangents: "rule.tangents" } },
});
const blended = (degree, order, ends, pieces = "arcs.pieces") => ({
  arcs: { type: "lagrange", params: { degree, ends }, inputs: SITES },
  basis: { type: "bspline-basis", params: { order }, inputs: { knots: "knots.knots" } },
  out: { type: "blender", inputs: { pieces, basis: "basis.basis" } },
});
const whole = (type, params) => ({ out: { type, params, inputs: SITES } });
const ends = fc.constantFrom("clamp", "repeat");

/** `exact`: it meets the points to the last digit. The rest is true unless a scheme says otherwise. */
const scheme = (nodes, continuity, traits = {}) => ({
  nodes,
  continuity,
  ...{ interpolates: true, exact: true, affine: true, symmetric: true, scaleFree: true, startFree: true },
  ...traits,
});
const rule = (type, traits) => fc.constant(scheme(joined(type), 1, traits));

const SCHEMES = {
  Bessel: rule("bessel-tangents"),
  "Catmull-Rom": fraction(0, 1).map((tau) => scheme(joined("catmull-rom-tangents", { tau }), 1)),
  cardinal: fraction(-1, 1).map((tension) => scheme(joined("cardinal-tangents", { tension }), 1)),
  neighbour: rule("neighbour-tangents", { affine: false, scaleFree: false }),
  // At a hairpin, the direction that points along the next chord points against the one before.
  circle: rule("circle-tangents", { affine: false, symmetric: false }),
  monotone: rule("monotone-tangents", { affine: false }),
  Akima: fc.boolean().map((modified) => scheme(joined("akima-tangents", { modified }), 1, { affine: false })),
  "C²": fc
    .constantFrom("natural", "zero-tangent", "chord", "bessel", "quadratic", "not-a-knot")
    .map((end) => scheme(joined("c2-tangents", { start: end, end }), 2)),
  blend: fc.tuple(between(0, 5), between(2, 5), ends).map(([d, k, end]) => {
    const interpolates = d >= Math.max(1, k - 2);
    return scheme(blended(d, k, end), d >= k ? k - 1 : k - 2, { interpolates, symmetric: (d - k) % 2 === 0 });
  }),
  sweep: fc.tuple(between(2, 4), between(0, 3), fraction(0, 1)).map(([k, from, amount]) => {
    const swept = { type: "sweep", params: { from, amount }, inputs: { pieces: "arcs.pieces" } };
    const traits = { interpolates: false, symmetric: false, startFree: false };
    return scheme({ swept, ...blended(k, k, "clamp", "swept.pieces") }, k - 2, traits);
  }),
  deformation: fc.tuple(between(1, 2), between(1, 3), ends).map(([half, continuity, end]) => {
    const out = { type: "deformation", params: { continuity }, inputs: { pieces: "arcs.pieces" } };
    return scheme({ arcs: blended(2 * half, 2, end).arcs, out }, continuity);
  }),
  "B-spline interpolation": fc
    .tuple(between(1, 5), fc.constantFrom("natural", "not-a-knot"))
    .map(([degree, end]) =>
      scheme(whole("bspline-interpolation", { degree, ends: end }), degree - 1, { exact: false }),
    ),
  "one polynomial": fc.constant(scheme(whole("lagrange-curve"), 0, { exact: false, startFree: false })),
};

/** Points in general position, each with the time to the next. */
const data = fc
  .tuple(between(6, 9), between(2, 3), between(1, 1e4), fc.array(fraction(0.5, 2), { minLength: 9, maxLength: 9 }))
  .chain(([count, dimension, seed, steps]) =>
    fc.boolean().map((closed) => ({
      points: scattered(count, dimension, seed),
      steps: steps.slice(0, closed ? count : count - 1),
      closed,
    })),
  );

const timesOf = (steps, start = 0) =>
  range(steps.length + 1).map((i) => steps.slice(0, i).reduce((t, h) => t + h, start));

function graphOf(nodes, { points, steps, closed, start }) {
  const source = { type: "points", params: { points, closed, times: timesOf(steps, start) } };
  const knots = { type: "parametrization", inputs: { points: "data.points" } };
  return openGraph(fileOf({ data: source, knots, ...nodes }));
}

/** Where `moved` takes a t, the changed curve has the point that `mapped` makes of the first curve's. */
function expectMapped(curve, changed, moved = (t) => t, mapped = (point) => point) {
  for (const t of across(curve.domain, 14)) expectClose(changed.at(moved(t)), mapped(curve.at(t)), 1e-9);
}

describe.each(Object.entries(SCHEMES))("%s", (_, schemes) => {
  /** Checks the schemes that make the promise. `remade` gives the curve of changed data. */
  function property(name, promise, check) {
    const cases = fc
      .sample(fc.tuple(schemes, data, fraction(0.25, 4)), { seed: 1, numRuns: 16, unbiased: true })
      .filter(([traits]) => traits[promise] !== false);
    if (cases.length === 0) return;
    test(name, () => {
      for (const [traits, given, factor] of cases) {
        const graph = graphOf(traits.nodes, given);
        const remade = (changes) => graphOf(traits.nodes, { ...given, ...changes }).value("out.curve");
        try {
          check(graph.value("out.curve"), { ...traits, ...given, factor, graph, remade });
        } catch (cause) {
          throw new Error(`It fails on ${JSON.stringify(graph)}`, { cause });
        }
      }
    });
  }

  property("meets its points", "interpolates", (curve, { points, steps, exact }) => {
    const expected = range(steps.length + 1).map((i) => points[i % points.length]);
    expectClose(
      timesOf(steps).map((t) => curve.at(t)),
      expected,
      exact ? 0 : 1e-11,
    );
  });

  property("is as smooth as it promises", "continuity", (curve, { continuity }) => {
    expect(continuityOf(curve)).toBeGreaterThanOrEqual(continuity);
  });

  property("follows an affine map of its points", "affine", (curve, { points, factor, remade }) => {
    const map = (point) => point.map((x, c) => factor * x - 0.7 * point.at(c - 1) + 3 * c - 1);
    expectMapped(curve, remade({ points: points.map(map) }), undefined, map);
  });

  property("runs backwards through reversed points", "symmetric", (curve, { points, steps, closed, remade }) => {
    const reversed = closed ? [points[0], ...points.slice(1).reverse()] : points.toReversed();
    expectMapped(curve, remade({ points: reversed, steps: steps.toReversed() }), (t) => curve.domain[1] - t);
  });

  property("keeps its shape on shifted knots", "shiftFree", (curve, { factor, remade }) => {
    expectMapped(curve, remade({ start: -100 * factor }), (t) => t - 100 * factor);
  });

  property("keeps its shape on scaled knots", "scaleFree", (curve, { steps, factor, remade }) => {
    expectMapped(curve, remade({ steps: steps.map((step) => 1e3 * factor * step) }), (t) => 1e3 * factor * t);
  });

  property("is the same loop wherever it starts", "startFree", (_curve, { points, steps, factor, remade }) => {
    const turns = Math.ceil(factor);
    const turned = (list) => [...list.slice(turns), ...list.slice(0, turns)];
    const loop = { closed: true, steps: points.map((_, i) => steps[i] ?? 1) };
    const later = remade({ closed: true, points: turned(points), steps: turned(loop.steps) });
    expectMapped(remade(loop), later, (t) => t - timesOf(loop.steps)[turns]);
  });

  property("has derivatives that agree with difference quotients", "derivatives", (curve) => {
    const h = 1e-5;
    for (const t of Array.from(curve.breaks.slice(1), (end, i) => 0.37 * end + 0.63 * curve.breaks[i])) {
      for (const order of [1, 2]) {
        const [before, after] = [curve.at(t - h, order - 1), curve.at(t + h, order - 1)];
        const quotient = after.map((x, c) => (x - before[c]) / (2 * h));
        expectClose(curve.at(t, order), quotient, 1e-6 * Math.max(1, ...quotient.map(Math.abs)));
      }
    }
  });

  property("is the same after saving and opening", "saving", (curve, { graph }) => {
    expect(openGraph(documentText(readDocument(graph.toJSON()))).value("out.curve")).toEqual(curve);
  });
});
