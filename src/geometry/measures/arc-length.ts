import type { Curve } from "../curve.ts";
import { locate, type Place } from "../spans.ts";
import { Arc, perLane } from "./arc.ts";
import { gauss, type Integrand, type Panel, panelsOf, sumOf } from "./quadrature.ts";
import { solveRising } from "./roots.ts";

/** What the quadrature aims for. Its estimate is of the coarser of two rules, so lengths come out well within 1e-10. */
const ACCURACY = { relative: 1e-11 };

/** The distance travelled along one lane of a curve. A gap between two spans does not count. */
class ArcLengths {
  /** The length up to each break. */
  readonly atBreaks: Float64Array;
  private readonly arc: Arc;
  private readonly speed: Integrand;
  private current: { readonly span: number; readonly panels: Panel[] } | undefined;

  constructor(curve: Curve, lane: number) {
    this.arc = new Arc(curve, lane);
    this.speed = (s) => this.arc.speed(s);
    this.atBreaks = new Float64Array(curve.breaks.length);
    // Kahan's sum, since a million equal spans would round the same way a million times.
    for (let span = 0, lost = 0; span < curve.breaks.length - 1; span++) {
      const step = Math.max(sumOf(this.panelsOn(span)).value + lost, 0);
      this.atBreaks[span + 1] = this.atBreaks[span] + step;
      lost = step - (this.atBreaks[span + 1] - this.atBreaks[span]);
    }
  }

  get total(): number {
    return this.atBreaks[this.atBreaks.length - 1];
  }

  /** Where the curve has come this far. Outside [0, total] it wraps if `closed`, and stays at the nearer end if not. */
  placeAt(length: number, closed = false): Place {
    if (this.total === 0 || length === 0) return { span: 0, s: 0 };
    const { span, s: share } = locate(this.atBreaks, closed, length);
    // A last span that stands still has no share to give.
    if (!(share < 1)) return { span, s: 1 };
    const panels = this.panelsOn(span);
    let rest = share * sumOf(panels).value;
    for (const { from, to, value } of panels) {
      if (rest <= 0) return { span, s: from };
      if (rest < value) return { span, s: solveRising((s) => gauss(this.speed, from, s) - rest, from, to) };
      rest -= value;
    }
    return { span, s: 1 };
  }

  /** Only the last span's panels are kept: they are quick to find again, and a walk along the curve reuses them. */
  private panelsOn(span: number): Panel[] {
    if (this.current?.span !== span) {
      this.current = { span, panels: panelsOf(this.speed, [0, ...this.arc.load(span).slowest(), 1], ACCURACY) };
    }
    return this.current.panels;
  }
}

export const arcLengthsOf = perLane((curve, lane) => new ArcLengths(curve, lane));
