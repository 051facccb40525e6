/** Shapes and schemes to export, with the places at which the code must agree with the library. */
import { catalogue } from "../../nodes/index.ts";
import { readExample } from "../../src/examples.ts";
import { evaluateDocument } from "../../src/graph/evaluator.ts";
import { readDocument, writeDocument } from "../../src/graph/file.ts";
import { catalogueOf } from "../../src/graph/node.ts";
import { spanMatricesOf } from "../../src/graph/span-matrices.ts";
import { defineNode, openExample, openGraph, port, sitesOf, tangentsFrom } from "../../src/index.ts";
import { across, range } from "./measure.ts";
import { onKnots, scattered, subspline } from "./run.ts";
import { broken, circle, cubic, written } from "./shapes.ts";

/** The five-point difference inside, and a one-sided one at the ends. */
const fivePoint = defineNode({
  type: "five-point",
  title: "Five-point tangents",
  help: "Differences of the fourth order.",
  inputs: { points: port.points },
  outputs: { tangents: port.tangents },
  evaluate({ points }) {
    const sites = sitesOf(points);
    const span = (i, by, c) => sites.point(i + by, c) - sites.point(i - by, c);
    const rule = (i, c) => (sites.isStart(i) ? span(i, 1, c) : (8 * span(i, 1, c) - span(i, 2, c)) / 12);
    return { tangents: tangentsFrom(sites, rule) };
  },
});

/** Linear, but it mixes the coordinates. */
const turned = defineNode({
  ...fivePoint,
  type: "turned",
  evaluate({ points }) {
    const sites = sitesOf(points);
    return { tangents: tangentsFrom(sites, (i, c) => sites.secant(i, (c + 1) % sites.width)) };
  },
});

const OWN_NODES = [fivePoint, turned];
const [points, knots] = [{ points: "data.points" }, { knots: "knots.knots" }];

/** A graph file on uniform knots, whose result is `out.curve`. `settings` are parameters by node. */
function graph(nodes, settings = {}) {
  const all = {
    data: { type: "points", params: { points: scattered(12) } },
    knots: { type: "parametrization", params: { method: "uniform" }, inputs: points },
    ...nodes,
  };
  for (const [id, params] of Object.entries(settings)) all[id].params = { ...all[id].params, ...params };
  return { format: "knotwork", version: 1, nodes: all };
}

export function joinedBy(type, settings) {
  const tangents = { type, inputs: catalogue.has(type) ? { ...points, ...knots } : points };
  return graph({ tangents, out: { type: "hermite", inputs: { ...points, tangents: "tangents.tangents" } } }, settings);
}

export function whole(type, settings) {
  return graph({ out: { type, inputs: points } }, settings);
}

export function blend(k, settings) {
  const nodes = {
    arcs: { type: "lagrange", params: { degree: k }, inputs: { ...points, ...knots } },
    sweep: { type: "sweep", params: { amount: 0 }, inputs: { pieces: "arcs.pieces" } },
    basis: { type: "bspline-basis", params: { order: k }, inputs: knots },
    out: { type: "blender", inputs: { pieces: "sweep.pieces", basis: "basis.basis" } },
  };
  return graph(nodes, settings);
}

/** Its curve, and what `written` gives for its scheme. */
export async function schemeWritten(format, file) {
  const notes = [];
  const evaluation = evaluateDocument(catalogueOf([...catalogue.values(), ...OWN_NODES]), readDocument(file));
  const scheme = spanMatricesOf(evaluation, "out.curve", (note) => notes.push(note));
  const result = await written(format, openGraph(file, { nodes: OWN_NODES }).value("out.curve"), { scheme });
  return { ...result, scheme, notes: `${notes.join(" ")}${result.notes}` };
}

const closed = { data: { closed: true } };

export const SCHEMES = Object.entries({
  "Catmull-Rom": joinedBy("catmull-rom-tangents"),
  "closed Catmull-Rom": joinedBy("catmull-rom-tangents", closed),
  "an irrational tension": joinedBy("cardinal-tangents", { tangents: { tension: Math.SQRT1_2 } }),
  "Bessel on [0, 1]": joinedBy("bessel-tangents", { knots: { normalize: true } }),
  "a user's own tangents": joinedBy("five-point"),
  "a clamped B-spline": whole("bspline-curve"),
  "a floating B-spline": whole("bspline-curve", { out: { ends: "floating" } }),
  "a closed B-spline": whole("bspline-curve", closed),
  "the quintic subspline": blend(3),
  "a closed subspline of degree 9": blend(5, closed),
  "a trimmed subspline on [0, 1]": blend(3, { arcs: { ends: "trim" }, knots: { normalize: true } }),
  "a subspline swept near its start": blend(2, { sweep: { amount: 1, from: 1, to: 2 } }),
});

/** Over the domain and a little beyond, and at a joint. */
function parametersOf({ breaks }) {
  const [start, end] = [breaks[0], breaks.at(-1)];
  return [...across([start - 0.13 * (end - start), end + 0.11 * (end - start)], 23), start, breaks[1], end];
}

/** For each count that the scheme takes: points, and the library's curve through them. */
export function schemeCalls(file, fewest, counts = [...range(12, fewest), 40]) {
  const open = openGraph(file, { nodes: OWN_NODES });
  return counts.flatMap((count) => {
    const list = scattered(count, 2, count);
    open.set("data", { points: list });
    const curve = open.value("out.curve");
    return parametersOf(curve).map((t) => ({ args: [list, t], expected: curve.at(t) }));
  });
}

function exampleSurface(name, params = {}) {
  const example = openExample(name);
  example.set("data", params);
  return example.value(example.toJSON().output);
}

function weightedSurface() {
  const { points } = writeDocument(readExample("tensor-subspline")).nodes.data.params;
  return exampleSurface("tensor-subspline", {
    weights: points.map((row, r) => row.map((_, c) => 1 + ((r + c) % 3) / 8)),
  });
}

export const SHAPES = Object.entries({
  "a quintic in space": () => subspline(onKnots(scattered(8, 3)), 3),
  "a closed cubic": () => cubic(scattered(6), { closed: true }),
  "the circle": circle,
  values: () => cubic(scattered(6, 1)),
  "a curve with a gap": broken,
  "a torus": () => exampleSurface("torus"),
  "a patch surface": () => exampleSurface("surface-patch"),
  "a rational surface": weightedSurface,
});

export function shapeCalls(shape) {
  const lists =
    shape.kind === "curve"
      ? parametersOf(shape).map((t) => [t])
      : parametersOf(shape.u).flatMap((u, i) => parametersOf(shape.v).flatMap((v, j) => ((i + j) % 5 ? [] : [[u, v]])));
  return lists.map((args) => ({ args, expected: shape.at(...args) }));
}
