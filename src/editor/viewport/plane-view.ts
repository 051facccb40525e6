import type { TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { paintAxes } from "../drawing/axes.ts";
import { Frame, type Framing, planeBox } from "../drawing/frame.ts";
import { eachInView, paint } from "../drawing/paint.ts";
import type { Pen } from "../drawing/pen.ts";
import { drag } from "../pointer.ts";
import { store } from "../state/store.ts";
import { HandleView, type Picked } from "./handle-view.ts";
import { type Handles, positionOf } from "./handles.ts";

const MARGINS = { left: 56, right: 44, top: 60, bottom: 44 };

/** Curves in the plane, or values against t, with pan, zoom and handles. It also stands in for the 3D view without WebGL. */
@customElement("kw-plane-view")
export class PlaneView extends HandleView {
  @state() private framing: Framing = { box: planeBox([]), stretched: false, margins: MARGINS };

  fit(): void {
    const { marks, handles, dimension } = this.scene;
    const box = planeBox([...marks, ...handles.flatMap((each) => each.marks)]);
    this.framing = { box, stretched: dimension === 1, margins: MARGINS };
  }

  private get frame(): Frame {
    return new Frame(this.framing, this.size.width, this.size.height);
  }

  /** A drawing of space in the plane cannot say where along the line of sight a point goes. */
  protected get handles(): readonly Handles[] {
    return this.scene.dimension < 3 ? this.scene.handles : [];
  }

  draw(pen: Pen): void {
    const { frame, scene } = this;
    if (scene.dimension < 3) paintAxes(pen, frame);
    paint(pen, frame, this.marksWith(scene.handles));
  }

  protected override render(): TemplateResult {
    return this.renderDrawing("Drawing of the result");
  }

  protected eachInView(handles: Handles, visit: (index: number, x: number, y: number) => void): void {
    eachInView(handles, this.frame, visit);
  }

  protected pixelOf({ handles, index }: Picked): readonly number[] {
    return this.frame.pixelOf(handles.coordinates, index * 2, 2);
  }

  protected positionAt(_: Handles, [x, y]: readonly number[]): readonly number[] {
    return this.frame.roundedPointAt(x, y);
  }

  protected nudged(picked: Picked, by: readonly number[]): readonly number[] {
    const [x, y] = this.pixelOf(picked);
    const moved = this.frame.roundedPointAt(x + by[0], y + by[1]);
    return positionOf(picked.handles, picked.index).map((old, c) => (by[c] ? moved[c] : old));
  }

  protected startDrag(down: PointerEvent, found?: Picked): () => void {
    if (!found) return this.pan(down);
    const start = positionOf(found.handles, found.index);
    const [x, y] = this.pixelOf(found);
    return this.dragHandle(down, found, ([dx, dy], { shiftKey }) => {
      const position = this.frame.roundedPointAt(x + dx, y + dy);
      const held = Math.abs(dx) > Math.abs(dy) ? 1 : 0;
      return shiftKey ? position.with(held, start[held]) : position;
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

  protected moveView(factor: number, about: readonly number[], by?: readonly number[]): void {
    this.framing = this.frame.moved(factor, about, by);
  }
}
