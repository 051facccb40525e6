/** How far two curves lie from each other. */
import { mix } from "../bernstein.ts";
import { type Curve, curveAt } from "../curve.ts";
import { ROUNDING } from "../jumps.ts";
import { sameNumbers } from "../knots.ts";
import { boxOf } from "../points.ts";
import { elevated, mergedBreaks } from "../spans.ts";
import { nearestTo } from "./closest.ts";
import { greatestOver } from "./greatest.ts";
import type { Integrand } from "./quadrature.ts";

const SAMPLES = 8;

/**
 * The greatest distance from a point of either curve to the other (Hausdorff's). For one-dimensional values it is the
 * greatest difference at equal t, where both have a value. Nothing if the curves cannot be compared.
 */
export function distanceApart(a: Curve, b: Curve): number | undefined {
  if (a.dimension !== b.dimension || a.lanes !== 1 || b.lanes !== 1) return undefined;
  const { min, max } = boxOf(Float64Array.from([a, b].flatMap((curve) => curve.domain.flatMap((t) => curve.at(t)))), 1);
  const rounding = ROUNDING * Math.max(-min[0], max[0]);
  const bounds = boundsAtEqualT(a, b);
  let found = rounding;
  if (a.dimension === 1) {
    const [start, end] = [Math.max(a.domain[0], b.domain[0]), Math.min(a.domain[1], b.domain[1])];
    if (start >= end) return undefined;
    const breaks = mergedBreaks(a.breaks, b.breaks).filter((t) => t >= start && t <= end);
    found = farthest(breaks.length - 1, bounds, found, (span, s) => {
      const t = mix(breaks[span], breaks[span + 1], s);
      return Math.abs(a.at(t)[0] - b.at(t)[0]);
    });
  } else {
    for (const [from, to] of [
      [a, b],
      [b, a],
    ]) {
      const distance = (span: number, s: number): number => nearestTo(to, curveAt(from, { span, s })).distance;
      found = farthest(from.breaks.length - 1, bounds, found, distance);
    }
  }
  return found > rounding ? found : 0;
}

/** At least `least`. The spans with the highest bounds come first, so that most of the others need no look. */
function farthest(
  spans: number,
  bounds: Float64Array | undefined,
  least: number,
  distance: (span: number, s: number) => number,
): number {
  const order = new Uint32Array(spans).map((_, span) => span);
  if (bounds) order.sort((i, j) => bounds[j] - bounds[i]);
  const sampled = new Float64Array(spans);
  let found = least;
  for (const span of order) {
    if (bounds && bounds[span] <= found) break;
    for (let i = 0; i <= SAMPLES; i++) sampled[span] = Math.max(sampled[span], distance(span, i / SAMPLES));
    found = Math.max(found, sampled[span]);
  }
  const on = (span: number): { f: Integrand } => ({ f: (s) => distance(span, s) });
  return Math.max(found, greatestOver(sampled, on));
}

/** For polynomials on the same breaks, a bound on each span: their difference lies within its coefficients. */
function boundsAtEqualT(a: Curve, b: Curve): Float64Array | undefined {
  if (a.rational || b.rational || !sameNumbers(a.breaks, b.breaks)) return undefined;
  const degree = Math.max(a.degree, b.degree);
  const [p, q] = [elevated(a, degree).coefficients, elevated(b, degree).coefficients];
  const bounds = new Float64Array(a.breaks.length - 1);
  for (let k = 0, at = 0; at < p.length; k++) {
    let squared = 0;
    for (let c = 0; c < a.width; c++, at++) squared += (p[at] - q[at]) ** 2;
    const span = Math.floor(k / (degree + 1));
    bounds[span] = Math.max(bounds[span], Math.sqrt(squared));
  }
  return bounds;
}
