import { stepPolynomial } from "./bernstein.ts";
import type { Knots } from "./knots.ts";
import { offsetOf, type Spans } from "./spans.ts";

/**
 * A family of scalar functions, numbered from `lowestNumberOf`. On each span `width` of them are live, from number
 * `first[span]` on, and stand side by side as the coordinates of one polynomial; the others are zero there.
 */
export interface Basis extends Spans {
  readonly kind: "basis";
  /** @internal */
  readonly first: Int32Array;
  /** How many functions there are. If closed, their numbers wrap around this. */
  readonly count: number;
  readonly closed: boolean;
  /** @internal The letter that names the functions, as the N of Nⱼ; or a name for each. */
  readonly names: string | readonly string[];
  /** @internal Of B-splines: the knot vector, whose entry 0 is where the lowest function starts. */
  readonly vector?: Float64Array;
  /** @internal Of B-splines whose Nⱼ starts at the knot uⱼ of some points, so that they can blend pieces: those knots. */
  readonly knots?: Knots;
  /** @internal Of a basis that was made to interpolate: the knots at which its curve meets the points. */
  readonly interpolatesAt?: Knots;
  /** @internal Of a small interpolation: the equations that gave its coefficients. */
  readonly system?: ShownSystem;
}

/** A·c = d, with one row and one column for each function of a basis. */
export interface ShownSystem {
  /** A, row by row. */
  readonly matrix: Float64Array;
  /** d, laid out as points are. */
  readonly right: Float64Array;
  /** What each row asks for, as in "c″(u₀)". */
  readonly labels: readonly string[];
}

/** @internal Numbers start at 0, or before it. With repeated knots, function 0 may be live on no span. */
export function lowestNumberOf({ first }: Basis): number {
  return Math.min(0, first[0]);
}

/** Writes the Bernstein coefficients of function `first[span] + live` on a span. */
export function functionOnSpan(basis: Basis, span: number, live: number, out: Float64Array): void {
  const offset = offsetOf(basis, span) + live;
  for (let j = 0; j <= basis.degree; j++) out[j] = basis.coefficients[offset + j * basis.width];
}

/** A basis of the given polynomials on the one span [0, 1]. */
export function unitBasis(polynomials: readonly Float64Array[], names: readonly string[]): Basis {
  const width = polynomials.length;
  const degree = polynomials[0].length - 1;
  const coefficients = new Float64Array((degree + 1) * width).map(
    (_, at) => polynomials[at % width][Math.floor(at / width)],
  );
  const [breaks, first] = [Float64Array.of(0, 1), Int32Array.of(0)];
  return { kind: "basis", breaks, degree, width, coefficients, first, count: width, closed: false, names };
}

/** 1 − wₖ and wₖ. */
export function stepBasis(k: number): Basis {
  const name = `w${subscript(k)}`;
  return unitBasis([stepPolynomial(k).reverse(), stepPolynomial(k)], [`1 − ${name}`, name]);
}

/** A whole number in lowered digits. */
export function subscript(index: number): string {
  return String(index).replace(/./g, (digit) => (digit === "-" ? "₋" : "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]));
}

/** The same in raised ones. */
export function superscript(order: number): string {
  return String(order).replace(/./g, (digit) => (digit === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]));
}
