import { type Knots, sameNumbers } from "../../geometry/knots.ts";
import { nodeOfRef } from "../../graph/document.ts";
import { type Edit, setParams, together } from "../../graph/edits.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { flatOf, pathsOf } from "../../graph/groups/flat.ts";
import { own } from "../../graph/node.ts";
import { upstreamOf } from "../../graph/topology.ts";
import { hasType } from "../../graph/values.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { pointListOf, setTime } from "../state/point-edits.ts";
import { shownOutputs } from "../state/shown.ts";
import { knotsOf } from "./scene.ts";

/** The knots on the strip under the viewport. */
export interface KnotRow {
  /** The node that they come from. */
  readonly node: string;
  readonly values: Float64Array;
  /** The curve's domain, which a B-spline's vector may reach beyond. */
  readonly domain: readonly [number, number];
  /** Where they are given: the first and the last that can be moved, and the edit that moves one. */
  readonly movable?: readonly [first: number, last: number];
  move?(index: number, value: number): Edit;
  /** Whether knots may lie on one another. */
  readonly stacks?: boolean;
  /** Where they are computed: the edit that turns them into given ones. */
  release?(): Edit;
}

/** The knots behind the node in focus, or else behind the main result. */
export function knotRowOf(scope: Evaluation, focus: string | undefined): KnotRow | undefined {
  const evaluation = flatOf(scope);
  const [main] = shownOutputs(scope).keys();
  const starts = [
    ...(focus === undefined ? [] : pathsOf(scope, focus).reverse()),
    ...(main ? [nodeOfRef(evaluation.aliases?.get(main) ?? main)] : []),
  ];
  for (const id of starts) {
    const state = evaluation.states.get(id);
    const outputs = state && !state.error ? Object.values(state.outputs) : [];
    if (outputs.some((value) => hasType(value, "surface"))) return undefined;
    const upstream = [...upstreamOf(evaluation.document.nodes, id)];
    for (const node of upstream) {
      const row = vectorRow(evaluation, node) ?? parametrizationRow(evaluation, node);
      if (row) return row;
    }
    const knots = outputs.map(knotsOf).find(Boolean);
    const values = knots?.values ?? outputs.find((value) => hasType(value, "curve"))?.breaks;
    if (values) return fixedRow(id, { values });
  }
  return undefined;
}

function fixedRow(node: string, { values }: Pick<Knots, "values">): KnotRow {
  return { node, values, domain: [values[0], values[values.length - 1]] };
}

/** The knots that a node makes of a source's points. They can be moved where they are the source's own times. */
function parametrizationRow(evaluation: Evaluation, node: string): KnotRow | undefined {
  const state = evaluation.states.get(node);
  if (!state || state.error || !hasType(state.outputs.knots, "knots")) return undefined;
  const { knots } = state.outputs;
  const row = fixedRow(node, knots);
  const record = evaluation.document.nodes.get(node);
  const list = pointListOf(evaluation, nodeOfRef(record?.inputs.points ?? ""));
  const { points } = state.wired;
  if (!list || !hasType(points, "points") || list.count < points.count || knots.kept) return row;
  const { method = "auto" } = record?.params ?? {};
  if ((method === "auto" || method === "given") && points.times && sameNumbers(points.times, knots.values)) {
    return { ...row, movable: [0, knots.values.length - 1], move: (index, time) => setTime(list, index, time) };
  }
  if (record?.type !== "parametrization") return row;
  const release = (): Edit =>
    together(setParams(list.node, { times: knots.values }), setParams(node, { method: "given", normalize: undefined }));
  return { ...row, release };
}

/** The knot vector of a node that takes one. Moving a knot of the node's own vector makes the whole of it given. */
function vectorRow({ catalogue, document, states }: Evaluation, node: string): KnotRow | undefined {
  const state = states.get(node);
  const takesVector = own(definitionOf(catalogue, document.nodes, node)?.params ?? {}, "vector");
  const basis = state && !state.error && takesVector ? state.outputs.basis : undefined;
  if (!hasType(basis, "basis") || !basis.vector) return undefined;
  const { vector, breaks, closed, width: order, count } = basis;
  const move = (index: number, value: number): Edit => {
    const moved = vector.with(index, value);
    const period = moved[order - 1 + count] - moved[order - 1];
    // Around a closed curve the outer knots repeat the inner ones, a period away.
    for (let j = order - 2; closed && j >= 0; j--) moved[j] = moved[j + count] - period;
    for (let j = order + count; closed && j < moved.length; j++) moved[j] = moved[j - count] + period;
    return setParams(node, { vector: moved, order });
  };
  const movable = closed ? ([order - 1, order - 1 + count] as const) : ([0, vector.length - 1] as const);
  return { node, values: vector, domain: [breaks[0], breaks[breaks.length - 1]], movable, move, stacks: true };
}
