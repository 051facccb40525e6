import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { shown } from "../../geometry/errors.ts";
import type { Mark } from "../drawing/marks.ts";
import { arrowOf, drag, wheelIntent, within } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { type HandleRef, store } from "../state/store.ts";
import { analyse, analysis } from "./analysis/state.ts";
import { CanvasView } from "./canvas-view.ts";
import { type Handles, positionOf } from "./handles.ts";
import { Pinch } from "./pinch.ts";
import type { Scene } from "./scene.ts";

/** How near a pointer must come to pick a handle, in pixels. */
const REACH = { mouse: 10, touch: 22 };
/** With more handles than this in view, only the picked one gets an element of its own. */
const MOST_ELEMENTS = 100;

export interface Picked {
  readonly handles: Handles;
  readonly index: number;
}

/** What the plane view and the 3D view have in common: zoom, and handles to pick, move, add and remove. */
export abstract class HandleView extends CanvasView {
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) picked?: HandleRef;
  @state() private hovered?: HandleRef;
  /** Holds while a key repeats, so that a long press is one undo step. */
  private keyGesture: Gesture = {};
  protected stopDrag?: () => void;
  protected readonly pinch = new Pinch(this, {
    start: () => this.stopDrag?.(),
    move: (factor, about, by) => this.moveView(factor, about, by),
  });

  constructor() {
    super();
    this.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
  }

  abstract fit(): void;
  /** Those of the scene's handles that this view can move. */
  protected abstract get handles(): readonly Handles[];
  protected abstract eachInView(handles: Handles, visit: (index: number, x: number, y: number) => void): void;
  protected abstract pixelOf(picked: Picked): readonly number[];
  /** Where a handle that is added at a pixel goes. */
  protected abstract positionAt(handles: Handles, pixel: readonly number[]): readonly number[];
  /** Where an arrow key takes a handle, in a step of about `by` pixels. */
  protected abstract nudged(picked: Picked, by: readonly number[], event: KeyboardEvent): readonly number[];
  /** Starts what a press does, on a handle or beside them all. Returns a function that stops it. */
  protected abstract startDrag(down: PointerEvent, found?: Picked): () => void;
  /** Zooms by a factor about a pixel, and pans. */
  protected abstract moveView(factor: number, about: readonly number[], by?: readonly number[]): void;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("scene");
    const appeared = before?.handles.length === 0 && before.marks.length === 0;
    if (!this.hasUpdated || appeared || (before && before.dimension !== this.scene.dimension)) this.fit();
  }

  /** The scene's marks and those of some handles, from the back to the front. */
  protected marksWith(handles: readonly Handles[]): Mark[] {
    const own = handles.flatMap(({ marks }) => marks);
    return [
      ...own.filter(({ shape }) => shape === "polygon"),
      ...this.scene.marks,
      ...own.filter(({ shape }) => shape !== "polygon"),
    ];
  }

  protected renderDrawing(label: string): TemplateResult {
    return html`<canvas
        class=${this.hovered ? "over-handle" : ""}
        role="img"
        aria-label=${label}
        @pointerdown=${this.onDown}
        @pointermove=${this.onHover}
        @contextmenu=${this.onMenu}
        @dblclick=${this.onDoubleClick}
      ></canvas>
      ${this.handles.map((handles) => this.renderHandles(handles))}`;
  }

  /** The canvas draws the handles. These elements give them a name, the keyboard's focus, and the look of being picked. */
  private renderHandles(handles: Handles): TemplateResult {
    const is = (ref: HandleRef | undefined, index: number): boolean =>
      ref?.node === handles.node && ref.index === index;
    const near: [index: number, x: number, y: number][] = [];
    const special: typeof near = [];
    this.eachInView(handles, (index, x, y) => {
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

  /** The handles within reach of the pointer, the nearest first. */
  protected near(event: MouseEvent): Picked[] {
    const [px, py] = within(this, event);
    const reach = event instanceof PointerEvent && event.pointerType === "touch" ? REACH.touch : REACH.mouse;
    const found: (Picked & { distance: number })[] = [];
    for (const handles of this.handles) {
      this.eachInView(handles, (index, x, y) => {
        const distance = Math.abs(x - px) < reach ? Math.hypot(x - px, y - py) : reach;
        if (distance < reach) found.push({ handles, index, distance });
      });
    }
    return found.sort((a, b) => a.distance - b.distance);
  }

  protected pick(event: MouseEvent): Picked | undefined {
    return this.near(event)[0];
  }

  private onHover(event: PointerEvent): void {
    if (event.buttons) return;
    const found = this.pick(event);
    if (found?.handles.node === this.hovered?.node && found?.index === this.hovered?.index) return;
    this.hovered = found && { node: found.handles.node, index: found.index };
    if (analysis.value.plot === "influence") analyse({ lit: this.hovered });
  }

  /** The right button pans. */
  private onMenu(event: Event): void {
    event.preventDefault();
  }

  private onDown(down: PointerEvent): void {
    if (this.pinch.isActive) return;
    const found = down.button === 0 ? this.pick(down) : undefined;
    if (found?.handles.remove && down.altKey) this.removeHandle(found);
    else this.stopDrag = this.startDrag(down, found);
  }

  /** Drags a handle as one undo step. `place` gives its position once the pointer has moved by so many pixels. */
  protected dragHandle(
    down: PointerEvent,
    { handles, index }: Picked,
    place: (by: readonly number[], event: PointerEvent) => readonly number[] | undefined,
  ): () => void {
    // Or the browser would take the focus from the handle, and give it to the pane.
    down.preventDefault();
    void this.focusHandle({ node: handles.node, index });
    return drag(down, {
      move: (event) => {
        const position = place([event.clientX - down.clientX, event.clientY - down.clientY], event);
        if (position) store.apply(handles.move(index, position), down);
      },
      cancel: () => store.cancel(down),
    });
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const intent = wheelIntent(event);
    if ("zoom" in intent) this.moveView(intent.zoom, within(this, event));
    else this.moveView(1, [0, 0], intent.pan);
  }

  /** The pixel that the keyboard zooms about. */
  protected get middle(): readonly number[] {
    return [this.size.width / 2, this.size.height / 2];
  }

  /** The keys that move the view, when the pane itself has the focus. */
  onKey(event: KeyboardEvent): void {
    const arrow = arrowOf(event);
    const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
    if (arrow || factor)
      this.moveView(
        factor ?? 1,
        this.middle,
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

  private addHandle(handles: Handles, pixel: readonly number[]): void {
    const added = handles.add?.(this.positionAt(handles, pixel));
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
    const pixel = (i: number): readonly number[] => this.pixelOf({ handles, index: i });
    const [x, y] = pixel(index);
    const arrow = arrowOf(event);
    const onward = { "]": 1, PageDown: 1, "[": -1, PageUp: -1 }[event.key];
    if (arrow) {
      if (!event.repeat) this.keyGesture = {};
      const step = event.shiftKey ? 20 : 2;
      store.apply(handles.move(index, this.nudged(picked, [arrow[0] * step, arrow[1] * step], event)), this.keyGesture);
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
    if (x < 0 || y < 0 || x > width || y > height) this.moveView(1, [0, 0], [this.middle[0] - x, this.middle[1] - y]);
  }

  protected async focusHandle(handle: HandleRef): Promise<void> {
    store.selectHandle(handle);
    this.picked = handle;
    await this.updateComplete;
    await this.updateComplete;
    this.querySelector<HTMLElement>(".handle[aria-pressed=true]")?.focus({ preventScroll: true });
  }
}
