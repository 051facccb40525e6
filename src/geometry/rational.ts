import { binomials, restrict } from "./bernstein.ts";
import { InputError, shown } from "./errors.ts";
import { offsetOf, type Spans } from "./spans.ts";

/**
 * From the derivatives 0…r of (w·p, w), lane by lane, the r-th derivative of p. By Leibniz's rule,
 * p⁽ʳ⁾ = ((w·p)⁽ʳ⁾ − Σₘ₌₁ʳ C(r, m)·w⁽ᵐ⁾·p⁽ʳ⁻ᵐ⁾) / w.
 */
export function quotientDerivative(lifted: readonly Float64Array[], dimension: number): number[] {
  const result: number[] = [];
  for (let lane = 0; lane < lifted[0].length; lane += dimension + 1) {
    const w = lifted.map((derivative) => derivative[lane + dimension]);
    for (let c = lane; c < lane + dimension; c++) {
      const p: number[] = [];
      lifted.forEach((derivative, r) => {
        let numerator = derivative[c];
        for (let m = 1; m <= r; m++) numerator -= binomials(r)[m] * w[m] * p[r - m];
        p.push(numerator / w[0]);
      });
      result.push(p[p.length - 1]);
    }
  }
  return result;
}

/** Refuses spans of (w·p, w) on which w reaches zero, where the curve would run off to infinity. */
export function requirePositiveDenominator(spans: Spans, dimension: number): void {
  const { breaks, degree, width, coefficients } = spans;
  const denominator = new Float64Array(degree + 1);
  for (let span = 0; span < breaks.length - 1; span++) {
    for (let c = dimension; c < width; c += dimension + 1) {
      for (let j = 0; j <= degree; j++) denominator[j] = coefficients[offsetOf(spans, span) + j * width + c];
      if (staysAbove(denominator, 1e-12 * Math.max(...denominator, 0))) continue;
      throw new InputError(
        `The denominator reaches zero on span ${span} (t from ${shown(breaks[span])} to ${shown(breaks[span + 1])}). ` +
          "Make the weights near it positive and more alike.",
      );
    }
  }
}

/** A polynomial lies within its coefficients, which close in on it fourfold with each halving. */
function staysAbove(polynomial: Float64Array, floor: number, halvings = 30): boolean {
  if (polynomial.every((coefficient) => coefficient > floor)) return true;
  if (halvings === 0 || !(polynomial[0] > floor && polynomial[polynomial.length - 1] > floor)) return false;
  return [0, 0.5].every((from) => {
    const half = polynomial.slice();
    restrict(half, 1, from, from + 0.5);
    return staysAbove(half, floor, halvings - 1);
  });
}
