import { checkParameter, checkPoint, checkWhole } from "./arguments.ts";
import { InputError } from "./errors.ts";
import type { Knots } from "./knots.ts";
import { allocate, LIMITS } from "./limits.ts";
import { arcLengthsOf } from "./measures/arc-length.ts";
import { nearestTo } from "./measures/closest.ts";
import type { Layout } from "./points.ts";
import { quotientDerivative, requirePositiveDenominator } from "./rational.ts";
import { project, sampleEvenly } from "./sampling.ts";
import { derivativeAt, locate, type Place, parameterOf, type Spans } from "./spans.ts";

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
export class Curve {
  readonly kind = "curve";
  /** @internal */
  readonly breaks: Float64Array;
  readonly degree: number;
  /** @internal */
  readonly width: number;
  /** @internal */
  readonly coefficients: Float64Array;
  readonly dimension: number;
  readonly lanes: number;
  readonly closed: boolean;
  /** @internal */
  readonly rational: boolean;
  /** @internal */
  readonly knots?: Knots;

  /** @internal */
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
    return curveAt(this, locate(this.breaks, this.closed, t), order);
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

  /**
   * The arc length, to 1e-10 of itself, cusps included. For one-dimensional values it is the sum of all rises and
   * falls. Here and below, a curve with several lanes needs to be told which one.
   */
  length(lane?: number): number {
    const { total } = arcLengthsOf(this, chosenLane(this, lane));
    if (Number.isFinite(total)) return total;
    throw new InputError("Measuring the curve overflows. Check its points and knots for extreme sizes.");
  }

  /**
   * The t at which the arc length from the start is s, to 1e-10 of the whole length and the rounding of t. Outside
   * [0, length] a closed curve wraps, and an open one answers with its end.
   */
  parameterAtLength(s: number, lane?: number): number {
    checkParameter("The length", s);
    return parameterOf(this.breaks, arcLengthsOf(this, chosenLane(this, lane)).placeAt(s, this.closed));
  }

  /**
   * The point of the whole curve that is nearest to the given one. No other is nearer by more than 1e-12 of the curve's
   * extent, or a few roundings of the coordinates.
   */
  closest(point: ArrayLike<number>, lane?: number): { t: number; point: number[]; distance: number } {
    const { dimension } = this;
    checkPoint(point, dimension);
    const chosen = chosenLane(this, lane);
    const nearest = nearestTo(this, point, chosen);
    return {
      t: parameterOf(this.breaks, nearest),
      point: curveAt(this, nearest).slice(chosen * dimension, (chosen + 1) * dimension),
      distance: nearest.distance,
    };
  }
}

/** @internal As `curve.at`, but at a place, which tells the two sides of a joint apart and is finer than a timestamp. */
export function curveAt(curve: Curve, place: Place, order = 0): number[] {
  if (!curve.rational) return Array.from(derivativeAt(curve, place, order));
  const lifted = Array.from({ length: order + 1 }, (_, r) => derivativeAt(curve, place, r));
  return quotientDerivative(lifted, curve.dimension);
}

function chosenLane({ lanes }: Curve, lane: number | undefined): number {
  if (lane === undefined && lanes > 1) {
    throw new InputError(`This curve has ${lanes} lanes. Pass the one to measure, from 0 to ${lanes - 1}, last.`);
  }
  checkWhole("The lane", lane ?? 0, 0, lanes - 1);
  return lane ?? 0;
}
