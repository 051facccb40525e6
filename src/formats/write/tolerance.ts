import type { Curve } from "../../geometry/curve.ts";
import { clamp } from "../../geometry/indices.ts";
import { boxOf, extentOf } from "../../geometry/points.ts";
import type { Surface } from "../../geometry/surface.ts";
import type { WriteOptions } from "./writer.ts";

/** The tolerance that was asked for, or else 1e-4 of the extent. That is sampled: coefficients can lie far outside. */
export function toleranceFor(shape: Curve | Surface, { tolerance }: WriteOptions): number {
  if (tolerance !== undefined) return tolerance;
  const count = ({ breaks }: { breaks: Float64Array }, most: number): number => clamp(4 * breaks.length, 32, most);
  const samples =
    shape.kind === "curve"
      ? shape.sample(count(shape, 2 + Math.floor(100_000 / shape.lanes)))
      : shape.mesh(count(shape.u, 128), count(shape.v, 128)).positions;
  // A shape with no extent is within any tolerance.
  return 1e-4 * (extentOf(boxOf(samples, shape.dimension)) || 1);
}
