import { describe, expect, test } from "vitest";
import { summaryOf } from "../../src/graph/report/terms.ts";
import { defineNode, openExample, openGraph, optional, port, sitesOf, tangentsFrom } from "../../src/index.ts";
import { fileOf, schemeGroups } from "../support/graphs.ts";
import { range } from "../support/measure.ts";
import { scattered } from "../support/run.ts";
import { HILLS } from "../support/shapes.ts";

const FROM = { points: "data.points" };

function graphOn(type, data, params = {}) {
  const nodes = { data: { type: "points", params: data }, out: { type, inputs: FROM, params } };
  return openGraph(fileOf(nodes, { groups: schemeGroups() }));
}

const reportOn = (...args) => graphOn(...args).report("out.curve");

function reportWith(rule, points, params = {}) {
  const nodes = {
    data: { type: "points", params: { points } },
    rule: { type: rule.type ?? rule, inputs: FROM, params },
    out: { type: "hermite", inputs: { ...FROM, tangents: "rule.tangents" } },
  };
  return openGraph(fileOf(nodes), { nodes: rule.type ? [rule] : [] }).report("out.curve");
}

const tangentNode = (evaluate) =>
  defineNode({
    type: "mine",
    title: "Mine",
    help: "A rule for a test.",
    inputs: { points: port.points, knots: optional(port.knots) },
    outputs: { tangents: port.tangents },
    evaluate: ({ points, knots }) => ({ tangents: evaluate(sitesOf(points, knots)) }),
  });

describe("a scheme", () => {
  test.each([2, 3, 4, 5])("the subspline with k = %i is C^(k−1), of degree 2k − 1, and reaches 2k spans", (k) => {
    for (const closed of [false, true]) {
      expect(reportOn("group:subspline", { points: scattered(24, 3), closed }, { order: k })).toMatchObject({
        degree: 2 * k - 1,
        continuity: k - 1,
        geometricContinuity: k - 1,
        support: 2 * k,
        local: true,
        reproduces: closed ? 0 : k,
      });
    }
  });

  test("a tangent rule that the product has never seen is measured like any other", () => {
    // The five-point difference is exact on quartics, but the repeated ends spoil all but constants.
    const fivePoint = tangentNode((sites) =>
      tangentsFrom(sites, (i, c) => {
        const p = (j) => sites.point(i + j, c);
        return (8 * (p(1) - p(-1)) - (p(2) - p(-2))) / 12;
      }),
    );
    const report = reportWith(fivePoint, scattered(15));
    expect(report).toMatchObject({
      linear: true,
      affineInvariant: true,
      convexHull: false,
      local: true,
      reproduces: 0,
    });
    expect(summaryOf(report)).toBe("Degree 3, C¹, passes through every point; a point moves 6 spans");

    const resting = reportWith(
      tangentNode((sites) => tangentsFrom(sites, () => 0)),
      scattered(15),
    );
    expect(resting).toMatchObject({ continuity: 1, geometricContinuity: 0, convexHull: true, support: 2 });
    expect(resting).toMatchObject({ bendingEnergy: 0, maxCurvature: 0, overshoot: 0 });
  });

  test("a rule that takes only its own points still gets what can be measured", () => {
    const points = scattered(9);
    const choosy = tangentNode((sites) => {
      if (sites.count !== 9 || sites.point(3, 1) !== points[3][1]) throw new Error("Not my points.");
      return tangentsFrom(sites, (i, c) => sites.secant(i, c));
    });
    const report = reportWith(choosy, points);
    expect(report).toMatchObject({ degree: 3, interpolates: true, linear: null, support: null, holdOutError: null });
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  });

  test("locality is told on a list so short that every point moves every span", () => {
    const data = { points: scattered(4) };
    expect(reportOn("group:subspline", data)).toMatchObject({ support: 3, local: true });
    expect(reportOn("group:natural-spline", data)).toMatchObject({ support: 3, local: false });
    expect(reportOn("lagrange-curve", data)).toMatchObject({ support: 3, local: false });
    const clamped = { start: "clamped", startTangent: [1, 0] };
    expect(reportOn("group:natural-spline", data, clamped)).toMatchObject({ linear: false, local: false });
  });

  test("rules that are not linear have their reach, and monotone values are invariant in one dimension alone", () => {
    const flat = range(14).map((i) => [i < 10 ? 0 : i]);
    expect(reportWith("monotone-tangents", flat)).toMatchObject({
      support: 4,
      local: true,
      affineInvariant: true,
      reproduces: 1,
    });
    expect(reportWith("akima-tangents", scattered(14))).toMatchObject({
      support: 6,
      local: true,
      affineInvariant: false,
    });
  });

  test("one polynomial through many points has its full degree, and no jump", () => {
    for (const count of [6, 12, 25]) {
      const report = reportOn("lagrange-curve", { points: scattered(count) });
      expect(report).toMatchObject({ degree: count - 1, continuity: null, reproduces: count - 1, interpolates: true });
    }
  });

  test("control points give a curve within their hull, and a polygon meets them", () => {
    const data = { points: scattered(50) };
    expect(reportOn("bspline-curve", data)).toMatchObject({
      convexHull: true,
      interpolates: false,
      overshoot: 0,
      support: 4,
    });
    expect(reportOn("bspline-curve", data, { order: 2 })).toMatchObject({ interpolates: true, reproduces: 1 });
  });

  test("on points so dense that rounding hides the jumps, the orders are still the scheme's", () => {
    for (const step of [0.03, 0.06, 0.12]) {
      const points = range(400).map((i) => [
        5e5 + 1e3 * Math.cos((i * step) / 1e3),
        5e6 + 700 * Math.sin((i * step) / 1e3),
      ]);
      expect(reportOn("group:natural-spline", { points })).toMatchObject({
        degree: 3,
        continuity: 2,
        geometricContinuity: 2,
      });
    }
    const straight = reportOn("bspline-curve", { points: range(4).map((i) => [i * i, i * i]) }, { order: 2 });
    expect(straight).toMatchObject({ continuity: 0, geometricContinuity: null });
  });

  test("a skipped repeat changes nothing", () => {
    const points = scattered(11);
    const { holdOutError: _, ...plain } = reportOn("group:subspline", { points });
    expect(reportOn("group:subspline", { points: points.toSpliced(2, 0, points[2], points[2]) })).toMatchObject(plain);
  });
});

describe("a curve's measures", () => {
  const bezier = (points) => reportOn("bspline-curve", { points }, { order: points.length });

  test("the NURBS circle has length 2πr, curvature 1/r and energy 2π/r", () => {
    const points = range(9).map((i) => [Math.cos, Math.sin].map((f) => 3 * Math.round(f((i * Math.PI) / 4))));
    const weights = points.map((_, i) => (i % 2 ? Math.SQRT1_2 : 1));
    const report = reportOn(
      "bspline-curve",
      { points, weights },
      { order: 3, vector: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4] },
    );
    expect(report).toMatchObject({ degree: 2, continuity: 1, geometricContinuity: null, convexHull: true });
    expect(report.length).toBeCloseTo(6 * Math.PI, 9);
    expect(report.maxCurvature).toBeCloseTo(1 / 3, 9);
    expect(report.bendingEnergy).toBeCloseTo((2 * Math.PI) / 3, 9);
  });

  test("the parabola y = x² bends most at its vertex, and has the energy of its closed form", () => {
    const energyUpTo = (x) => (4 * x * (8 * x * x + 3)) / (3 * (1 + 4 * x * x) ** 1.5);
    const report = bezier([
      [-7, 49],
      [2, -77],
      [11, 121],
    ]);
    expect(report.maxCurvature).toBeCloseTo(2, 9);
    expect(report.bendingEnergy).toBeCloseTo(energyUpTo(11) - energyUpTo(-7), 6);
  });

  test("y = x³ bends most at x = 45^(−1/4), where it is not slowest", () => {
    const x = 45 ** -0.25;
    expect(
      bezier([
        [0, 0],
        [1 / 3, 0],
        [2 / 3, 0],
        [1, 1],
      ]).maxCurvature,
    ).toBeCloseTo((6 * x) / (1 + 9 * x ** 4) ** 1.5, 9);
  });

  test("a cusp has no finite curvature or energy", () => {
    expect(
      bezier([
        [0, 0],
        [1, 1],
        [0, 1],
        [1, 0],
      ]),
    ).toMatchObject({ bendingEnergy: null, maxCurvature: null });
  });

  test("values over t bend by their second derivative", () => {
    // The natural spline through 0, 1, 0 at t = 0, 2, 4 has f″ = −3t/8 up to the middle.
    const report = reportOn("group:natural-spline", { points: [[0], [1], [0]], times: [0, 2, 4] });
    expect([report.maxCurvature, report.bendingEnergy, report.length]).toEqual(
      [0.75, 0.75, 2].map((x) => expect.closeTo(x, 12)),
    );
  });

  test("at a step, Catmull-Rom overshoots by 2/27 and monotone tangents do not", () => {
    const data = { points: [[0], [0], [0], [1], [1], [5], [9]], times: range(7) };
    expect(
      reportOn("group:catmull-rom", { ...data, points: data.points.with(5, [1]).with(6, [1]) }).overshoot,
    ).toBeCloseTo(2 / 27, 12);
    expect(reportOn("group:monotone", data).overshoot).toBe(0);
  });
});

describe("the hold-out error", () => {
  test("is the distance from the points left out to the curve through the rest", () => {
    const points = [
      [0, 0],
      [1, 3],
      [2, 0],
      [3.5, -4],
      [4, 0],
      [9, 0],
    ];
    const { holdOutError } = reportOn("group:overhauser", { points });
    expect(holdOutError).toEqual({ rms: expect.closeTo(Math.sqrt(12.5), 12), max: expect.closeTo(4, 12) });
  });

  test("of values is the difference at their times, however the knots are scaled", () => {
    const times = [0, 1, 3, 3.5, 4, 7, 8];
    const graph = graphOn("group:overhauser", { points: times.map((t, i) => [t * t + (i === 5 ? 3 : 0)]), times });
    for (const normalize of [false, true]) {
      graph.set("out/knots", { normalize });
      expect(graph.report("out.curve").holdOutError).toEqual({
        rms: expect.closeTo(Math.sqrt(3), 10),
        max: expect.closeTo(3, 10),
      });
    }
  });

  test("of a loop leaves out the last point too", () => {
    const octagon = range(8).map((i) => [Math.cos((i * Math.PI) / 4), Math.sin((i * Math.PI) / 4)]);
    const { rms, max } = reportOn("bspline-curve", { points: octagon, closed: true }, { order: 2 }).holdOutError;
    for (const miss of [rms, max]) expect(miss).toBeCloseTo(1 - Math.SQRT1_2, 12);
  });

  test("is null for two points, or with tangents that belong to the points", () => {
    expect(reportOn("group:subspline", { points: scattered(2) }).holdOutError).toBeNull();
    expect(reportWith("given-tangents", scattered(7), { tangents: [null, [1, 0]] }).holdOutError).toBeNull();
  });
});

describe("a surface", () => {
  const hills = range(9).map((r) => range(9).map((c) => [c, r, Math.sin(c + r * r)]));

  function surfaceOn(type, [u, v], data, params = {}) {
    const nodes = {
      data: { type: "grid", params: data },
      rows: { ...u, inputs: { points: "data.rows" } },
      columns: { ...v, inputs: { points: "data.columns" } },
      out: { type, params, inputs: { columns: "columns.curve", rows: "rows.curve" } },
    };
    return openGraph(fileOf(nodes, { groups: schemeGroups() })).report("out.surface");
  }
  const both = (type, params) => [
    { type, params },
    { type, params },
  ];

  test.each([1, 2, 3])(
    "the published patch with k = %i is one order less smooth, and a point moves 12 patches",
    (k) => {
      const borders = both("group:pobegailo", { continuity: k });
      for (const [blend, order] of [
        ["published", k - 1],
        ["smooth", k],
      ]) {
        const report = surfaceOn("surface-patch", borders, { points: hills }, { continuity: k, blend });
        expect(report).toMatchObject({
          continuity: [order, order],
          degree: [2 * k + 1, 2 * k + 1],
          interpolates: true,
          support: 12,
        });
      }
    },
  );

  test("a tensor surface has the degree, the continuity and the reach of its two schemes", () => {
    const report = surfaceOn("tensor-surface", [{ type: "group:subspline" }, { type: "group:overhauser" }], {
      points: hills,
    });
    expect(summaryOf(report)).toBe("Degree 5 × 3, C² × C¹, passes through every point; a point moves 24 patches");
    expect(surfaceOn("tensor-surface", both("bspline-curve"), { points: HILLS }).interpolates).toBe(false);
    expect(surfaceOn("tensor-surface", both("group:natural-spline"), { points: hills }).support).toBe(64);
  });

  test("borders that are not linear are measured as they are", () => {
    expect(surfaceOn("surface-patch", both("group:monotone"), { points: hills })).toMatchObject({
      continuity: [1, 1],
      interpolates: true,
      support: 12,
    });
  });

  test("the area is that of a parabolic trough on a map, and of a NURBS cylinder", () => {
    const trough = range(3).map((r) => range(5).map((c) => [5e5 + c / 4, 5e6 + r, (c / 4) ** 2]));
    const { area } = surfaceOn("tensor-surface", both("group:overhauser", { knots: "uniform" }), { points: trough });
    expect(area).toBeCloseTo(Math.sqrt(5) + Math.asinh(2) / 2, 7);

    const points = [0, 5].map((z) => [
      [1, 0, z],
      [1, 1, z],
      [0, 1, z],
      [-1, 1, z],
      [-1, 0, z],
    ]);
    const weights = [0, 1].map(() => [1, Math.SQRT1_2, 1, Math.SQRT1_2, 1]);
    const arcs = { type: "bspline-curve", params: { order: 3, vector: [0, 0, 0, 1, 1, 2, 2, 2] } };
    const half = surfaceOn("tensor-surface", [arcs, { type: "bspline-curve" }], { points, weights });
    expect(half).toMatchObject({ degree: [2, 1], continuity: [1, null], area: expect.closeTo(5 * Math.PI, 7) });
  });
});

test("only a curve or a surface has a report, and a node at fault is named", () => {
  const graph = openExample("subspline");
  expect(() => graph.report("data.points")).toThrow("gives points, and a report needs a curve or a surface");
  graph.set("arcs", { degree: -1 });
  expect(() => graph.report("out.curve")).toThrow(/`arcs`/);
});
