import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Basis } from "../../geometry/basis.ts";
import { paintAxes } from "../drawing/axes.ts";
import { MOST_PLOTTED_SPANS, peakLabel, plottedFunctions } from "../drawing/basis-marks.ts";
import { Frame, planeBox } from "../drawing/frame.ts";
import { paint } from "../drawing/paint.ts";
import type { Pen } from "../drawing/pen.ts";
import { describe } from "../text.ts";
import { CanvasView } from "./canvas-view.ts";
import { swatch } from "./legend.ts";

/** Past this many functions the names at their peaks are the only legend. */
const MOST_IN_LEGEND = 12;

/** The functions of a basis against t, each named at its peak. */
@customElement("kw-basis-plot")
export class BasisPlot extends CanvasView {
  @property({ attribute: false }) basis!: Basis;

  draw(pen: Pen): void {
    const functions = plottedFunctions(this.basis, 1.75);
    const marks = functions.map(({ mark }) => mark);
    const { min, max } = planeBox(marks);
    const box = { min: [min[0], Math.min(min[1], 0)], max: [max[0], Math.max(max[1], 1)] };
    const top = 28 + (this.querySelector<HTMLElement>(".legend")?.offsetHeight ?? 0) + 6;
    const frame = new Frame(
      { box, stretched: true, margins: { left: 48, right: 20, top, bottom: 32 } },
      this.size.width,
      this.size.height,
    );
    paintAxes(pen, frame);
    paint(pen, frame, [...marks, ...functions.map(peakLabel)]);
  }

  protected override render(): TemplateResult {
    const { basis } = this;
    const colours = new Map(plottedFunctions(basis, 1).map(({ name, colour }) => [name, colour]));
    const cut = basis.first.length > MOST_PLOTTED_SPANS ? `, on the first ${MOST_PLOTTED_SPANS} spans` : "";
    return html`<canvas role="img" aria-label=${`Plot of ${describe(basis)}`}></canvas>
      <div class="legend">
        ${colours.size > MOST_IN_LEGEND ? html`<span>${describe(basis)}${cut}</span>` : nothing}
        ${colours.size > MOST_IN_LEGEND ? nothing : [...colours].map(([name, colour]) => html`<span>${swatch(colour)}${name}</span>`)}
      </div>`;
  }
}
