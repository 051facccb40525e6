import { counted, InputError } from "./errors.ts";
import { continued } from "./indices.ts";
import type { Points } from "./points.ts";

/** The parameters u₀ < … < uₙ at which a curve meets its points. */
export interface Knots {
  readonly kind: "knots";
  /** One for each kept point, and one more for the return if closed: always one more than there are spans. */
  readonly values: Float64Array;
  readonly closed: boolean;
  /** How many points these were made for, the dropped repeats among them. */
  readonly pointCount: number;
  /** The indices of the points that were kept. Left out where all were. */
  readonly kept?: Uint32Array;
}

/** Values that continue past their ends as knots do. They may repeat. */
export type KnotRow = Pick<Knots, "values" | "closed">;

export function requireTwoPoints({ count }: Points): void {
  if (count < 2) {
    throw new InputError(`A curve needs at least 2 points, and there ${count ? "is 1" : "are none"}. Add points.`);
  }
}

/** uᵢ = i. */
export function uniformKnots({ count, closed }: Points): Knots {
  const values = new Float64Array(closed ? count + 1 : count);
  for (let i = 0; i < values.length; i++) values[i] = i;
  return { kind: "knots", values, closed, pointCount: count };
}

/** hᵢ = uᵢ₊₁ − uᵢ for any i. Past the ends, closed knots continue periodically and open ones repeat the end interval. */
export function interval({ values, closed }: KnotRow, i: number): number {
  const span = continued(i, values.length - 1, closed);
  return values[span + 1] - values[span];
}

/**
 * u[to] − u[from] on the continued knots. Schemes work with such differences alone, since a knot far from zero (a
 * timestamp, or one that is a period further on) has no digits to spare.
 */
export function gap(knots: KnotRow, from: number, to: number): number {
  const { values } = knots;
  if (from >= 0 && to >= 0 && from < values.length && to < values.length) return values[to] - values[from];
  let sum = 0;
  for (let i = Math.min(from, to); i < Math.max(from, to); i++) sum += interval(knots, i);
  return from < to ? sum : -sum;
}

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Inputs match by count and closedness, never by identity, so that a scheme can be run again on other points. */
export function requireKnotsOf(points: Points, knots: Knots, input: string): void {
  if (points.count === knots.pointCount && points.closed === knots.closed) return;
  const list = (count: number, closed: boolean): string => counted(count, `${closed ? "closed" : "open"} point`);
  throw new InputError(
    `The ${input} were made on different points: on ${list(knots.pointCount, knots.closed)}, ` +
      `not on these ${list(points.count, points.closed)}. Wire both from the same source.`,
  );
}

export function requireSameKnots(a: Knots, b: Knots, inputs: string): void {
  if (a.closed === b.closed && sameNumbers(a.values, b.values)) return;
  throw new InputError(`The ${inputs} were made on different knots. Wire the same parametrization into both.`);
}

/** Where a curve is meant to meet its points. One on control points has no knots, but may do so at its breaks. */
export function knotsOrBreaks({
  knots,
  breaks,
  closed,
}: {
  knots?: Knots;
  breaks: Float64Array;
  closed: boolean;
}): Knots {
  return knots ?? { kind: "knots", values: breaks, closed, pointCount: breaks.length - (closed ? 1 : 0) };
}
