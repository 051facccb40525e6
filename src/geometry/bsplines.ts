import type { Basis } from "./basis.ts";
import { bsplinesOnSpan } from "./cox-de-boor.ts";
import { gap, type KnotRow } from "./knots.ts";
import { emptySpans, offsetOf } from "./spans.ts";

/**
 * The B-splines of order k on a non-decreasing vector: Nⱼ stands on its entries j…j + k. Their domain runs from entry
 * k − 1 to entry length − k, and must not be empty. `between` measures from one entry to another.
 */
export function bsplinesOn(
  vector: Float64Array,
  k: number,
  between = (from: number, to: number): number => vector[to] - vector[from],
): Basis {
  const count = vector.length - k;
  // Nⱼ is the first live function between the entries j + k − 1 and j + k, and a repeated knot makes no span.
  const first = new Int32Array(count - k + 1).map((_, j) => j).filter((j) => vector[j + k - 1] < vector[j + k]);
  const breaks = new Float64Array(first.length + 1).fill(vector[count]);
  const spans = emptySpans(breaks, k - 1, k, "The basis");
  const around = new Float64Array(2 * k);
  for (let span = 0; span < first.length; span++) {
    const start = first[span] + k - 1;
    breaks[span] = vector[start];
    for (let j = 0; j < 2 * k; j++) around[j] = between(start, first[span] + j);
    bsplinesOnSpan(around, spans.coefficients, offsetOf(spans, span));
  }
  return { ...spans, kind: "basis", first, count, closed: false, names: "N", vector };
}

/** The B-splines of order k on knots that continue past their ends, over `spans` of their intervals. N₀ starts at u₁₋ₖ. */
export function continuedBsplines(knots: KnotRow, k: number, spans = knots.values.length - 1): Basis {
  const { values, closed } = knots;
  const n = values.length - 1;
  const vector = new Float64Array(spans + 2 * k - 1).map((_, at) => {
    const j = at - k + 1;
    if (j < 0) return values[0] + gap(knots, 0, j);
    return j > n ? values[n] + gap(knots, n, j) : values[j];
  });
  // The vector's outer entries are rounded. The gaps are not, so both sides of a seam see the same intervals.
  const basis = bsplinesOn(vector, k, (from, to) => gap(knots, from - k + 1, to - k + 1));
  return closed ? { ...basis, closed, count: n } : basis;
}

/** The B-splines of order k on the given breaks, with both ends repeated k times. */
export function clampedBsplines(breaks: Float64Array, k: number): Basis {
  const vector = new Float64Array(breaks.length + 2 * (k - 1)).fill(breaks[0]).fill(breaks[breaks.length - 1], k);
  vector.set(breaks, k - 1);
  return bsplinesOn(vector, k);
}
