import { counted, InputError } from "./errors.ts";
import { boxOf, equalitySlack, type Layout } from "./points.ts";
import type { Sites } from "./sites.ts";

/** A vector that a user gave, once for each lane. `name` starts the message: "`startTangent`". */
export function forEveryLane(vector: Float64Array, { dimension, lanes }: Layout, name: string): Float64Array {
  // Zero is zero in any dimension, so a scheme that was given it can still be replayed on other points.
  if (vector.every((x) => x === 0)) return new Float64Array(dimension * lanes);
  if (vector.length !== dimension) {
    throw new InputError(
      `${name} has ${counted(vector.length, "coordinate")}, but the points have ${dimension}. Give it as many.`,
    );
  }
  return new Float64Array(dimension * lanes).map((_, c) => vector[c % dimension]);
}

/** The length below which a step between the sites is only rounding, and has no direction. */
export function negligibleLength({ coordinates, dimension }: Sites): number {
  return lengthOfVector(equalitySlack(boxOf(coordinates, dimension)));
}

/** Writes p[to] − p[from] in one lane, and returns its length. */
export function chordInto(out: Float64Array, sites: Sites, from: number, to: number, lane: number): number {
  for (let x = 0; x < out.length; x++) {
    out[x] = sites.point(to, lane * out.length + x) - sites.point(from, lane * out.length + x);
  }
  return lengthOfVector(out);
}

export function lengthOfVector(vector: ArrayLike<number>): number {
  let length = 0;
  for (let x = 0; x < vector.length; x++) length += vector[x] * vector[x];
  // `hypot` is slower, but its squares do not overflow.
  return length === Infinity ? Math.hypot(...Array.from(vector)) : Math.sqrt(length);
}

/** In place. */
export function scale(vector: Float64Array, factor: number): void {
  for (let x = 0; x < vector.length; x++) vector[x] *= factor;
}
