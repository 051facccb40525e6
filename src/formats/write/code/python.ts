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

def _bezier(points, s):
    """The point at s in [0, 1] of a Bezier curve, by de Casteljau's algorithm."""
    while len(points) > 1:
        points = [[a + s * (b - a) for a, b in zip(p, q)] for p, q in zip(points, points[1:])]
    return [float(x) for x in points[0]]`;

const LOCATE = `

def _locate(breaks, t):
    """The span that holds t, and the span's own parameter in [0, 1]."""
    low, high = 0, len(breaks) - 1
    while high - low > 1:
        middle = (low + high) // 2
        if breaks[middle] <= t:
            low = middle
        else:
            high = middle
    s = (t - breaks[low]) / (breaks[high] - breaks[low])
    return low, min(max(s, 0.0), 1.0)`;

const WRAP = `

def _wrap(breaks, t):
    return breaks[0] + (t - breaks[0]) % (breaks[-1] - breaks[0])`;

function constant(name: string, table: Table): Iterable<string> {
  return listLines(`${name} = `, table, "", "    ");
}

function* shape(value: Shape): Iterable<string> {
  const place = (breaks: string, t: string, { closed }: Direction): string =>
    `_locate(${breaks}, ${closed ? `_wrap(${breaks}, ${t})` : t})`;
  const result = (point: string): string =>
    value.rational ? `*point, w = ${point}\n    return [x / w for x in point]` : `return ${point}`;
  for (const [name, { breaks }] of directionsOf(value)) yield* constant(name, [...breaks]);
  yield* ["", ...wrapped("# ", aboutPoints(value))];
  yield* constant(value.kind === "curve" ? "SPANS" : "PATCHES", pointTable(value));
  yield value.kind === "curve"
    ? `

def curve(t):
    i, s = ${place("BREAKS", "t", value)}
    ${result("_bezier(SPANS[i], s)")}`
    : `

def surface(u, v):
    i, s = ${place("BREAKS_U", "u", value.u)}
    j, r = ${place("BREAKS_V", "v", value.v)}
    ${result("_bezier([_bezier(row, s) for row in PATCHES[j][i]], r)")}`;
  if (directionsOf(value).some(([, { closed }]) => closed)) yield WRAP;
  yield* [LOCATE, BEZIER];
}

function* scheme(matrices: SpanMatrices): Iterable<string> {
  const { closed, fewest } = matrices;
  const cases = casesOf(matrices);
  yield* [...wrapped("# ", `${ABOUT_MATRICES} Each is written as [divisor, rows].`), ""];
  for (const each of cases) yield* [`# ${each.about}`, ...constant(each.name, tableOf(each))];
  const t = inSpans(matrices, bracketed);
  yield `

def curve(points, t):
    n = len(points)
    if n < ${fewest}:
        raise ValueError("The curve needs at least ${fewest} points.")
    spans = ${spanCount(matrices, "max")}
    x = ${closed ? `${bracketed(t)} % spans` : `min(max(${t}, 0), spans)`}
    i = min(int(x), spans - 1)`;
  for (const each of cases) {
    const condition = each.when ? `if ${each.when}:\n        ` : "";
    yield `    ${condition}return _blend(${matrixOf(each)}, points, ${each.first}, x - i)`;
  }
  yield `

def _blend(matrix, points, first, s):
    divisor, rows = matrix
    near = [points[${closed ? "(first + k) % len(points)" : "first + k"}] for k in range(len(rows[0]))]

    def weighted(row):
        return [sum(w * x for w, x in zip(row, axis)) / divisor for axis in zip(*near)]

    return _bezier([weighted(row) for row in rows], s)`;
  yield BEZIER;
}

export const writePython = writerIn({ comment: "#", shape, scheme });
