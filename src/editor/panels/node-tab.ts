import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { Eye, Pin, Replace } from "lucide";
import { groupNameOf, isValidId, type NodeRecord } from "../../graph/document.ts";
import { renameNode, setFields, setParams } from "../../graph/edits.ts";
import type { NodeState } from "../../graph/evaluator.ts";
import { isBoundary } from "../../graph/groups/boundary.ts";
import { type NodeDefinition, own, type Param } from "../../graph/node.ts";
import { quoted } from "../../graph/params.ts";
import { sourceKindOf } from "../../graph/sources.ts";
import { isRecord } from "../../graph/values.ts";
import { searchToReplace } from "../canvas/adding.ts";
import { enteredLevel, exposureSection, exposures, groupPanel, instanceSection } from "./group-panel.ts";
import "../controls/formula.ts";
import { iconButton } from "../controls/icon.ts";
import { activeParams, isRowParam, paramControl } from "../controls/param-control.ts";
import { below } from "../controls/popover.ts";
import { EditorElement } from "../element.ts";
import { refuse } from "../state/messages.ts";
import { togglePin } from "../state/pins.ts";
import { shownOutputs } from "../state/shown.ts";
import { focusedNode, store } from "../state/store.ts";
import { describe, labelOf, prose } from "../text.ts";
import { graphSummary } from "./graph-summary.ts";
import { listControl } from "./list-control.ts";
import { sourceSection } from "./tables/table-section.ts";

/** The selected node: its help, formula, parameters and outputs. With none selected, the graph itself. */
@customElement("kw-node-tab")
export class NodeTab extends EditorElement {
  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(store.changes(({ evaluation, selection }) => [evaluation, selection]));
  }

  protected override render(): TemplateResult {
    const { catalogue, document, states } = store.evaluation;
    const id = focusedNode(store.selection) ?? "";
    const record = document.nodes.get(id);
    const state = states.get(id);
    const level = enteredLevel();
    if (level && (!record || isBoundary(record))) return groupPanel(level);
    if (!record || !state) return graphSummary();
    const definition = catalogue.get(record.type);
    return html`<header class="subject">
        <div class="row">
          <h2>${definition?.title ?? record.type}</h2>
          ${iconButton(Replace, "Replace with…", ({ currentTarget }) => searchToReplace(id, below(currentTarget)), { keys: "R" })}
        </div>
        <input class="id" aria-label="The node's id" title="The node's id, as files and the command line know it" spellcheck="false" .value=${live(id)} @change=${(event: Event) => this.rename(event, id)} />
        ${remarks(id, state)} ${originOf(record)}
        ${definition?.help ? html`<p>${prose(definition.help)}</p>` : nothing}
        ${definition?.formula ? html`<kw-formula .tex=${definition.formula}></kw-formula>` : nothing}
      </header>
      ${definition ? [parameters(id, definition, record), sourceKindOf(definition) ? sourceSection(id) : outputs(id, definition, state)] : nothing}
      ${definition?.group ? instanceSection(groupNameOf(record.type) ?? "", definition.group) : nothing}
      ${level ? exposureSection(exposures(level.name, level.group, id)) : nothing}`;
  }

  private rename({ target }: Event, id: string): void {
    const wanted = target instanceof HTMLInputElement ? target.value.trim() : id;
    if (!isValidId(wanted)) refuse("A node's id cannot be empty, or hold a dot or a slash.");
    else if (store.evaluation.document.nodes.has(wanted) && wanted !== id)
      refuse(`Another node is called \`${wanted}\` already.`);
    else if (wanted !== id) {
      const wasSelected = store.selection.nodes.includes(id);
      store.apply(renameNode(id, wanted));
      if (wasSelected) store.select({ nodes: [wanted] });
    }
    this.requestUpdate();
  }
}

function remarks(id: string, state: NodeState): TemplateResult | TemplateResult[] {
  const { error } = state;
  if (!error) return state.notes.map((note) => html`<p class="callout">${prose(note)}</p>`);
  if (error.node === id) return html`<p class="callout error">${prose(error.reason)}</p>`;
  return html`<p class="callout">
    Waiting for <button type="button" class="link" @click=${() => store.reveal(error.node)}>${error.node.replace(/^\//, "")}</button>: ${prose(error.reason)}
  </p>`;
}

/** Where on Earth a source's (0, 0) lies, if its points were projected when they were read. */
function originOf({ extras }: NodeRecord): TemplateResult | typeof nothing {
  const origin = extras?.origin;
  const { longitude, latitude } = isRecord(origin) ? origin : {};
  if (typeof longitude !== "number" || typeof latitude !== "number") return nothing;
  return html`<p class="callout">Metres east and north of longitude ${longitude}°, latitude ${latitude}°.</p>`;
}

function parameters(id: string, definition: NodeDefinition, record: NodeRecord): TemplateResult | typeof nothing {
  // A source's lists are in its table.
  const listed = activeParams(definition, record).filter(([, param]) => isRowParam(param) || !sourceKindOf(definition));
  const unknown = Object.keys(record.params).filter((name) => !own(definition.params, name));
  if (listed.length + unknown.length === 0) return nothing;
  const row = ([name, param]: [string, Param]): TemplateResult =>
    html`<div class=${isRowParam(param) ? "field" : "field wide"}>
      <span>${labelOf(name)}</span>
      ${isRowParam(param) ? paramControl(store.evaluation, id, name, param) : listControl(id, name, own(record.params, name))}
      ${param.help ? html`<small>${prose(param.help)}</small>` : nothing}
    </div>`;
  const stray = (name: string): TemplateResult =>
    html`<div class="field">
      <span>${name}</span><button type="button" class="link" @click=${() => store.apply(setParams(id, { [name]: undefined }))}>${name.includes(".") ? `Set here alone, to ${quoted(record.params[name])}. Reset` : "Remove this parameter"}</button>
    </div>`;
  return html`<section><h3>Parameters</h3>${listed.map(row)}${unknown.map(stray)}</section>`;
}

function outputs(id: string, definition: NodeDefinition, state: NodeState): TemplateResult {
  const row = ([
    name,
    {
      types: [type],
    },
  ]: [string, NodeDefinition["outputs"][string]]): TemplateResult => {
    const ref = `${id}.${name}`;
    const colour = shownOutputs(store.evaluation).get(ref);
    const isMain = colour === "accent";
    return html`<div class="output-row" style=${styleMap({ "--colour": colour && `var(--${colour})` })}>
      <span class="type-mark" data-type=${type}></span>
      <span>${labelOf(name)}<small>${state.error ? "no value" : describe(state.outputs[name])}</small></span>
      ${type === "curve" || type === "surface" ? iconButton(Eye, `Make ${name} the main result`, () => store.apply(setFields({ output: ref })), { pressed: isMain }) : nothing}
      ${isMain || type === "number" ? nothing : iconButton(Pin, `Pin ${name} in the viewport`, () => store.apply(togglePin(ref)), { pressed: colour !== undefined })}
    </div>`;
  };
  return html`<section><h3>Outputs</h3>${Object.entries(definition.outputs).map(row)}</section>`;
}
