import { addProduct, binomials, halvesOf } from "./bernstein.ts";
import { InputError, shown } from "./errors.ts";
import type { Layout } from "./points.ts";
import { emptySpans, offsetOf, type Spans } from "./spans.ts";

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

type Quotient = Spans & Layout & { readonly rational: boolean };

/**
 * A curve as (w·p, w), times the denominator of another on the same breaks. That leaves it the same curve, and gives
 * the two one denominator, so that they can be added. A polynomial's denominator is 1.
 */
export function timesDenominatorOf(curve: Quotient, other: Quotient): Spans {
  const { breaks, dimension, lanes } = curve;
  const degree = curve.degree + (other.rational ? other.degree : 0);
  const result = emptySpans(breaks, degree, (dimension + 1) * lanes, "The curve");
  const [own, product] = [new Float64Array(curve.degree + 1), new Float64Array(degree + 1)];
  const denominator = new Float64Array(degree - curve.degree + 1);
  for (let span = 0; span < breaks.length - 1; span++) {
    for (let c = 0; c < result.width; c++) {
      const lane = Math.floor(c / (dimension + 1));
      readLifted(curve, span, lane, c % (dimension + 1), own);
      readLifted(other, span, lane, dimension, denominator);
      addProduct(product.fill(0), 0, denominator, own, 1);
      for (let j = 0; j <= degree; j++) result.coefficients[offsetOf(result, span) + j * result.width + c] = product[j];
    }
  }
  return result;
}

/** Writes coordinate x of one lane's (w·p, w) on a span. */
function readLifted(curve: Quotient, span: number, lane: number, x: number, out: Float64Array): void {
  const { coefficients, width, lanes, dimension, rational } = curve;
  const offset = offsetOf(curve, span) + (lane * width) / lanes + x;
  for (let j = 0; j < out.length; j++) out[j] = rational || x < dimension ? coefficients[offset + j * width] : 1;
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
  return halvesOf(polynomial, 1).every((half) => staysAbove(half, floor, halvings - 1));
}
