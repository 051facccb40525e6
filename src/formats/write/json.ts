/** Clamped NURBS as JSON, in any dimension and on the shape's own parameters. */
import type { Curve } from "../../geometry/curve.ts";
import type { Note } from "../../geometry/errors.ts";
import { countOn, type NurbsCurve, type NurbsSurface, nurbsOfCurve, nurbsOfSurface } from "../../geometry/nurbs.ts";
import type { Surface } from "../../geometry/surface.ts";
import { lanesOf } from "./strokes.ts";
import { chunked, item, type WriteOptions } from "./writer.ts";

/** A list, with so many lines between its brackets. */
function* listLines(open: string, count: number, line: (i: number) => string, close: string): Iterable<string> {
  yield open;
  for (let i = 0; i < count; i++) yield `    ${line(i)}${i < count - 1 ? "," : ""}`;
  yield close;
}

function numberLines(name: string, numbers: Float64Array, end: string): Iterable<string> {
  const line = (i: number): string => item(numbers, i, 8, ", ");
  return listLines(`  "${name}": [`, Math.ceil(numbers.length / 8), line, `  ]${end}`);
}

function* curveLines(nurbs: NurbsCurve, end: string): Iterable<string> {
  const { degree, knots, points, dimension, weights } = nurbs;
  yield `{\n  "degree": ${degree},`;
  yield* numberLines("knots", knots, ",");
  const point = (i: number): string => `[${item(points, i, dimension, ", ")}]`;
  yield* listLines(`  "points": [`, countOn(nurbs), point, weights ? "  ]," : "  ]");
  if (weights) yield* numberLines("weights", weights, "");
  yield `}${end}`;
}

function* laneLines(lanes: readonly NurbsCurve[]): Iterable<string> {
  yield "[";
  for (const [i, lane] of lanes.entries()) yield* curveLines(lane, i < lanes.length - 1 ? "," : "");
  yield "]";
}

function* surfaceLines({ u, v, points, dimension, weights }: NurbsSurface): Iterable<string> {
  const columns = countOn(u);
  yield `{\n  "degreeU": ${u.degree},\n  "degreeV": ${v.degree},`;
  yield* numberLines("knotsU", u.knots, ",");
  yield* numberLines("knotsV", v.knots, ",");
  const row = (j: number): string =>
    `[${Array.from({ length: columns }, (_, i) => `[${item(points, j * columns + i, dimension, ", ")}]`).join(", ")}]`;
  yield* listLines(`  "points": [`, countOn(v), row, weights ? "  ]," : "  ]");
  if (weights) yield* listLines(`  "weights": [`, countOn(v), (j) => `[${item(weights, j, columns, ", ")}]`, "  ]");
  yield "}";
}

export function writeJson(shape: Curve | Surface, _options: WriteOptions, note: Note): Iterable<string> {
  if (shape.kind === "surface") return chunked(surfaceLines(nurbsOfSurface(shape)));
  if (shape.lanes === 1) return chunked(curveLines(nurbsOfCurve(shape), ""));
  note(`The curve has ${shape.lanes} lanes, so the file is a list of as many NURBS.`);
  return chunked(laneLines(lanesOf(shape).map(nurbsOfCurve)));
}
