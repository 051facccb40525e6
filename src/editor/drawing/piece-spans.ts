import { gap } from "../../geometry/knots.ts";
import { emptyPiece, type Pieces, pieceOnSpan } from "../../geometry/pieces.ts";
import { emptySpans, offsetOf, type Spans } from "../../geometry/spans.ts";

/** `length` spans of the continued knots from span `first` on, each with the piece that `pieceOf` names for it. */
export function pieceSpans(pieces: Pieces, first: number, length: number, pieceOf: (span: number) => number): Spans {
  const { knots, actualDegree, width } = pieces;
  const knot = (i: number): number => {
    const nearest = i < 0 ? 0 : knots.values.length - 1;
    return knots.values[i] ?? knots.values[nearest] + gap(knots, nearest, i);
  };
  const breaks = new Float64Array(length + 1).map((_, m) => knot(first + m));
  const spans = emptySpans(breaks, actualDegree, width, "The drawing of the pieces");
  const piece = emptyPiece(pieces);
  for (let m = 0; m < length; m++) {
    pieceOnSpan(pieces, pieceOf(first + m), first + m, piece);
    spans.coefficients.set(piece, offsetOf(spans, m));
  }
  return spans;
}
