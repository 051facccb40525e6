import { describe, expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { bsplineInterpolation } from "../../nodes/curves/bspline-interpolation.ts";
import { deformation } from "../../nodes/curves/deformation.ts";
import { lagrangeCurve } from "../../nodes/curves/lagrange-curve.ts";
import { parametrization } from "../../nodes/knots/parametrization.ts";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { surfacePatch } from "../../nodes/surfaces/surface-patch.ts";
import { besselTangents } from "../../nodes/tangents/bessel-tangents.ts";
import { across, differenceOf, expectClose, range } from "../support/measure.ts";
import { blended, joined, run, subspline } from "../support/run.ts";
import { bumpy, changedPatches, continuitiesOf, gridOf, linesOf, over, raised, torus } from "../support/surfaces.ts";
import { stepAt } from "../support/textbook.ts";

const deformed = (continuity) => (inputs) =>
  run(deformation, { pieces: run(lagrange, inputs, { degree: 2 }).pieces }, { continuity }).curve;

function bordersOf(list, scheme, { method = "chord", ...source } = {}) {
  const { rows, columns } = linesOf(list, source);
  const curveOf = (points) => scheme({ points, knots: run(parametrization, { points }, { method }).knots });
  return { rows: curveOf(rows), columns: curveOf(columns) };
}

const patched = (borders, params) => run(surfacePatch, borders, params).surface;
const lane = (curve, t, index) => curve.at(t).slice(3 * index, 3 * index + 3);
const points = bumpy(5, 7);

test.each([
  ["smooth", 2],
  ["published", 1],
])("the %s blend is the paper's formula with w%i", (blend, k) => {
  const { rows, columns } = bordersOf(points, deformed(2));
  const surface = patched({ rows, columns }, { continuity: 2, blend });
  const [s, t] = [0.3, 0.85];
  const [U, V] = [s, t].map((own) => [1 - stepAt(k, own), stepAt(k, own)]);
  for (const [c, r] of gridOf(4, 6, (...cell) => cell).flat()) {
    const u = (1 - s) * rows.breaks[c] + s * rows.breaks[c + 1];
    const v = (1 - t) * columns.breaks[r] + t * columns.breaks[r + 1];
    const sum = (term) => term(0) + term(1);
    const expected = range(3).map(
      (x) =>
        sum((j) => V[j] * lane(rows, u, r + j)[x]) +
        sum((i) => U[i] * lane(columns, v, c + i)[x]) -
        sum((i) => sum((j) => U[i] * V[j] * points[r + j][c + i][x])),
    );
    expectClose(surface.at(u, v), expected);
  }
});

test.each([
  ["deformations", deformed(3)],
  ["subsplines", (inputs) => subspline(inputs, 4)],
  ["Hermite cubics", (inputs) => joined(besselTangents, inputs)],
  ["single polynomials", (inputs) => run(lagrangeCurve, inputs).curve],
  ["not-a-knot splines", (inputs) => run(bsplineInterpolation, inputs, { ends: "not-a-knot" }).curve],
  ["splines with joints between the points", (inputs) => run(bsplineInterpolation, inputs, { degree: 2 }).curve],
])("it holds every point, and the whole of borders that are %s", (_, scheme) => {
  const { rows, columns } = bordersOf(points, scheme);
  const surface = patched({ rows, columns });
  const [us, vs] = [rows.knots.values, columns.knots.values];
  expectClose(
    gridOf(5, 7, (c, r) => surface.at(us[c], vs[r])),
    points,
  );
  for (const u of across(rows.domain)) for (const r of range(5)) expectClose(surface.at(u, vs[r]), lane(rows, u, r));
  for (const v of across(columns.domain)) {
    for (const c of range(7)) expectClose(surface.at(us[c], v), lane(columns, v, c));
  }
});

describe.each([1, 2, 3])("with continuity %i", (k) => {
  test.each([
    ["an open grid", points, {}],
    ["a torus", raised(torus(5, 6), 0, 0), { closedU: true, closedV: true }],
  ])("the smooth blend has that order on %s, and the published one has one less", (_, list, source) => {
    const borders = bordersOf(list, deformed(k), source);
    expect(continuitiesOf(patched(borders, { continuity: k }))).toEqual([k, k]);
    expect(continuitiesOf(patched(borders, { continuity: k, blend: "published" }))).toEqual([k - 1, k - 1]);
  });
});

test("in each direction it is no smoother than its borders", () => {
  const borders = { rows: bordersOf(points, deformed(1)).rows, columns: bordersOf(points, deformed(2)).columns };
  expect(continuitiesOf(patched(borders, { continuity: 3 }))).toEqual([1, 2]);
});

test("borders with joints inside the cells leave it as smooth as they are", () => {
  const borders = bordersOf(points, (inputs) => run(bsplineInterpolation, inputs, { degree: 4 }).curve);
  expect(continuitiesOf(patched(borders, { continuity: 3 }))).toEqual([3, 3]);
});

test("a B-spline of order 2 is a border too, since that polygon meets its control points", () => {
  const borders = bordersOf(points, ({ points }) => run(bsplineCurve, { points }, { order: 2 }).curve);
  expectClose(patched(borders).at(4, 3), points[3][4]);
});

test("there is no twist at a grid point, except under the published blend with k = 1", () => {
  const borders = bordersOf(points, deformed(1));
  const twist = (blend) =>
    patched(borders, { continuity: 1, blend }).at(borders.rows.breaks[2], borders.columns.breaks[1], 1, 1);
  expectClose(twist("smooth"), [0, 0, 0]);
  expect(differenceOf(twist("published"), [0, 0, 0])).toBeGreaterThan(0.01);
});

test("its weights sum to one: moving the grid moves the surface alike", () => {
  const shift = (point) => point.map((x, c) => x + [100, -20, 3][c]);
  const moved = points.map((row) => row.map(shift));
  const [surface, other] = [points, moved].map((list) => patched(bordersOf(list, deformed(2))));
  for (const place of over(surface)) expectClose(other.at(...place), shift(surface.at(...place)), 1e-10);
});

test("with parabolas, a point moves 12 patches", () => {
  const list = bumpy(8, 9);
  const surfaceOf = (each) => patched(bordersOf(each, deformed(2), { method: "uniform" }));
  expect(changedPatches(surfaceOf(list), surfaceOf(raised(list, 4, 4)))).toBe(12);
});

test("a repeated row and a repeated column change nothing", () => {
  const repeated = points.toSpliced(2, 0, points[2]).map((row) => row.toSpliced(4, 0, row[4]));
  const { rows, columns } = bordersOf(repeated, deformed(2));
  const surface = patched({ rows, columns });
  expectClose(
    gridOf(5, 7, (c, r) => surface.at(rows.breaks[c], columns.breaks[r])),
    points,
  );
  expect(continuitiesOf(surface)).toEqual([2, 2]);
});

test("map coordinates and nanometres are not mistaken for borders that miss", () => {
  for (const place of [(x) => x + 5e6, (x) => x * 1e-9]) {
    const list = points.map((row) => row.map((point) => point.map(place)));
    const borders = bordersOf(list, (inputs) => subspline(inputs, 4));
    const corner = patched(borders).at(borders.rows.breaks[3], borders.columns.breaks[2]);
    expectClose(corner, list[2][3], 1e-14 * place(1));
  }
});

describe("small grids", () => {
  test("2×2 points under the published blend with k = 1 give the bilinear patch", () => {
    const corners = gridOf(2, 2, (c, r) => [c, r, c * r]);
    const surface = patched(bordersOf(corners, deformed(1), { method: "uniform" }), {
      continuity: 1,
      blend: "published",
    });
    for (const [u, v] of over(surface)) expectClose(surface.at(u, v), [u, v, u * v]);
  });

  test.each([
    [2, 2],
    [2, 3],
    [3, 2],
    [4, 3],
  ])("%i rows of %i points are all met", (height, length) => {
    const list = bumpy(height, length);
    const surface = patched(bordersOf(list, deformed(2), { method: "uniform" }));
    expectClose(
      gridOf(height, length, (c, r) => surface.at(c, r)),
      list,
    );
  });

  test("no row, one row or one column is refused, and a ragged grid names the short row", () => {
    for (const list of [[], bumpy(1, 4), bumpy(4, 1)]) expect(() => linesOf(list)).toThrow(/at least 2 rows of 2/);
    expect(() => linesOf(points.with(3, points[3].slice(1)))).toThrow(/row 3 has 6 points, but row 0 has 7/);
  });
});

describe("it says what to wire instead of", () => {
  const good = bordersOf(points, deformed(2));
  const square = bordersOf(bumpy(4, 4), deformed(2));
  const bsplines = (inputs) => blended(run(lagrange, inputs, { degree: 0 }).pieces, 3);
  const weights = gridOf(5, 7, (c) => 1 + c / 10);

  test.each([
    ["grids of two sizes", { ...good, columns: square.columns }, /not of one grid.*same grid's `columns`/],
    ["two grids of one size", { ...good, columns: bordersOf(bumpy(5, 7, 2), deformed(2)).columns }, /from one grid/],
    ["the rows on both inputs", { rows: square.rows, columns: square.rows }, /from one grid/],
    ["borders that miss the points", bordersOf(points, bsplines), /miss the grid's points.*tensor surface/],
    [
      "curves on control points",
      bordersOf(points, ({ points }) => run(bsplineCurve, { points }).curve),
      /miss the grid's points.*tensor surface/,
    ],
    ["trimmed borders", bordersOf(points, (inputs) => subspline(inputs, 2, { ends: "trim" })), /trimmed.*tensor/],
    ["rational borders", bordersOf(points, deformed(2), { weights }), /rational.*tensor surface/],
  ])("%s", (_, borders, message) => {
    expect(() => patched(borders)).toThrow(message);
  });
});
