import { bisectLeft, ticks } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { shown } from "../../geometry/errors.ts";
import { clamp } from "../../geometry/indices.ts";
import { roundedTo } from "../drawing/frame.ts";
import type { Pen } from "../drawing/pen.ts";
import { arrowOf, drag, within } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { store } from "../state/store.ts";
import { analyse, analysis, currentSubject, cursorOn } from "./analysis/state.ts";
import { CanvasView } from "./canvas-view.ts";
import type { KnotRow } from "./knot-row.ts";

const EDGE = 18;
const AXIS_Y = 13;
/** A knot that may stack lands on its neighbour from this many pixels away. */
const SNAP = 7;
/** With less room than this for each, knots are ticks alone, and are edited in the table. */
const LEAST_SPACING = 6;

/** The axis of t with a tick at each knot. Given knots are sliders on it. */
@customElement("kw-knot-axis")
export class KnotAxis extends CanvasView {
  @property({ attribute: false }) row!: KnotRow;
  /** The range on show stays as it is during a drag, or an end knot could never be seen to move. */
  @state() private heldRange?: readonly [number, number];

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(analysis);
  }

  private get range(): readonly [number, number] {
    return this.heldRange ?? [this.row.values[0], this.row.values[this.row.values.length - 1]];
  }

  private get perPixel(): number {
    return (this.range[1] - this.range[0]) / Math.max(this.size.width - 2 * EDGE, 1);
  }

  private pixelOf(t: number): number {
    return EDGE + (t - this.range[0]) / this.perPixel;
  }

  draw(pen: Pen): void {
    const { values, domain } = this.row;
    const along = (from: number, to: number): number[] => [
      this.pixelOf(from),
      AXIS_Y + 0.5,
      this.pixelOf(to),
      AXIS_Y + 0.5,
    ];
    pen.lines([along(values[0], values[values.length - 1])], { colour: "line-strong", size: 1, dashed: true });
    pen.lines([along(...domain)], { colour: "line-strong", size: 1 });
    const isDense = values.length * 2 * LEAST_SPACING > this.size.width;
    const [marks, bands]: number[][][] = [[], []];
    // Ticks in neighbouring columns of pixels run together, and are drawn as one band.
    for (let i = 0; i < values.length; ) {
      const from = Math.floor(this.pixelOf(values[i]));
      let to = from - 1;
      do {
        to++;
        i = bisectLeft(values, this.range[0] + (to + 1 - EDGE) * this.perPixel, i + 1);
      } while (isDense && Math.floor(this.pixelOf(values[i])) === to + 1);
      if (to - from > 7) bands.push([from + 4, AXIS_Y + 0.5, to - 3, AXIS_Y + 0.5]);
      else for (let x = from + 0.5; x < to + 1; x++) marks.push([x, AXIS_Y - 3, x, AXIS_Y + 4]);
    }
    const style = { colour: "type-knots", opacity: isDense ? 0.6 : 1 };
    pen.lines(marks, { ...style, size: isDense ? 1 : 1.5 });
    pen.lines(bands, { ...style, size: 8 });

    // A few knots are labelled themselves, and many get the round numbers of an axis.
    let freeFrom = -Infinity;
    for (const t of isDense ? ticks(...this.range, this.size.width / 90) : new Set(values)) {
      const repeats = isDense ? 1 : values.filter((value) => value === t).length;
      const text = `${shown(roundedTo(t, 3 * this.perPixel))}${repeats > 1 ? ` ×${repeats}` : ""}`;
      const half = text.length * 3.3;
      const middle = clamp(this.pixelOf(t), half, this.size.width - half);
      if (middle - half < freeFrom) continue;
      pen.text(text, middle, AXIS_Y + 15, "ink-faint", "middle");
      freeFrom = middle + half + 10;
    }
  }

  protected override render(): TemplateResult {
    const { values, movable } = this.row;
    const hasRoom = movable && values.length * LEAST_SPACING < this.size.width;
    const indices = hasRoom ? Array.from({ length: movable[1] - movable[0] + 1 }, (_, i) => movable[0] + i) : [];
    return html`<canvas role="img" aria-label=${`Knots from ${shown(values[0])} to ${shown(values[values.length - 1])}`} @pointerdown=${this.dragCursor}></canvas>
      ${this.renderCursor()}
      ${indices.map(
        (index) => html`<span
          class="knot"
          role="slider"
          tabindex="0"
          aria-label=${`Knot ${index}`}
          aria-valuenow=${values[index]}
          aria-valuemin=${values[index - 1] ?? nothing}
          aria-valuemax=${values[index + 1] ?? nothing}
          style=${styleMap({ left: `${this.pixelOf(values[index])}px` })}
          @pointerdown=${(down: PointerEvent) => this.dragKnot(down, index)}
          @keydown=${(event: KeyboardEvent) => this.stepKnot(event, index)}
        ></span>`,
      )}`;
  }

  private renderCursor(): TemplateResult | typeof nothing {
    const curve = currentSubject()?.curve;
    if (!curve) return nothing;
    const [start, end] = curve.domain;
    const t = cursorOn(curve);
    const step = (event: KeyboardEvent): void => {
      const [dx, dy] = arrowOf(event) ?? [0, 0];
      const by = ((dx - dy) * (end - start)) / (event.shiftKey ? 10 : 100);
      if (by) analyse({ cursor: clamp((t ?? start) + by, start, end), playing: false });
    };
    return html`<span
      class=${t === undefined ? "t-cursor off" : "t-cursor"}
      role="slider"
      tabindex="0"
      aria-label="Cursor on t"
      aria-valuenow=${t ?? start}
      aria-valuemin=${start}
      aria-valuemax=${end}
      style=${styleMap({ left: `${this.pixelOf(clamp(t ?? start, ...this.range))}px` })}
      @keydown=${step}
    ></span>`;
  }

  private dragCursor(down: PointerEvent): void {
    const move = (event: PointerEvent): void => {
      const t = this.range[0] + (within(this, event)[0] - EDGE) * this.perPixel;
      analyse({ cursor: roundedTo(t, this.perPixel), playing: false });
    };
    move(down);
    drag(down, { move });
  }

  /** Moves a knot by some pixels from where `row` has it, as far as its neighbours allow. */
  private shift(row: KnotRow, index: number, pixels: number, gesture?: Gesture): void {
    const { perPixel } = this;
    const { values, stacks, move, movable: [first, last] = [0, 0] } = row;
    const [low, high] = [index > first ? values[index - 1] : -Infinity, index < last ? values[index + 1] : Infinity];
    const free = roundedTo(values[index] + pixels * perPixel, perPixel);
    const neighbour = pixels < 0 ? low : high;
    const clearance = Math.min(perPixel, (high - low) / 4);
    const stacked = Math.abs(free - neighbour) < SNAP * perPixel ? neighbour : clamp(free, low, high);
    if (move) store.apply(move(index, stacks ? stacked : clamp(free, low + clearance, high - clearance)), gesture);
  }

  private dragKnot(down: PointerEvent, index: number): void {
    const { row } = this;
    const { values, movable: [first, last] = [0, 0] } = row;
    this.heldRange = this.range;
    const release = (): void => {
      this.heldRange = undefined;
    };
    drag(down, {
      move: ({ clientX }) => {
        // Of knots that lie on one another, the one that is free to go that way comes off.
        const outermost = clientX > down.clientX ? values.lastIndexOf(values[index]) : values.indexOf(values[index]);
        this.shift(row, clamp(outermost, first, last), clientX - down.clientX, down);
      },
      end: release,
      cancel: () => {
        store.cancel(down);
        release();
      },
    });
  }

  private stepKnot(event: KeyboardEvent, index: number): void {
    const [dx, dy] = arrowOf(event) ?? [0, 0];
    if (dx || dy) this.shift(this.row, index, (dx - dy) * (event.shiftKey ? 40 : 8));
  }
}
