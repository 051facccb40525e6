/** GLSL ES 3.00 and GLSL 3.30. Every global name starts with `curve` or `surface`, so that both fit in one shader. */
import { counted, grouped, InputError, type Note } from "../../../geometry/errors.ts";
import { type Direction, lengthOf, widthOf } from "../../../geometry/patches.ts";
import type { SpanMatrices } from "../../../geometry/span-matrices.ts";
import { boxAround, localOrigin, movedNote } from "../size.ts";
import { overDivisor } from "./fractions.ts";
import { writerIn } from "./language.ts";
import {
  ABOUT_MATRICES,
  casesOf,
  directionsOf,
  filled,
  inSpans,
  plus,
  type Shape,
  spanCount,
  wrapped,
} from "./outline.ts";

/** A table that is read at a varying index takes registers, of which a driver may have no more than this. */
const SAFE_VECTORS = 1024;
/** Far past what any driver compiles. The table is made in memory, since its refusals must come first. */
const MOST_VECTORS = 1_000_000;

/** The shortest digits that give the same 32-bit number. */
function float(x: number): string {
  const single = Math.fround(x);
  const digits = [6, 7, 8].find((count) => Math.fround(Number(x.toPrecision(count))) === single) ?? 9;
  const text = String(single === 0 ? 0 : Number(x.toPrecision(digits)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function typeFor(width: number): string {
  if (width <= 4) return width === 1 ? "float" : `vec${width}`;
  throw new InputError(
    `GLSL's vectors hold 4 numbers, and a point here has ${width}, with its weight and lanes. Use \`ts\` or \`py\`.`,
  );
}

function* table(type: string, name: string, groups: readonly (readonly string[])[]): Iterable<string> {
  yield `const ${type} ${name}[${groups.reduce((sum, { length }) => sum + length, 0)}] = ${type}[](`;
  for (const [g, group] of groups.entries()) {
    const last = g === groups.length - 1 ? group.length - 1 : -1;
    yield* filled(
      group.map((item, i) => (i === last ? item : `${item},`)),
      "  ",
    );
  }
  yield ");";
}

/** De Casteljau's algorithm on the array p, which leaves the point in p[0]. */
function reduction(p: string, degree: number, s: string, indent: string): string {
  return `${indent}for (int m = ${degree}; m > 0; m--) {
${indent}  for (int k = 0; k < m; k++) ${p}[k] = mix(${p}[k], ${p}[k + 1], ${s});
${indent}}`;
}

/** Declares the span `i` that holds `t`, and its own parameter `s`. */
function locating(name: string, [t, i, s]: readonly string[], { breaks, closed }: Direction): string {
  const last = breaks.length - 1;
  const [start, end] = [`${name}[0]`, `${name}[${last}]`];
  return `  ${t} = ${closed ? `${start} + mod(${t} - ${start}, ${end} - ${start})` : `clamp(${t}, ${start}, ${end})`};
  int ${i} = 0;
  for (int high = ${last}; high - ${i} > 1;) {
    int middle = (${i} + high) / 2;
    if (${name}[middle] <= ${t}) ${i} = middle;
    else high = middle;
  }
  float ${s} = (${t} - ${name}[${i}]) / (${name}[${i} + 1] - ${name}[${i}]);`;
}

/** The breaks in 32 bits. Those far from zero, such as timestamps, are measured from the first. */
function breaksFor(parameter: string, { breaks }: Direction, remark: Note): string[] {
  const [start, end] = [breaks[0], breaks[breaks.length - 1]];
  const origin = Math.abs(start) > 4 * (end - start) ? start : 0;
  if (origin)
    remark(`Pass ${parameter} as measured from ${origin}, since a 32-bit number would lose its detail so far out.`);
  const singles = Float32Array.from(breaks, (t) => t - origin);
  if (singles.every((t, i) => Number.isFinite(t) && (i === 0 || t > singles[i - 1]))) return Array.from(singles, float);
  throw new InputError(`Two knots in ${parameter} are the same in GLSL's 32-bit numbers. Use \`ts\` or \`py\`.`);
}

/** The coefficients in 32 bits, measured from a point nearby if they lie far out. */
function pointsFor(value: Shape, width: number, remark: Note): string[] {
  const { coefficients, dimension, rational } = value;
  const count = coefficients.length / width;
  if (count > MOST_VECTORS) {
    throw new InputError(
      `The table would hold ${counted(count, "point")}, and the limit in GLSL is ${grouped(MOST_VECTORS)}. Thin the data, or write a mesh or \`csv\`.`,
    );
  }
  const origin = localOrigin(boxAround(value));
  if (origin.some((x) => x !== 0)) remark(movedNote(origin));
  return Array.from({ length: count }, (_, j) => {
    const point = coefficients.subarray(j * width, (j + 1) * width);
    const w = rational ? point[dimension] : 1;
    const moved = point.map((x, c) => (rational && c === dimension ? x : x - w * origin[c % dimension]));
    if (!moved.every((x) => Math.abs(x) < 1e38)) {
      throw new InputError("The coordinates are too large for GLSL's 32-bit numbers. Give a smaller scale.");
    }
    return width === 1 ? float(moved[0]) : `vec${width}(${Array.from(moved, float).join(", ")})`;
  });
}

function shape(value: Shape, note: Note): Iterable<string> {
  const prefix = value.kind.toUpperCase();
  const width = value.kind === "curve" ? value.width : widthOf(value);
  const [type, returned] = [typeFor(width), typeFor(value.rational ? width - 1 : width)];
  const result = (p: string): string =>
    value.rational ? `${p}.${"xyz".slice(0, width - 1)} / ${p}.${"xyzw"[width - 1]}` : p;
  const lines: string[] = [];
  const remark: Note = (text) => {
    note(text);
    lines.push(...wrapped("// ", text));
  };
  const directions = directionsOf(value);
  const points = pointsFor(value, width, remark);
  const breaks = directions.map(([, direction], d) => breaksFor(directions[1] ? "uv"[d] : "t", direction, remark));
  if (points.length > SAFE_VECTORS) {
    note(
      `The table holds ${counted(points.length, "point")}, and some drivers fail to compile more than ${grouped(SAFE_VECTORS)}.`,
    );
  }
  const tables = directions.flatMap(([name], d) => [...table("float", `${prefix}_${name}`, [breaks[d]])]);
  const size = directions[0][1].degree + 1;
  const groups = Array.from({ length: points.length / size }, (_, g) => points.slice(g * size, (g + 1) * size));
  const order = value.kind === "curve" ? "span by span" : "in rows along u that run across all the patches";

  const body =
    value.kind === "curve"
      ? `${returned} curve(float t) {
${locating("CURVE_BREAKS", ["t", "i", "s"], value)}

  ${type} p[${size}];
  for (int k = 0; k < ${size}; k++) p[k] = CURVE_POINTS[${size} * i + k];
${reduction("p", value.degree, "s", "  ")}
  return ${result("p[0]")};
}`
      : `${returned} surface(float u, float v) {
${locating("SURFACE_BREAKS_U", ["u", "i", "s"], value.u)}

${locating("SURFACE_BREAKS_V", ["v", "j", "r"], value.v)}

  ${type} p[${size}], q[${value.v.degree + 1}];
  for (int row = 0; row < ${value.v.degree + 1}; row++) {
    int first = ${lengthOf(value.u)} * (${value.v.degree + 1} * j + row) + ${size} * i;
    for (int k = 0; k < ${size}; k++) p[k] = SURFACE_POINTS[first + k];
${reduction("p", value.u.degree, "s", "    ")}
    q[row] = p[0];
  }
${reduction("q", value.v.degree, "r", "  ")}
  return ${result("q[0]")};
}`;
  return [
    ...lines,
    ...tables,
    "",
    `// The Bezier points${value.rational ? " as (w * p, w)" : ""}, ${order}.`,
    ...table(type, `${prefix}_POINTS`, groups),
    "",
    body,
  ];
}

function scheme(matrices: SpanMatrices, dimension: number): Iterable<string> {
  const { closed, count, fewest, inner, offset } = matrices;
  const type = typeFor(dimension);
  const cases = casesOf(matrices);
  const all = cases.flatMap((each) => each.matrices).map(overDivisor);
  const [size, width] = [inner.length, Math.max(...all.map(({ rows }) => rows[0].length))];
  const padded = (row: readonly number[]): string[] => Array.from({ length: width }, (_, k) => float(row[k] ?? 0));
  const groups = all.map(({ rows }) => rows.flatMap(padded));
  const t = inSpans(matrices, (whole) => (/^\d+$/.test(whole) ? `${whole}.0` : `float(${whole})`));
  const choices = cases.map(({ when, index, first, about }, c) => {
    const before = cases.slice(0, c).reduce((sum, each) => sum + each.matrices.length, 0);
    const choice = `matrix = ${index === "0" ? before : plus(index, before)}; first = ${first};`;
    return `  ${cases.length === 1 ? choice : `${c ? "else " : ""}${when ? `if (${when}) ` : ""}{ ${choice} }`} // ${about}`;
  });
  // GLSL's % is undefined below zero.
  const point = closed
    ? `points[(first + k${offset < 0 ? ` + ${-offset} * n` : ""}) % n]`
    : "points[min(first + k, n - 1)]";
  return [
    `// Define this first for another number of points: at least ${fewest}.`,
    `#ifndef CURVE_COUNT\n#define CURVE_COUNT ${count}\n#endif\n`,
    ...wrapped("// ", `${ABOUT_MATRICES} Each has ${size} rows of ${width}.`),
    ...table("float", "CURVE_MATRICES", groups),
    ...table("float", "CURVE_DIVISORS", [all.map(({ divisor }) => float(divisor))]),
    `
${type} curve(${type} points[CURVE_COUNT], float t) {
  int n = CURVE_COUNT;
  int spans = ${spanCount(matrices, "max")};
  float x = ${closed ? `mod(${t}, float(spans))` : `clamp(${t}, 0.0, float(spans))`};
  int i = min(int(x), spans - 1);
  int matrix, first;`,
    ...choices,
    `
  ${type} p[${size}];
  for (int j = 0; j < ${size}; j++) {
    p[j] = ${type}(0.0);
    for (int k = 0; k < ${width}; k++) {
      p[j] += CURVE_MATRICES[${width} * (${size} * matrix + j) + k] * ${point};
    }
  }
${reduction("p", size - 1, "x - float(i)", "  ")}
  return p[0] / CURVE_DIVISORS[matrix];
}`,
  ];
}

export const writeGlsl = writerIn({ comment: "//", shape, scheme });
