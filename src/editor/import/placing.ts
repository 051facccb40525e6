import type { Note } from "../../geometry/errors.ts";
import { changeNode, type Edit, together } from "../../graph/edits.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { flatOf } from "../../graph/groups/flat.ts";
import { PackedArray } from "../../graph/packed.ts";
import { mainOutput, replaceData, type SourceKind, targetsOf } from "../../graph/sources.ts";
import { createNode, idFor } from "../canvas/building.ts";
import { around, CARD, GAP, rectangleOf } from "../canvas/metrics.ts";
import type { Data } from "./reading.ts";

export interface Source {
  readonly id: string;
  readonly kind: SourceKind;
}

/** The sources that data may go into, the likeliest first: the selected one, then those of the main result. */
export function sourcesFor(evaluation: Evaluation, selected: readonly string[]): Source[] {
  const { catalogue, document } = evaluation;
  const {
    document: { nodes },
    aliases,
  } = flatOf(evaluation);
  const main = mainOutput(catalogue, document);
  const all = new Map(targetsOf(catalogue, nodes).map((target) => [target.id, target]));
  const ofMain = targetsOf(catalogue, nodes, main && (aliases?.get(main) ?? main)).map(({ id }) => id);
  return [...new Set([...selected, ...ofMain, ...all.keys()])].flatMap((id) => all.get(id) ?? []);
}

/** Puts data into a source, or with none named into a new one. Where it was projected from stays on the node. */
export function placeData(evaluation: Evaluation, source: string | undefined, data: Data, note: Note): Edit {
  const { catalogue, document } = evaluation;
  const { points, times, weights, closed, origin } = data;
  const definition = catalogue.get(points.shape.length === 3 ? "grid" : "points");
  const id = source ?? (definition ? idFor(document.nodes, definition) : "data");
  const taken = around([...document.nodes.values()].map((record) => rectangleOf(catalogue, record)));
  const created =
    source === undefined && definition
      ? [createNode(id, definition, taken ? [taken.left - CARD.width - GAP.across, taken.top] : [0, 0])]
      : [];
  const params = { points: PackedArray.of(points.values, points.shape), times, weights, closed: closed || undefined };
  const keepOrigin = changeNode(id, ({ extras: { origin: _, ...extras } = {} }) => ({
    extras: { ...extras, ...(origin && { origin }) },
  }));
  return together(
    ...created,
    replaceData(catalogue, flatOf(evaluation).document.nodes, id, params, note),
    // A source at the end of a path belongs to another level, and only its parameters can be reached from here.
    ...(id.includes("/") ? [] : [keepOrigin]),
  );
}
