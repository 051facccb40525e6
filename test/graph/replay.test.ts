import { describe, expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { replayable } from "../../src/graph/declare.ts";
import { addNode, moveNodes, setParams, setWire } from "../../src/graph/edits.ts";
import { evaluateDocument, outcomeOf, reevaluate } from "../../src/graph/evaluator.ts";
import { readDocument } from "../../src/graph/file.ts";
import { catalogueOf } from "../../src/graph/node.ts";
import { replay, schemeOf } from "../../src/graph/replay.ts";
import { defineNode, NodeError, number, port } from "../../src/index.ts";
import { fileOf } from "../support/graphs.ts";
import { expectClose, expectSameCurve, range } from "../support/measure.ts";
import { pointsOf, scattered, subspline } from "../support/run.ts";
import { bumpy, linesOf, raised, subsplineScheme, tangentScheme, tensorNodes, tensorOf } from "../support/surfaces.ts";

const list = scattered(7);
const data = { type: "points", params: { points: list } };
const plain = { data, ...subsplineScheme(3)("data.points", "") };

/** The type `map`, which applies `change(coordinate, a)` to all the coordinates of some points. */
const mapping = (change) =>
  defineNode({
    type: "map",
    title: "Map",
    help: "Changes each coordinate.",
    inputs: { points: port.points },
    params: { a: number({ default: 1 }) },
    outputs: { points: port.points },
    evaluate: ({ points, a }) => ({
      points: makePoints(
        points.coordinates.map((x) => change(x, a)),
        points,
      ),
    }),
  });
const mapped = {
  data,
  first: { type: "map", inputs: { points: "data.points" } },
  ...subsplineScheme(3)("first.points", ""),
};

/** Evaluates some nodes, and records the type of each one that runs afterwards. */
function evaluated(nodes, ...own) {
  const runs = [];
  const recording = [...catalogue.values(), ...own].map((definition) => ({
    ...definition,
    evaluate(...args) {
      runs.push(definition.type);
      return definition.evaluate(...args);
    },
  }));
  const evaluation = evaluateDocument(catalogueOf(recording), readDocument(fileOf(nodes)));
  runs.length = 0;
  return { evaluation, runs };
}

const curveScheme = (nodes, ...own) => schemeOf(evaluated(nodes, ...own).evaluation, "curve.curve", "curve");

describe("a scheme", () => {
  test("knows its source, and makes its value again of the source's points", () => {
    const scheme = curveScheme(plain);
    expect(scheme.source).toBe("data.points");
    expectClose(scheme.points.coordinates, list, 0);
    expect(scheme.run(scheme.points)).toEqual(scheme.value);
  });

  test("holds the knots on points of another dimension, and runs only the nodes that the points reach", () => {
    const { evaluation, runs } = evaluated({
      ...plain,
      aside: { type: "lagrange", inputs: { points: "data.points" } },
    });
    const other = pointsOf(scattered(7, 4, 2));
    const curve = schemeOf(evaluation, "curve.curve", "curve").run(other);
    expect(runs).toEqual(["lagrange", "blender"]);
    expectSameCurve(curve, subspline({ points: other, knots: outcomeOf(evaluation, "knots.knots").value }, 3), 0);
  });

  test("holds the knots of a node that also passes the points on", () => {
    const both = defineNode({
      type: "both",
      title: "Both",
      help: "Gives the points, and their chord knots.",
      inputs: { points: port.points },
      outputs: { points: port.points, knots: port.knots },
      evaluate: ({ points }, context) => ({
        points,
        ...catalogue.get("parametrization").evaluate({ points, method: "chord" }, context),
      }),
    });
    const arcs = { type: "lagrange", inputs: { points: "knots.points", knots: "knots.knots" } };
    const scheme = curveScheme({ ...plain, arcs, knots: { type: "both", inputs: { points: "data.points" } } }, both);
    expect(scheme.run(pointsOf(scattered(7, 2, 5))).breaks).toEqual(scheme.value.breaks);
  });

  test("drops no point anew, and still drops the repeat of the source", () => {
    const scheme = curveScheme({ ...plain, data: { type: "points", params: { points: list.with(3, list[2]) } } });
    const curve = scheme.run(pointsOf([5, 5, 1, 99, 2, 2, 3]));
    expectClose(
      [...curve.breaks].map((t) => curve.at(t)),
      [5, 5, 1, 2, 2, 3],
    );
  });

  test("gives each point's influence in a lane of its own, closed as the source is", () => {
    const scheme = curveScheme({ ...plain, data: { type: "points", params: { points: list, closed: true } } });
    const identity = Float64Array.from(range(49), (at) => (at % 8 ? 0 : 1));
    const influences = scheme.run({ coordinates: identity, dimension: 1, lanes: 7 });
    const t = scheme.value.domain[1] - 0.5;
    const sum = range(2).map((c) => influences.at(t).reduce((total, weight, i) => total + weight * list[i][c], 0));
    expectClose(sum, scheme.value.at(t));
  });

  test("is not misled by a second source that only gives the knots", () => {
    const knots = { type: "parametrization", inputs: { points: "data.points" } };
    expect(curveScheme({ data, shape: data, ...subsplineScheme(3)("shape.points", ""), knots }).source).toBe(
      "shape.points",
    );
  });

  test("follows the paths of expanded groups", () => {
    const { evaluation } = evaluated({ data }, mapping(Math.abs));
    const nodes = new Map(evaluation.document.nodes)
      .set("scheme/abs", { type: "map", params: {}, inputs: { points: "data.points" } })
      .set("scheme/arcs", { type: "lagrange", params: {}, inputs: { points: "scheme/abs.points" } });
    const scheme = schemeOf(reevaluate(evaluation, { pinned: [], nodes }), "scheme/arcs.pieces", "pieces");
    expect(scheme.firstNonlinear()).toEqual({ id: "scheme/abs", title: "Map" });
  });

  test("names the node that refuses the other points", () => {
    const scheme = curveScheme(mapped, mapping(Math.sqrt));
    const attempt = () => scheme.run(pointsOf(range(7, -3)));
    expect(attempt).toThrow(NodeError);
    expect(attempt).toThrow(/^Map `first`: The output `points` is not finite/);
  });

  test("refuses another number of points, another type, a missing output and a broken node", () => {
    const { evaluation } = evaluated({ ...plain, bad: { type: "lagrange" } });
    expect(() => curveScheme(plain).run(pointsOf(range(6)))).toThrow(/needs 7 points, not 6/);
    expect(() => schemeOf(evaluation, "arcs.pieces", "curve")).toThrow(/gives pieces, not a curve/);
    expect(() => schemeOf(evaluation, "arcs.curve", "curve")).toThrow(/not an output/);
    expect(() => schemeOf(evaluation, "bad.pieces", "pieces")).toThrow(/Lagrange.*`bad`.*not wired/);
  });
});

test("a replay can replace both outputs of a grid, and pass through a node that replays", () => {
  const [points, scheme] = [bumpy(4, 5), subsplineScheme(2, { method: "uniform" })];
  const { evaluation } = evaluated(tensorNodes({ points }, scheme));
  const { rows, columns } = linesOf(raised(points, 1, 2));
  const replayed = replay(
    evaluation,
    "out.surface",
    new Map(Object.entries({ "data.rows": rows, "data.columns": columns })),
  );
  expect(outcomeOf(replayed, "out.surface").value).toEqual(tensorOf({ points: raised(points, 1, 2) }, scheme));
  expect(outcomeOf(evaluation, "out.surface").value).toEqual(tensorOf({ points }, scheme));
});

describe("linearity", () => {
  test.each([
    ["a subspline of order 8", { ...plain, ...subsplineScheme(8)("data.points", "") }],
    ["Bessel tangents", { data, ...tangentScheme("bessel-tangents")("data.points", "") }],
    ["a scaling", mapped],
    ["weighted points", { ...plain, data: { type: "points", params: { points: list, weights: range(7, 4) } } }],
    [
      "points that are all zero",
      {
        ...tangentScheme("bessel-tangents")("data.points", ""),
        data: { type: "points", params: { points: [0, 0, 0] } },
      },
    ],
  ])("is found with %s", (_, nodes) => {
    expect(
      curveScheme(
        nodes,
        mapping((x) => 3 * x),
      ).firstNonlinear(),
    ).toBeUndefined();
  });

  test.each([
    ["a square", (x) => x * x],
    ["a slight cube", (x) => x + 1e-6 * x ** 3],
    ["a tiny constant", (x) => x + 1e-12],
    ["a floor that these points never reach", (x) => Math.max(x, -1)],
  ])("is denied to %s, at the first node that has it", (_, change) => {
    const nodes = { ...mapped, second: { type: "map", inputs: { points: "first.points" } } };
    const scheme = curveScheme({ ...nodes, ...subsplineScheme(3)("second.points", "") }, mapping(change));
    expect(scheme.firstNonlinear()).toEqual({ id: "first", title: "Map" });
  });

  test("is denied to the node that makes a parameter of the points", () => {
    const size = defineNode({
      type: "size",
      title: "Size",
      help: "The length of all the coordinates together.",
      inputs: { points: port.points },
      outputs: { value: port.number },
      evaluate: ({ points }) => ({ value: Math.hypot(...points.coordinates) }),
    });
    const first = { type: "map", inputs: { points: "data.points", a: "size.value" } };
    const nodes = { ...mapped, first, size: { type: "size", inputs: { points: "data.points" } } };
    expect(
      curveScheme(
        nodes,
        size,
        mapping((x, a) => a * x),
      ).firstNonlinear()?.id,
    ).toBe("size");
  });
});

describe("an input that asks for its scheme", () => {
  const probe = defineNode({
    type: "probe",
    title: "Probe",
    help: "Where the scheme starts on points that are all 1.",
    inputs: { curve: replayable(port.curve) },
    outputs: { value: port.number },
    evaluate: ({ curve }) => ({ value: curve.run(pointsOf(Array(7).fill(1))).at(0)[0] }),
  });
  // On zeros, every factor gives the same curve.
  const nodes = {
    data: { type: "points", params: { points: Array(7).fill(0) } },
    first: mapped.first,
    ...tangentScheme("bessel-tangents")("first.points", ""),
    probe: { type: "probe", inputs: { curve: "curve.curve" } },
  };
  const scaling = mapping((x, a) => a * x);
  const edited = (evaluation, edit) => reevaluate(evaluation, edit(evaluation.document));

  test("is renewed by a setting or a wire upstream, though the value stays the same", () => {
    const { evaluation } = evaluated(nodes, probe, scaling);
    const tripled = edited(evaluation, setParams("first", { a: 3 }));
    const bypassed = edited(tripled, setWire("curve", "points", "data.points"));
    const read = (ref) => [evaluation, tripled, bypassed].map((each) => outcomeOf(each, ref).value);
    expect(new Set(read("curve.curve")).size).toBe(1);
    expect(read("probe.value")).toEqual([1, 3, 1]);
  });

  test("is not renewed by a move, or by an edit beside it", () => {
    const { evaluation, runs } = evaluated(nodes, probe, scaling);
    const moved = edited(evaluation, moveNodes(new Map([["first", [5, 5]]])));
    edited(moved, addNode("aside", { type: "map", params: {}, inputs: { points: "data.points" } }));
    expect(runs).toEqual(["map"]);
  });
});
