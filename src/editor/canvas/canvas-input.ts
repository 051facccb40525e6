import { splitRef } from "../../graph/document.ts";
import { removeNodes } from "../../graph/edits.ts";
import { documentText } from "../../graph/file.ts";
import { runKey } from "../commands.ts";
import { openMenu } from "../controls/menu.ts";
import type { ScreenPoint } from "../controls/popover.ts";
import { arrowOf, isTyping } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { store } from "../state/store.ts";
import { type Spot, searchToAdd, searchToConnect, searchToInsert } from "./adding.ts";
import type { Camera } from "./camera.ts";
import { type CanvasCommands, selectedWire } from "./canvas-commands.ts";
import { selectedIds, selectedPart } from "./copying.ts";
import { dragNodes, mover, selectByBox } from "./gestures.ts";
import { groupCommands } from "./group-commands.ts";
import type { NoteLayer } from "./note-layer.ts";
import { nodeAt, type Overview } from "./overview.ts";
import type { ReteGraph } from "./rete-graph.ts";
import { pendingSocket } from "./transient.ts";
import { WiringFlow } from "./wiring-flow.ts";

const CONTROLS = "input, select, textarea, button, .socket";

function dataOf(target: EventTarget | null, name: "node" | "wire" | "note"): string | undefined {
  return (target instanceof Element && target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`)) || undefined;
}

function isControl({ target }: Event): boolean {
  return target instanceof Element && target.closest(CONTROLS) !== null;
}

interface Parts {
  /** What holds the pane and the buttons over it. */
  readonly host: HTMLElement;
  readonly rete: ReteGraph;
  readonly camera: Camera;
  readonly notes: NoteLayer;
  readonly overview: Overview;
  readonly commands: CanvasCommands;
}

/** Turns the pointer's and the keyboard's events on the canvas into gestures and commands. */
export class CanvasInput {
  private readonly parts: Parts;
  private readonly pane: HTMLElement;
  private readonly camera: Camera;
  private flow?: WiringFlow;
  /** Where the pointer is, while it is over the canvas. */
  private pointer?: ScreenPoint;
  /** Where the context menu was opened, which is where its commands act. */
  private menuPoint?: ScreenPoint;
  /** Tab opens the search for one who works with the pointer, and moves the focus for one who came by Tab. */
  private usesPointer = false;
  private keyGesture: Gesture = {};

  constructor(parts: Parts) {
    const pane = parts.rete.area.container;
    [this.parts, this.pane, this.camera] = [parts, pane, parts.camera];
    parts.rete.connections.addPreset(() => this.newFlow());
    // In the capture phase, ahead of Rete's own handlers, which stop the event.
    pane.addEventListener("pointerdown", (event) => this.onDown(event), true);
    pane.addEventListener("pointermove", ({ clientX, clientY }) => this.track([clientX, clientY]));
    pane.addEventListener("pointerleave", () => this.track(undefined));
    pane.addEventListener("dblclick", (event) => this.onDoubleClick(event));
    pane.addEventListener("contextmenu", (event) => this.onMenu(event));
    pane.addEventListener("focusin", (event) => this.onFocus(event));
    // The browser scrolls to what gets the focus, which would shift the canvas under Rete.
    pane.addEventListener("scroll", () => pane.scrollTo(0, 0));
    parts.host.addEventListener("keydown", (event) => this.onKey(event));
    addEventListener("keyup", ({ key }) => key === " " && this.holdSpace(false));
    addEventListener("blur", () => this.holdSpace(false));
    for (const type of ["copy", "cut"] as const) document.addEventListener(type, (event) => this.onCopy(event));
  }

  spot(): Spot {
    const screen = this.pointer ?? this.menuPoint;
    if (screen) return { screen, place: this.camera.placeAt(screen) };
    const { left, top, width } = this.pane.getBoundingClientRect();
    return { screen: [left + width / 2 - 150, top - 40] };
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
    const isOnOverview = this.parts.overview.isConnected && down.target === this.pane && down.pointerType !== "touch";
    const node = isOnOverview
      ? nodeAt(store.evaluation, this.camera.placeAt([down.clientX, down.clientY]))
      : dataOf(down.target, "node");
    const wire = dataOf(down.target, "wire");
    if (isControl(down)) {
      // The connection plugin keeps a socket from taking the focus, and Escape must reach the canvas.
      if (down.target instanceof Element && down.target.closest(".socket")) this.pane.focus({ preventScroll: true });
      return;
    }
    const pans = down.button === 1 || this.camera.spaceHeld;
    // Or the browser searches the cards for what is under the pointer, on every move.
    if (pans) this.pane.setPointerCapture(down.pointerId);
    if (pendingSocket.value || pans || dataOf(down.target, "note")) return;
    if (node !== undefined && down.button === 0) {
      down.stopPropagation();
      void this.parts.rete.area.emit({ type: "nodepicked", data: { id: node } });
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
    const { adding, changing, grouping, showing, clipboard, editing, viewing } = this.parts.commands;
    const { nodes, wire } = store.selection;
    const making = nodes.length === 0 && !wire ? adding : changing;
    const sections = [making, grouping, showing, wire ? [] : clipboard, editing, viewing];
    openMenu("Graph", this.menuPoint, store.selection.note === undefined ? sections : [this.parts.notes.commands]);
  }

  /** A node that the keyboard reaches is selected, and brought into view. */
  private onFocus({ target }: FocusEvent): void {
    const node = dataOf(target, "node");
    if (node === undefined || !(target instanceof Element) || !target.matches(".node:focus-visible")) return;
    if (!store.selection.nodes.includes(node)) store.reveal(node);
  }

  private onCopy(event: ClipboardEvent): void {
    if (isTyping(event) || !this.parts.host.contains(document.activeElement) || selectedIds().length === 0) return;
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
      const { clipboard: _, ...byKey } = this.parts.commands;
      runKey(Object.values(byKey).flat(), event);
    }
  }

  /** Lets go of the wire that is being drawn; or else of the selection; and at last of Tab, which then moves on. */
  private escape(): void {
    if (pendingSocket.value) {
      this.flow?.cancel();
      this.parts.rete.connections.drop();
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
