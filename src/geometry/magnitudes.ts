/** The sizes that the rounding of a piecewise polynomial's coefficients is relative to. */
import { offsetOf, type Spans } from "./spans.ts";

/** A gap at a joint below this share of the extent is rounding, whatever made it. */
const NO_GAP = 1e-10;

/**
 * The size of coordinate c on some spans: the largest among their own coefficients and all the joints, so that a wild
 * swing elsewhere does not count. `stride` is the width of one lane, and the lanes share their sizes.
 */
export function magnitudesOf(spans: Spans, stride: number): (c: number, first: number, last: number) => number {
  const { breaks, coefficients } = spans;
  const count = breaks.length - 1;
  const sizes = new Float64Array(count * stride);
  for (let c = 0; c < stride; c++) {
    const least = magnitudeAtJoints(spans, stride, c);
    for (let span = 0; span < count; span++) {
      let size = least;
      for (let at = offsetOf(spans, span) + c, end = offsetOf(spans, span + 1); at < end; at += stride) {
        size = Math.max(size, Math.abs(coefficients[at]));
      }
      sizes[c * count + span] = size;
    }
  }
  return (c, first, last) => {
    let size = 0;
    for (let span = Math.max(first, 0); span <= last && span < count; span++) {
      size = Math.max(size, sizes[c * count + span]);
    }
    return size;
  };
}

/**
 * The largest value at any joint. A scheme that cancels large numbers leaves more rounding than that suggests, which
 * shows where two spans should meet. The size is then raised to match.
 */
function magnitudeAtJoints(spans: Spans, stride: number, c: number): number {
  const { coefficients, width } = spans;
  const step = offsetOf(spans, 1);
  let [low, high, noise] = [Infinity, -Infinity, 0];
  for (let start = 0; start < coefficients.length; start += step) {
    for (let at = start + c; at < start + width; at += stride) {
      low = Math.min(low, coefficients[at], coefficients[at + step - width]);
      high = Math.max(high, coefficients[at], coefficients[at + step - width]);
    }
  }
  for (let start = step; start < coefficients.length; start += step) {
    for (let at = start + c; at < start + width; at += stride) {
      const gap = Math.abs(coefficients[at] - coefficients[at - width]);
      if (gap < NO_GAP * (high - low)) noise = Math.max(noise, gap);
    }
  }
  return Math.max(-low, high, noise / (8 * Number.EPSILON));
}
