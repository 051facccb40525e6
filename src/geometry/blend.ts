import { addProduct } from "./bernstein.ts";
import { Curve } from "./curve.ts";
import { checkDegree } from "./limits.ts";
import { emptyPiece, type Pieces, pieceOnSpan, spansWithPieces } from "./pieces.ts";
import { emptySpans, offsetOf } from "./spans.ts";

/** How each span mixes the pieces around it. */
export interface Blend {
  /** Span m mixes `live` pieces, from piece m − `behind` on. */
  readonly behind: number;
  readonly live: number;
  /** The degree of the weights. */
  readonly degree: number;
  /** Writes the Bernstein coefficients of the weight that a span gives to its n-th live piece. */
  weight(span: number, n: number, out: Float64Array): void;
}

/** c = Σ weight·piece on every span that has all its pieces. A product of polynomials is one, so nothing is approximated. */
export function blendPieces(pieces: Pieces, blend: Blend): Curve {
  const degree = pieces.actualDegree + blend.degree;
  checkDegree(degree, "Lower the degree of the pieces, or the smoothness of the blend.");
  const { from, to } = spansWithPieces(pieces, blend.behind, blend.live);
  const spans = emptySpans(pieces.knots.values.subarray(from, to + 1), degree, pieces.width, "The curve");
  const piece = emptyPiece(pieces);
  const weight = new Float64Array(blend.degree + 1);
  for (let span = from; span < to; span++) {
    for (let n = 0; n < blend.live; n++) {
      pieceOnSpan(pieces, span - blend.behind + n, span, piece);
      blend.weight(span, n, weight);
      addProduct(spans.coefficients, offsetOf(spans, span - from), weight, piece, pieces.width);
    }
  }
  return new Curve(spans, pieces);
}
