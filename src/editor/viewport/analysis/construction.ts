import { type Basis, lowestNumberOf, subscript } from "../../../geometry/basis.ts";
import { binomials } from "../../../geometry/bernstein.ts";
import { piecesBehind } from "../../../geometry/blend.ts";
import type { Curve } from "../../../geometry/curve.ts";
import { wrap } from "../../../geometry/indices.ts";
import { type Pieces, windowOf } from "../../../geometry/pieces.ts";
import { homogeneous, type Points } from "../../../geometry/points.ts";
import type { Spans } from "../../../geometry/spans.ts";
import { derivativeAt, locate, offsetOf, type Place } from "../../../geometry/spans.ts";
import { nodeOfRef } from "../../../graph/document.ts";
import type { Evaluation } from "../../../graph/evaluator.ts";
import { flatOf } from "../../../graph/groups/flat.ts";
import { hasType } from "../../../graph/values.ts";
import { grevilleOf } from "../../drawing/against-t.ts";
import { pieceSpans } from "../../drawing/piece-spans.ts";

/** One of the things that are mixed at t. The curve's point is Σ weight·point, and the weights sum to 1. */
export interface Term {
  readonly name: string;
  /** Its place in the series of colours: that of its function in the basis plot. */
  readonly colour: number;
  readonly weight: number;
  readonly point: readonly number[];
  /** Where along t a one-dimensional point is drawn. */
  readonly abscissa: number;
  /** The piece that the point lies on, if it is of one. */
  readonly arc?: Spans;
}

/**
 * How a curve comes about at t, as told by what its node was given: pieces under a basis, or points under one.
 * Of any other curve it is the Bézier points of the span.
 */
export function constructionAt(evaluation: Evaluation, ref: string, curve: Curve, t: number): Term[] {
  const { states, aliases, document } = flatOf(evaluation);
  const maker = nodeOfRef(aliases?.get(ref) ?? ref);
  const state = states.get(maker);
  const { wired = {}, outputs = {} } = state?.error ? {} : (state ?? {});
  const basis = [wired.basis, outputs.basis].find((value) => hasType(value, "basis"));
  const control = [outputs.coefficients, wired.pieces, wired.points].find((value) => hasType(value, "points"));
  const rule = states.get(nodeOfRef(document.nodes.get(maker)?.inputs.tangents ?? ""));
  const parabolas = rule?.error ? undefined : rule?.outputs.parabolas;

  let terms: Term[];
  if (basis && hasType(wired.pieces, "pieces")) terms = ofPieces(wired.pieces, t, basis);
  else if (hasType(parabolas, "pieces") && rule && !rule.error && rule.wired.points === wired.points)
    terms = ofPieces(parabolas, t);
  else if (basis && typeof basis.names === "string" && control?.count === basis.count)
    terms = ofPoints(curve, control, basis, t);
  else terms = ofSpan(curve, locate(curve.breaks, false, t), t);
  return curve.rational ? projected(terms) : terms;
}

/** Without a basis, two pieces fade into each other along a straight line, as Bessel's parabolas do under Hermite's cubics. */
function ofPieces(pieces: Pieces, t: number, basis?: Basis): Term[] {
  const { span, s } = locate(pieces.knots.values, false, t);
  const own = basis?.knots ? span : 0;
  const weights = basis ? derivativeAt(basis, { span: own, s }, 0) : [1 - s, s];
  const count = pieces.knots.values.length - 1;
  return Array.from(weights, (weight, n) => {
    const i = span - piecesBehind(pieces.degree, weights.length) + n;
    const start = windowOf(pieces, i);
    const [from, to] = [Math.min(start, span), Math.max(start + pieces.actualDegree, span + 1)];
    const arc = pieceSpans(pieces, from, to - from, () => i);
    const number = basis?.knots ? basis.first[span] + n : n;
    const colour = basis?.closed ? wrap(number, count) : number - (basis?.first[0] ?? 0);
    const point = Array.from(derivativeAt(arc, { span: span - from, s }, 0));
    return { name: `ℓ${subscript(pieces.closed ? wrap(i, count) : i)}`, colour, weight, point, abscissa: t, arc };
  });
}

function ofPoints(curve: Curve, control: Points, basis: Basis, t: number): Term[] {
  const { coordinates, dimension } = curve.rational ? homogeneous(control) : control;
  const place = locate(basis.breaks, false, t);
  const abscissae = dimension > 2 ? undefined : (grevilleOf(basis) ?? basis.breaks);
  return Array.from(derivativeAt(basis, place, 0), (weight, n) => {
    const number = basis.first[place.span] + n;
    const index = wrap(number - lowestNumberOf(basis), basis.count);
    const point = Array.from(coordinates.subarray(index * dimension, (index + 1) * dimension));
    const colour = basis.closed ? wrap(number, basis.count) : number - basis.first[0];
    return { name: `p${subscript(index)}`, colour, weight, point, abscissa: abscissae?.[index] ?? t };
  });
}

function ofSpan(curve: Curve, { span, s }: Place, t: number): Term[] {
  const { degree, width, breaks, coefficients } = curve;
  return Array.from(binomials(degree), (binomial, j) => {
    const start = offsetOf(curve, span) + j * width;
    const abscissa = degree > 0 ? breaks[span] + ((breaks[span + 1] - breaks[span]) * j) / degree : t;
    const point = Array.from(coefficients.subarray(start, start + width));
    return {
      name: `b${subscript(j)}`,
      colour: j,
      weight: binomial * s ** j * (1 - s) ** (degree - j),
      point,
      abscissa,
    };
  });
}

/** Σ N·(w·p, w), divided by its last coordinate, is Σ (N·w / Σ N·w)·p. */
function projected(terms: readonly Term[]): Term[] {
  const w = ({ point }: Term): number => point[point.length - 1];
  const total = terms.reduce((sum, term) => sum + term.weight * w(term), 0);
  return terms
    .filter((term) => w(term) !== 0)
    .map((term) => ({
      ...term,
      weight: (term.weight * w(term)) / total,
      point: term.point.slice(0, -1).map((x) => x / w(term)),
    }));
}
