import { binomials } from "./bernstein.ts";
import { allocate } from "./limits.ts";
import { derivativeAt, type Place } from "./spans.ts";

/** One of a surface's two parameters. */
export interface Direction {
  readonly breaks: Float64Array;
  readonly degree: number;
  readonly closed: boolean;
}

/** A Bernstein patch on each cell of a grid of breaks: what a surface is made of. */
export interface Patches {
  readonly u: Direction;
  readonly v: Direction;
  readonly dimension: number;
  /** If so, a coefficient is (w·p, w), with one number more than the dimension. */
  readonly rational: boolean;
  /**
   * A curve in v, each of whose coefficients is a whole curve in u. From the slowest index to the fastest: span in v,
   * coefficient in v, span in u, coefficient in u, coordinate.
   */
  readonly coefficients: Float64Array;
}

/** How many coefficients there are along a direction. */
export function lengthOf({ breaks, degree }: Direction): number {
  return (breaks.length - 1) * (degree + 1);
}

/** The numbers in one coefficient. */
export function widthOf({ dimension, rational }: Patches): number {
  return rational ? dimension + 1 : dimension;
}

export function emptyCoefficients(u: Direction, v: Direction, width: number): Float64Array {
  return allocate(lengthOf(u) * lengthOf(v) * width, "The surface");
}

/** A copy of one patch's coefficients, with u running faster than v. */
export function patchOf(patches: Patches, spanU: number, spanV: number): Float64Array {
  const { u, v } = patches;
  const width = widthOf(patches);
  const row = (u.degree + 1) * width;
  const patch = new Float64Array((v.degree + 1) * row);
  for (let j = 0; j <= v.degree; j++) {
    const start = (spanV * (v.degree + 1) + j) * lengthOf(u) * width + spanU * row;
    for (let at = 0; at < row; at++) patch[j * row + at] = patches.coefficients[start + at];
  }
  return patch;
}

/** The partial derivative at one place, `du` times by u and `dv` times by v. */
export type Partials = (du: number, dv: number) => Float64Array;

/** The partial derivatives at a place, each computed once, when it is first asked for. */
export function partialsAt(patches: Patches, inU: Place, inV: Place): Partials {
  const patch = patchOf(patches, inU.span, inV.span);
  const lifted = remembered((du, dv) => reduced(patches.u, inU, reduced(patches.v, inV, patch, dv), du));
  if (!patches.rational) return lifted;

  // Leibniz's rule in two variables, solved for the highest derivative of p, given those of (w·p, w).
  const { dimension } = patches;
  const quotient: Partials = remembered((du, dv) => {
    const numerator = lifted(du, dv).slice(0, dimension);
    for (let a = 0; a <= du; a++) {
      for (let b = a === 0 ? 1 : 0; b <= dv; b++) {
        const factor = binomials(du)[a] * binomials(dv)[b] * lifted(a, b)[dimension];
        const lower = quotient(du - a, dv - b);
        for (let c = 0; c < dimension; c++) numerator[c] -= factor * lower[c];
      }
    }
    return numerator.map((value) => value / lifted(0, 0)[dimension]);
  });
  return quotient;
}

/** Evaluates one span's polynomial, whose coefficients may be whole polynomials in the other direction. */
function reduced(along: Direction, { span, s }: Place, coefficients: Float64Array, order: number): Float64Array {
  const { degree } = along;
  const breaks = along.breaks.subarray(span, span + 2);
  const width = coefficients.length / (degree + 1);
  return derivativeAt({ breaks, degree, width, coefficients }, { span: 0, s }, order);
}

function remembered(partials: Partials): Partials {
  const known: Float64Array[][] = [];
  return (du, dv) => {
    known[du] ??= [];
    known[du][dv] ??= partials(du, dv);
    return known[du][dv];
  };
}
