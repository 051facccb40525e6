import type { Curve } from "../../geometry/curve.ts";
import { makePoints } from "../../geometry/points.ts";
import { seededRandom } from "../../geometry/random.ts";
import { emptyDocument, nodeOfRef, requireNode } from "../document.ts";
import { type Evaluation, evaluateDocument } from "../evaluator.ts";
import { flatOf } from "../groups/flat.ts";
import { defineNode } from "../node.ts";
import { port } from "../ports.ts";
import { schemeOf } from "../replay.ts";
import type { Scheme } from "../scheme.ts";
import { upstreamOf } from "../topology.ts";
import { mapValues } from "../values.ts";
import { definitionOf } from "../wiring.ts";

/** No file can name this type. */
const PROBE = "\0probe";

/**
 * The scheme behind `ref` as it would be if its source held any number of seeded random points, without times or
 * weights. Unlike a replay, this makes the knots anew. The function throws a `NodeError` if a node refuses the points.
 */
export function resizedSchemes(evaluation: Evaluation, ref: string): (count: number) => Scheme<Curve> {
  const { source, points: own } = schemeOf(evaluation, ref, "curve");
  const { catalogue, document, aliases } = flatOf(evaluation);
  const [id, output] = [nodeOfRef(source), aliases?.get(ref) ?? ref];
  const outputs = mapValues(definitionOf(catalogue, document.nodes, id)?.outputs ?? {}, () => port.points);
  const swapped = new Map(document.nodes).set(id, { type: PROBE, params: {}, inputs: {} });
  const nodes = new Map([...upstreamOf(swapped, nodeOfRef(output))].map((each) => [each, requireNode(swapped, each)]));

  return (count) => {
    const { dimension, closed } = own;
    const points = makePoints(new Float64Array(count * dimension).map(seededRandom()), { dimension, closed });
    const evaluate = () => mapValues(outputs, () => points);
    const probe = defineNode({ type: PROBE, title: "Points", help: "", outputs, evaluate });
    const resized = evaluateDocument(new Map(catalogue).set(PROBE, probe), { ...emptyDocument, nodes });
    return schemeOf(resized, output, "curve");
  };
}
