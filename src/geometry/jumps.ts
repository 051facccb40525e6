/** What tells a jump at a joint from the rounding of the coefficients. */
import { magnitudesOf } from "./magnitudes.ts";
import type { Spans } from "./spans.ts";

/** How far a coefficient may be off, as a share of the largest near it. */
export const ROUNDING = 64 * Number.EPSILON;

export interface Jump {
  /** Of the lowest derivative that jumps. 0 is a gap. */
  readonly order: number;
  /** The largest difference, in any one coordinate, between that derivative by t on the two sides. */
  readonly size: number;
}

/**
 * A test for the first jump where a span starts; span 0 starts at the seam. Between spans of degree d and widths a and
 * b, a jump in derivative r counts above 64ε·max|coefficient|·2ʳ·d!/(d − r)!·(a⁻ʳ + b⁻ʳ), coordinate by coordinate.
 * `stride` is the width of one lane.
 */
export function jumpTest(spans: Spans, stride = spans.width): (span: number) => Jump | undefined {
  const { breaks, degree, width, coefficients } = spans;
  const magnitude = magnitudesOf(spans, stride);
  const sizes = new Float64Array(stride);
  const length = (degree + 1) * width;
  const [left, right] = [new Float64Array(length), new Float64Array(length)];
  return (span) => {
    const before = (span || breaks.length - 1) - 1;
    const [a, b] = [breaks[before + 1] - breaks[before], breaks[span + 1] - breaks[span]];
    for (let c = 0; c < stride; c++) sizes[c] = Math.max(magnitude(c, before, before), magnitude(c, span, span));
    for (let at = 0; at < length; at++) {
      left[at] = coefficients[before * length + at];
      right[at] = coefficients[span * length + at];
    }
    // Derivative r is d!/(d − r)! times the r-th difference, over the width to the r. What both sides share is left
    // out until the end, since those powers can overflow.
    const shorter = Math.min(a, b);
    let [onLeft, onRight, rounding, shared] = [1, 1, ROUNDING, 1];
    for (let order = 0; order <= degree; order++) {
      const last = (degree - order) * width;
      let jump = 0;
      for (let c = 0; c < width; c++) {
        const difference = Math.abs(right[c] * onRight - left[last + c] * onLeft);
        if (difference > rounding * sizes[c % stride] * (onLeft + onRight)) jump = Math.max(jump, difference);
      }
      if (jump > 0) return { order, size: jump * shared };
      for (let at = 0; at < last; at++) {
        left[at] = left[at + width] - left[at];
        right[at] = right[at + width] - right[at];
      }
      onLeft *= shorter / a;
      onRight *= shorter / b;
      rounding *= 2;
      shared *= (degree - order) / shorter;
    }
    return undefined;
  };
}
