import { html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { shown } from "../../geometry/errors.ts";
import { paintAxes } from "../drawing/axes.ts";
import { Frame, type Framing, planeBox } from "../drawing/frame.ts";
import { eachInView, paint } from "../drawing/paint.ts";
import type { Pen } from "../drawing/pen.ts";
import { arrowOf, drag, wheelIntent, within } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { type HandleRef, store } from "../state/store.ts";
import { CanvasView } from "./canvas-view.ts";
import { type Handles, positionOf } from "./handles.ts";
import { Pinch } from "./pinch.ts";
import type { Scene } from "./scene.ts";

const MARGINS = { left: 56, right: 44, top: 52, bottom: 44 };
/** How near a pointer must come to pick a handle, in pixels. */
const REACH = { mouse: 10, touch: 22 };
/** With more handles than this in view, only the picked one gets an element of its own. */
const MOST_ELEMENTS = 100;

interface Picked {
  readonly handles: Handles;
  readonly index: number;
}

/** Curves in the plane, or values against t, with pan, zoom and handles. It also stands in for the 3D view without WebGL. */
@customElement("kw-plane-view")
export class PlaneView extends CanvasView {
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) picked?: HandleRef;
  @state() private framing?: Framing;
  @state() private hovered?: HandleRef;
  /** Holds while a key repeats, so that a long press is one undo step. */
  private keyGesture: Gesture = {};
  private stopDrag?: () => void;
  private readonly pinch = new Pinch(this, {
    start: () => this.stopDrag?.(),
    move: (factor, about, by) => this.moveView(factor, about, by),
  });

  fit(): void {
    const { marks, handles, dimension } = this.scene;
    const box = planeBox([...marks, ...handles.flatMap((each) => each.marks)]);
    this.framing = { box, stretched: dimension === 1, margins: MARGINS };
  }

  private get frame(): Frame {
    const framing = this.framing ?? { box: planeBox([]), stretched: false, margins: MARGINS };
    return new Frame(framing, this.size.width, this.size.height);
  }

  /** A drawing of space in the plane cannot say where along the line of sight a point goes. */
  private get handles(): readonly Handles[] {
    return this.scene.dimension < 3 ? this.scene.handles : [];
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("scene");
    const appeared = before?.handles.length === 0 && before.marks.length === 0;
    if (!this.framing || appeared || (before && before.dimension !== this.scene.dimension)) this.fit();
  }

  draw(pen: Pen): void {
    const { frame, scene } = this;
    if (scene.dimension < 3) paintAxes(pen, frame);
    const own = scene.handles.flatMap(({ marks }) => marks);
    paint(pen, frame, [
      ...own.filter(({ shape }) => shape === "polygon"),
      ...scene.marks,
      ...own.filter(({ shape }) => shape !== "polygon"),
    ]);
  }

  protected override render(): TemplateResult {
    return html`<canvas
        class=${this.hovered ? "over-handle" : ""}
        role="img"
        aria-label="Drawing of the result"
        @pointerdown=${this.onDown}
        @pointermove=${this.onHover}
        @dblclick=${this.onDoubleClick}
        @wheel=${this.onWheel}
      ></canvas>
      ${this.handles.map((handles) => this.renderHandles(handles))}`;
  }

  /** The canvas draws the handles. These elements give them a name, the keyboard's focus, and the look of being picked. */
  private renderHandles(handles: Handles): TemplateResult {
    const is = (ref: HandleRef | undefined, index: number): boolean =>
      ref?.node === handles.node && ref.index === index;
    const near: [index: number, x: number, y: number][] = [];
    const special: typeof near = [];
    eachInView(handles, this.frame, (index, x, y) => {
      if (near.length <= MOST_ELEMENTS) near.push([index, x, y]);
      if (near.length === 1 || is(this.picked, index) || is(this.hovered, index)) special.push([index, x, y]);
    });
    const listed = near.length > MOST_ELEMENTS ? special : near;
    const entry = listed.find(([index]) => is(this.picked, index)) ?? listed[0];
    return html`${repeat(
      listed,
      ([index]) => index,
      ([index, x, y]) => html`<button
        type="button"
        class=${is(this.hovered, index) ? "handle hovered" : "handle"}
        data-node=${handles.node}
        data-index=${index}
        aria-label=${`${handles.name(index)} of ${handles.node}, at ${positionOf(handles, index).map(shown).join(", ")}`}
        aria-roledescription="draggable point"
        aria-pressed=${is(this.picked, index)}
        tabindex=${index === entry[0] ? 0 : -1}
        style=${styleMap({ translate: `${x}px ${y}px` })}
        @focus=${() => is(this.picked, index) || store.selectHandle({ node: handles.node, index })}
        @keydown=${(event: KeyboardEvent) => this.onHandleKey(event, { handles, index })}
      ></button>`,
    )}`;
  }

  private pick(event: MouseEvent): Picked | undefined {
    const [px, py] = within(this, event);
    let reach = event instanceof PointerEvent && event.pointerType === "touch" ? REACH.touch : REACH.mouse;
    let nearest: Picked | undefined;
    for (const handles of this.handles) {
      eachInView(handles, this.frame, (index, x, y) => {
        if (Math.abs(x - px) >= reach || Math.hypot(x - px, y - py) >= reach) return;
        reach = Math.hypot(x - px, y - py);
        nearest = { handles, index };
      });
    }
    return nearest;
  }

  private onHover(event: PointerEvent): void {
    if (event.buttons) return;
    const found = this.pick(event);
    if (found?.handles.node === this.hovered?.node && found?.index === this.hovered?.index) return;
    this.hovered = found && { node: found.handles.node, index: found.index };
  }

  private onDown(down: PointerEvent): void {
    if (this.pinch.isActive || down.button === 2) return;
    const found = down.button === 0 ? this.pick(down) : undefined;
    if (found && down.altKey) this.removeHandle(found);
    else this.stopDrag = found ? this.dragHandle(down, found) : this.pan(down);
  }

  private dragHandle(down: PointerEvent, { handles, index }: Picked): () => void {
    // Or the browser would take the focus from the handle, and give it to the pane.
    down.preventDefault();
    void this.focusHandle({ node: handles.node, index });
    const start = positionOf(handles, index);
    const [x, y] = this.frame.pixelOf(start, 0, 2);
    return drag(down, {
      move: ({ clientX, clientY, shiftKey }) => {
        const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
        const position = this.frame.roundedPointAt(x + dx, y + dy);
        const held = Math.abs(dx) > Math.abs(dy) ? 1 : 0;
        if (shiftKey) position[held] = start[held];
        store.apply(handles.move(index, position), down);
      },
      cancel: () => store.cancel(down),
    });
  }

  private pan(down: PointerEvent): () => void {
    const { frame } = this;
    return drag(down, {
      move: ({ clientX, clientY }) => {
        this.framing = frame.moved(1, [0, 0], [clientX - down.clientX, clientY - down.clientY]);
      },
      end: (moved) => moved || store.selectHandle(undefined),
    });
  }

  private moveView(factor: number, about: readonly number[], by?: readonly number[]): void {
    this.framing = this.frame.moved(factor, about, by);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const intent = wheelIntent(event);
    if ("zoom" in intent) this.moveView(intent.zoom, within(this, event));
    else this.moveView(1, [0, 0], intent.pan);
  }

  /** The keys that move the view, when the pane itself has the focus. */
  onKey(event: KeyboardEvent): void {
    const middle = [this.size.width / 2, this.size.height / 2];
    const arrow = arrowOf(event);
    const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
    if (arrow || factor)
      this.moveView(
        factor ?? 1,
        middle,
        arrow?.map((step) => -40 * step),
      );
  }

  private onDoubleClick(event: MouseEvent): void {
    if (this.pick(event)) return;
    const target =
      this.handles.find(({ node, add }) => add && store.selection.nodes.includes(node)) ??
      this.handles.find(({ add }) => add);
    if (target) this.addHandle(target, within(this, event));
  }

  private addHandle(handles: Handles, [x, y]: readonly number[]): void {
    const added = handles.add?.(this.frame.roundedPointAt(x, y));
    if (!added) return;
    store.apply(added.edit);
    void this.focusHandle({ node: handles.node, index: added.index });
  }

  private removeHandle({ handles, index }: Picked): void {
    if (!handles.remove) return;
    store.apply(handles.remove(index));
    store.selectHandle(undefined);
    this.hovered = undefined;
    this.closest<HTMLElement>("[tabindex]")?.focus();
  }

  private onHandleKey(event: KeyboardEvent, picked: Picked): void {
    if (event.ctrlKey || event.metaKey) return;
    const { handles, index } = picked;
    const count = handles.coordinates.length / handles.dimension;
    const pixel = (i: number): number[] => this.frame.pixelOf(handles.coordinates, i * 2, 2);
    const [x, y] = pixel(index);
    const arrow = arrowOf(event);
    const onward = { "]": 1, PageDown: 1, "[": -1, PageUp: -1 }[event.key];
    if (arrow) {
      if (!event.repeat) this.keyGesture = {};
      const step = event.shiftKey ? 20 : 2;
      const moved = this.frame.roundedPointAt(x + arrow[0] * step, y + arrow[1] * step);
      store.apply(
        handles.move(
          index,
          positionOf(handles, index).map((old, c) => (arrow[c] ? moved[c] : old)),
        ),
        this.keyGesture,
      );
    } else if (onward) {
      const next = (index + onward + count) % count;
      this.reveal(pixel(next));
      void this.focusHandle({ node: handles.node, index: next });
    } else if (event.key === "Delete" || event.key === "Backspace") this.removeHandle(picked);
    else if (event.key === "Insert" || event.key === "n") {
      const [nextX, nextY] = index + 1 < count ? pixel(index + 1) : [x + 60, y];
      this.addHandle(handles, [(x + nextX) / 2, (y + nextY) / 2]);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Pans to a pixel, if it is out of view. */
  private reveal([x, y]: readonly number[]): void {
    const { width, height } = this.size;
    if (x < 0 || y < 0 || x > width || y > height) this.moveView(1, [0, 0], [width / 2 - x, height / 2 - y]);
  }

  private async focusHandle(handle: HandleRef): Promise<void> {
    store.selectHandle(handle);
    this.picked = handle;
    await this.updateComplete;
    await this.updateComplete;
    this.querySelector<HTMLElement>(".handle[aria-pressed=true]")?.focus({ preventScroll: true });
  }
}
