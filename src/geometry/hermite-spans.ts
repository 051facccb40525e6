import type { Sites } from "./sites.ts";
import { emptySpans, type Spans } from "./spans.ts";

/**
 * Hermite spans through the sites, from the derivatives of orders 1, 2, … there. The m-th derivative at a span's start
 * enters bⱼ with hᵐ·factors[m][j]; the one at its end enters the mirror image of bⱼ, with −h for h.
 */
export function hermiteSpans(
  sites: Sites,
  derivatives: readonly Float64Array[],
  factors: readonly Float64Array[],
): Spans {
  const given = [sites.coordinates, ...derivatives];
  const spans = emptySpans(sites.knots.values, 2 * given.length - 1, sites.width, "The curve");
  if (spans.degree === 3) writeCubics(spans, sites.coordinates, derivatives[0]);
  else {
    given.forEach((values, m) => {
      for (let j = m; j < given.length; j++) addTerm(spans, values, m, j, factors[m][j]);
    });
  }
  return spans;
}

/** Adds the m-th derivatives' share to bⱼ and to its mirror image, on every span. */
function addTerm(spans: Spans, derivatives: Float64Array, m: number, j: number, factor: number): void {
  const { breaks, degree, width, coefficients } = spans;
  const sign = m % 2 === 0 ? 1 : -1;
  for (let i = 0; i < breaks.length - 1; i++) {
    let share = factor;
    for (let power = 0; power < m; power++) share *= breaks[i + 1] - breaks[i];
    const offset = i * (degree + 1) * width;
    const next = (i + 1) * width < derivatives.length ? i + 1 : 0;
    for (let c = 0; c < width; c++) {
      coefficients[offset + j * width + c] += share * derivatives[i * width + c];
      coefficients[offset + (degree - j) * width + c] += sign * share * derivatives[next * width + c];
    }
  }
}

/** The usual case, in one pass over the curve where `addTerm` takes three. */
function writeCubics({ breaks, width, coefficients }: Spans, points: Float64Array, tangents: Float64Array): void {
  for (let i = 0; i < breaks.length - 1; i++) {
    const third = (breaks[i + 1] - breaks[i]) * (1 / 3);
    const start = i * width;
    const end = start + width < points.length ? start + width : 0;
    for (let c = 0, at = 4 * start; c < width; c++, at++) {
      const from = points[start + c];
      const to = points[end + c];
      coefficients[at] = from;
      coefficients[at + width] = from + third * tangents[start + c];
      coefficients[at + 2 * width] = to - third * tangents[end + c];
      coefficients[at + 3 * width] = to;
    }
  }
}
