/** A linear, local scheme on uniform knots, as the matrices that make each span from the points near it. */

/** Row j holds the weights of some points in a row that give the span's Bernstein coefficient j. */
export type SpanMatrix = readonly (readonly number[])[];

/** All matrices have one degree, and those of one list have one width. */
export interface SpanMatrices {
  readonly closed: boolean;
  /** How many points the graph has now. */
  readonly count: number;
  /** The fewest points that the scheme takes. */
  readonly fewest: number;
  /** n points make n − `fewerSpans` spans, and at least one. */
  readonly fewerSpans: number;
  /** Span i starts at the knot `firstKnot` + i. */
  readonly firstKnot: number;
  /** If so, the knots 0, 1, 2… are divided by the last of them. */
  readonly normalized: boolean;
  /** Of any span i away from the ends, on the points from i + `offset` on. */
  readonly inner: SpanMatrix;
  readonly offset: number;
  /** Of the first spans, on the first points. */
  readonly start: readonly SpanMatrix[];
  /** Of the last spans, on the last points. */
  readonly end: readonly SpanMatrix[];
  /** For `fewest`, `fewest` + 1… points, until the rule above holds: the matrix of each span, on all the points. */
  readonly short: readonly (readonly SpanMatrix[])[];
}

/** For each span that n points make, its matrix and the index of the first point that it acts on. */
export function spansFor(scheme: SpanMatrices, n: number): { matrix: SpanMatrix; first: number }[] {
  const { inner, offset, start, end } = scheme;
  const short = scheme.short[n - scheme.fewest];
  if (short) return short.map((matrix) => ({ matrix, first: 0 }));
  const spans = Math.max(n - scheme.fewerSpans, 0);
  return Array.from({ length: spans }, (_, i) => {
    if (i < start.length) return { matrix: start[i], first: 0 };
    const matrix = end[i - (spans - end.length)];
    return matrix ? { matrix, first: n - matrix[0].length } : { matrix: inner, first: i + offset };
  });
}
