/** The greatest value of a function along a curve, where no polynomial's roots give it. */
import type { Integrand } from "./quadrature.ts";

/** A peak between samples is only a little higher than they are, so it lies on one of the spans that sampled highest. */
const SPANS_SEARCHED = 64;
const SAMPLES = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export interface OnSpan {
  readonly f: Integrand;
  /** Where it may have a peak too narrow for samples. */
  readonly peaks?: readonly number[];
}

/** From the greatest value sampled on each span, this climbs every peak of the highest spans. It never overstates. */
export function greatestOver(sampled: Float64Array, on: (span: number) => OnSpan): number {
  const least = sampled.toSorted().at(-SPANS_SEARCHED) ?? 0;
  let [greatest, ties] = [0, SPANS_SEARCHED];
  sampled.forEach((value, span) => {
    if (value > least || (value === least && value > 0 && ties-- > 0)) {
      greatest = Math.max(greatest, value, greatestOn(on(span)));
    }
  });
  return greatest;
}

function greatestOn({ f, peaks = [] }: OnSpan): number {
  const places = [...Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES), ...peaks].sort((a, b) => a - b);
  const values = places.map((s) => f(s));
  return values.reduce((greatest, value, i) => {
    const isPeak = !(values[i - 1] >= value || values[i + 1] > value);
    return isPeak ? Math.max(greatest, value, climb(f, places[i - 1] ?? 0, places[i + 1] ?? 1)) : greatest;
  }, 0);
}

/** Golden-section search. */
function climb(f: Integrand, low: number, high: number): number {
  let [a, b] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [fa, fb] = [f(a), f(b)];
  while (high - low > 1e-9) {
    if (fa < fb) {
      [low, a, fa] = [a, b, fb];
      b = low + GOLDEN * (high - low);
      fb = f(b);
    } else {
      [high, b, fb] = [b, a, fa];
      a = high - GOLDEN * (high - low);
      fa = f(a);
    }
  }
  return Math.max(fa, fb);
}
