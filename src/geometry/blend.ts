import { type Basis, functionOnSpan } from "./basis.ts";
import { addProduct, productFactors } from "./bernstein.ts";
import { Curve } from "./curve.ts";
import { checkDegree } from "./limits.ts";
import { emptyPiece, type Pieces, pieceOnSpan, pointCountOf, pointEntry, spansWithPieces, windowOf } from "./pieces.ts";
import { emptySpans, offsetOf, type Spans } from "./spans.ts";

/** How each span mixes the pieces around it. */
export interface Blend {
  /** Span m mixes one piece for each live function, from piece m − `behind` on. */
  readonly behind: number;
  /** On the spans of the pieces' knots; or on one span, which then serves for each. */
  readonly weights: Basis;
}

/** c = Σ weight·piece on every span that has all its pieces. A product of polynomials is one, so nothing is approximated. */
export function blendPieces(pieces: Pieces, blend: Blend): Curve {
  const { behind, weights } = blend;
  const live = weights.width;
  const degree = pieces.actualDegree + weights.degree;
  checkDegree(degree, "Lower the degree of the pieces, or the smoothness of the blend.");
  const { from, to } = spansWithPieces(pieces, behind, live);
  const spans = emptySpans(pieces.knots.values.subarray(from, to + 1), degree, pieces.width, "The curve");
  const piece = emptyPiece(pieces);
  const weight = new Float64Array(weights.degree + 1);
  const arePulled = pieces.pulls?.some(({ amount }) => amount !== 0);
  const arePlainCubics = pieces.actualDegree === 3 && !arePulled;
  for (let span = from; span < to; span++) {
    const first = span - behind;
    const at = offsetOf(spans, span - from);
    const weightSpan = weights.first.length === 1 ? 0 : span;
    if (arePlainCubics && first >= 0 && first + live + 3 <= pointCountOf(pieces)) {
      addCubics(pieces, first, span, weights, weightSpan, spans.coefficients, at);
      continue;
    }
    for (let n = 0; n < live; n++) {
      pieceOnSpan(pieces, first + n, span, piece);
      functionOnSpan(weights, weightSpan, n, weight);
      addProduct(spans.coefficients, at, weight, piece, pieces.width);
    }
  }
  if (!arePulled) pinToPoints(spans, from, pieces, blend);
  return new Curve(spans, pieces);
}

/**
 * Where every piece with any weight passes through a point, so does the blend, but for the rounding of its sum. There
 * the point itself is written, so that an export has the very digits that came in.
 */
function pinToPoints(spans: Spans, from: number, pieces: Pieces, { behind, weights }: Blend): void {
  const { width, differences, closed, actualDegree: d } = pieces;
  const { width: live, degree, coefficients: functions } = weights;
  const count = pointCountOf(pieces);
  for (let span = from; span < from + spans.breaks.length - 1; span++) {
    for (let end = 0; end <= 1; end++) {
      const weightAt = ((weights.first.length === 1 ? 0 : span) * (degree + 1) + end * degree) * live;
      let first = 0;
      let last = live - 1;
      while (first < last && functions[weightAt + first] === 0) first++;
      while (first < last && functions[weightAt + last] === 0) last--;
      const i = span + end;
      if (i < windowOf(pieces, span - behind + last) || i > windowOf(pieces, span - behind + first) + d) continue;
      const point = pointEntry(pieces, closed && i === count ? 0 : i) * width;
      const at = offsetOf(spans, span - from) + end * spans.degree * width;
      for (let c = 0; c < width; c++) spans.coefficients[at + c] = differences[point + c];
    }
  }
}

/**
 * `pieceOnSpan` and `addProduct` in one, written out for cubics whose windows lie inside the list. That is nearly every
 * span of the usual subspline, all of which a drag makes anew. The loops of the general way are too short to pay for
 * themselves, and here a piece never leaves the locals.
 */
function addCubics(
  pieces: Pieces,
  firstPiece: number,
  span: number,
  weights: Basis,
  weightSpan: number,
  sum: Float64Array,
  start: number,
): void {
  const { width, differences } = pieces;
  const { width: live, degree, coefficients: functions } = weights;
  const u = pieces.knots.values;
  const factors = productFactors(degree, 3);
  const perUnit = 1 / pieces.unit;
  const left = u[span];
  const right = u[span + 1];
  for (let n = 0; n < live; n++) {
    // The window loses its farthest point three times. Where it then starts tells the difference of each order.
    const i3 = firstPiece + n;
    const i2 = span - i3 >= i3 + 3 - span ? i3 + 1 : i3;
    const i1 = span - i2 >= i2 + 2 - span ? i2 + 1 : i2;
    const i0 = span - i1 >= i1 + 1 - span ? i1 + 1 : i1;
    // Newton's three lines t − z, at both ends of the span.
    const z2 = u[i1 > i2 ? i2 : i2 + 2];
    const z1 = u[i0 > i1 ? i1 : i1 + 1];
    const z0 = u[i0];
    const left2 = (left - z2) * perUnit;
    const left1 = (left - z1) * perUnit;
    const left0 = (left - z0) * perUnit;
    const right2 = (right - z2) * perUnit;
    const right1 = (right - z1) * perUnit;
    const right0 = (right - z0) * perUnit;
    const weightAt = weightSpan * (degree + 1) * live + n;
    for (let c = 0; c < width; c++) {
      const d3 = differences[(4 * i3 + 15) * width + c];
      const d2 = differences[(4 * i2 + 14) * width + c];
      const d1 = differences[(4 * i1 + 13) * width + c];
      const d0 = differences[(4 * i0 + 12) * width + c];
      const line0 = d2 + left2 * d3;
      const line1 = d2 + right2 * d3;
      const parabola0 = d1 + left1 * line0;
      const parabola1 = d1 + (left1 * line1 + right1 * line0) * 0.5;
      const parabola2 = d1 + right1 * line1;
      const b0 = d0 + left0 * parabola0;
      const b1 = d0 + (2 * left0 * parabola1 + right0 * parabola0) * (1 / 3);
      const b2 = d0 + (left0 * parabola2 + 2 * right0 * parabola1) * (1 / 3);
      const b3 = d0 + right0 * parabola2;
      for (let j = 0, at = start + c; j <= degree; j++, at += width) {
        const weight = functions[weightAt + j * live];
        if (weight === 0) continue;
        sum[at] += factors[4 * j] * weight * b0;
        sum[at + width] += factors[4 * j + 1] * weight * b1;
        sum[at + 2 * width] += factors[4 * j + 2] * weight * b2;
        sum[at + 3 * width] += factors[4 * j + 3] * weight * b3;
      }
    }
  }
}

/** Under k live weights, the first is Nₘ₋ₖ₊₁ on span m, and the piece of degree d centred under Nⱼ is number j − ⌊(d − k)/2⌋. */
export function piecesBehind(d: number, k: number): number {
  return k - 1 + Math.floor((d - k) / 2);
}
