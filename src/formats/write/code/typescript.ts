import type { Direction } from "../../../geometry/patches.ts";
import type { SpanMatrices } from "../../../geometry/span-matrices.ts";
import { writerIn } from "./language.ts";
import {
  ABOUT_MATRICES,
  aboutPoints,
  bracketed,
  casesOf,
  directionsOf,
  inSpans,
  listLines,
  matrixOf,
  pointTable,
  type Shape,
  spanCount,
  type Table,
  tableOf,
  wrapped,
} from "./outline.ts";

const BEZIER = `
/** The point at s in [0, 1] of a Bezier curve, by de Casteljau's algorithm. */
function bezier(points: number[][], s: number): number[] {
  return points[0].map((_, c) => {
    const x = points.map((point) => point[c]);
    for (let n = x.length - 1; n > 0; n--) {
      for (let j = 0; j < n; j++) x[j] += s * (x[j + 1] - x[j]);
    }
    return x[0];
  });
}`;

const LOCATE = `
/** The span that holds t, and the span's own parameter in [0, 1]. */
function locate(breaks: number[], t: number): [number, number] {
  let [low, high] = [0, breaks.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (breaks[middle] <= t) low = middle;
    else high = middle;
  }
  const s = (t - breaks[low]) / (breaks[high] - breaks[low]);
  return [low, Math.min(Math.max(s, 0), 1)];
}`;

const WRAP = `
function wrap(breaks: number[], t: number): number {
  const period = breaks[breaks.length - 1] - breaks[0];
  return t - period * Math.floor((t - breaks[0]) / period);
}`;

function constant(name: string, table: Table): Iterable<string> {
  return listLines(`const ${name} = `, table, ";", "  ");
}

function* shape(value: Shape): Iterable<string> {
  const place = (breaks: string, t: string, { closed }: Direction): string =>
    `locate(${breaks}, ${closed ? `wrap(${breaks}, ${t})` : t})`;
  const result = (point: string): string =>
    value.rational
      ? `const point = ${point};\n  return point.slice(0, -1).map((x) => x / point[${value.dimension}]);`
      : `return ${point};`;
  for (const [name, { breaks }] of directionsOf(value)) yield* constant(name, [...breaks]);
  yield* ["", ...wrapped("// ", aboutPoints(value))];
  yield* constant(value.kind === "curve" ? "SPANS" : "PATCHES", pointTable(value));
  yield value.kind === "curve"
    ? `
export function curve(t: number): number[] {
  const [i, s] = ${place("BREAKS", "t", value)};
  ${result("bezier(SPANS[i], s)")}
}`
    : `
export function surface(u: number, v: number): number[] {
  const [i, s] = ${place("BREAKS_U", "u", value.u)};
  const [j, r] = ${place("BREAKS_V", "v", value.v)};
  ${result("bezier(PATCHES[j][i].map((row) => bezier(row, s)), r)")}
}`;
  if (directionsOf(value).some(([, { closed }]) => closed)) yield WRAP;
  yield* [LOCATE, BEZIER];
}

function* scheme(matrices: SpanMatrices): Iterable<string> {
  const { closed, fewest } = matrices;
  const cases = casesOf(matrices);
  yield* [...wrapped("// ", ABOUT_MATRICES), "type Matrix = [divisor: number, rows: number[][]];", ""];
  for (const each of cases) {
    yield `// ${each.about}`;
    yield* constant(`${each.name}: Matrix${each.matrices.length > 1 ? "[]" : ""}`, tableOf(each));
  }
  const t = inSpans(matrices, bracketed);
  yield `
export function curve(points: number[][], t: number): number[] {
  const n = points.length;
  if (n < ${fewest}) throw new RangeError("The curve needs at least ${fewest} points.");
  const spans = ${spanCount(matrices, "Math.max")};
  const x = ${closed ? `((${bracketed(t)} % spans) + spans) % spans` : `Math.min(Math.max(${t}, 0), spans)`};
  const i = Math.min(Math.floor(x), spans - 1);`;
  for (const each of cases) {
    const condition = each.when ? `if (${each.when.replace("==", "===")}) ` : "";
    yield `  ${condition}return blend(${matrixOf(each)}, points, ${each.first}, x - i);`;
  }
  yield `}

function blend([divisor, rows]: Matrix, points: number[][], first: number, s: number): number[] {
  ${
    closed
      ? "const n = points.length;\n  const near = rows[0].map((_, k) => points[(((first + k) % n) + n) % n]);"
      : "const near = points.slice(first, first + rows[0].length);"
  }
  const weighted = (row: number[]) =>
    near[0].map((_, c) => row.reduce((sum, w, k) => sum + w * near[k][c], 0) / divisor);
  return bezier(rows.map(weighted), s);
}`;
  yield BEZIER;
}

export const writeTypeScript = writerIn({ comment: "//", shape, scheme });
