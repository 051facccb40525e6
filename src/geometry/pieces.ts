import { mix, multiplyByLine } from "./bernstein.ts";
import type { CurveTraits } from "./curve.ts";
import { counted, InputError } from "./errors.ts";
import { clamp, continued, wrap } from "./indices.ts";
import { gap, type Knots } from "./knots.ts";
import { allocate } from "./limits.ts";
import type { Sites } from "./sites.ts";

/** What a piece is where its window sticks out of an open list. */
export type Ends = "clamp" | "repeat" | "trim";

/**
 * A family of local polynomials: piece i belongs to the window of points i…i + degree, for any whole i.
 * All of them are kept in one table of divided differences, from which each can be had on any span.
 */
export interface Pieces extends CurveTraits {
  readonly kind: "pieces";
  readonly knots: Knots;
  /** @internal The numbers in one coefficient. */
  readonly width: number;
  /** The degree that places the pieces under a basis. */
  readonly degree: number;
  /** @internal The degree that they have: lower where there are too few points. */
  readonly actualDegree: number;
  /** @internal */
  readonly ends: Ends;
  /** @internal For each first point from −actualDegree on, the divided differences of orders 0…actualDegree that start at it. */
  readonly differences: Float64Array;
  /** @internal The differences measure t in this unit, the mean interval, so that high orders neither overflow nor vanish. */
  readonly unit: number;
  /** @internal What sweeps have done to the pieces since, in order. */
  readonly pulls?: readonly Pull[];
}

/** Piece i becomes (1 − amount)·lᵢ + amount·p[i + shift], for i between the bounds that are given. */
interface Pull {
  readonly from?: number;
  readonly to?: number;
  readonly amount: number;
  readonly shift: number;
}

/** The Lagrange polynomials through each window of degree + 1 points. If `rational`, the sites are (w·p, w). */
export function lagrangePieces(sites: Sites, degree: number, ends: Ends, rational = false): Pieces {
  const { knots, closed, lanes, width, count, spans } = sites;
  const d = !closed && ends === "clamp" ? Math.min(degree, count - 1) : degree;
  const unit = gap(knots, 0, spans) / spans;
  const row = (d + 1) * width;
  const differences = allocate((count + 2 * d) * row, "The pieces");
  // [pᵢ…pᵢ₊ᵣ] = ([pᵢ₊₁…pᵢ₊ᵣ] − [pᵢ…pᵢ₊ᵣ₋₁]) / (uᵢ₊ᵣ − uᵢ), from the last window back, so that row i + 1 is ready.
  for (let i = count + d - 1; i >= -d; i--) {
    const start = (i + d) * row;
    for (let c = 0; c < width; c++) differences[start + c] = sites.point(i, c);
    for (let r = 1; r <= d && i + r < count + d; r++) {
      const scale = unit / gap(knots, i, i + r);
      for (let at = start + r * width; at < start + (r + 1) * width; at++) {
        differences[at] = (differences[at + row - width] - differences[at - width]) * scale;
      }
    }
  }
  const dimension = rational ? sites.dimension - 1 : sites.dimension;
  return {
    kind: "pieces",
    knots,
    closed,
    dimension,
    lanes,
    rational,
    width,
    degree,
    actualDegree: d,
    ends,
    differences,
    unit,
  };
}

export function pointCountOf({ knots, closed }: Pieces): number {
  return closed ? knots.values.length - 1 : knots.values.length;
}

/** @internal Room for one piece's Bernstein coefficients. */
export function emptyPiece({ actualDegree, width }: Pieces): Float64Array {
  return new Float64Array((actualDegree + 1) * width);
}

/** The first point of the window that piece i really uses. */
export function windowOf(pieces: Pieces, i: number): number {
  if (pieces.closed || pieces.ends !== "clamp") return i;
  return clamp(i, 0, pointCountOf(pieces) - 1 - pieces.actualDegree);
}

/**
 * Writes piece i's Bernstein coefficients on a span, by Horner's rule on Newton's form. The form takes the window's
 * points in the order of their distance from the span, which keeps high degrees accurate.
 */
export function pieceOnSpan(pieces: Pieces, i: number, span: number, out: Float64Array): void {
  const { knots, closed, width, differences, unit, actualDegree: d } = pieces;
  const count = pointCountOf(pieces);
  let first = windowOf(pieces, i);
  let last = first + d;
  out.fill(0, 0, width);
  for (let degree = 0; degree <= d; degree++) {
    const row = d + (closed ? wrap(first, count) : clamp(first, -d, count - 1));
    const difference = (row * (d + 1) + last - first) * width;
    const farthest = span - first >= last - span ? first++ : last--;
    if (degree > 0) {
      multiplyByLine(out, degree - 1, width, gap(knots, farthest, span) / unit, gap(knots, farthest, span + 1) / unit);
    }
    for (let j = 0; j <= degree; j++) {
      for (let c = 0; c < width; c++) out[j * width + c] += differences[difference + c];
    }
  }
  if (pieces.pulls) for (const pull of pieces.pulls) applyPull(pieces, pull, closed ? wrap(i, count) : i, out);
}

function applyPull(pieces: Pieces, { from, to, amount, shift }: Pull, i: number, piece: Float64Array): void {
  if (i < (from ?? i) || i > (to ?? i)) return;
  const { closed, width, differences, actualDegree: d } = pieces;
  const point = pointEntry(pieces, continued(i + shift, pointCountOf(pieces), closed)) * width;
  for (let at = 0; at < (d + 1) * width; at++) piece[at] = mix(piece[at], differences[point + (at % width)], amount);
}

/** Which entry of the table, each `width` numbers long, is point i: a point is its own divided difference of order 0. */
export function pointEntry(pieces: Pieces, i: number): number {
  const d = pieces.actualDegree;
  return (d + i) * (d + 1);
}

export interface SpanRange {
  readonly from: number;
  /** One past the last span. */
  readonly to: number;
}

/** The spans of a blend in which span m needs the `live` pieces from m − `behind` on: all, unless the ends are trimmed. */
export function spansWithPieces(pieces: Pieces, behind: number, live: number): SpanRange {
  const spans = pieces.knots.values.length - 1;
  if (pieces.closed || pieces.ends !== "trim") return { from: 0, to: spans };
  const from = Math.max(0, behind);
  const to = Math.min(spans, spans - pieces.degree + behind - live + 2);
  if (from < to) return { from, to };
  const needed = Math.max(from + 2, from + pieces.degree - behind + live);
  throw new InputError(
    `Pieces of degree ${pieces.degree} with trimmed ends need ${counted(needed, "point")} here, and there are ` +
      `${spans + 1}. Add points, or set the pieces' ends to clamp.`,
  );
}
