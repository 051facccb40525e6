import { addProduct } from "../bernstein.ts";
import type { Curve } from "../curve.ts";
import { offsetOf } from "../spans.ts";
import { differentiate, risingRoots, scalarAt } from "./roots.ts";

/**
 * One span of one lane at a time, as c(s) = origin + P(s)/w(s) with c′ = N/w², in the span's own parameter s. P is
 * measured from a point nearby, so that a large offset, such as a map coordinate, costs no further digits. Each
 * coordinate is a polynomial of its own, and their memory serves span after span.
 */
export class Arc {
  /** P. */
  readonly position: Float64Array[];
  /** w: the constant 1, unless the curve is rational. */
  readonly weight: Float64Array;
  /** N = P′·w − P·w′. */
  readonly velocity: Float64Array[];
  /** N′. */
  readonly acceleration: Float64Array[];
  /** How far rounding may have moved a coefficient of P. */
  rounding = 0;
  private readonly curve: Curve;
  private readonly lane: number;
  private readonly slope: Float64Array;
  private readonly speedChange: Float64Array;

  constructor(curve: Curve, lane = 0) {
    const { degree, dimension, rational } = curve;
    const vector = (length: number): Float64Array[] =>
      Array.from({ length: dimension }, () => new Float64Array(length));
    this.curve = curve;
    this.lane = lane;
    this.slope = new Float64Array(Math.max(degree, 1));
    this.weight = new Float64Array(rational ? degree + 1 : 1).fill(1);
    this.position = vector(degree + 1);
    this.velocity = vector(this.slope.length + this.weight.length - 1);
    this.acceleration = vector(Math.max(this.velocity[0].length - 1, 1));
    this.speedChange = new Float64Array(this.velocity[0].length + this.acceleration[0].length - 1);
  }

  /** Turns to a span. Without an origin, P is measured from where the span starts. */
  load(span: number, origin?: ArrayLike<number>): this {
    const { coefficients, width, lanes, dimension, rational } = this.curve;
    const { weight, slope } = this;
    const offset = offsetOf(this.curve, span) + (this.lane * width) / lanes;
    if (rational) for (let j = 0; j < weight.length; j++) weight[j] = coefficients[offset + j * width + dimension];
    let size = 0;
    for (let c = 0; c < dimension; c++) {
      const position = this.position[c];
      const velocity = this.velocity[c];
      const from = origin ? origin[c] : coefficients[offset + c] / weight[0];
      for (let j = 0; j < position.length; j++) {
        size = Math.max(size, Math.abs(coefficients[offset + j * width + c]));
        position[j] = coefficients[offset + j * width + c] - (rational ? from * weight[j] : from);
      }
      if (rational) {
        differentiate(weight, slope);
        for (let j = 0; j < slope.length; j++) slope[j] = -slope[j];
        addProduct(velocity.fill(0), 0, slope, position, 1);
        differentiate(position, slope);
        addProduct(velocity, 0, slope, weight, 1);
      } else differentiate(position, velocity);
      differentiate(velocity, this.acceleration[c]);
    }
    this.rounding = 8 * Number.EPSILON * size;
    return this;
  }

  /** |c(s) − origin|. */
  distance(s: number): number {
    return normAt(this.position, s) / scalarAt(this.weight, s);
  }

  /** |c′(s)|, by s. */
  speed(s: number): number {
    const w = scalarAt(this.weight, s);
    return normAt(this.velocity, s) / (w * w);
  }

  /** Where |N| has a minimum inside the span. Cusps and sharp turns lie there, so a measure is smooth between them. */
  slowest(): number[] {
    return risingRoots(dotProduct(this.velocity, this.acceleration, this.speedChange));
  }
}

/** Writes a·b, whose degree is the sum of theirs. */
export function dotProduct(a: readonly Float64Array[], b: readonly Float64Array[], out: Float64Array): Float64Array {
  out.fill(0);
  for (let c = 0; c < a.length; c++) addProduct(out, 0, a[c], b[c], 1);
  return out;
}

function normAt(vector: readonly Float64Array[], s: number): number {
  let squared = 0;
  for (let c = 0; c < vector.length; c++) {
    const x = scalarAt(vector[c], s);
    squared += x * x;
  }
  return Math.sqrt(squared);
}

/** Keeps what was worked out for a lane of a curve as long as the curve lives, outside its plain fields. */
export function perLane<T>(make: (curve: Curve, lane: number) => T): (curve: Curve, lane?: number) => T {
  const kept = new WeakMap<Curve, T[]>();
  return (curve, lane = 0) => {
    const lanes = kept.get(curve) ?? [];
    kept.set(curve, lanes);
    lanes[lane] ??= make(curve, lane);
    return lanes[lane];
  };
}
