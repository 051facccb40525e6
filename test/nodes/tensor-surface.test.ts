import { describe, expect, test } from "vitest";
import { Surface } from "../../src/geometry/surface.ts";
import { defineNode, openGraph, port, sitesOf, tangentsFrom } from "../../src/index.ts";
import { fileOf } from "../support/graphs.ts";
import { expectClose, range } from "../support/measure.ts";
import {
  bumpy,
  changedPatches,
  continuitiesOf,
  gridOf,
  over,
  raised,
  subsplineScheme,
  tangentScheme,
  tensorNodes,
  tensorOf,
  torus,
  wholeScheme,
} from "../support/surfaces.ts";
import { bsplineAt, combination, lagrangeAt } from "../support/textbook.ts";

const points = bumpy(6, 8);
const uniform = (k) => subsplineScheme(k, { method: "uniform" });
const open = (nodes, options) => openGraph(fileOf(nodes), options);

/** A tangent rule of a user's own, as the type `mine`. */
const rule = (tangent) => ({
  nodes: [
    defineNode({
      type: "mine",
      title: "My tangents",
      help: "A rule that the library has never seen.",
      inputs: { points: port.points },
      outputs: { tangents: port.tangents },
      evaluate({ points }) {
        const sites = sitesOf(points);
        return { tangents: tangentsFrom(sites, (i, c) => tangent(sites.point(i + 1, c) - sites.point(i, c))) };
      },
    }),
  ],
});

function expectMeets(surface, list) {
  expectClose(
    gridOf(list.length, list[0].length, (c, r) => surface.at(surface.u.breaks[c], surface.v.breaks[r])),
    list,
  );
}

test("where each scheme is one polynomial, it is Lagrange's formula in two variables", () => {
  const list = bumpy(3, 5);
  const surface = tensorOf({ points: list }, subsplineScheme(4), subsplineScheme(2));
  for (const [u, v] of over(surface)) {
    const onRows = list.map((row) => lagrangeAt(row, [...surface.u.breaks], u));
    expectClose(surface.at(u, v), lagrangeAt(onRows, [...surface.v.breaks], v));
  }
});

test.each([
  [2, 2],
  [3, 3],
  [4, 2],
  [1, 3],
])("subsplines of orders %i and %i meet every point, each with one continuous derivative less", (k, l) => {
  const surface = tensorOf({ points }, subsplineScheme(k), subsplineScheme(l));
  expectMeets(surface, points);
  expect(continuitiesOf(surface)).toEqual([k - 1, l - 1]);
  expect([surface.u.degree, surface.v.degree]).toEqual([2 * k - 1, 2 * l - 1]);
});

test.each([
  [true, false],
  [false, true],
  [true, true],
])("closed in u: %s, and in v: %s, it is as smooth across a seam as anywhere", (closedU, closedV) => {
  const list = raised(torus(5, 7), 0, 0);
  const surface = tensorOf({ points: list, closedU, closedV }, subsplineScheme(3));
  expect([surface.u.closed, surface.v.closed]).toEqual([closedU, closedV]);
  expectMeets(surface, list);
  expect(continuitiesOf(surface)).toEqual([2, 2]);
});

test.each([
  ["natural splines", tangentScheme("c2-tangents"), 2],
  ["Catmull-Rom splines", tangentScheme("catmull-rom-tangents"), 1],
  ["given tangents of which none is given", tangentScheme("given-tangents"), 1],
  ["quintic splines", wholeScheme("bspline-interpolation", { degree: 5 }), 4],
  ["single polynomials", wholeScheme("lagrange-curve"), Infinity],
])("%s meet every point, and keep their continuity", (_, scheme, order) => {
  const surface = tensorOf({ points }, scheme);
  expectClose(
    gridOf(6, 8, (c, r) => surface.at(c, r)),
    points,
  );
  expect(continuitiesOf(surface)).toEqual([order, order]);
});

test("a subspline swept all the way is the B-spline surface, with one continuous derivative less on the way", () => {
  const swept = (amount) => (source, way) => ({
    ...uniform(3)(source, way),
    [`swept${way}`]: { type: "sweep", params: { amount }, inputs: { pieces: `arcs${way}.pieces` } },
    [`curve${way}`]: { type: "blender", inputs: { pieces: `swept${way}.pieces`, basis: `basis${way}.basis` } },
  });
  // Halfway through a span, the quadratic B-splines are 1/8, 6/8 and 1/8.
  const blend = (list, first) => combination(list.slice(first, first + 3), (j) => [1, 6, 1][j] / 8);
  const expected = blend(
    points.map((row) => blend(row, 2)),
    1,
  );
  expectClose(tensorOf({ points }, swept(1)).at(3.5, 2.5), expected);
  expect(continuitiesOf(tensorOf({ points }, swept(0.5)))).toEqual([1, 1]);
});

test("swapping rows and columns swaps u and v", () => {
  const nodes = tensorNodes({ points }, subsplineScheme(3), tangentScheme("bessel-tangents"));
  const graph = open({ ...nodes, turned: { ...nodes.out, inputs: { rows: "curveV.curve", columns: "curveU.curve" } } });
  const [surface, turned] = [graph.value("out.surface"), graph.value("turned.surface")];
  for (const [u, v] of over(surface)) expectClose(turned.at(v, u), surface.at(u, v));
});

test("it keeps the twist of z = xy, which a surface patch flattens", () => {
  const surface = tensorOf({ points: gridOf(5, 6, (x, y) => [x, y, x * y]) }, uniform(2));
  for (const [u, v] of over(surface)) expectClose(surface.at(u, v), [u, v, u * v]);
});

test("a point moves 2k × 2l patches", () => {
  const list = bumpy(9, 13);
  const surfaceOf = (each) => tensorOf({ points: each }, uniform(3), uniform(2));
  expect(changedPatches(surfaceOf(list), surfaceOf(raised(list, 4, 6)))).toBe(24);
});

test("trimmed schemes give the middle of the surface", () => {
  const whole = tensorOf({ points }, uniform(2));
  const trimmed = tensorOf({ points }, subsplineScheme(2, { method: "uniform", ends: "trim" }));
  expectClose(trimmed.domain, [1, 6, 1, 4], 0);
  for (const place of over(trimmed)) expectClose(trimmed.at(...place), whole.at(...place));
});

test("2×2 points give the bilinear patch, and a repeated row is skipped", () => {
  const surface = tensorOf({ points: gridOf(2, 2, (c, r) => [c, r, c * r]) }, uniform(3));
  for (const [u, v] of over(surface)) expectClose(surface.at(u, v), [u, v, u * v]);
  expectMeets(tensorOf({ points: points.toSpliced(2, 0, points[2]) }, subsplineScheme(3)), points);
});

test("a node of the user's own makes a surface, whose twist is its rule applied twice", () => {
  const scheme = tangentScheme("mine");
  const surface = tensorOf(
    { points },
    scheme,
    scheme,
    rule((step) => 2 * step),
  );
  expectMeets(surface, points);
  const corners = [points[2][3], points[2][4], points[3][3], points[3][4]];
  expectClose(
    surface.at(3, 2, 1, 1),
    combination(corners, (j) => [4, -4, -4, 4][j]),
  );
});

describe("with weights", () => {
  const weights = gridOf(6, 8, (c, r) => 1 + ((c + 2 * r) % 3) / 3);

  test.each([
    ["that takes them", uniform(3)],
    ["that alone would ignore them", tangentScheme("bessel-tangents")],
  ])("a scheme %s gives the surface of w·p over the surface of w", (_, scheme) => {
    const surface = tensorOf({ points, weights }, scheme);
    const above = tensorOf({ points: gridOf(6, 8, (c, r) => points[r][c].map((x) => x * weights[r][c])) }, scheme);
    const below = tensorOf({ points: gridOf(6, 8, (c, r) => [weights[r][c], 0, 0]) }, scheme);
    for (const place of over(surface)) {
      expectClose(
        surface.at(...place),
        above.at(...place).map((x) => x / below.at(...place)[0]),
      );
    }
    expectMeets(surface, points);
  });

  test("B-splines give the NURBS surface", () => {
    const floating = (order) => wholeScheme("bspline-curve", { order, ends: "floating" });
    const surface = tensorOf({ points, weights }, floating(4), floating(3));
    for (const [u, v] of over(surface)) {
      const shares = gridOf(
        6,
        8,
        (c, r) => weights[r][c] * bsplineAt(range(12, -3), c, 4, u) * bsplineAt(range(9, -2), r, 3, v),
      ).flat();
      const total = shares.reduce((sum, share) => sum + share);
      expectClose(
        surface.at(u, v),
        combination(points.flat(), (j) => shares[j] / total),
      );
    }
  });

  test("an end may be clamped to a tangent of zero, which is linear", () => {
    const clamped = tangentScheme("c2-tangents", { start: "clamped", startTangent: [0, 0, 0] });
    expectClose(tensorOf({ points, weights }, clamped).at(0, 1.5, 1, 0), [0, 0, 0]);
  });

  test("a denominator that reaches zero is refused, naming the patch", () => {
    const steep = gridOf(6, 8, (c, r) => (c === 4 && r === 3 ? 50 : 1));
    expect(() => tensorOf({ points, weights: steep }, tangentScheme("bessel-tangents"))).toThrow(
      /denominator reaches zero on the patch with u from 3 to 4 and v from 1 to 2/,
    );
  });

  test("a denominator is judged inside a patch, and not by its coefficients", () => {
    const direction = { breaks: Float64Array.of(0, 1), degree: 2, closed: false };
    const withMiddle = (w) => () => {
      const coefficients = Float64Array.from(range(9).flatMap((i) => [i, 0, 0, i === 4 ? w : 1]));
      return new Surface({ u: direction, v: direction, dimension: 3, rational: true, coefficients });
    };
    // In the middle, the denominator is 3/4 + w/4.
    expect(withMiddle(-2.9)).not.toThrow();
    expect(withMiddle(-3)).toThrow(/reaches zero/);
  });
});

describe("it refuses", () => {
  test.each([
    ["columns", uniform(2), tangentScheme("mine"), "ruleV"],
    ["rows", tangentScheme("mine"), uniform(2), "ruleU"],
  ])("%s whose scheme is not linear, naming the node", (name, inU, inV, id) => {
    expect(() => tensorOf({ points }, inU, inV, rule(Math.sign))).toThrow(
      `The scheme of the ${name} must be linear in its points, and My tangents \`${id}\` is not.`,
    );
  });

  test.each([
    ["monotone-tangents", {}],
    ["akima-tangents", {}],
    ["neighbour-tangents", {}],
    ["circle-tangents", {}],
    ["given-tangents", { tangents: [[1e-9, 0, 0]] }],
    ["c2-tangents", { end: "clamped", endTangent: [0, 1, 0] }],
  ])("%s with %j, even on a flat grid", (type, params) => {
    const flat = gridOf(4, 5, (c, r) => [c, r, 0]);
    expect(() => tensorOf({ points: flat }, uniform(2), tangentScheme(type, params))).toThrow(/linear.*`ruleV` is not/);
  });

  const nodes = tensorNodes({ points: bumpy(4, 4) }, uniform(2));
  test.each([
    ["a grid of another size", { type: "grid", params: { points } }, "other.columns"],
    ["another grid of the same size", { type: "grid", params: { points: bumpy(4, 4, 2) } }, "other.columns"],
    ["plain points", { type: "points", params: { points: points[0] } }, "other.points"],
    ["the rows again", nodes.data, "data.rows"],
  ])("columns from %s, and says what to wire", (_, other, source) => {
    const graph = open({ ...nodes, other, ...uniform(2)(source, "V") });
    expect(() => graph.value("out.surface")).toThrow(new RegExp(`columns from \`${source}\`.*same grid's \`columns\``));
  });
});
