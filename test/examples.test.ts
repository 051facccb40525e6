import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { catalogue } from "../nodes/index.ts";
import { exampleNames, readExample } from "../src/examples.ts";
import { evaluateDocument, outcomeOf } from "../src/graph/evaluator.ts";
import { targetsOf } from "../src/graph/sources.ts";
import { openExample } from "../src/index.ts";
import { layoutFaults } from "./support/layout.ts";
import {
  across,
  changedSpans,
  continuityAt,
  continuityOf,
  derivativeOnSpan,
  differenceOf,
  expectClose,
  expectCurve,
  expectSameCurve,
  expectThrough,
  range,
} from "./support/measure.ts";

test("every file in the folder is an example", () => {
  const files = readdirSync(new URL("../examples", import.meta.url));
  expect(exampleNames.map((name) => `${name}.json`).sort()).toEqual(files.sort());
});

test.each(exampleNames)("%s has a text, a source `data` and an output, and no node in error", (name) => {
  const document = readExample(name);
  const evaluation = evaluateDocument(catalogue, document);
  expect([...evaluation.states.values()].flatMap(({ error }) => error?.message ?? [])).toEqual([]);
  for (const text of [document.title, document.description, document.topic, document.output]) expect(text).toBeTruthy();
  expect(targetsOf(catalogue, document.nodes, document.output)[0].id).toBe("data");
  for (const ref of [document.output, ...document.pinned]) expect(outcomeOf(evaluation, ref).error).toBeUndefined();
});

test("an unknown example is refused with the names of those that exist", () => {
  expect(() => openExample("nothing")).toThrow(/no example `nothing`.*subspline/);
});

test.each(exampleNames)("%s has no overlap and no hidden wire, and its text names only what it has", (name) => {
  const { nodes, description } = readExample(name);
  expect([...nodes.values()].every(({ at }) => at)).toBe(true);
  expect(layoutFaults(nodes)).toEqual([]);
  const words = [...nodes].flatMap(([id, { type }]) => [
    id,
    ...Object.entries(catalogue.get(type).params).flatMap(([param, { options = [] }]) => [param, ...options]),
  ]);
  for (const [, word] of description.matchAll(/`(.*?)`/g)) expect(words).toContain(word);
});

/** An example, with what its text tells the reader to do. */
function lesson(name) {
  const graph = openExample(name);
  const { points } = graph.toJSON().nodes.data.params;
  const curve = (id = "out") => graph.value(`${id}.curve`);
  const move = (i, by) =>
    graph.set("data", {
      points: points.with(
        i,
        points[i].map((x, c) => x + by[c]),
      ),
    });
  /** The curve before and after point i is dragged. The point is put back. */
  const dragged = (id, i, by = [0.25, 0.5]) => {
    const before = curve(id);
    move(i, by);
    const after = curve(id);
    graph.set("data", { points });
    return [before, after];
  };
  /** The most spans that any one point moves, each compared at the same share of its own interval. */
  const reach = (id) => {
    const movedBy = (i) => {
      const [a, b] = dragged(id, i);
      return spansOf(a).filter(
        (n) => differenceOf(derivativeOnSpan(a, n, 0.4, 0), derivativeOnSpan(b, n, 0.4, 0)) > 1e-12,
      );
    };
    return Math.max(...points.map((_, i) => movedBy(i).length));
  };
  return { graph, points, curve, move, dragged, reach };
}

const spansOf = (curve) => range(curve.breaks.length - 1);
const samplesOf = (curve, domain = curve.domain) => across(domain, 301).map((t) => curve.at(t));
const minus = (a, b) => a.map((x, c) => x - b[c]);
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const size = (a) => Math.hypot(...a);
const unit = (a) => a.map((x) => x / size(a));
const highest = (curve, domain) => Math.max(...samplesOf(curve, domain).map((p) => p.at(-1)));
/** How far a point lies off the line through a and b. */
const offLine = (p, a, b) => Math.abs(cross(unit(minus(b, a)), minus(p, a)));

function hasLoop(curve) {
  const p = samplesOf(curve);
  const side = (i, j) => cross(minus(p[i + 1], p[i]), minus(p[j], p[i]));
  const parts = (i, j) => side(i, j) * side(i, j + 1) < 0;
  return range(p.length - 1).some((i) => range(Math.max(0, i - 1)).some((j) => parts(i, j) && parts(j, i)));
}

/** How far a curve strays from the chords of its spans. */
function strayOf(curve, points) {
  const strays = spansOf(curve).flatMap((n) =>
    across([0, 1]).map((s) => offLine(derivativeOnSpan(curve, n, s, 0), points[n], points[n + 1])),
  );
  return Math.max(...strays);
}

describe("what the texts say is so", () => {
  test("lagrange-polynomial: one cubic, all of which answers to any point", () => {
    const { curve, points, dragged } = lesson("lagrange-polynomial");
    expect(curve("cubic").degree).toBe(3);
    for (const i of range(4)) {
      const [before, after] = dragged("cubic", i, [1, 0]);
      expectClose(before.at(i), points[i]);
      expect(changedSpans(before, after)).toHaveLength(3);
      expect(across([0, 3]).some((t) => after.at(t)[0] < before.at(t)[0] - 0.01)).toBe(true);
    }
  });

  test("runge: degree 14 swings above the bell at both ends, and the spline does not", () => {
    const { curve, points } = lesson("runge");
    expect([curve("degree4").degree, curve("degree14").degree]).toEqual([4, 14]);
    for (const end of [0, 13]) expect(highest(curve("degree14"), [end, end + 1])).toBeGreaterThan(1.5 * points[7][1]);
    expect(strayOf(curve("spline"), points)).toBeLessThan(0.1);
  });

  test("quintic-arc: the same tangents as the cubic, and no curvature at the ends", () => {
    const { curve } = lesson("quintic-arc");
    expect(curve("quintic").degree).toBe(5);
    for (const t of [0, 1]) {
      expectClose(curve("quintic").at(t, 1), curve("cubic").at(t, 1));
      expectClose(curve("quintic").at(t, 2), [0, 0]);
    }
  });

  test("given-tangents: C¹, and an arrow moves the two spans beside it", () => {
    const { graph, curve } = lesson("given-tangents");
    const before = curve();
    graph.set("slopes", { tangents: graph.toJSON().nodes.slopes.params.tangents.with(2, [1, 1]) });
    expect(changedSpans(before, curve())).toEqual([1, 2]);
    expect(continuityOf(curve())).toBe(1);
  });

  test("bessel-parabola: the middle tangent ignores its own point on uniform knots alone", () => {
    const { graph, points, dragged } = lesson("bessel-parabola");
    const tangents = () => dragged("parabola", 1).map((curve) => unit(curve.at(curve.breaks[1], 1)));
    for (const tangent of tangents()) expectClose(tangent, unit(minus(points[2], points[0])));
    graph.set("knots", { method: "chord" });
    expect(differenceOf(...tangents())).toBeGreaterThan(0.01);
  });

  test("bessel-hermite and overhauser are one C¹ cubic", () => {
    const overhauser = lesson("overhauser").curve();
    expectSameCurve(lesson("bessel-hermite").curve(), overhauser);
    expect([overhauser.degree, continuityOf(overhauser)]).toEqual([3, 1]);
  });

  test("tangent-rules: which chord each rule follows, and the circle's longer tangents", () => {
    const { curve, points } = lesson("tangent-rules");
    for (const i of range(points.length - 2, 1)) {
      const [bessel, neighbour, circle] = ["bessel", "neighbour", "circle"].map((id) =>
        curve(id).at(curve(id).breaks[i], 1),
      );
      const [short, long] = [minus(points[i], points[i - 1]), minus(points[i + 1], points[i])].sort(
        (a, b) => size(a) - size(b),
      );
      const gap = (tangent, chord) => size(minus(unit(tangent), unit(chord)));
      expect(gap(neighbour, long)).toBeLessThan(gap(neighbour, short));
      expect(gap(bessel, short)).toBeLessThan(gap(bessel, long));
      expectClose(unit(circle), unit(bessel));
      expect(size(circle)).toBeGreaterThan(size(bessel));
    }
  });

  test("catmull-rom: four spans move, and only uniform knots make a loop", () => {
    const { graph, curve, reach } = lesson("catmull-rom");
    expect([reach(), hasLoop(curve())]).toEqual([4, false]);
    graph.set("knots", { method: "uniform" });
    expect(hasLoop(curve())).toBe(true);
  });

  test("tension: 1 gives the polygon, and τ is (1 − tension)/2 at the inner points", () => {
    const { graph, curve, points } = lesson("tension");
    graph.set("high", { tension: 1 });
    expectClose(strayOf(curve("tight"), points), 0);
    graph.set("tau", { tau: (1 - graph.toJSON().nodes.low.params.tension) / 2 });
    for (const t of range(points.length - 2, 1)) expectClose(curve("catmull").at(t, 1), curve("loose").at(t, 1));
  });

  test("knot-spacing: uniform loops until the points part, and centripetal stays closer than chord", () => {
    const { curve, points, move } = lesson("knot-spacing");
    expect(["uniform", "centripetal", "chord"].map((id) => hasLoop(curve(id)))).toEqual([true, false, false]);
    expect(strayOf(curve("chord"), points)).toBeGreaterThan(2 * strayOf(curve("centripetal"), points));
    move(3, [2, 0]);
    expect(hasLoop(curve("uniform"))).toBe(false);
  });

  test("knot-exponent: the chords and the knots", () => {
    const { curve, points } = lesson("knot-exponent");
    expectClose(
      range(5).map((i) => size(minus(points[i + 1], points[i]))),
      [5, 1, 5, 4, 5],
    );
    expectClose(curve().breaks, [0, 0.25, 0.3, 0.55, 0.75, 1]);
  });

  test("timed-path: four times as long for the second top makes a loop", () => {
    const { graph, curve } = lesson("timed-path");
    const { breaks } = curve();
    expect([(breaks[5] - breaks[4]) / (breaks[2] - breaks[1]), hasLoop(curve())]).toEqual([4, true]);
    graph.set("data", { times: range(7) });
    expect(hasLoop(curve())).toBe(false);
  });

  test("natural-spline: C², straight ends, and every span answers", () => {
    const { curve, reach } = lesson("natural-spline");
    expect([continuityOf(curve()), reach()]).toEqual([2, spansOf(curve()).length]);
    for (const t of curve().domain) expectClose(curve().at(t, 2), [0, 0]);
  });

  test("end-conditions: each holds, there are six more, and the middle hardly cares", () => {
    const { curve } = lesson("end-conditions");
    expectClose(curve("natural").at(0, 2), [0, 0]);
    expect(continuityAt(curve("notAKnot"), 1)).toBe(Infinity);
    expectClose(curve("clamped").at(0, 1), [5, 0]);
    expect(catalogue.get("c2-tangents").params.start.options).toHaveLength(3 + 6);
    const gap = (t) => size(minus(curve("clamped").at(t), curve("notAKnot").at(t)));
    expect(gap(3.5)).toBeLessThan(gap(0.5) / 20);
  });

  test("monotone: it never falls, and the natural spline leaves the data's range on both sides", () => {
    const { curve } = lesson("monotone");
    for (const t of across(curve("monotone").domain, 301))
      expect(curve("monotone").at(t, 1)[0]).toBeGreaterThan(-1e-12);
    expect([continuityOf(curve("monotone")), continuityOf(curve("natural"))]).toEqual([1, 2]);
    expect(highest(curve("natural"))).toBeGreaterThan(7.5);
    expect(Math.min(...samplesOf(curve("natural")).flat())).toBeLessThan(-0.5);
  });

  test("comparison: the quintic is the smoother, dips below zero, and misses the readings left out by more", () => {
    const { graph, curve } = lesson("comparison");
    const [quintic, akima] = ["quintic", "akima"].map((id) => graph.report(`${id}.curve`));
    expect([quintic.continuity, akima.continuity]).toEqual([4, 1]);
    expect(Math.min(...samplesOf(curve("quintic"), [0, 0.5]).flat())).toBeLessThan(-0.1);
    expect(quintic.holdOutError.rms).toBeGreaterThan(akima.holdOutError.rms);
  });

  test("bspline-basis: a point pulls on k spans, and order 2 is the polygon", () => {
    const { graph, curve, points, reach } = lesson("bspline-basis");
    expect(reach("curve")).toBe(4);
    graph.set("curve", { order: 2 });
    expectClose(strayOf(curve("curve"), points), 0);
  });

  test("bspline-ends: clamped leaves along the first leg, floating stops short, and closed is C²", () => {
    const { graph, curve, points } = lesson("bspline-ends");
    expectClose(curve("clamped").at(0), points[0]);
    expectClose(unit(curve("clamped").at(0, 1)), unit(minus(points[1], points[0])));
    expect(size(minus(curve("floating").at(0), graph.toJSON().nodes.middle.params.points[0]))).toBeGreaterThan(1);
    expect([curve("closed").closed, continuityOf(curve("closed"))]).toEqual([true, 2]);
  });

  test("double-knot: a corner at the middle control point", () => {
    const { curve, points } = lesson("double-knot");
    expect([continuityOf(curve("simple")), continuityOf(curve("double"))]).toEqual([1, 0]);
    expectClose(curve("double").at(2.5), points[3]);
  });

  test("bezier: one span of degree 9, beside a B-spline that touches every leg", () => {
    const { curve, points, reach } = lesson("bezier");
    expect([curve("bezier").degree, spansOf(curve("bezier")).length, reach("bspline")]).toEqual([9, 1, 3]);
    for (const i of range(9)) expectClose(offLine(curve("bspline").at(i), points[i], points[i + 1]), 0);
  });

  test("convex-hull: three in a line touch, four share a piece, and three equal make a corner", () => {
    const { curve, points } = lesson("convex-hull");
    const c = curve("curve");
    expectClose([c.at(1)[1], c.at(1, 1)[1]], [points[2][1], 0]);
    for (const t of across([4, 5])) expectClose(c.at(t)[1], 0);
    expectClose(c.at(8), points[9]);
    expectClose(
      [unit(minus(c.at(8), c.at(7.5))), unit(minus(c.at(8.5), c.at(8)))],
      [unit(minus(points[8], points[7])), unit(minus(points[11], points[10]))],
    );
  });

  test("nurbs-circle: the radius is 1", () => {
    const circle = lesson("nurbs-circle").curve("circle");
    for (const point of samplesOf(circle)) expectClose(size(point), 1, 1e-14);
    expectClose(
      range(4).map((t) => circle.at(t)),
      [1, 0, 0, 1, -1, 0, 0, -1],
    );
  });

  test("bspline-interpolation: nine coefficients, and the value at t = 7", () => {
    const { graph, curve } = lesson("bspline-interpolation");
    const c = graph.value("solve.coefficients").coordinates;
    expect(c).toHaveLength(9);
    expectClose(curve("sum").at(7), (c[3] + 23 * c[4] + 23 * c[5] + c[6]) / 48);
    expectClose(curve("sum").at(7), 0.911779, 5e-7);
    expectSameCurve(curve("sum"), curve("solve"));
  });

  test("subspline: a C² quintic through the points, of which six spans move", () => {
    const { curve, points, reach } = lesson("subspline");
    expectThrough(curve(), points);
    expect([curve().degree, continuityOf(curve()), reach()]).toEqual([5, 2, 6]);
  });

  test.each(range(6, 1))("subspline-order: degree, continuity and reach at k = %i", (k) => {
    const { graph, curve, points, reach } = lesson("subspline-order");
    graph.set("k", { value: k });
    expectThrough(curve(), points, 1e-9);
    expect([curve().degree, continuityOf(curve())]).toEqual([2 * k - 1, k - 1]);
    graph.set("data", { closed: true });
    expect(reach()).toBe(2 * k);
  });

  test("closed-subsplines: smoother and rounder as k grows", () => {
    const curves = [2, 3, 4].map((k) => lesson("closed-subsplines").curve(`k${k}`));
    expect(curves.map(continuityOf)).toEqual([1, 2, 3]);
    expect(curves.map(({ degree }) => degree)).toEqual([3, 5, 7]);
    const bulges = curves.map((curve) => -curve.at(0.5)[0]);
    expect(bulges).toEqual(bulges.toSorted((a, b) => a - b));
  });

  test("subspline-ends: three spans are cut from each end of the open curve", () => {
    const { curve, points } = lesson("subspline-ends");
    expectThrough(curve("open"), points);
    expectClose(curve("trimmed").breaks, curve("open").breaks.slice(3, -3));
    expectCurve(curve("trimmed"), (t) => curve("open").at(t));
  });

  test("sweep: through the points, along the B-spline and back, C² throughout", () => {
    const { graph, curve, points } = lesson("sweep");
    for (const i of [0, 1, 2, 12, 13, 14]) expectClose(curve("swept").at(i), points[i]);
    for (const t of across([5, 9])) expectClose(curve("swept").at(t), curve("bspline").at(t - 1));
    expect(continuityOf(curve("swept"))).toBe(2);
    graph.set("sweep", { amount: 0 });
    expectThrough(curve("swept"), points);
  });

  test("rational-subspline: slower at a heavier point, and an error at too large a weight", () => {
    const { graph, curve, points } = lesson("rational-subspline");
    expectThrough(curve(), points);
    const [heavy, plain, light] = [3, 6, 9].map((i) => size(curve().at(curve().breaks[i], 1)));
    expect([heavy < plain, plain < light]).toEqual([true, true]);
    graph.set("data", { weights: points.map((_, i) => (i === 6 ? 100 : 1)) });
    expect(curve).toThrow(/span/);
  });

  test("trefoil: closed in space, and C³", () => {
    const curve = lesson("trefoil").curve();
    expect([curve.dimension, curve.closed, spansOf(curve).length, continuityOf(curve)]).toEqual([3, true, 12, 3]);
  });

  test.each([1, 2, 6])("step-polynomials: w%i rises from 0 to 1, flat to that order at both ends", (k) => {
    const step = lesson("step-polynomials").curve(`w${k}`);
    expectClose(
      [0, 0.5, 1].map((t) => step.at(t)),
      [0, 0.5, 1],
    );
    for (const order of range(k, 1)) expectClose([step.at(0, order), step.at(1, order)], [0, 0]);
    expect(step.at(0, k + 1)[0]).toBeGreaterThan(1);
  });

  test("deformed-segment: the middle span alone, which is a parabola to order k at both ends", () => {
    const { curve, points } = lesson("deformed-segment");
    const segment = curve("segment");
    expectClose(segment.sample(2), points.slice(1, 3));
    for (const t of segment.domain) {
      expectClose(segment.at(t, 3), [0, 0]);
      expect(size(segment.at(t, 4))).toBeGreaterThan(1e-3);
    }
  });

  test.each([2, 5])("deformation: four spans move at continuity %i", (continuity) => {
    const { graph, curve, reach } = lesson("deformation");
    graph.set("out", { continuity });
    expect([continuityOf(curve()), reach()]).toEqual([continuity, 4]);
  });

  test("deform-pair: it leaves like one curve and arrives like the other", () => {
    const { curve } = lesson("deform-pair");
    for (const [s, id] of ["arch", "wave"].entries()) {
      const { domain } = curve(id);
      for (const order of range(4)) {
        expectClose(
          curve("deformed").at(s, order),
          curve(id)
            .at(domain[s], order)
            .map((x) => x * domain[1] ** order),
          1e-8,
        );
      }
    }
  });
});
