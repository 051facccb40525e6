import type { Curve } from "../curve.ts";
import type { Place } from "../spans.ts";
import { lengthOfVector } from "../vectors.ts";
import { Arc, perLane } from "./arc.ts";
import { scalarAt } from "./roots.ts";

export interface Bend {
  /** κ: one over the radius of the circle that fits best. It is 0 where the curve is straight to within rounding. */
  readonly curvature: number;
  /** The direction of travel, of length 1. */
  readonly tangent: number[];
  /** Toward the circle's centre, of length 1; all zeros where the curvature is. */
  readonly normal: number[];
}

/**
 * κ = |c″⊥|/|c′|² = w²·|N′⊥|/|N|², where ⊥ is the part across the tangent. That holds in any dimension; values in one
 * have no curvature. Where the curve stands still, as at a cusp, there is no answer.
 */
export function bendOf(arc: Arc, s: number): Bend | undefined {
  const w = scalarAt(arc.weight, s);
  const order = arc.velocity[0].length;
  const velocity = arc.velocity.map((x) => scalarAt(x, s));
  const pace = lengthOfVector(velocity);
  const rounding = order * w * arc.rounding;
  if (!(pace > rounding)) return undefined;

  const tangent = velocity.map((x) => x / pace);
  const acceleration = arc.acceleration.map((x) => scalarAt(x, s));
  const along = acceleration.reduce((sum, x, c) => sum + x * tangent[c], 0);
  const across = acceleration.map((x, c) => x - along * tangent[c]);
  const turn = lengthOfVector(across);
  // Rounding moves N′ itself, and also tilts the tangent, the more so the slower the curve is.
  if (turn <= rounding * (order + Math.abs(along) / pace)) return { curvature: 0, tangent, normal: across.fill(0) };
  return { curvature: (turn / pace) * ((w * w) / pace), tangent, normal: across.map((x) => x / turn) };
}

const arcOf = perLane((curve, lane) => new Arc(curve, lane));

/** The bend at a place, which tells the two sides of a joint apart. For many on one span, `bendOf` is quicker. */
export function bendAt(curve: Curve, { span, s }: Place, lane = 0): Bend | undefined {
  return bendOf(arcOf(curve, lane).load(span), s);
}
