import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Position } from "../../graph/document.ts";
import { type Evaluation, outcomeOf } from "../../graph/evaluator.ts";
import { inletOf } from "../../graph/node.ts";
import { definitionOf, outputType, type Wire } from "../../graph/wiring.ts";
import { EditorElement } from "../element.ts";
import { store } from "../state/store.ts";
import { inputPosition, outputPosition, wirePoints } from "./metrics.ts";
import { carriedBy } from "./socket.ts";
import { targetWire } from "./transient.ts";

/** A wire on the canvas. One that is still being drawn has the pointer for its loose end. */
@customElement("kw-wire")
export class WireElement extends EditorElement {
  @property({ attribute: false }) wire: Wire = { from: "", node: "", input: "" };
  @property({ attribute: false }) pointer?: Position;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(targetWire);
    this.follow(
      store.changes(({ evaluation, selection }) => [
        this.pathIn(evaluation),
        outcomeOf(evaluation, this.wire.from).value,
        this.is(selection.wire),
      ]),
    );
  }

  private is(other: Omit<Wire, "from"> | undefined): boolean {
    return other?.node === this.wire.node && other.input === this.wire.input;
  }

  private pathIn({ catalogue, document: { nodes } }: Evaluation): string | undefined {
    const start = outputPosition(catalogue, nodes, this.wire.from) ?? this.pointer;
    const end = inputPosition(catalogue, nodes, this.wire.node, this.wire.input) ?? this.pointer;
    if (!start || !end) return undefined;
    const [first, ...rest] = wirePoints(start, end);
    return `M ${first} C ${rest.join(" ")}`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { evaluation } = store;
    const { catalogue, document } = evaluation;
    const { from, node, input } = this.wire;
    const path = this.pathIn(evaluation);
    if (!path) return nothing;
    const target = definitionOf(catalogue, document.nodes, node);
    const type = outputType(catalogue, document.nodes, from) ?? (target && inletOf(target, input)?.types[0]);
    const isIdle = !this.pointer && outcomeOf(evaluation, from).error;
    const isMarked = this.is(store.selection.wire) || this.is(targetWire.value);
    return html`<svg class=${`wire ${isIdle ? "idle" : ""} ${isMarked ? "selected" : ""} ${this.pointer ? "loose" : ""}`} data-type=${type ?? "unknown"} aria-hidden="true">
      <path class="reach" d=${path} data-wire=${`${node}.${input}`} data-tip=${this.pointer ? nothing : `\`${from}\`: ${carriedBy(from)}`} />
      <path d=${path} />
    </svg>`;
  }
}
