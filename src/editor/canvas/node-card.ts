import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { Eye, Info, Pin } from "lucide";
import { shown } from "../../geometry/errors.ts";
import { rootOf } from "../../graph/document.ts";
import type { NodeError } from "../../graph/errors.ts";
import type { NodeState } from "../../graph/evaluator.ts";
import { isBoundary } from "../../graph/groups/boundary.ts";
import type { NodeDefinition } from "../../graph/node.ts";
import { typeOf } from "../../graph/values.ts";
import { icon, iconButton } from "../controls/icon.ts";
import { paramControl } from "../controls/param-control.ts";
import { showsTimes, timeLabel } from "./times.ts";
import "../drawing/thumbnail.ts";
import { EditorElement } from "../element.ts";
import { togglePin } from "../state/pins.ts";
import { shownOutputs } from "../state/shown.ts";
import { store } from "../state/store.ts";
import { labelOf, prose } from "../text.ts";
import { CARD, type CardLayout, layoutOf } from "./metrics.ts";
import { pictureOf } from "./picture.ts";
import { type Emit, socketOf } from "./socket.ts";
import { pendingSocket } from "./transient.ts";

/** A title and an id with more letters than this between them do not fit side by side. */
const MOST_IN_HEADER = 24;

/** A node on the canvas. It follows the document itself, so Rete only ever places it. */
@customElement("kw-node")
export class NodeCard extends EditorElement {
  @property({ attribute: false }) node = "";
  emit: Emit = () => {};

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(pendingSocket);
    this.follow(showsTimes);
    this.follow(
      store.changes(({ evaluation, selection }) => {
        const record = evaluation.document.nodes.get(this.node);
        const definition = record && evaluation.catalogue.get(record.type);
        const colour = shownOutputs(evaluation).get(this.mainRef(definition));
        return [
          definition,
          record?.params,
          record?.inputs,
          evaluation.states.get(this.node),
          selection.nodes.includes(this.node),
          colour,
        ];
      }),
    );
  }

  private mainRef(definition: NodeDefinition | undefined): string {
    return `${this.node}.${Object.keys(definition?.outputs ?? {})[0]}`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { node } = this;
    const { catalogue, document, states } = store.evaluation;
    const record = document.nodes.get(node);
    const state = states.get(node);
    if (!record || !state) return nothing;
    const definition = catalogue.get(record.type);
    const title = definition?.title ?? record.type;
    const isSelected = store.selection.nodes.includes(node);
    const status = !state.error ? "" : rootOf(state.error.node) === node ? "failed" : "waiting";
    const kind = definition?.group ? "instance" : isBoundary(record) ? "boundary" : "";
    const colour = shownOutputs(store.evaluation).get(this.mainRef(definition));
    const fits = title.length + node.length <= MOST_IN_HEADER;
    // An id that only repeats the title is not worth a place above the card.
    const id = kind === "boundary" || (!fits && node === record.type) ? "" : node;
    return html`<div
      class=${`node ${kind} ${status} ${isSelected ? "selected" : ""}`}
      role="group"
      aria-roledescription=${definition?.group ? "group node" : "node"}
      aria-label=${`${title} ${node}`}
      aria-current=${isSelected ? "true" : nothing}
      tabindex="0"
      data-node=${node}
      style=${styleMap({ "--colour": colour && `var(--${colour})` })}
    >
      <header><strong title=${title}>${title}</strong><span class=${fits ? "id" : "id above"}>${id}</span></header>
      ${timeLabel(state)}
      <div class="preview">${this.renderPreview(state, colour)}${definition && kind !== "boundary" && (colour || !state.error) ? this.renderPin(definition, colour) : nothing}</div>
      ${this.renderRows(layoutOf(catalogue, record), isSelected)} ${state.error ? nothing : state.notes.map((note) => html`<p class="remark" data-tip=${note}>${icon(Info)}<span>${prose(note)}</span></p>`)}
    </div>`;
  }

  private renderPreview(state: NodeState, colour: string | undefined): TemplateResult {
    if (state.error) return this.renderError(state.error);
    // A group's Outputs has none of its own, and shows what it is given.
    const [value] = [...Object.values(state.outputs), ...Object.values(state.wired)];
    if (typeof value === "number") return html`<output>${shown(value)}</output>`;
    return html`<kw-thumbnail
      .width=${CARD.width}
      .height=${CARD.thumbnail}
      .subject=${[value, colour]}
      .picture=${() => value && pictureOf(value, colour ?? `type-${typeOf(value)}`)}
    ></kw-thumbnail>`;
  }

  private renderPin(definition: NodeDefinition, colour: string | undefined): TemplateResult | typeof nothing {
    if (colour === "accent") return html`<span class="main-result" data-tip="The main result">${icon(Eye)}</span>`;
    if (Object.values(definition.outputs)[0]?.types[0] === "number") return nothing;
    const toggle = (): void => store.apply(togglePin(this.mainRef(definition)));
    return iconButton(Pin, `Pin ${this.node} in the viewport`, toggle, { pressed: colour !== undefined, keys: "P" });
  }

  /** The rows are keyed by name, since Rete knows a socket by the element that it was first given. */
  private renderRows({ inputs, outputs, params }: CardLayout, focusable: boolean): TemplateResult {
    const { node, emit } = this;
    const ports = (side: "input" | "output", names: readonly string[]): TemplateResult =>
      html`<div class=${`${side}s`}>
        ${repeat(names, String, (port) => html`<div class="port">${socketOf({ node, side, port }, emit, focusable)}<span>${labelOf(port)}</span></div>`)}
      </div>`;
    return html`<div class="ports">${ports("input", inputs)}${ports("output", outputs)}</div>
      ${repeat(
        params,
        ([name]) => name,
        ([name, param]) => html`<div class="param">
          ${param.kind === "number" ? socketOf({ node, side: "input", port: name }, emit, focusable) : nothing}
          <span>${labelOf(name)}</span>${paramControl(store.evaluation, node, name, param)}
        </div>`,
      )}`;
  }

  /** It takes the thumbnail's place, so that a node in error never grows over its neighbour. */
  private renderError({ node, reason, message }: NodeError): TemplateResult {
    if (node === this.node) return html`<p class="fault" data-tip=${reason}>${prose(reason)}</p>`;
    const link = html`<span class="link">${node.replace(/^\//, "")}</span>`;
    return html`<button type="button" class="fault" data-tip=${message} @click=${() => store.reveal(node)}>
      ${rootOf(node) === this.node ? html`${link}: ${prose(reason)}` : html`Waiting for ${link}`}
    </button>`;
  }
}
