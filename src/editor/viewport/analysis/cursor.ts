import { html, nothing, type TemplateResult } from "lit";
import { X } from "lucide";
import { shown } from "../../../geometry/errors.ts";
import { locate } from "../../../geometry/spans.ts";
import { iconButton } from "../../controls/icon.ts";
import type { Mark } from "../../drawing/marks.ts";
import { inPlane } from "../../drawing/value-marks.ts";
import { seriesColour } from "../../state/shown.ts";
import { swatch } from "../legend.ts";
import { constructionAt, type Term } from "./construction.ts";
import { drawnAt, packed } from "./places.ts";
import { analyse, type Subject } from "./state.ts";

/** More terms than this do not fit in the line that spells them out. */
const MOST_SPELLED = 6;

/** The live pieces or points at t, each as heavy as its weight, tied to the point that they blend to. */
export function cursorMarks({ evaluation, ref, curve }: Subject, t: number): Mark[] {
  const { dimension, rational } = curve;
  const blended = drawnAt(curve, locate(curve.breaks, false, t));
  const ofTerm = ({ colour: series, weight, point, abscissa, arc }: Term): Mark[] => {
    const [colour, share] = [seriesColour(series), Math.min(Math.abs(weight), 1)];
    const drawn = dimension === 1 ? [abscissa, ...point] : point;
    const style = { colour, size: 1 + 1.5 * share, opacity: 0.45 + 0.55 * share };
    return [
      ...(arc ? [inPlane({ shape: "curve", spans: arc, dimension, lanes: 1, rational, style })] : []),
      { shape: "polygon", ...packed([drawn, blended]), lanes: 1, closed: false, style: { ...style, size: 1 } },
      { shape: "dots", ...packed([drawn]), style: { colour, size: 2.5 + (arc ? 3 : 6) * Math.sqrt(share) } },
    ];
  };
  const marks: Mark[] = [
    ...constructionAt(evaluation, ref, curve, t).flatMap(ofTerm),
    { shape: "dots", ...packed([blended]), style: { colour: "paper", size: 5.5 } },
    { shape: "dots", ...packed([blended]), style: { colour: "ink", size: 4 } },
  ];
  return marks.map((mark) => ({ ...mark, unframed: true }));
}

/** "c(2.3) = 0.12 ℓ₁ + 0.74 ℓ₂ + 0.14 ℓ₃ = (3.1, 2.0)". */
export function cursorReadout({ evaluation, ref, curve }: Subject, t: number): TemplateResult {
  const terms = constructionAt(evaluation, ref, curve, t);
  const brief = (value: number): string =>
    (Math.abs(value) < 1000 ? value.toPrecision(4) : shown(value)).replace(/^-/, "−");
  const spell = ({ name, colour, weight }: Term, n: number): TemplateResult =>
    html`${weight < 0 ? "−" : n > 0 ? "+" : ""} ${Math.abs(weight).toFixed(2)} ${swatch(seriesColour(colour))}${name} `;
  const point = curve.at(t).slice(0, 3).map(brief).join(", ");
  return html`<div class="readout floating">
    <output aria-live="off">c(${brief(t)}) = ${terms.length > MOST_SPELLED ? nothing : html`${terms.map(spell)}= `}${curve.dimension > 1 ? `(${point})` : point}</output>
    ${iconButton(X, "Hide the cursor", () => analyse({ cursor: undefined, playing: false }))}
  </div>`;
}
