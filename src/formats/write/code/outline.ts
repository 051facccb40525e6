/** What the code has in common in every language: its opening comment, its tables and its choice of matrix. */
import type { Curve } from "../../../geometry/curve.ts";
import { counted, InputError } from "../../../geometry/errors.ts";
import { checkBytes } from "../../../geometry/limits.ts";
import { type Direction, patchOf, widthOf } from "../../../geometry/patches.ts";
import type { SpanMatrices, SpanMatrix } from "../../../geometry/span-matrices.ts";
import { polynomialOf } from "../../../geometry/spans.ts";
import type { Surface } from "../../../geometry/surface.ts";
import { plainText } from "../text.ts";
import { overDivisor } from "./fractions.ts";

export type Shape = Curve | Surface;

const LINE = 100;

/** The words of a text, in lines that start with a prefix. */
export function wrapped(prefix: string, text: string): string[] {
  const room = LINE - prefix.length;
  return (text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? []).map((line) => prefix + line);
}

/**
 * The comment that opens a file. The title stays on one line and between quotes, so it can neither start a directive nor
 * end in a backslash, which would continue a GLSL comment. Python would take `coding:` for the file's encoding.
 */
export function heading(mark: string, title: string | undefined, about: string): string[] {
  const name = plainText(title ?? "")
    .replace(/\p{Cf}/gu, "")
    .replace(/coding(?=[:=])/g, "coding ");
  return [`${mark} ${name ? `"${name}", made` : "Made"} with Knotwork.`, ...wrapped(`${mark} `, about)];
}

function rangeOf(name: string, { breaks, closed }: Direction): string {
  return `${name} runs from ${breaks[0]} to ${breaks[breaks.length - 1]}, ${aboutOutside(closed)}.`;
}

export function aboutShape(shape: Shape): string {
  const kind = `A ${shape.rational ? "rational " : ""}${shape.kind}`;
  if (shape.kind === "curve") {
    const lanes = shape.lanes > 1 ? ` Its ${shape.lanes} lanes follow one another in the result.` : "";
    return `${kind} of degree ${shape.degree} in ${counted(shape.breaks.length - 1, "span")}. ${rangeOf("t", shape)}${lanes}`;
  }
  const { u, v } = shape;
  const patches = `${u.breaks.length - 1} by ${v.breaks.length - 1} patches`;
  return `${kind} of degree ${u.degree} by ${v.degree} in ${patches}. ${rangeOf("u", u)} ${rangeOf("v", v)}`;
}

/** "i", "i + 2", "i - 1". */
export function plus(name: string, amount: number): string {
  return amount === 0 ? name : `${name} ${amount < 0 ? "-" : "+"} ${Math.abs(amount)}`;
}

function aboutOutside(closed: boolean): string {
  return closed ? "and wraps around" : "and is clamped to that";
}

export function aboutScheme({ closed, inner, fewest, firstKnot, fewerSpans, normalized }: SpanMatrices): string {
  const ends = [String(firstKnot), plus("n", firstKnot - fewerSpans)];
  const last = closed ? "n" : "(n - 1)";
  const [from, to] = normalized ? (firstKnot ? ends.map((end) => `(${end}) / ${last}`) : ["0", "1"]) : ends;
  return (
    `${closed ? "A closed" : "An open"} curve of degree ${inner.length - 1} for any n >= ${fewest} points, on uniform ` +
    `knots. t runs from ${from} to ${to}${fewest <= fewerSpans ? " (over at least one span)" : ""}, ` +
    `${aboutOutside(closed)}.`
  );
}

/** Refuses what no language can take. */
export function checkShape(shape: Shape): void {
  if (shape.kind === "curve" && shape.rational && shape.lanes > 1) {
    throw new InputError("A rational curve with several lanes cannot be written as code. Choose the surface instead.");
  }
  checkBytes(20 * shape.coefficients.length, "The code");
}

/** A shape's parameters, by the names of their tables of breaks. */
export function directionsOf(shape: Shape): [name: string, direction: Direction][] {
  return Object.entries<Direction>(
    shape.kind === "curve" ? { BREAKS: shape } : { BREAKS_U: shape.u, BREAKS_V: shape.v },
  );
}

export function aboutPoints(shape: Shape): string {
  const lifted = shape.rational ? ", each as (w * p, w)" : "";
  return shape.kind === "curve"
    ? `The Bezier points of each span${lifted}.`
    : `The Bezier points of each patch${lifted}. At both levels, v is the slower index and u the faster.`;
}

export function vectorsIn(numbers: Float64Array, width: number): number[][] {
  return Array.from({ length: numbers.length / width }, (_, j) => [...numbers.subarray(j * width, (j + 1) * width)]);
}

/** A nested list, whose outer levels may be made as they are written. */
export type Table = number | readonly Table[] | { readonly length: number; item(index: number): Table };

/** A curve as [span][point][coordinate]; a surface as [span in v][span in u][row][point][coordinate]. */
export function pointTable(shape: Shape): Table {
  if (shape.kind === "curve") {
    return { length: shape.breaks.length - 1, item: (span) => vectorsIn(polynomialOf(shape, span), shape.width) };
  }
  const { u, v } = shape;
  const patch = (i: number, j: number): Table =>
    vectorsIn(patchOf(shape, i, j), (u.degree + 1) * widthOf(shape)).map((row) =>
      vectorsIn(Float64Array.from(row), widthOf(shape)),
    );
  return { length: v.breaks.length - 1, item: (j) => ({ length: u.breaks.length - 1, item: (i) => patch(i, j) }) };
}

function inline(table: Table): string | undefined {
  if (typeof table === "number") return String(table);
  if ("item" in table) return undefined;
  const items = table.map(inline);
  return items.includes(undefined) ? undefined : `[${items.join(", ")}]`;
}

/** A list in square brackets, as TypeScript and Python both write it: on one line if that fits. */
export function* listLines(before: string, table: Table, after: string, step: string, indent = ""): Iterable<string> {
  const whole = inline(table);
  if (typeof table === "number" || (whole && indent.length + before.length + whole.length < LINE)) {
    yield `${indent}${before}${whole}${after}`;
    return;
  }
  if (!("item" in table) && typeof table[0] === "number" && typeof table[1] === "object") {
    // A divisor stays on the line that opens its rows.
    yield* listLines(`${before}[${table[0]}, `, table[1], `]${after}`, step, indent);
    return;
  }
  yield `${indent}${before}[`;
  if ("item" in table) {
    for (let i = 0; i < table.length; i++) yield* listLines("", table.item(i), ",", step, indent + step);
  } else if (table.every((item) => isFlat(item))) {
    yield* filled(
      table.map((item) => `${inline(item)},`),
      indent + step,
    );
  } else for (const item of table) yield* listLines("", item, ",", step, indent + step);
  yield `${indent}]${after}`;
}

function isFlat(table: Table): boolean {
  return typeof table === "number" || (!("item" in table) && table.every((item) => typeof item === "number"));
}

/** As many items to a line as fit. */
export function* filled(items: Iterable<string>, indent: string): Iterable<string> {
  let line = "";
  for (const item of items) {
    if (line && indent.length + line.length + item.length >= LINE) {
      yield indent + line;
      line = "";
    }
    line += line ? ` ${item}` : item;
  }
  yield indent + line;
}

export const ABOUT_MATRICES =
  "Row j of a matrix, over its divisor, weights the points near a span to give the span's Bezier point j.";

/** One way to find a span's matrix. The expressions are in n, i and spans, and read the same in every language. */
export interface Case {
  readonly name: string;
  readonly about: string;
  readonly matrices: readonly SpanMatrix[];
  /** When it applies, if no earlier case did. The last has no condition. */
  readonly when?: string;
  /** Which of the matrices. */
  readonly index: string;
  /** The first point that the matrix acts on. */
  readonly first: string;
}

export function casesOf({ short, fewest, start, end, inner, offset }: SpanMatrices): Case[] {
  const some = (which: string, { length }: readonly SpanMatrix[]): string =>
    length === 1 ? `The ${which} span.` : `The ${which} ${length} spans.`;
  const cases: Case[] = [
    ...short.map((matrices, more) => {
      const n = fewest + more;
      const about = `A list of only ${n} points.`;
      return { name: `ONLY_${n}`, about, matrices, when: `n == ${n}`, index: "i", first: "0" };
    }),
    {
      name: "START",
      about: some("first", start),
      matrices: start,
      when: `i < ${start.length}`,
      index: "i",
      first: "0",
    },
    {
      name: "END",
      about: some("last", end),
      matrices: end,
      when: `i >= spans - ${end.length}`,
      index: `i - spans + ${end.length}`,
      first: `n - ${end[0]?.[0].length}`,
    },
  ];
  const others = cases.filter(({ matrices }) => matrices.length > 0);
  const about = others.length > 0 ? "Any other span." : "Every span.";
  return [...others, { name: "INNER", about, matrices: [inner], index: "0", first: plus("i", offset) }].map((each) =>
    each.matrices.length === 1 ? { ...each, index: "0" } : each,
  );
}

/** A list too short for the count of its spans to follow the rule has a single span. */
export function spanCount({ fewerSpans, fewest }: SpanMatrices, max: string): string {
  return fewest > fewerSpans ? plus("n", -fewerSpans) : `${max}(${plus("n", -fewerSpans)}, 1)`;
}

/** t in spans from the start of the domain. `real` writes a whole number as the language's real one. */
export function inSpans({ normalized, closed, firstKnot }: SpanMatrices, real: (whole: string) => string): string {
  const scaled = normalized ? `t * ${real(closed ? "n" : "n - 1")}` : "t";
  return firstKnot === 0 ? scaled : `${scaled} - ${real(String(firstKnot))}`;
}

export function bracketed(expression: string): string {
  return expression.includes(" ") ? `(${expression})` : expression;
}

/** The matrix of a case, in a language where a list of one is written as its item. */
export function matrixOf({ name, matrices, index }: Case): string {
  return matrices.length === 1 ? name : `${name}[${index}]`;
}

/** Its matrices as [divisor, rows], likewise. */
export function tableOf({ matrices }: Case): Table {
  const tables = matrices.map(overDivisor).map(({ divisor, rows }) => [divisor, rows]);
  return tables.length === 1 ? tables[0] : tables;
}
