import { reduceAt } from "./bernstein.ts";
import { offsetOf, type Spans } from "./spans.ts";

/** Fills `out` with `count` values, even in t with both ends included, walking the spans once. */
export function sampleEvenly(spans: Spans, count: number, out: Float64Array): void {
  const { breaks, degree, width, coefficients } = spans;
  const last = breaks.length - 2;
  const step = (breaks[last + 1] - breaks[0]) / (count - 1);
  const scratch = new Float64Array((degree + 1) * width);
  let span = 0;
  for (let i = 0; i < count; i++) {
    // Measured from the domain's start, since on timestamps t itself is too coarse to be spaced evenly.
    const travelled = i * step;
    while (span < last && (travelled >= breaks[span + 1] - breaks[0] || i === count - 1)) span++;
    const s = i === count - 1 ? 1 : (travelled - (breaks[span] - breaks[0])) / (breaks[span + 1] - breaks[span]);
    const offset = offsetOf(spans, span);
    for (let at = 0; at < scratch.length; at++) scratch[at] = coefficients[offset + at];
    reduceAt(scratch, degree, width, s);
    for (let c = 0; c < width; c++) out[i * width + c] = scratch[c];
  }
}

/** Divides each (w·p, w) by its w. */
export function project(lifted: Float64Array, dimension: number, out: Float64Array): void {
  for (let from = 0, to = 0; from < lifted.length; from += dimension + 1) {
    for (let c = 0; c < dimension; c++) out[to++] = lifted[from + c] / lifted[from + dimension];
  }
}
