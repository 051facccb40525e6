/** A curve's Taylor series on one side of a joint, with bounds on its rounding. */
import { binomials } from "./bernstein.ts";
import type { Curve } from "./curve.ts";
import { ROUNDING } from "./jumps.ts";
import { offsetOf } from "./spans.ts";

/** The series of one lane, in the span's own parameter. It is filled anew for each joint, so that none allocates. */
export class OneSided {
  /** The highest order. Two quotients of degree d that agree to order 2d are the same. */
  readonly top: number;
  readonly dimension: number;
  /** Order by order, c⁽ʳ⁾/r!. */
  readonly terms: Float64Array;
  /** For each order, how long a vector rounding can have added to its term. */
  readonly errors: Float64Array;
  private readonly curve: Curve;
  private readonly differences: Float64Array;
  private readonly weight: Float64Array;

  constructor(curve: Curve) {
    this.curve = curve;
    this.top = 2 * curve.degree;
    this.dimension = curve.dimension;
    this.terms = new Float64Array((this.top + 1) * curve.dimension);
    this.errors = new Float64Array(this.top + 1);
    this.differences = new Float64Array(curve.degree + 1);
    this.weight = new Float64Array(curve.degree + 1);
  }

  /** Expands a span about its start (s = 0) or its end. `sizes` are the magnitudes of a lane's coordinates there. */
  expand(span: number, s: 0 | 1, lane: number, sizes: Float64Array): void {
    const { degree, rational } = this.curve;
    const { dimension, terms, errors } = this;
    const first = offsetOf(this.curve, span) + lane * sizes.length;
    let size = 0;
    terms.fill(0);
    for (let c = 0; c < dimension; c++) {
      this.expandCoordinate(first + c, s, terms, c, dimension);
      size += sizes[c];
    }
    for (let r = 0; r <= this.top; r++) errors[r] = size * rounding(degree, r);
    if (!rational) return;
    this.expandCoordinate(first + dimension, s, this.weight, 0, 1);
    this.divide(sizes[dimension]);
  }

  length(order: number): number {
    let squared = 0;
    for (let c = 0; c < this.dimension; c++) squared += this.terms[order * this.dimension + c] ** 2;
    return Math.sqrt(squared);
  }

  /** The lowest order of a derivative that is not zero, and so gives the direction. None if the curve stands still. */
  leading(): number | undefined {
    for (let r = 1; r <= this.top; r++) if (this.length(r) > this.errors[r]) return r;
    return undefined;
  }

  /** Term r is C(d, r) times the r-th difference of the coefficients at that end. */
  private expandCoordinate(first: number, s: 0 | 1, out: Float64Array, at: number, stride: number): void {
    const { degree, width, coefficients } = this.curve;
    const { differences } = this;
    const factors = binomials(degree);
    for (let j = 0; j <= degree; j++) differences[j] = coefficients[first + j * width];
    for (let r = 0; r <= degree; r++) {
      out[at + r * stride] = factors[r] * differences[s * (degree - r)];
      for (let j = 0; j < degree - r; j++) differences[j] = differences[j + 1] - differences[j];
    }
  }

  /** From the series of w·p to that of p: pᵣ = ((w·p)ᵣ − Σₘ₌₁ʳ wₘ·pᵣ₋ₘ)/w₀. */
  private divide(weightSize: number): void {
    const { degree } = this.curve;
    const { dimension, terms, errors, weight } = this;
    for (let r = 0; r <= this.top; r++) {
      for (let m = 1; m <= Math.min(r, degree); m++) {
        for (let c = 0; c < dimension; c++) terms[r * dimension + c] -= weight[m] * terms[(r - m) * dimension + c];
        errors[r] += Math.abs(weight[m]) * errors[r - m] + weightSize * rounding(degree, m) * this.length(r - m);
      }
      for (let c = 0; c < dimension; c++) terms[r * dimension + c] /= weight[0];
      errors[r] = (errors[r] + weightSize * ROUNDING * this.length(r)) / weight[0];
    }
  }
}

/** What rounding can make of term r, for coefficients of size 1. */
function rounding(degree: number, r: number): number {
  return r > degree ? 0 : ROUNDING * 2 ** r * binomials(degree)[r];
}
