import type { Position } from "../../graph/document.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { GAP, overlap, type Rectangle, rectangleOf } from "./metrics.ts";
import { noteRectangles } from "./note-edits.ts";

/** The first place at or below a wanted rectangle's where it covers no node and no note. */
export function freePlaceFor({ catalogue, document }: Evaluation, wanted: Rectangle): Position {
  const cards = [...document.nodes.values()].map((record) => rectangleOf(catalogue, record));
  let { top } = wanted;
  for (const other of [...cards, ...noteRectangles(document)].sort((a, b) => a.top - b.top)) {
    if (overlap(other, { ...wanted, top, bottom: top + wanted.bottom - wanted.top })) top = other.bottom + GAP.down;
  }
  return [Math.round(wanted.left), Math.round(top)];
}
