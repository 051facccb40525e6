/** LaTeX for amsmath: displays to paste or to `\input`, in powers of each span's own parameter. */
import type { Curve } from "../../../geometry/curve.ts";
import { extentOf } from "../../../geometry/points.ts";
import type { SpanMatrices, SpanMatrix } from "../../../geometry/span-matrices.ts";
import { polynomialOf } from "../../../geometry/spans.ts";
import { boxAround } from "../size.ts";
import { commonDenominator } from "./fractions.ts";
import { writerIn } from "./language.ts";
import { plus, vectorsIn } from "./outline.ts";
import { decimal, greatestDivisor, inPowers, power, product, spanFormula } from "./tex-powers.ts";

/** Decimals are rounded to this share of the curve's extent. */
const PRECISION = 1e-9;
/** Fractions with a larger denominator are harder to read than decimals. */
const LARGEST_DENOMINATOR = 1000;
/** About as many characters as fit across a page. */
const TERMS_WIDTH = 60;

/** A size, to the power of ten below `quantum`. Counting digits needs no quotient, which could overflow. */
function roundedTo(x: number, quantum: number): number {
  const decimals = Math.floor(Math.log10(x)) - Math.floor(Math.log10(quantum));
  return decimals >= 0 ? Number(x.toExponential(Math.min(decimals, 16))) : 0;
}

/** The terms of one coordinate, each with its sign: in fractions where those are exact, and else to `quantum`. */
function termsOf(bernstein: readonly number[], quantum: number): string[] {
  const common = commonDenominator(bernstein) ?? Infinity;
  const isExact = common <= LARGEST_DENOMINATOR;
  const coefficients = inPowers(bernstein.map((x) => [isExact ? Math.round(common * x) : x])).flat();
  const size = (x: number): string => {
    if (!isExact) return decimal(roundedTo(x, quantum));
    const shared = greatestDivisor(x, common);
    return shared === common ? String(x / shared) : String.raw`\tfrac{${x / shared}}{${common / shared}}`;
  };
  const terms = coefficients.flatMap((x, k) => {
    const factor = size(Math.abs(x));
    const term = k === 0 ? factor : factor === "1" ? power(k) : String.raw`${factor}\,${power(k)}`;
    return factor === "0" ? [] : [`${x < 0 ? "-" : "+"} ${term}`];
  });
  return terms.length > 0 ? terms : ["+ 0"];
}

function equation(left: string, terms: readonly string[]): string {
  const lines = [terms[0].replace("+ ", "").replace("- ", "-")];
  for (const term of terms.slice(1)) {
    if (lines[lines.length - 1].length + term.length > TERMS_WIDTH) lines.push(term);
    else lines[lines.length - 1] += ` ${term}`;
  }
  return `  ${left} &= ${lines.join(" \\\\\n    &\\quad ")}`;
}

function* shape(curve: Curve): Iterable<string> {
  const { breaks, width, dimension, lanes, rational } = curve;
  const box = boxAround(curve);
  const farthest = Math.max(...box.max, ...box.min.map((x) => -x));
  const extent = extentOf(box) || farthest || 1;
  const axis = (c: number): string => (dimension > 3 || lanes > 1 ? `x_{${c + 1}}` : "xyz"[c]);
  for (let span = 0; span < breaks.length - 1; span++) {
    const [start, end] = [breaks[span], breaks[span + 1]].map(decimal);
    const points = vectorsIn(polynomialOf(curve, span), width);
    const w = rational ? Math.min(points[0][dimension], points[curve.degree][dimension]) : 1;
    const equations = points[0].map((_, c) => {
      const isWeight = rational && c === dimension;
      // An error in w is multiplied by the coordinates.
      const quantum = PRECISION * w * (isWeight ? extent / Math.max(farthest, extent) : extent);
      const terms = termsOf(
        points.map((point) => point[c]),
        quantum,
      );
      return equation(isWeight ? "w" : rational ? String.raw`w\,${axis(c)}` : axis(c), terms);
    });
    yield String.raw`For $t = (1 - s)\,t_{${span}} + s\,t_{${span + 1}}$ with $0 \le s \le 1$, from $t_{${span}} = ${start}$ to $t_{${span + 1}} = ${end}$:`;
    yield `\\begin{align*}\n${equations.join(" \\\\\n")}\n\\end{align*}`;
  }
}

function* scheme(matrices: SpanMatrices): Iterable<string> {
  const { closed, start, end, short, fewest, fewerSpans } = matrices;
  const display = (span: string, matrix: SpanMatrix, first: (k: number) => string = String): string =>
    `\\[\nc_{${span}}(s) =\n${product(matrix, first)}\n\\]`;
  yield String.raw`With the points $p_0, \dots, p_{n-1}$${closed ? ", whose indices wrap," : ""} and $0 \le s \le 1$, span $i$ is`;
  yield `\\[\n${spanFormula(matrices)}\n\\]`;
  if (start.length + end.length > 0) yield "At the ends:";
  yield* start.map((matrix, i) => display(String(i), matrix));
  yield* end.map((matrix, i) =>
    display(plus("n", i - end.length - fewerSpans), matrix, (k) => plus("n", k - matrix[0].length)),
  );
  for (const [more, spans] of short.entries()) {
    yield `For $n = ${fewest + more}$:`;
    yield* spans.map((matrix, i) => display(String(i), matrix));
  }
}

export const writeTex = writerIn({ comment: "%", shape, scheme });
