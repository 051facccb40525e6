import type { Knots } from "./knots.ts";
import { zeros } from "./memory.ts";
import type { Layout } from "./points.ts";
import type { Sites } from "./sites.ts";

/** Derivatives by t at each kept point. Every array is laid out as the points' coordinates are. */
export interface Tangents extends Layout {
  readonly kind: "tangents";
  readonly knots: Knots;
  /** The first derivatives, then any higher ones. */
  readonly derivatives: readonly Float64Array[];
  /** The points that they stand on. */
  readonly anchors: Float64Array;
}

export function makeTangents(sites: Sites, derivatives: readonly Float64Array[]): Tangents {
  const { knots, dimension, lanes, coordinates } = sites;
  return { kind: "tangents", knots, dimension, lanes, derivatives, anchors: coordinates };
}

/** Tangents from a rule that gives coordinate c of the tangent at point i. */
export function tangentsFrom(sites: Sites, rule: (i: number, c: number) => number): Tangents {
  const { count, width } = sites;
  const first = zeros(count * width);
  for (let i = 0; i < count; i++) {
    for (let c = 0; c < width; c++) first[i * width + c] = rule(i, c);
  }
  return makeTangents(sites, [first]);
}

/** Tangents from a rule that needs whole vectors, and writes the tangent at point i in one lane. */
export function tangentsByLane(sites: Sites, rule: (i: number, lane: number, tangent: Float64Array) => void): Tangents {
  const tangent = new Float64Array(sites.dimension);
  return tangentsFrom(sites, (i, c) => {
    if (c % tangent.length === 0) rule(i, c / tangent.length, tangent);
    return tangent[c % tangent.length];
  });
}

/** Coordinate c of the slope at uᵢ of the parabola through points i − 1, i, i + 1; at an open end, of the nearest one. */
export function besselSlope(sites: Sites, i: number, c: number): number {
  if (sites.spans === 1) return sites.secant(0, c);
  // A parabola's secant is the mean of its slopes at the two ends.
  if (sites.isStart(i)) return 2 * sites.secant(i, c) - besselSlope(sites, i + 1, c);
  if (sites.isEnd(i)) return 2 * sites.secant(i - 1, c) - besselSlope(sites, i - 1, c);
  const before = sites.interval(i - 1);
  const after = sites.interval(i);
  return (after * sites.secant(i - 1, c) + before * sites.secant(i, c)) / (before + after);
}
