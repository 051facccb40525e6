import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Basis } from "../../../geometry/basis.ts";
import { InputError } from "../../../geometry/errors.ts";
import { clamp } from "../../../geometry/indices.ts";
import { locate } from "../../../geometry/spans.ts";
import { paintAxes } from "../../drawing/axes.ts";
import { Frame } from "../../drawing/frame.ts";
import type { Pen } from "../../drawing/pen.ts";
import { drag, within } from "../../pointer.ts";
import { prose } from "../../text.ts";
import { CanvasView } from "../canvas-view.ts";
import { swatch } from "../legend.ts";
import { basisChart, type Chart, influenceChart, measureChart } from "./charts.ts";
import { type Influences, influencesOf } from "./influence.ts";
import { analyse, analysis, cursorOn, nameOf, PLOTS, type PlotKind, type Subject } from "./state.ts";

/** How near a pointer must come to light a function, in pixels. */
const REACH = 14;

/** The pane beside the viewport: a basis, each point's influence, or a measure of the curve, against t. */
@customElement("kw-plot")
export class Plot extends CanvasView {
  @property({ attribute: false }) subject?: Subject;
  /** The selected node's basis. It is shown unless another plot has been chosen since. */
  @property({ attribute: false }) basis?: Basis;
  private chart?: Chart | InputError;
  private chartKey: readonly unknown[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(analysis);
  }

  private get kind(): PlotKind | "basis" {
    return (this.subject && analysis.value.plot) ?? "basis";
  }

  private get influences(): Influences | InputError | undefined {
    return this.subject && this.kind === "influence" ? influencesOf(this.subject) : undefined;
  }

  /** Only a change of what is plotted makes the chart again, and a move of the cursor does not. */
  protected override willUpdate(): void {
    const { kind, basis, subject, influences } = this;
    const key = [kind, basis, subject?.curve, influences, analysis.value.lit];
    if (key.every((each, i) => each === this.chartKey[i])) return;
    this.chartKey = key;
    if (kind === "basis") this.chart = basis && basisChart(basis);
    else if (kind !== "influence") this.chart = subject && measureChart(subject.curve, kind);
    else this.chart = influences instanceof InputError ? influences : influences && influenceChart(influences);
  }

  private get frame(): Frame | undefined {
    if (!this.chart || this.chart instanceof InputError) return undefined;
    const top = 34 + (this.querySelector<HTMLElement>(".legend")?.offsetHeight ?? 0);
    const margins = { left: 48, right: 20, top, bottom: 32 };
    return new Frame({ box: this.chart.box, stretched: true, margins }, this.size.width, this.size.height);
  }

  /** A basis on the one span [0, 1] is over each span's own parameter, and not over t. */
  private get isOverOneSpan(): boolean {
    return this.kind === "basis" && typeof this.basis?.names !== "string";
  }

  draw(pen: Pen): void {
    const { frame, chart, subject } = this;
    if (!frame || !chart || chart instanceof InputError) return;
    paintAxes(pen, frame);
    chart.paint(pen, frame);
    const t = subject && cursorOn(subject.curve);
    if (!subject || t === undefined) return;
    const x = frame.pixelX(this.isOverOneSpan ? locate(subject.curve.breaks, false, t).s : t);
    pen.lines([[x, frame.pixelY(chart.box.max[1]) - 4, x, frame.height - 20]], { colour: "ink", size: 1 });
  }

  protected override render(): TemplateResult {
    const { chart, kind, subject } = this;
    const kinds = [...(this.basis ? (["basis"] as const) : []), ...(subject ? PLOTS : [])];
    const choose = ({ target }: Event): unknown =>
      target instanceof HTMLSelectElement &&
      analyse({ plot: PLOTS.find((each) => each === target.value), lit: undefined });
    const found = chart instanceof InputError ? undefined : chart;
    return html`<canvas
        role="img"
        aria-label=${`Plot of the ${kind}${subject && kind !== "basis" ? ` of ${nameOf(subject)}` : ""} against t`}
        @pointerdown=${this.dragCursor}
        @pointermove=${this.light}
        @pointerleave=${() => analysis.value.lit && analyse({ lit: undefined })}
      ></canvas>
      <div class="legend">
        <select aria-label="What to plot" @change=${choose}>
          ${kinds.map((each) => html`<option .selected=${live(each === kind)}>${each}</option>`)}
        </select>
        ${found?.legend.map(({ name, colour }) => html`<span>${swatch(colour)}${name}</span>`)}
        ${found?.caption ? html`<span>${found.caption}</span>` : nothing}
      </div>
      ${chart instanceof InputError ? html`<p class="empty"><span>${prose(chart.message)}</span></p>` : nothing}`;
  }

  private dragCursor(down: PointerEvent): void {
    const { frame, subject } = this;
    if (!frame || !subject || down.button !== 0) return;
    const { breaks, domain } = subject.curve;
    const { span } = locate(breaks, false, cursorOn(subject.curve) ?? domain[0]);
    const move = (event: PointerEvent): void => {
      const [x] = frame.pointAt(...within(this, event));
      const t = this.isOverOneSpan ? breaks[span] + clamp(x, 0, 0.9999) * (breaks[span + 1] - breaks[span]) : x;
      analyse({ cursor: clamp(t, ...domain), playing: false });
    };
    move(down);
    drag(down, { move });
  }

  /** Pointing at a function lights it, its point, and the part of the curve that the point moves. */
  private light(event: PointerEvent): void {
    const { frame, influences } = this;
    if (!frame || !influences || influences instanceof InputError) return;
    const [px, py] = within(this, event);
    const values = influences.curve.at(clamp(frame.pointAt(px, py)[0], ...influences.curve.domain));
    const first = influences.first;
    // Many functions lie along the axis, where pointing would pick one at random.
    const gaps = values.map((value) =>
      Math.abs(frame.pixelY(value) - frame.pixelY(0)) < 2 ? Infinity : Math.abs(frame.pixelY(value) - py),
    );
    const least = Math.min(...gaps);
    const index = least < REACH ? first + gaps.indexOf(least) : undefined;
    if (index !== analysis.value.lit?.index)
      analyse({ lit: index === undefined ? undefined : { node: influences.source, index } });
  }
}
