/** What there is to report on. Outputs are named as the whole file knows them, whichever group is in view. */
import { schemes } from "../../../nodes/schemes.ts";
import { outcomeOf } from "../../graph/evaluator.ts";
import { schemeOf } from "../../graph/replay.ts";
import { instanceOn } from "../../graph/report/comparing.ts";
import { hasType } from "../../graph/values.ts";
import { definitionOf, outputType } from "../../graph/wiring.ts";
import { shownOutputs } from "../state/shown.ts";
import { focusedNode, store } from "../state/store.ts";
import type { Candidate } from "./job.ts";

function isShape(ref: string): boolean {
  const type = outputType(store.whole.catalogue, store.document.nodes, ref);
  return type === "curve" || type === "surface";
}

/** The main result and what is pinned, as far as they are curves or surfaces. */
export function shownShapes(): string[] {
  return [...shownOutputs(store.whole).keys()].filter(isShape);
}

/** The curve or surface of the selected node, or else the first that is shown. */
export function shapeInFocus(): string | undefined {
  const { evaluation, selection, path } = store.state;
  const id = focusedNode(selection) ?? "";
  const outputs = Object.keys(definitionOf(evaluation.catalogue, evaluation.document.nodes, id)?.outputs ?? {});
  return outputs.map((output) => [...path, `${id}.${output}`].join("/")).find(isShape) ?? shownShapes().at(0);
}

/** The output at which the points of a curve enter. */
export function sourceBehind(ref: string | undefined): string | undefined {
  const isCurve = ref !== undefined && hasType(outcomeOf(store.whole, ref).value, "curve");
  return isCurve ? schemeOf(store.whole, ref, "curve").source : undefined;
}

/** What is shown; and with a source, the ready-made schemes on it that are not. */
export function candidatesToCompare(source: string | undefined): Candidate[] {
  const shown = shownShapes();
  const own = shown.map((ref) => ({ ref }));
  if (source === undefined) return own;
  const isShown = (scheme: string): boolean =>
    shown.includes(`${instanceOn(store.document, schemes, scheme, source)}.curve`);
  return [...own, ...[...schemes.keys()].filter((scheme) => !isShown(scheme)).map((scheme) => ({ scheme, source }))];
}
