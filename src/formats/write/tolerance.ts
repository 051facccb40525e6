/** How closely a file follows the shape, where it cannot hold the shape itself. */
import type { Curve } from "../../geometry/curve.ts";
import { counted, InputError, type Note, shown } from "../../geometry/errors.ts";
import { checkMeshSize } from "../../geometry/mesh/mesh.ts";
import { evenParameters, parametersWithin } from "../../geometry/mesh/parameters.ts";
import { extentOf } from "../../geometry/points.ts";
import type { Surface } from "../../geometry/surface.ts";
import { boxAround } from "./size.ts";
import type { WriteOptions } from "./writer.ts";

/** The most points of a surface for which nothing was asked. A rough terrain would otherwise fill the disk. */
const SURFACE_POINTS = 250_000;

/** Of the extent. Below this the rounding of the coordinates would break the promise, after minutes of work. */
const FINEST = 1e-12;

/** The tolerance that was asked for, or else 1e-4 of the extent. A shape with no extent is within any. */
export function toleranceFor(shape: Curve | Surface, { tolerance }: WriteOptions): number {
  // A rough box will do. It is never too large, and a fine one would be a tenth of a small run.
  const extent = extentOf(boxAround(shape, 32));
  if (tolerance === undefined) return 1e-4 * (extent || 1);
  if (tolerance >= FINEST * extent) return tolerance;
  throw new InputError(
    `A tolerance of ${shown(tolerance)} is below the limit of ${FINEST} of the shape's extent, which is ${shown(extent)}. Give a larger one.`,
  );
}

/** A tolerance as a note gives it. */
export function within(tolerance: number): string {
  return `within ${shown(Number(tolerance.toPrecision(3)))}`;
}

/** The lists of u and of v at which a surface is sampled. A crease is listed twice. */
export function latticeFor(surface: Surface, options: WriteOptions, note: Note): [us: Float64Array, vs: Float64Array] {
  const { samples, tolerance } = options;
  if (samples !== undefined) {
    checkMeshSize(samples, samples);
    return [evenParameters(surface.u, samples), evenParameters(surface.v, samples)];
  }
  const most = tolerance ? Infinity : Math.max(SURFACE_POINTS, 4 * surface.u.breaks.length * surface.v.breaks.length);
  const [us, vs] = parametersWithin(surface, toleranceFor(surface, options), most);
  if (us.length * vs.length > most / 2) {
    note(`Unless a tolerance or a number of samples is given, this surface gets at most ${counted(most, "point")}.`);
  }
  return [us, vs];
}
