import type { Curve } from "../geometry/curve.ts";
import type { Points } from "../geometry/points.ts";
import { type NodeRecord, nodeOfRef, requireNode, splitRef } from "./document.ts";
import { withoutBlanks } from "./edits.ts";
import { type Evaluation, evaluateDocument } from "./evaluator.ts";
import { flatOf, flatRef } from "./groups/flat.ts";
import { catalogueOf, defineNode } from "./node.ts";
import { port } from "./ports.ts";
import { schemeOf } from "./replay.ts";
import type { Scheme } from "./scheme.ts";
import { perPointParamsAfter } from "./sources.ts";
import { upstreamOf } from "./topology.ts";

export interface Rerun {
  /** Whether nodes hold something for each of the source's points, such as tangents, which a rerun has to leave out. */
  readonly dropsSettings: boolean;
  /** The scheme on any number of points. Unlike a replay, it makes its knots anew. Throws if a node refuses them. */
  on(points: Points): Scheme<Curve>;
}

/** Runs the nodes behind the curve `given` again, with other points at the output `source`. */
export function rerunOf(evaluation: Evaluation, given: string, source: string): Rerun {
  const { catalogue, document } = flatOf(evaluation);
  const found = flatRef(evaluation, given);
  if (found.error) throw found.error;
  const needed = upstreamOf(document.nodes, nodeOfRef(found.ref));
  const nodes = new Map<string, NodeRecord>([...document.nodes].filter(([id]) => needed.has(id)));

  const [id, output] = splitRef(source);
  const dropped = perPointParamsAfter(catalogue, nodes, id);
  for (const [node, name] of dropped) {
    const record = requireNode(nodes, node);
    nodes.set(node, { ...record, params: withoutBlanks({ ...record.params, [name]: undefined }) });
  }
  // No file can name this type.
  const type = "\0points";
  nodes.set(id, { type, params: {}, inputs: {} });
  return {
    dropsSettings: dropped.length > 0,
    on(points) {
      const outputs = { [output]: port.points };
      const standIn = defineNode({ type, title: "Points", help: "", outputs, evaluate: () => ({ [output]: points }) });
      const again = evaluateDocument(catalogueOf([...catalogue.values(), standIn]), { pinned: [], nodes });
      return schemeOf(again, found.ref, "curve");
    },
  };
}
