import type { Basis } from "./basis.ts";
import { bsplinesOnSpan } from "./cox-de-boor.ts";
import { gap, type KnotRow } from "./knots.ts";
import { zeros } from "./memory.ts";
import { emptySpans, offsetOf } from "./spans.ts";

/**
 * The B-splines of order k on a non-decreasing vector: Nⱼ stands on its entries j…j + k. Their domain runs from entry
 * k − 1 to entry length − k, and must not be empty. Near its ends, `between` measures from one entry to another.
 */
export function bsplinesOn(
  vector: Float64Array,
  k: number,
  between = (from: number, to: number): number => vector[to] - vector[from],
): Basis {
  const count = vector.length - k;
  const first = firstLive(vector, k);
  const breaks = zeros(first.length + 1);
  const spans = emptySpans(breaks, k - 1, k, "The basis");
  const around = new Float64Array(2 * k);
  for (let span = 0; span < first.length; span++) {
    const lowest = first[span];
    const start = lowest + k - 1;
    breaks[span] = vector[start];
    if (lowest >= k - 1 && start + k < count) {
      bsplinesOnSpan(vector, lowest, k, spans.coefficients, offsetOf(spans, span));
    } else {
      for (let j = 0; j < 2 * k; j++) around[j] = between(start, lowest + j);
      bsplinesOnSpan(around, 0, k, spans.coefficients, offsetOf(spans, span));
    }
  }
  breaks[first.length] = vector[count];
  return { ...spans, kind: "basis", first, count, closed: false, names: "N", vector };
}

/** Nⱼ is the first live function between the entries j + k − 1 and j + k, and a repeated knot makes no span. */
function firstLive(vector: Float64Array, k: number): Int32Array {
  const first = new Int32Array(vector.length - 2 * k + 1);
  let spans = 0;
  for (let j = 0; j < first.length; j++) if (vector[j + k - 1] < vector[j + k]) first[spans++] = j;
  return first.subarray(0, spans);
}

/** The B-splines of order k on knots that continue past their ends, over `spans` of their intervals. N₀ starts at u₁₋ₖ. */
export function continuedBsplines(knots: KnotRow, k: number, spans = knots.values.length - 1): Basis {
  const { values, closed } = knots;
  const n = values.length - 1;
  const vector = zeros(spans + 2 * k - 1);
  vector.set(values, k - 1);
  for (let j = 1 - k; j < 0; j++) vector[j + k - 1] = values[0] + gap(knots, 0, j);
  for (let j = n + 1; j < spans + k; j++) vector[j + k - 1] = values[n] + gap(knots, n, j);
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
