import { mix } from "../../../geometry/bernstein.ts";
import { type Curve, curveAt } from "../../../geometry/curve.ts";
import { locate, type Place, parameterOf } from "../../../geometry/spans.ts";

/**
 * About `count` places along a curve, in runs. Where the spans are few, each is a run with both its ends, so that the
 * two sides of a joint are told apart. Where they are many, there is one run, even in t.
 */
export function runsOf({ breaks, domain }: Curve, count: number): Place[][] {
  const spans = breaks.length - 1;
  const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i / last);
  if (3 * spans > count) return [upTo(count).map((share) => locate(breaks, false, mix(...domain, share)))];
  const steps = (span: number): number =>
    Math.max(3, Math.round((count * (breaks[span + 1] - breaks[span])) / (domain[1] - domain[0])));
  return Array.from({ length: spans }, (_, span) => upTo(steps(span)).map((s) => ({ span, s })));
}

/** Where a place is drawn: one-dimensional values stand against t. */
export function drawnAt(curve: Curve, place: Place): number[] {
  const point = curveAt(curve, place, 0);
  return curve.dimension === 1 ? [parameterOf(curve.breaks, place), ...point] : point;
}

/** Points as the `coordinates` and `dimension` of a mark. */
export function packed(points: readonly (readonly number[])[]): { coordinates: Float64Array; dimension: number } {
  return { coordinates: Float64Array.from(points.flat()), dimension: points[0]?.length ?? 2 };
}

/** The size that a few wild values, as at a cusp, do not get to set: the greatest, but at most thrice the 95th percentile. */
export function typicalPeak(sizes: readonly number[]): number {
  const sorted = Float64Array.from(sizes).sort();
  const greatest = sorted.at(-1) ?? 0;
  return Math.min(greatest, 3 * sorted[Math.floor(0.95 * (sorted.length - 1))] || greatest);
}
