/** Polynomials in powers of s, as TeX. The editor typesets a span's formula from here too. */
import { binomials } from "../../../geometry/bernstein.ts";
import type { SpanMatrices, SpanMatrix } from "../../../geometry/span-matrices.ts";
import { overDivisor } from "./fractions.ts";
import { plus } from "./outline.ts";

/** The coefficient of sᵏ is C(d, k) times the k-th difference of the Bernstein coefficients. */
export function inPowers(bernstein: SpanMatrix): number[][] {
  let differences = bernstein;
  return Array.from(binomials(bernstein.length - 1), (factor) => {
    const row = differences[0].map((x) => factor * x);
    differences = differences.slice(1).map((next, j) => next.map((x, c) => x - differences[j][c]));
    return row;
  });
}

export function greatestDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestDivisor(b, a % b);
}

export function decimal(x: number): string {
  return String(x).replace(/e\+?(.*)/, String.raw` \cdot 10^{$1}`);
}

export function power(k: number): string {
  return k === 0 ? "" : k === 1 ? "s" : `s^{${k}}`;
}

/** A span as textbooks print it: falling powers of s, times a matrix, times the points. `index` names point k. */
export function product(matrix: SpanMatrix, index: (k: number) => string): string {
  const scaled = overDivisor(matrix);
  const powers = inPowers(scaled.rows).map((row) => row.map((x) => (scaled.isExact ? x : Number(x.toFixed(10)))));
  const degree = Math.max(
    powers.findLastIndex((row) => row.some((x) => x !== 0)),
    0,
  );
  const shared = scaled.isExact ? powers.flat().reduce(greatestDivisor, scaled.divisor) : 1;
  const rows = powers.slice(0, degree + 1).map((row) => row.map((x) => decimal(x / shared)).join(" & "));
  // A plain matrix holds 10 columns, and an array any number.
  const array = (columns: string, lines: readonly string[]): string =>
    `\\left[\\begin{array}{${columns}}\n  ${lines.join(" \\\\\n  ")}\n\\end{array}\\right]`;
  return [
    ...(scaled.divisor > shared ? [String.raw`\frac{1}{${scaled.divisor / shared}}`] : []),
    array("c".repeat(rows.length), [rows.map((_, k) => power(degree - k) || "1").join(" & ")]),
    array("r".repeat(matrix[0].length), rows.toReversed()),
    array(
      "l",
      matrix[0].map((_, k) => `p_{${index(k)}}`),
    ),
  ].join("\n");
}

/** The display for any span away from the ends. */
export function spanFormula({ inner, offset }: SpanMatrices): string {
  return `c_i(s) =\n${product(inner, (k) => plus("i", offset + k))}`;
}
