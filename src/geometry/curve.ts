import { checkParameter, checkWhole } from "./arguments.ts";
import { InputError } from "./errors.ts";
import type { Knots } from "./knots.ts";
import { allocate, LIMITS } from "./limits.ts";
import type { Layout } from "./points.ts";
import { quotientDerivative, requirePositiveDenominator } from "./rational.ts";
import { project, sampleEvenly } from "./sampling.ts";
import { derivativeAt, locate, type Spans } from "./spans.ts";

export interface CurveTraits extends Layout {
  readonly closed: boolean;
  /** If so, each lane of a coefficient is (w·p, w), with one number more than the dimension. */
  readonly rational?: boolean;
  /** Where the scheme placed its points. They need not be the breaks, and a curve on control points has none. */
  readonly knots?: Knots;
}

/**
 * The one kind of curve: a piecewise polynomial, or a quotient of two, in Bernstein form.
 * Its fields are plain data, so a copy that was posted to a worker comes back to life as `new Curve(copy, copy)`.
 */
export class Curve implements Spans, CurveTraits {
  readonly kind = "curve";
  readonly breaks: Float64Array;
  readonly degree: number;
  readonly width: number;
  readonly coefficients: Float64Array;
  readonly dimension: number;
  readonly lanes: number;
  readonly closed: boolean;
  readonly rational: boolean;
  readonly knots?: Knots;

  constructor(spans: Spans, traits: CurveTraits) {
    this.breaks = spans.breaks;
    this.degree = spans.degree;
    this.width = spans.width;
    this.coefficients = spans.coefficients;
    this.dimension = traits.dimension;
    this.lanes = traits.lanes;
    this.closed = traits.closed;
    this.rational = traits.rational ?? false;
    this.knots = traits.knots;
    if (this.rational) requirePositiveDenominator(spans, this.dimension);
  }

  get domain(): [number, number] {
    return [this.breaks[0], this.breaks[this.breaks.length - 1]];
  }

  /**
   * The point at t, or a derivative by t; lanes follow one another. At a joint it is taken from the right, and at the
   * end of the domain from the left. Outside the domain a closed curve wraps, and an open one answers as at its end.
   */
  at(t: number, order = 0): number[] {
    checkParameter("t", t);
    checkWhole("The order of a derivative", order, 0, this.rational ? LIMITS.degree : Infinity);
    const place = locate(this.breaks, this.closed, t);
    if (!this.rational) return Array.from(derivativeAt(this, place, order));
    const lifted = Array.from({ length: order + 1 }, (_, r) => derivativeAt(this, place, r));
    return quotientDerivative(lifted, this.dimension);
  }

  /** `count` points, even in t with both ends included, packed into `out` or into a new array. */
  sample(count: number, out?: Float64Array): Float64Array {
    checkWhole("The number of samples", count, 2);
    const length = count * this.lanes * this.dimension;
    if (out && out.length < length) {
      throw new InputError(`${count} samples need an array of ${length} numbers, and this one has ${out.length}.`);
    }
    const samples = out ?? allocate(length, "The samples");
    const lifted = this.rational ? allocate(count * this.width, "The samples") : samples;
    sampleEvenly(this, count, lifted);
    if (this.rational) project(lifted, this.dimension, samples);
    return samples;
  }
}
