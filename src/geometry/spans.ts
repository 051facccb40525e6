import { addProduct, mix, reduceAt, restrict } from "./bernstein.ts";
import { clamp } from "./indices.ts";
import { sameNumbers } from "./knots.ts";
import { allocate } from "./limits.ts";

/** A piecewise polynomial: what curves, bases and each direction of a surface are made of. */
export interface Spans {
  /** Strictly rising. Span i is [breaks[i], breaks[i + 1]], and has its own parameter s in [0, 1]. */
  readonly breaks: Float64Array;
  readonly degree: number;
  /** The numbers in one coefficient. */
  readonly width: number;
  /** Span by span, the degree + 1 Bernstein coefficients. */
  readonly coefficients: Float64Array;
}

/** Spans whose coefficients are all zero, to be filled in. `what` names them in a refusal: "The curve". */
export function emptySpans(breaks: Float64Array, degree: number, width: number, what: string): Spans {
  return { breaks, degree, width, coefficients: allocate((breaks.length - 1) * (degree + 1) * width, what) };
}

/** Where a span's coefficients start. */
export function offsetOf({ degree, width }: Spans, span: number): number {
  return span * (degree + 1) * width;
}

/** A span's coefficients, as a view that shares their memory. */
export function polynomialOf(spans: Spans, span: number): Float64Array {
  return spans.coefficients.subarray(offsetOf(spans, span), offsetOf(spans, span + 1));
}

/** The span that holds t. A break belongs to the span on its right, but the last to the span on its left. */
export function spanAt(breaks: Float64Array, t: number): number {
  let low = 0;
  let high = breaks.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (breaks[middle] <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}

export interface Place {
  readonly span: number;
  /** The span's own parameter, in [0, 1]. */
  readonly s: number;
}

/** Where t lies. Outside the domain, it wraps if closed, and stays at the nearer end if not. */
export function locate(breaks: Float64Array, closed: boolean, t: number): Place {
  const [start, end] = [breaks[0], breaks[breaks.length - 1]];
  const turns = closed && (t < start || t > end) ? Math.floor((t - start) / (end - start)) : 0;
  const inside = clamp(t - turns * (end - start), start, end);
  const span = spanAt(breaks, inside);
  return { span, s: (inside - breaks[span]) / (breaks[span + 1] - breaks[span]) };
}

/** The t of a place. */
export function parameterOf(breaks: Float64Array, { span, s }: Place): number {
  return mix(breaks[span], breaks[span + 1], s);
}

/** The derivative of the given order by t: `width` numbers. */
export function derivativeAt(spans: Spans, { span, s }: Place, order: number): Float64Array {
  const polynomial = polynomialOf(spans, span).slice();
  reduceAt(polynomial, spans.degree, spans.width, s, order);
  const derivative = polynomial.subarray(0, spans.width);
  const length = spans.breaks[span + 1] - spans.breaks[span];
  for (let r = 0; r < Math.min(order, spans.degree); r++) {
    for (let c = 0; c < spans.width; c++) derivative[c] /= length;
  }
  return derivative;
}

/** The same function on other breaks, which must include all of its own that lie in their range. */
export function refined(spans: Spans, breaks: Float64Array): Spans {
  if (sameNumbers(spans.breaks, breaks)) return spans;
  const result = emptySpans(breaks, spans.degree, spans.width, "The subdivided curve");
  for (let span = 0; span < breaks.length - 1; span++) {
    const source = spanAt(spans.breaks, breaks[span] + (breaks[span + 1] - breaks[span]) / 2);
    const [start, end] = [spans.breaks[source], spans.breaks[source + 1]];
    const own = (t: number): number => clamp((t - start) / (end - start), 0, 1);
    const polynomial = polynomialOf(result, span);
    polynomial.set(polynomialOf(spans, source));
    restrict(polynomial, spans.width, own(breaks[span]), own(breaks[span + 1]));
  }
  return result;
}

/** The same function, written with a degree at least as high. */
export function elevated(spans: Spans, degree: number): Spans {
  if (degree === spans.degree) return spans;
  const result = emptySpans(spans.breaks, degree, spans.width, "The curve");
  const one = new Float64Array(degree - spans.degree + 1).fill(1);
  for (let span = 0; span < spans.breaks.length - 1; span++) {
    addProduct(result.coefficients, offsetOf(result, span), one, polynomialOf(spans, span), spans.width);
  }
  return result;
}

/** The breaks of both lists, in order and once each. */
export function mergedBreaks(a: Float64Array, b: Float64Array): Float64Array {
  if (sameNumbers(a, b)) return a;
  const both = new Float64Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both.sort().filter((t, i) => i === 0 || t > both[i - 1]);
}
