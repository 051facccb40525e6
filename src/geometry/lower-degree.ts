/** Curves and surfaces of a low degree that stand in for others, within a tolerance. */
import { addProduct, binomials, mix, restrict } from "./bernstein.ts";
import { Curve } from "./curve.ts";
import { shown } from "./errors.ts";
import { checkBytes } from "./limits.ts";
import { nurbsOfSurface } from "./nurbs.ts";
import { lengthOf, type Patches, spansInU, spansInV, transposed, widthOf } from "./patches.ts";
import { boxOf } from "./points.ts";
import { quotientDerivative } from "./rational.ts";
import { derivativeAt, polynomialOf, type Spans } from "./spans.ts";
import { lengthOfVector } from "./vectors.ts";

/** Cubics keep a C¹ shape C¹, and quintics a C² shape C². */
export type LowDegree = 3 | 5;

type Lanes = Spans & Pick<Curve, "dimension" | "rational">;

/**
 * A polynomial curve that stays within a distance of another at equal t, and meets it at every break. Each span is
 * halved until its Hermite interpolant is near enough. The bound is strict, down to the rounding of the coordinates.
 */
export function loweredCurve(curve: Curve, degree: LowDegree, tolerance: number): Curve {
  return new Curve(lowered(curve, degree, tolerance), { ...curve, rational: false });
}

/** The same for each direction of a surface whose degree is above `most`. A rational surface stays rational. */
export function loweredSurface(surface: Patches, most: number, degree: LowDegree, tolerance: number): Patches {
  const width = widthOf(surface);
  const { change, undo, lightest } = balancing(surface);
  const lower = (spans: Spans): Spans =>
    spans.degree > most
      ? lowered({ ...spans, dimension: width, rational: false }, degree, (lightest * tolerance) / 2)
      : spans;
  const inV = lower(spansInV({ ...surface, coefficients: change(surface.coefficients) }));
  const v = { ...surface.v, breaks: inV.breaks, degree: inV.degree };
  const inU = lower(spansInU({ ...surface, v, coefficients: inV.coefficients }));
  const u = { ...surface.u, breaks: inU.breaks, degree: inU.degree };
  return { ...surface, u, v, coefficients: undo(transposed(inU.coefficients, lengthOf(v), width)) };
}

interface Balancing {
  change(coefficients: Float64Array): Float64Array;
  undo(coefficients: Float64Array): Float64Array;
  /** A changed coefficient that moves by this much moves the surface by at most 1. */
  readonly lightest: number;
}

/** Turns (w·p, w) into (w·(p − o), w·R), for a ball about o of radius R that holds the surface. */
function balancing(surface: Patches): Balancing {
  const { dimension, rational } = surface;
  if (!rational) return { change: (same) => same, undo: (same) => same, lightest: 1 };
  const { points, weights = Float64Array.of(1) } = nurbsOfSurface(surface);
  const { min, max } = boxOf(points, dimension);
  const R = lengthOfVector(max.map((high, c) => high - min[c])) || 1;
  const map =
    (point: (x: number, w: number, o: number) => number, factor: number) =>
    (coefficients: Float64Array): Float64Array =>
      coefficients.map((x, at) => {
        const c = at % (dimension + 1);
        return c === dimension ? x * factor : point(x, coefficients[at - c + dimension], min[c]);
      });
  return {
    change: map((x, w, o) => x - w * o, R),
    undo: map((x, wR, o) => x + (wR / R) * o, 1 / R),
    lightest: weights.reduce((least, weight) => Math.min(least, weight)) / 2,
  };
}

function lowered(spans: Lanes, degree: LowDegree, tolerance: number): Spans {
  const width = spans.rational ? (spans.width / (spans.dimension + 1)) * spans.dimension : spans.width;
  const breaks = [spans.breaks[0]];
  const pieces: Float64Array[] = [];
  for (let span = 0; span < spans.breaks.length - 1; span++) {
    const [start, end] = [spans.breaks[span], spans.breaks[span + 1]];
    const own = (t: number): number => (t - start) / (end - start);
    const derivativesAt = (t: number): ArrayLike<number>[] => {
      const all = Array.from({ length: (degree + 1) / 2 }, (_, r) => derivativeAt(spans, { span, s: own(t) }, r));
      return spans.rational ? all.map((_, r) => quotientDerivative(all.slice(0, r + 1), spans.dimension)) : all;
    };
    const divide = (from: number, to: number, atFrom: ArrayLike<number>[], atTo: ArrayLike<number>[]): void => {
      const piece = hermitePiece(atFrom, atTo, to - from);
      const exact = polynomialOf(spans, span).slice();
      restrict(exact, spans.width, own(from), own(to));
      const middle = mix(from, to, 0.5);
      if (middle > from && middle < to && gapBetween(spans, exact, piece, degree) > tolerance) {
        const atMiddle = derivativesAt(middle);
        divide(from, middle, atFrom, atMiddle);
        divide(middle, to, atMiddle, atTo);
        return;
      }
      breaks.push(to);
      checkBytes(pieces.push(piece) * (piece.byteLength + 128), `An approximation within ${shown(tolerance)}`);
    };
    divide(start, end, derivativesAt(start), derivativesAt(end));
  }
  const coefficients = new Float64Array(pieces.length * (degree + 1) * width);
  for (const [i, piece] of pieces.entries()) coefficients.set(piece, i * piece.length);
  return { breaks: Float64Array.from(breaks), degree, width, coefficients };
}

/** From the derivatives at both ends of an interval of length h: qⱼ = Σᵣ C(j, r)·(n − r)!/n!·hʳ·c⁽ʳ⁾, and mirrored. */
function hermitePiece(atStart: ArrayLike<number>[], atEnd: ArrayLike<number>[], h: number): Float64Array {
  const [n, width] = [2 * atStart.length - 1, atStart[0].length];
  const piece = new Float64Array((n + 1) * width);
  for (let j = 0; j < atStart.length; j++) {
    for (let r = 0, step = 1; r <= j; step *= h / (n - r++)) {
      const factor = binomials(j)[r] * step;
      for (let c = 0; c < width; c++) {
        piece[j * width + c] += factor * atStart[r][c];
        piece[(n - j) * width + c] += (r % 2 ? -factor : factor) * atEnd[r][c];
      }
    }
  }
  return piece;
}

/** A bound on |P/w − q| over all lanes, from the coefficients of P − w·q. Infinite until those of w are all positive. */
function gapBetween(spans: Lanes, exact: Float64Array, piece: Float64Array, low: number): number {
  const { degree, width, dimension, rational } = spans;
  const stride = rational ? dimension + 1 : dimension;
  const common = rational ? degree + low : Math.max(degree, low);
  const one = new Float64Array(common - degree + 1).fill(-1);
  const column = (table: Float64Array, rows: number, first: number, count: number): Float64Array =>
    new Float64Array(rows * count).map(
      (_, at) => table[Math.floor(at / count) * (table.length / rows) + first + (at % count)],
    );
  let gap = 0;
  for (let lane = 0; lane < width / stride; lane++) {
    const P = column(exact, degree + 1, lane * stride, dimension);
    const w = rational
      ? column(exact, degree + 1, lane * stride + dimension, 1)
      : new Float64Array(common - low + 1).fill(1);
    const lightest = Math.min(...w);
    if (!(lightest > 0)) return Infinity;
    const difference = new Float64Array((common + 1) * dimension);
    addProduct(difference, 0, w, column(piece, low + 1, lane * dimension, dimension), dimension);
    addProduct(difference, 0, one, P, dimension);
    const rounding = 4 * (common + 1) * Number.EPSILON * P.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    for (let at = 0; at < difference.length; at += dimension) {
      gap = Math.max(gap, (lengthOfVector(difference.subarray(at, at + dimension)) - rounding) / lightest);
    }
  }
  return gap;
}
