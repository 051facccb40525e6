import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { Maximize, Network, Plus } from "lucide";
import { asapScheduler, auditTime, merge } from "rxjs";
import { splitRef } from "../../graph/document.ts";
import { removeNodes } from "../../graph/edits.ts";
import { documentText } from "../../graph/file.ts";
import { runKey } from "../commands.ts";
import { iconButton, textButton } from "../controls/icon.ts";
import { openMenu } from "../controls/menu.ts";
import { below, type ScreenPoint } from "../controls/popover.ts";
import { EditorElement } from "../element.ts";
import { arrowOf, isTyping } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { focusedNode, store } from "../state/store.ts";
import { type Spot, searchToAdd, searchToConnect, searchToInsert } from "./adding.ts";
import { groupCommands } from "./group-commands.ts";
import { noteRectangles } from "./note-edits.ts";
import { NoteLayer } from "./note-layer.ts";
import { nodeAt, nodesInDetail, Overview } from "./overview.ts";
import "./breadcrumb.ts";
import { Camera } from "./camera.ts";
import { type CanvasAccess, type CanvasCommands, canvasCommands, selectedWire } from "./canvas-commands.ts";
import { selectedIds, selectedPart } from "./copying.ts";
import { dragNodes, mover, selectByBox } from "./gestures.ts";
import { rectangleOf } from "./metrics.ts";
import { ReteGraph } from "./rete-graph.ts";
import { pendingSocket } from "./transient.ts";
import { WiringFlow } from "./wiring-flow.ts";

const CONTROLS = "input, select, textarea, button, .socket";

function dataOf(target: EventTarget | null, name: "node" | "wire" | "note"): string | undefined {
  return (target instanceof Element && target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`)) || undefined;
}

function isControl({ target }: Event): boolean {
  return target instanceof Element && target.closest(CONTROLS) !== null;
}

/** The lower pane: the graph. It turns the pointer's and the keyboard's events into gestures and commands. */
@customElement("kw-graph")
export class GraphCanvas extends EditorElement implements CanvasAccess {
  readonly commands: CanvasCommands = canvasCommands(this);
  private readonly pane = Object.assign(document.createElement("section"), {
    className: "pane",
    tabIndex: 0,
    ariaLabel: "Graph",
  });
  private readonly rete = new ReteGraph(this.pane, () => this.newFlow());
  private readonly camera = new Camera(this.rete.area);
  private readonly notes = Object.assign(new NoteLayer(), { camera: this.camera });
  private readonly overview = Object.assign(new Overview(), { camera: this.camera });
  private flow?: WiringFlow;
  /** Where the pointer is, while it is over the canvas. */
  private pointer?: ScreenPoint;
  /** Where the context menu was opened, which is where its commands act. */
  private menuPoint?: ScreenPoint;
  /** Tab opens the search for one who works with the pointer, and moves the focus for one who came by Tab. */
  private usesPointer = false;
  private keyGesture: Gesture = {};

  constructor() {
    super();
    const { pane } = this;
    this.rete.area.area.content.holder.prepend(this.notes);
    // In the capture phase, ahead of Rete's own handlers, which stop the event.
    pane.addEventListener("pointerdown", (event) => this.onDown(event), true);
    pane.addEventListener("pointermove", ({ clientX, clientY }) => this.track([clientX, clientY]));
    pane.addEventListener("pointerleave", () => this.track(undefined));
    pane.addEventListener("dblclick", (event) => this.onDoubleClick(event));
    pane.addEventListener("contextmenu", (event) => this.onMenu(event));
    pane.addEventListener("focusin", (event) => this.onFocus(event));
    // The browser scrolls to what gets the focus, which would shift the canvas under Rete.
    pane.addEventListener("scroll", () => pane.scrollTo(0, 0));
    this.addEventListener("keydown", (event) => this.onKey(event));
    addEventListener("keyup", ({ key }) => key === " " && this.holdSpace(false));
    addEventListener("blur", () => this.holdSpace(false));
    for (const type of ["copy", "cut"] as const) document.addEventListener(type, (event) => this.onCopy(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const content = store.changes(({ evaluation, selection }) => [evaluation.document.nodes, selection.nodes]);
    // Opening a graph also moves the view, and cards made for the view before would be made in vain.
    this.follow(merge(content, this.camera.moved).pipe(auditTime(0, asapScheduler)), () => void this.showNodes());
    this.follow(
      store.changes(({ evaluation }) => [evaluation.document.nodes.size === 0, evaluation.document.notes?.length]),
    );
    this.follow(store.reframed, () => this.fit());
    this.follow(
      store.changes(({ path }) => [path.join("/")]),
      () => this.isConnected && this.hasUpdated && this.fit(),
    );
    this.follow(store.revealed, (id) => void this.reveal(id));
  }

  spot(): Spot {
    const screen = this.pointer ?? this.menuPoint;
    if (screen) return { screen, place: this.camera.placeAt(screen) };
    const { left, top, width } = this.pane.getBoundingClientRect();
    return { screen: [left + width / 2 - 150, top - 40] };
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
    const [tidy] = this.commands.viewing;
    return html`${this.pane}
      <div class="tools start floating">
        ${textButton(Plus, "Add node", ({ currentTarget }) => searchToAdd({ screen: below(currentTarget) }), { keys: "Tab" })}
      </div>
      <kw-breadcrumb></kw-breadcrumb>
      <div class="tools floating">
        ${iconButton(Network, tidy.label, tidy.run, { keys: "L" })} ${iconButton(Maximize, "Fit the graph", () => this.fit(), { keys: "F" })}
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
    const isBusy = window.document.querySelector(".popover, dialog") !== null;
    if (!isBusy && !hasMovedOn && store.selection.nodes.includes(id))
      this.rete.area.nodeViews.get(id)?.element.querySelector<HTMLElement>(".node")?.focus({ preventScroll: true });
  }

  private newFlow(): WiringFlow {
    this.flow = new WiringFlow({
      nodeUnderPointer: () => this.pointer && dataOf(document.elementFromPoint(...this.pointer), "node"),
      droppedOnCanvas: (socket) => this.pointer && searchToConnect(socket, this.spot()),
    });
    return this.flow;
  }

  private track(pointer: ScreenPoint | undefined): void {
    this.pointer = pointer;
    if (pointer) this.menuPoint = undefined;
  }

  private holdSpace(held: boolean): void {
    this.camera.spaceHeld = held;
    this.pane.classList.toggle("panning", held);
  }

  private onDown(down: PointerEvent): void {
    this.usesPointer = true;
    this.track([down.clientX, down.clientY]);
    const isOnOverview = this.overview.isConnected && down.target === this.pane && down.pointerType !== "touch";
    const node = isOnOverview
      ? nodeAt(store.evaluation, this.camera.placeAt([down.clientX, down.clientY]))
      : dataOf(down.target, "node");
    const wire = dataOf(down.target, "wire");
    if (isControl(down)) {
      // The connection plugin keeps a socket from taking the focus, and Escape must reach the canvas.
      if (down.target instanceof Element && down.target.closest(".socket")) this.pane.focus({ preventScroll: true });
      return;
    }
    if (pendingSocket.value || down.button === 1 || this.camera.spaceHeld || dataOf(down.target, "note")) return;
    if (node !== undefined && down.button === 0) {
      down.stopPropagation();
      void this.rete.area.emit({ type: "nodepicked", data: { id: node } });
      dragNodes(down, node, this.camera);
    } else if (node !== undefined) {
      if (!store.selection.nodes.includes(node)) store.select({ nodes: [node] });
    } else if (wire !== undefined) {
      const [target, input] = splitRef(wire);
      store.select({ nodes: [], wire: { node: target, input } });
    } else if (down.button === 0 && !this.camera.pans(down)) selectByBox(down, this.pane, this.camera);
    else store.select({ nodes: [] });
  }

  private onDoubleClick(event: MouseEvent): void {
    if (dataOf(event.target, "note") !== undefined) return;
    if (dataOf(event.target, "node") !== undefined) {
      if (!isControl(event)) groupCommands.enter.run();
      return;
    }
    const wire = selectedWire();
    if (wire) searchToInsert(wire, this.spot());
    else searchToAdd(this.spot());
  }

  private onMenu(event: MouseEvent): void {
    if (isTyping(event)) return;
    event.preventDefault();
    this.menuPoint = [event.clientX, event.clientY];
    const { adding, grouping, showing, clipboard, editing, viewing } = this.commands;
    const isOnNothing = store.selection.nodes.length === 0 && !store.selection.wire;
    const sections = [
      isOnNothing ? adding : adding.slice(2),
      grouping,
      showing,
      store.selection.wire ? [] : clipboard,
      editing,
      viewing.slice(0, 3),
    ];
    openMenu("Graph", this.menuPoint, store.selection.note === undefined ? sections : [this.notes.commands]);
  }

  /** A node that the keyboard reaches is selected, and brought into view. */
  private onFocus({ target }: FocusEvent): void {
    const node = dataOf(target, "node");
    if (node === undefined || !(target instanceof Element) || !target.matches(".node:focus-visible")) return;
    if (!store.selection.nodes.includes(node)) store.reveal(node);
  }

  private onCopy(event: ClipboardEvent): void {
    if (isTyping(event) || !this.contains(document.activeElement) || selectedIds().length === 0) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", documentText(selectedPart()));
    if (event.type === "cut") store.apply(removeNodes(selectedIds()));
  }

  private onKey(event: KeyboardEvent): void {
    if (isTyping(event)) return;
    const arrow = arrowOf(event);
    const isOnCanvas = !isControl(event);
    if (event.key === "Tab" && !event.shiftKey && isOnCanvas && this.usesPointer) {
      event.preventDefault();
      searchToAdd(this.spot());
    } else if (event.key === "Tab") this.usesPointer = false;
    else if (event.key === "Escape") this.escape();
    else if (event.key === " " && isOnCanvas) this.holdSpace(true);
    else if (arrow) this.nudge(arrow, event);
    else if (event.key !== "Enter" || isOnCanvas) {
      const { adding, grouping, showing, editing, viewing } = this.commands;
      runKey([...adding, ...grouping, ...showing, ...editing, ...viewing], event);
    }
  }

  /** Lets go of the wire that is being drawn; or else of the selection; and at last of Tab, which then moves on. */
  private escape(): void {
    if (pendingSocket.value) {
      this.flow?.cancel();
      this.rete.connections.drop();
    } else if (store.selection.nodes.length > 0 || store.selection.wire || store.selection.note !== undefined) {
      store.select({ nodes: [] });
      this.pane.focus();
    } else this.usesPointer = false;
  }

  private nudge([dx, dy]: readonly [number, number], event: KeyboardEvent): void {
    event.preventDefault();
    if (!event.repeat) this.keyGesture = {};
    const step = event.shiftKey ? 48 : 8;
    if (store.selection.nodes.length > 0) store.apply(mover()(dx * step, dy * step), this.keyGesture);
    else this.camera.panBy(-dx * 48, -dy * 48);
  }
}
