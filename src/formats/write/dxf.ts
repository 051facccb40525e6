/** A curve as SPLINE entities, by control points and clamped knots. */
import type { Curve } from "../../geometry/curve.ts";
import { counted, type Note } from "../../geometry/errors.ts";
import { countOn, type NurbsCurve, nurbsOfCurve } from "../../geometry/nurbs.ts";
import { boxOf } from "../../geometry/points.ts";
import { cadKnots, cadStrokes, inSpace } from "./cad.ts";
import { drawingLines, type Entity, pointTags, tags } from "./dxf-drawing.ts";
import { partOf } from "./strokes.ts";
import { chunked, type WriteOptions } from "./writer.ts";

/** The group that counts a SPLINE's knots is a 16-bit number. */
const MOST_KNOTS = 32_767;
const [RATIONAL, PLANAR] = [4, 8];

function splinesOf(stroke: Curve): NurbsCurve[] {
  const whole = nurbsOfCurve(stroke);
  const spans = stroke.breaks.length - 1;
  if (whole.knots.length <= MOST_KNOTS || spans === 1) return [whole];
  const parts = Math.min(spans, Math.ceil((1.05 * whole.knots.length) / MOST_KNOTS));
  const start = (part: number): number => Math.round((part * spans) / parts);
  return Array.from({ length: parts }, (_, part) => splinesOf(partOf(stroke, start(part), start(part + 1)))).flat();
}

/** The closed flag stays off, since readers disagree on what it does to the knots. A loop ends where it starts. */
function* splineTags(spline: NurbsCurve): Iterable<string> {
  const { degree, dimension, points, weights } = spline;
  const count = countOn(spline);
  yield tags([100, "AcDbSpline"]);
  if (dimension === 2) yield pointTags(210, [0, 0, 1]);
  const flags = (weights ? RATIONAL : 0) + (dimension === 2 ? PLANAR : 0);
  yield tags([70, flags], [71, degree], [72, spline.knots.length], [73, count], [74, 0], [42, 1e-10], [43, 1e-10]);
  for (const knot of cadKnots(spline)) yield tags([40, knot]);
  for (const weight of weights ?? []) yield tags([41, weight]);
  for (let i = 0; i < count; i++) yield pointTags(10, inSpace(points, dimension, i));
}

export function writeDxf(curve: Curve, options: WriteOptions, note: Note): Iterable<string> {
  const strokes = cadStrokes(curve, options, note);
  const splines = strokes.flatMap(splinesOf);
  if (splines.length > strokes.length) {
    note(`A SPLINE holds ${counted(MOST_KNOTS, "knot")}, so the curve is cut into ${splines.length} that meet.`);
  }
  const corners = splines.flatMap(({ points, dimension }) => {
    const { min, max } = boxOf(points, dimension);
    return [min, max].flatMap(([x, y, z = 0]) => [x, y, z]);
  });
  const entities = splines.map((spline): Entity => ({ type: "SPLINE", tags: splineTags(spline) }));
  return chunked(drawingLines(entities, boxOf(Float64Array.from(corners), 3), options.units ?? "mm"));
}
