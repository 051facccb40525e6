import { html, nothing, type TemplateResult } from "lit";
import { Trash2 } from "lucide";
import { flatOf } from "../../graph/groups/flat.ts";
import { sourceKindOf } from "../../graph/sources.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { iconButton } from "../controls/icon.ts";
import "../controls/number-field.ts";
import type { Gesture } from "../state/history.ts";
import { pointListOf, setWeight } from "../state/point-edits.ts";
import { store } from "../state/store.ts";
import { axisName } from "../text.ts";
import { type Handles, positionOf } from "./handles.ts";

/** The picked handle's numbers, to be typed or scrubbed without leaving the viewport. */
export function handleBar(handles: Handles, index: number): TemplateResult {
  const { evaluation } = store;
  const { values, set } = handles.typed?.(index) ?? {
    values: positionOf(handles, index),
    set: (position: readonly number[]) => handles.move(index, position),
  };
  const isPoint =
    sourceKindOf(definitionOf(evaluation.catalogue, flatOf(evaluation).document.nodes, handles.node)) === "points";
  const list = isPoint ? pointListOf(evaluation, handles.node) : undefined;
  const field = (
    label: string,
    value: number,
    change: (value: number, gesture?: Gesture) => void,
    range = {},
  ): TemplateResult =>
    html`<label>${label}<kw-number label=${label} .value=${value} .range=${range} .change=${change}></kw-number></label>`;
  const coordinate = (value: number, c: number): TemplateResult =>
    field(axisName(c, values.length), value, (to, gesture) => store.apply(set(values.with(c, to)), gesture));
  const remove = (): void => {
    if (handles.remove) store.apply(handles.remove(index));
    store.selectHandle(undefined);
  };
  const weight = list?.weights && index < list.weights.shape[0] ? list.weights.at(index) : 1;
  return html`<div class="handle-bar floating" role="group" aria-label=${handles.name(index)}>
    <strong>${handles.name(index)}</strong>
    ${values.slice(0, 3).map(coordinate)}
    ${list ? field("weight", weight, (to, gesture) => store.apply(setWeight(list, index, to), gesture), { slider: [0.05, 5], step: 0.05 }) : nothing}
    ${handles.remove ? iconButton(Trash2, `Remove ${handles.name(index).toLowerCase()}`, remove, { keys: "Delete" }) : nothing}
  </div>`;
}
