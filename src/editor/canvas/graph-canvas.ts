import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { Maximize, Network, Plus } from "lucide";
import { asapScheduler, auditTime, map, merge } from "rxjs";
import { iconButton, textButton } from "../controls/icon.ts";
import { below } from "../controls/popover.ts";
import { EditorElement } from "../element.ts";
import { focusedNode, store } from "../state/store.ts";
import { type Spot, searchToAdd } from "./adding.ts";
import "./breadcrumb.ts";
import { Camera } from "./camera.ts";
import { type CanvasAccess, type CanvasCommands, canvasCommands, tidy } from "./canvas-commands.ts";
import { CanvasInput } from "./canvas-input.ts";
import { rectangleOf } from "./metrics.ts";
import { noteRectangles } from "./note-edits.ts";
import { NoteLayer } from "./note-layer.ts";
import { nodesInDetail, Overview } from "./overview.ts";
import { ReteGraph } from "./rete-graph.ts";
import { sliding } from "./sliding.ts";

/** The lower pane: the graph. It keeps the cards and the view in step with the document. */
@customElement("kw-graph")
export class GraphCanvas extends EditorElement implements CanvasAccess {
  readonly commands: CanvasCommands = canvasCommands(this);
  private readonly pane = Object.assign(document.createElement("section"), {
    className: "pane",
    tabIndex: 0,
    ariaLabel: "Graph",
  });
  private readonly rete = new ReteGraph(this.pane);
  private readonly camera = new Camera(this.rete.area);
  readonly notes = new NoteLayer(this.camera);
  private readonly overview = new Overview(this.camera);
  private readonly input: CanvasInput;

  constructor() {
    super();
    const { rete, camera, notes, overview, commands } = this;
    rete.area.area.content.holder.prepend(notes);
    this.input = new CanvasInput({ host: this, rete, camera, notes, overview, commands });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const content = store.changes(({ evaluation, selection }) => [evaluation.document.nodes, selection.nodes]);
    // Opening a graph also moves the view, and cards made for the view before would be made in vain.
    this.follow(merge(content, this.camera.moved).pipe(auditTime(0, asapScheduler)), () => void this.showNodes());
    this.follow(
      store.changes(({ evaluation }) => [evaluation.document.nodes.size === 0, evaluation.document.notes?.length]),
    );
    const scales = this.camera.moved.pipe(map(() => this.camera.scale));
    this.follow(sliding(scales), (isSliding) => this.pane.classList.toggle("sliding", isSliding));
    this.follow(store.reframed, () => this.fit());
    this.follow(
      store.changes(({ path }) => [path.join("/")]),
      () => this.isConnected && this.hasUpdated && this.fit(),
    );
    this.follow(store.revealed, (id) => void this.reveal(id));
  }

  spot(): Spot {
    return this.input.spot();
  }

  /** Under the pointer, or else in the upper left of what is in view. */
  addNote(): void {
    const { left, top } = this.pane.getBoundingClientRect();
    this.notes.add(this.spot().place ?? this.camera.placeAt([left + 24, top + 52]));
  }

  fit(): void {
    const { catalogue, document } = store.evaluation;
    const cards = [...document.nodes.values()].map((record) => rectangleOf(catalogue, record));
    const parts = [...cards, ...noteRectangles(document)];
    // Inside a group, the breadcrumb lies along the top.
    const clearance = store.state.path.length > 0 ? 44 : 0;
    if (parts.length > 0) this.camera.fit(parts.map((part) => ({ ...part, top: part.top - clearance })));
    else this.camera.fit([{ left: 0, top: 0, right: this.pane.clientWidth - 80, bottom: 160 }], 1);
  }

  zoomBy(factor: number): void {
    this.camera.zoomBy(factor);
  }

  protected override render(): TemplateResult {
    return html`${this.pane}
      <div class="tools start floating">
        ${textButton(Plus, "Add node", ({ currentTarget }) => searchToAdd({ screen: below(currentTarget) }), { keys: "Tab" })}
      </div>
      <kw-breadcrumb></kw-breadcrumb>
      <div class="tools floating">
        ${iconButton(Network, "Tidy the layout", () => tidy(this), { keys: "L" })} ${iconButton(Maximize, "Fit the graph", () => this.fit(), { keys: "F" })}
      </div>
      ${
        store.evaluation.document.nodes.size > 0 || store.evaluation.document.notes?.length
          ? nothing
          : html`<p class="empty">
              <strong>Start with a Points node</strong>
              Double-click here to add one, drop a file of points on the window, or open an example.
            </p>`
      }`;
  }

  /** A node that is removed takes the focus with it, and the keys would then go nowhere. */
  private async showNodes(): Promise<void> {
    const hadFocus = this.pane.contains(document.activeElement);
    const detailed = nodesInDetail(store.evaluation, this.camera, focusedNode(store.selection));
    this.overview.detailed = detailed;
    if (detailed === store.evaluation.document.nodes) this.overview.remove();
    else if (!this.overview.isConnected) this.pane.prepend(this.overview);
    await this.rete.show(detailed);
    if (hadFocus && document.activeElement === document.body) this.pane.focus();
  }

  private async reveal(id: string): Promise<void> {
    const { catalogue, document } = store.evaluation;
    const record = document.nodes.get(id);
    if (record && !this.camera.shows(rectangleOf(catalogue, record))) {
      this.camera.fit(
        [...document.nodes.values()].map((each) => rectangleOf(catalogue, each)),
        this.camera.scale,
      );
      if (this.camera.scale < 0.6) this.camera.fit([rectangleOf(catalogue, record)], 1);
    }
    const focused = window.document.activeElement;
    await this.showNodes();
    await new Promise(requestAnimationFrame);
    // One who has tabbed on in the meantime keeps the focus. Only a focus that was lost, or has stayed, goes to the node.
    const hasMovedOn = ![focused, window.document.body, this.pane].includes(window.document.activeElement);
    const isBusy = window.document.querySelector(".popover, dialog[open]") !== null;
    if (!isBusy && !hasMovedOn && store.selection.nodes.includes(id))
      this.rete.area.nodeViews.get(id)?.element.querySelector<HTMLElement>(".node")?.focus({ preventScroll: true });
  }
}
