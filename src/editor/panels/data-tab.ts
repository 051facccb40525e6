import { hasType, type Value } from "../../graph/values.ts";
import "./tables/basis-tables.ts";
import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { nodeOfRef } from "../../graph/document.ts";
import { outcomeOf } from "../../graph/evaluator.ts";
import { sourcesOf } from "../../graph/sources.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { EditorElement } from "../element.ts";
import { shownOutputs } from "../state/shown.ts";
import { focusedNode, store } from "../state/store.ts";
import { describe, prose } from "../text.ts";
import { sourceSection, tableSection } from "./tables/table-section.ts";
import { valueTable } from "./tables/value-tables.ts";

/** The numbers of the selected node's outputs. With none selected, the points of the graph's source. */
@customElement("kw-data-tab")
export class DataTab extends EditorElement {
  @state() private port = "";

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(store.changes(({ evaluation, selection }) => [evaluation.states, selection]));
  }

  protected override render(): TemplateResult {
    const { evaluation, selection } = store;
    const { catalogue, document } = evaluation;
    const [main = ""] = shownOutputs(evaluation).keys();
    const id = focusedNode(selection) ?? sourcesOf(catalogue, document.nodes)[0] ?? nodeOfRef(main);
    const definition = definitionOf(catalogue, document.nodes, id);
    if (!definition || Object.keys(definition.outputs).length === 0)
      return html`<p class="hint">Select a node to see the numbers that it makes.</p>`;

    const ports = Object.keys(definition.outputs);
    const port = ports.includes(this.port) ? this.port : ports[0];
    const { value, error } = outcomeOf(evaluation, `${id}.${port}`);
    const source = sourceSection(id);
    const choose = (name: string): TemplateResult =>
      html`<button type="button" class="chip" aria-pressed=${name === port} @click=${() => Object.assign(this, { port: name })}>${name}</button>`;
    return html`<header class="subject">
        <h2>${definition.title} <code>${id}</code></h2>
        ${ports.length > 1 && source === nothing ? html`<div class="chips" role="group" aria-label="Output">${ports.map(choose)}</div>` : nothing}
        ${error ? html`<p class="callout error">${prose(error.message)}</p>` : html`<p class="hint">${describe(value)}</p>`}
      </header>
      ${source !== nothing || error ? source : this.renderValue(id, value)}`;
  }

  private renderValue(id: string, value: Value): TemplateResult {
    if (!hasType(value, "basis")) return tableSection(valueTable(value));
    const curve = outcomeOf(store.evaluation, `${id}.curve`).value;
    return html`<kw-basis-tables .basis=${value} .curve=${hasType(curve, "curve") ? curve : undefined}></kw-basis-tables>`;
  }
}
