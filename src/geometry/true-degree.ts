import type { Curve } from "./curve.ts";
import { ROUNDING } from "./jumps.ts";
import { magnitudesOf } from "./magnitudes.ts";
import { offsetOf } from "./spans.ts";

/** A term that is no more than this many roundings is the last one that shows, which need not be the last one. */
const FAINT = 1e4;

/**
 * The highest degree that a span really has, which may be below the one that it is stored in: the highest r for which
 * an r-th difference of its coefficients is more than rounding. If the differences fade into rounding and do not stop,
 * as on the short spans of one long polynomial, it is the stored degree.
 */
export function trueDegree(curve: Curve): number {
  const { breaks, degree, width, coefficients } = curve;
  const stride = width / curve.lanes;
  const magnitude = magnitudesOf(curve, stride);
  const differences = new Float64Array(degree + 1);
  /** For each order, the greatest difference, in roundings. */
  const sizes = new Float64Array(degree + 1);
  for (let span = 0; span < breaks.length - 1 && sizes[degree] <= 1; span++) {
    for (let c = 0; c < width; c++) {
      for (let j = 0; j <= degree; j++) differences[j] = coefficients[offsetOf(curve, span) + j * width + c];
      for (let r = 1, rounding = 2 * ROUNDING * magnitude(c % stride, span, span); r <= degree; r++, rounding *= 2) {
        for (let j = 0; j <= degree - r; j++) {
          differences[j] = differences[j + 1] - differences[j];
          if (Math.abs(differences[j]) > sizes[r] * rounding) sizes[r] = Math.abs(differences[j]) / rounding;
        }
      }
    }
  }
  const highest = sizes.findLastIndex((size) => size > 1);
  return highest < 0 ? 0 : sizes[highest] < FAINT ? degree : highest;
}
