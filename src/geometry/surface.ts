import { checkParameter, checkWhole } from "./arguments.ts";
import { binomials } from "./bernstein.ts";
import { allocate, LIMITS } from "./limits.ts";
import { derivativeAt, locate, type Place } from "./spans.ts";

/** One of a surface's two parameters. */
export interface Direction {
  readonly breaks: Float64Array;
  readonly degree: number;
  readonly closed: boolean;
}

export interface SurfaceData {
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

export function emptyCoefficients(u: Direction, v: Direction, width: number): Float64Array {
  return allocate(lengthOf(u) * lengthOf(v) * width, "The surface");
}

/** A curve in two parameters: a Bernstein patch on each cell of a grid of breaks. Its fields are plain data. */
export class Surface implements SurfaceData {
  readonly kind = "surface";
  readonly u: Direction;
  readonly v: Direction;
  readonly dimension: number;
  readonly rational: boolean;
  readonly coefficients: Float64Array;

  constructor(data: SurfaceData) {
    this.u = data.u;
    this.v = data.v;
    this.dimension = data.dimension;
    this.rational = data.rational;
    this.coefficients = data.coefficients;
  }

  get domain(): [[number, number], [number, number]] {
    const range = ({ breaks }: Direction): [number, number] => [breaks[0], breaks[breaks.length - 1]];
    return [range(this.u), range(this.v)];
  }

  /** The point at (u, v), or its partial derivative, `du` times by u and `dv` times by v. Joints and ends are as on a curve. */
  at(u: number, v: number, du = 0, dv = 0): number[] {
    checkParameter("u", u);
    checkParameter("v", v);
    for (const order of [du, dv]) {
      checkWhole("The order of a derivative", order, 0, this.rational ? LIMITS.degree : Infinity);
    }
    const inU = locate(this.u.breaks, this.u.closed, u);
    const inV = locate(this.v.breaks, this.v.closed, v);
    const partial = (i: number, j: number): Float64Array => patchDerivative(this, inU, inV, i, j);
    return this.rational ? quotientPartial(partial, this.dimension, du, dv) : Array.from(partial(du, dv));
  }
}

/** Reduces the patch in v to a polynomial in u, and that to a point. */
function patchDerivative(surface: SurfaceData, inU: Place, inV: Place, du: number, dv: number): Float64Array {
  const { u, v } = surface;
  const width = surface.dimension + (surface.rational ? 1 : 0);
  const row = (u.degree + 1) * width;
  const patch = new Float64Array((v.degree + 1) * row);
  for (let j = 0; j <= v.degree; j++) {
    const start = (inV.span * (v.degree + 1) + j) * lengthOf(u) * width + inU.span * row;
    patch.set(surface.coefficients.subarray(start, start + row), j * row);
  }
  const reduce = (along: Direction, { span, s }: Place, coefficients: Float64Array, order: number): Float64Array => {
    const { degree } = along;
    const breaks = along.breaks.subarray(span, span + 2);
    return derivativeAt(
      { breaks, degree, width: coefficients.length / (degree + 1), coefficients },
      { span: 0, s },
      order,
    );
  };
  return reduce(u, inU, reduce(v, inV, patch, dv), du);
}

/** Leibniz's rule in two variables, solved for the highest derivative of p, given those of (w·p, w). */
function quotientPartial(
  lifted: (i: number, j: number) => Float64Array,
  dimension: number,
  du: number,
  dv: number,
): number[] {
  const w: number[][] = [];
  const p: number[][][] = [];
  for (let i = 0; i <= du; i++) {
    w.push([]);
    p.push([]);
    for (let j = 0; j <= dv; j++) {
      const numerator = lifted(i, j);
      w[i][j] = numerator[dimension];
      for (let a = 0; a <= i; a++) {
        for (let b = a === 0 ? 1 : 0; b <= j; b++) {
          const factor = binomials(i)[a] * binomials(j)[b] * w[a][b];
          for (let c = 0; c < dimension; c++) numerator[c] -= factor * p[i - a][j - b][c];
        }
      }
      p[i][j] = Array.from(numerator.subarray(0, dimension), (value) => value / w[0][0]);
    }
  }
  return p[du][dv];
}
