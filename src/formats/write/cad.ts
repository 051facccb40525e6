/** NURBS as CAD programs can take them: of a degree that they read, on knots that they can tell apart. */
import type { Curve } from "../../geometry/curve.ts";
import type { Note } from "../../geometry/errors.ts";
import { type LowDegree, loweredCurve, loweredSurface } from "../../geometry/lower-degree.ts";
import { type KnotVector, type NurbsSurface, nurbsOfSurface } from "../../geometry/nurbs.ts";
import type { Surface } from "../../geometry/surface.ts";
import { strokesOf } from "./strokes.ts";
import { toleranceFor, within } from "./tolerance.ts";
import type { WriteOptions } from "./writer.ts";

/** The highest degree of AutoCAD and of Open CASCADE. */
const CAD_DEGREE = 25;

function lowDegreeFor(most: number): LowDegree {
  return most < 5 ? 3 : 5;
}

function loweredNote(what: string, degree: number, most: number, tolerance: number): string {
  return `The ${what} has degree ${degree} and the limit is ${most}, so it is approximated by degree ${lowDegreeFor(most)}, ${within(tolerance)}.`;
}

export function cadStrokes(curve: Curve, options: WriteOptions, note: Note): readonly Curve[] {
  const { strokes, tolerance } = strokesOf(curve, 3, options, note);
  const [{ degree }, most] = [strokes[0], options.maxDegree ?? CAD_DEGREE];
  if (degree <= most) return strokes;
  note(loweredNote("curve", degree, most, tolerance));
  return strokes.map((stroke) => loweredCurve(stroke, lowDegreeFor(most), tolerance));
}

export function cadSurface(surface: Surface, options: WriteOptions, note: Note): NurbsSurface {
  const [degree, most] = [Math.max(surface.u.degree, surface.v.degree), options.maxDegree ?? CAD_DEGREE];
  if (degree <= most) return nurbsOfSurface(surface);
  const tolerance = toleranceFor(surface, options);
  note(loweredNote("surface", degree, most, tolerance));
  return nurbsOfSurface(loweredSurface(surface, most, lowDegreeFor(most), tolerance));
}

/**
 * Readers compare knots with a fixed tolerance, such as 1e-7. So timestamps are counted from the first, and knots that
 * crowd are spread by a power of two. The shape stays as it is.
 */
export function cadKnots({ knots }: KnotVector): Float64Array {
  const [start, end] = [knots[0], knots[knots.length - 1]];
  const origin = Math.abs(start) > 1000 * (end - start) || Math.abs(start) > 1e6 ? start : 0;
  const shortest = knots.reduce((least, t, i) => (t > knots[i - 1] ? Math.min(least, t - knots[i - 1]) : least), 1);
  const factor = 2 ** Math.max(0, Math.ceil(Math.log2(1e-5 / shortest)));
  return knots.map((t) => (t - origin) * factor);
}

/** Point i, with z = 0 if it lies in the plane. */
export function inSpace(points: Float64Array, dimension: number, i: number): number[] {
  return [0, 1, 2].map((c) => (c < dimension ? points[i * dimension + c] : 0));
}
