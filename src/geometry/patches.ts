import { binomials, restrict } from "./bernstein.ts";
import { InputError, shown } from "./errors.ts";
import { allocate } from "./limits.ts";
import { derivativeAt, type Place, type Spans } from "./spans.ts";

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

/** Swaps the two indices of a table of vectors, whose faster index runs through `lanes`. */
export function transposed(table: Float64Array, lanes: number, dimension: number): Float64Array {
  const count = table.length / (lanes * dimension);
  const result = allocate(table.length, "The surface");
  for (let i = 0, from = 0; i < count; i++) {
    for (let lane = 0; lane < lanes; lane++) {
      for (let c = 0; c < dimension; c++) result[(lane * count + i) * dimension + c] = table[from++];
    }
  }
  return result;
}

/** The patches as a curve in v, with a lane for each coefficient along u. */
export function spansInV(patches: Patches): Spans {
  return { ...patches.v, width: lengthOf(patches.u) * widthOf(patches), coefficients: patches.coefficients };
}

/** The other way round, which takes a copy. */
export function spansInU(patches: Patches): Spans {
  const { u, v, coefficients } = patches;
  const width = widthOf(patches);
  return { ...u, width: lengthOf(v) * width, coefficients: transposed(coefficients, lengthOf(u), width) };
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

/** Refuses patches of (w·p, w) on which w reaches zero, where the surface would run off to infinity. */
export function requirePositiveWeights(patches: Patches): void {
  const { u, v, dimension } = patches;
  const range = ({ breaks }: Direction, span: number): string =>
    `from ${shown(breaks[span])} to ${shown(breaks[span + 1])}`;
  for (let spanV = 0; spanV < v.breaks.length - 1; spanV++) {
    for (let spanU = 0; spanU < u.breaks.length - 1; spanU++) {
      const w = patchOf(patches, spanU, spanV).filter((_, at) => at % (dimension + 1) === dimension);
      if (staysAbove(w, u.degree + 1, 1e-12 * Math.max(...w, 0))) continue;
      throw new InputError(
        `The denominator reaches zero on the patch with u ${range(u, spanU)} and v ${range(v, spanV)}. ` +
          "Make the weights near it positive and more alike.",
      );
    }
  }
}

/** A patch lies within its coefficients, which close in on it as it is halved, each time in the other direction. */
function staysAbove(patch: Float64Array, rowLength: number, floor: number, halvings = 20): boolean {
  if (patch.every((coefficient) => coefficient > floor)) return true;
  if (halvings === 0 || !(patch[0] > floor)) return false;
  const rows = patch.length / rowLength;
  return [0, 0.5].every((from) => {
    const half = patch.slice();
    restrict(half, rowLength, from, from + 0.5);
    const turned = half.map((_, at) => half[(at % rows) * rowLength + Math.floor(at / rows)]);
    return staysAbove(turned, rows, floor, halvings - 1);
  });
}
