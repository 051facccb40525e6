import type { Curve } from "../curve.ts";
import { Arc } from "./arc.ts";
import { bendOf } from "./curvature.ts";
import { greatestOver } from "./greatest.ts";
import { type Integrand, panelsOf, sumOf } from "./quadrature.ts";
import { differentiate, scalarAt } from "./roots.ts";

/** Both are taken within the spans, so a corner at a joint adds nothing. Both are Infinity at a cusp. */
export interface Bending {
  /** ∫ κ² ds, to 1e-6 of itself. */
  readonly energy: number;
  readonly greatest: number;
}

const RELATIVE = 1e-6;

/** How much one lane bends. One-dimensional values f have no curvature, and |f″| and dt stand in for κ and ds. */
export function bendingOf(curve: Curve, lane = 0): Bending {
  const { breaks, dimension } = curve;
  const arc = new Arc(curve, lane);
  const slope = new Float64Array(Math.max(arc.weight.length - 1, 1));
  let h = 1;
  const load = (span: number): number[] => {
    h = breaks[span + 1] - breaks[span];
    differentiate(arc.load(span).weight, slope);
    return dimension === 1 ? [] : arc.slowest();
  };
  const secondDerivative: Integrand = (s) => {
    const w = scalarAt(arc.weight, s);
    const numerator = scalarAt(arc.acceleration[0], s) - (2 * scalarAt(arc.velocity[0], s) * scalarAt(slope, s)) / w;
    return Math.abs(numerator) > arc.rounding * curve.degree ** 2 ? Math.abs(numerator) / (w * h) ** 2 : 0;
  };
  const curvature: Integrand = dimension === 1 ? secondDerivative : (s) => bendOf(arc, s)?.curvature ?? 0;

  const sampled = new Float64Array(breaks.length - 1);
  let [energy, span] = [0, 0];
  const density: Integrand = (s) => {
    const kappa = curvature(s);
    sampled[span] = Math.max(sampled[span], kappa);
    return kappa * kappa * (dimension === 1 ? h : arc.speed(s));
  };
  for (; span < sampled.length; span++) {
    const cuts = [0, ...load(span), 1];
    if (dimension > 1 && cuts.some((s) => isCusp(arc, s))) return { energy: Infinity, greatest: Infinity };
    for (const s of cuts) density(s);
    const absolute = (RELATIVE * energy) / sampled.length;
    energy += sumOf(panelsOf(density, cuts, { relative: RELATIVE, absolute })).value;
  }
  return { energy, greatest: greatestOver(sampled, (each) => ({ f: curvature, peaks: load(each) })) };
}

/** Where a curve stands still, κ grows as 1/|s − s₀| or faster, unless it runs straight or smoothly on. */
function isCusp(arc: Arc, s: number): boolean {
  if (bendOf(arc, s)) return false;
  const beside = (step: number): number => bendOf(arc, s < 0.5 ? s + step : s - step)?.curvature ?? 0;
  return beside(2 ** -10) > 4 * beside(2 ** -6);
}
