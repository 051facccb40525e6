/** Polylines that stand in for a curve, within a tolerance. */

import { checkTolerance } from "./arguments.ts";
import { mix, multiplyByLine, restrict } from "./bernstein.ts";
import type { Curve } from "./curve.ts";
import { shown } from "./errors.ts";
import { checkBytes } from "./limits.ts";
import { mergedBreaks, polynomialOf, refined } from "./spans.ts";

/**
 * The parameters of a polyline that stays within a distance of the curve, with every break and knot among them.
 * The distance is taken at equal t, so it also holds for a motion, or for values drawn against t. The bound is strict,
 * down to the rounding of the coordinates.
 */
export function polylineParameters(curve: Curve, tolerance: number): Float64Array {
  checkTolerance(tolerance);
  const [start, end] = curve.domain;
  const knots = curve.knots?.values.filter((t) => t > start && t < end) ?? curve.breaks;
  const spans = refined(curve, mergedBreaks(curve.breaks, knots));
  const { breaks, width } = spans;
  const gapOf = chordGap(curve);
  // The gap falls with the square of the step.
  const stepsFor = (gap: number): number => (gap <= tolerance ? 1 : Math.ceil(Math.sqrt(gap / tolerance)));

  const gaps = breaks.subarray(1).map((_, span) => gapOf(polynomialOf(spans, span)));
  const estimate = gaps.reduce((sum, gap) => sum + (Number.isFinite(gap) ? stepsFor(gap) : 1), 1);
  checkBytes(estimate * (width + 1) * Float64Array.BYTES_PER_ELEMENT, `A polyline within ${shown(tolerance)}`);

  const parameters = [breaks[0]];
  const divide = (polynomial: Float64Array, gap: number, from: number, to: number): void => {
    const middle = mix(from, to, 0.5);
    if (gap <= tolerance || middle <= from || middle >= to) {
      if (to > parameters[parameters.length - 1]) parameters.push(to);
      return;
    }
    // The bound is loose on a long arc, so that is halved before its estimate is trusted.
    const steps = stepsFor(gap) > 4 ? 2 : Math.max(2, stepsFor(gap));
    for (let i = 0; i < steps; i++) {
      const piece = polynomial.slice();
      restrict(piece, width, i / steps, (i + 1) / steps);
      divide(piece, gapOf(piece), mix(from, to, i / steps), mix(from, to, (i + 1) / steps));
    }
  };
  for (let span = 0; span < gaps.length; span++) {
    divide(polynomialOf(spans, span), gaps[span], breaks[span], breaks[span + 1]);
  }
  return Float64Array.from(parameters);
}

/**
 * A bound on |c(s) − l(s)| for one polynomial of the curve and its chord l, over all lanes. With c = P/w that is
 * |P − w·l|/w, and a polynomial lies within its coefficients. It is infinite until those of w are all positive.
 */
function chordGap({ degree, width, dimension, rational }: Curve): (polynomial: Float64Array) => number {
  const [raised, chord, squares] = Array.from({ length: 3 }, () => new Float64Array(degree + 2));
  return (polynomial) => {
    let gap = 0;
    // Squares are taken in this unit, or they would overflow or vanish at extreme sizes.
    const unit = polynomial.reduce((most, x) => Math.max(most, Math.abs(x)), Number.MIN_VALUE);
    for (let lane = 0; lane < width; lane += dimension + (rational ? 1 : 0)) {
      const weight = (j: number): number => (rational ? polynomial[j * width + lane + dimension] : 1);
      let lightest = Infinity;
      for (let j = 0; j <= degree; j++) lightest = Math.min(lightest, weight(j));
      if (!(lightest > 0)) return Infinity;
      squares.fill(0);
      for (let c = lane; c < lane + dimension; c++) {
        let size = 0;
        for (let j = 0; j <= degree; j++) {
          raised[j] = polynomial[j * width + c];
          chord[j] = weight(j);
          size = Math.max(size, Math.abs(raised[j]));
        }
        multiplyByLine(chord, degree, 1, raised[0] / weight(0), raised[degree] / weight(degree));
        multiplyByLine(raised, degree, 1, 1, 1);
        const rounding = 4 * Number.EPSILON * size;
        for (let j = 0; j <= degree + 1; j++) {
          squares[j] += (Math.max(0, Math.abs(raised[j] - chord[j]) - rounding) / unit) ** 2;
        }
      }
      for (const square of squares) gap = Math.max(gap, (Math.sqrt(square) * unit) / lightest);
    }
    return gap;
  };
}
