import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { NodeRecord } from "../../graph/document.ts";
import { setParams } from "../../graph/edits.ts";
import { type Evaluation, outcomeOf } from "../../graph/evaluator.ts";
import { type NodeDefinition, own, type Param } from "../../graph/node.ts";
import { type ChoiceParam, type NumberParam, quoted, type TextParam, type ToggleParam } from "../../graph/params.ts";
import type { Gesture } from "../state/history.ts";
import { attempt } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { labelOf } from "../text.ts";
import "./number-field.ts";
import { textField } from "./text-field.ts";

/** A parameter that fits in one row of a node. */
export type RowParam = NumberParam | ChoiceParam | ToggleParam | TextParam;

export function isRowParam(param: Param): param is RowParam {
  return param.kind === "number" || param.kind === "choice" || param.kind === "toggle" || param.kind === "text";
}

/** A parameter's value in the document, or else its default. */
function settingOf(definition: NodeDefinition, record: NodeRecord, name: string): unknown {
  const param = own(definition.params, name);
  return own(record.params, name) ?? (param && "default" in param ? param.default : undefined);
}

/** A file can hold anything in a parameter's place, even an object that `String` throws on. */
function textOf(setting: unknown): string {
  return typeof setting === "string" ? setting : quoted(setting);
}

/** The parameters that matter with the node's present settings. One that a wire drives always shows. */
export function activeParams(definition: NodeDefinition, record: NodeRecord): [name: string, param: Param][] {
  return Object.entries(definition.params).filter(([name, { when }]) => {
    if (!when || Object.hasOwn(record.inputs, name)) return true;
    const [other, ...values] = when;
    return values.includes(settingOf(definition, record, other));
  });
}

/** The control for a parameter, the same on the node and in the inspector. */
export function paramControl(
  evaluation: Evaluation,
  id: string,
  name: string,
  param: RowParam,
): TemplateResult | typeof nothing {
  const record = evaluation.document.nodes.get(id);
  const definition = record && evaluation.catalogue.get(record.type);
  if (!record || !definition) return nothing;
  const label = labelOf(name);
  const setting = settingOf(definition, record, name);
  const set = (value: unknown, gesture?: Gesture): void => store.apply(setParams(id, { [name]: value }), gesture);

  if (param.kind === "toggle") {
    return html`<input type="checkbox" role="switch" aria-label=${label} .checked=${live(setting === true)} @change=${() => set(setting !== true)} />`;
  }
  if (param.kind === "text") return textField(label, textOf(setting), set);
  if (param.kind === "choice") {
    const choose = ({ target }: Event): unknown => target instanceof HTMLSelectElement && set(target.value);
    const isKnown = param.options.some((option) => option === setting);
    return html`<select aria-label=${label} @change=${choose}>
      ${isKnown ? nothing : html`<option disabled selected>${textOf(setting)}</option>`}
      ${param.options.map((option) => html`<option .selected=${live(option === setting)}>${option}</option>`)}
    </select>`;
  }
  const wire = own(record.inputs, name);
  const value = wire === undefined ? setting : outcomeOf(evaluation, wire).value;
  const [low, high, step] =
    param.sliderFrom?.map((other) => Number(textOf(settingOf(definition, record, other)))) ?? [];
  // A number that the node would refuse is refused here, and the graph stays as it is.
  const change = (typed: number | undefined, gesture?: Gesture): void =>
    void attempt(id, () => {
      param.read(typed, name);
      set(typed, gesture);
    });
  const sized = low < high ? { slider: [low, high], step } : {};
  return html`<kw-number
    label=${label}
    title=${wire === undefined ? nothing : `Driven by ${wire}`}
    .value=${typeof value === "number" ? value : undefined}
    .range=${{ ...param, ...sized, optional: param.default === undefined }}
    .change=${change}
    ?disabled=${wire !== undefined}
  ></kw-number>`;
}
