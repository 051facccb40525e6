/** How far each point moves a curve, and where, found by replaying its scheme. */
import { Curve } from "../geometry/curve.ts";
import { InputError } from "../geometry/errors.ts";
import { continued, wrap } from "../geometry/indices.ts";
import { ROUNDING } from "../geometry/jumps.ts";
import { sameNumbers } from "../geometry/knots.ts";
import { allocate } from "../geometry/limits.ts";
import { boxOf, distance, extentOf, laneOf, type Points } from "../geometry/points.ts";
import { emptySpans, offsetOf } from "../geometry/spans.ts";
import { NodeError } from "./errors.ts";
import type { Scheme } from "./scheme.ts";

export interface Influence {
  /** One-dimensional, on the breaks of the scheme's curve, with a lane for each point asked for. Rational if that is. */
  readonly curve: Curve;
  /** For each of those points, the spans that it moves, in order. One that fades but never ends has them all. */
  readonly spans: readonly Uint32Array[];
  /** Whether the curve is Σ φᵢ(t)·pᵢ with these φᵢ. If not, they hold for small moves of these very points. */
  readonly exact: boolean;
}

/** A small move, as a share of the distance to the neighbours. */
const STEP = 2 ** -14;

/** Below this, what is left of a unit value is about to underflow. */
const UNDERFLOW = 1e-280;

/**
 * The influence functions φᵢ of some of the source's points, with the knots and the weights held. For a linear scheme,
 * φᵢ is the curve through the value 1 at point i and 0 at the others. For any other, it is how far the curve follows a
 * small move of point i along (1, …, 1), as a share of that move. A skipped repeat has none. Of a source with lanes,
 * this takes the first. Pass `linear` if it is known, since finding out takes three replays or more.
 */
export function influenceOf(
  scheme: Scheme<Curve>,
  indices: readonly number[],
  linear = !scheme.firstNonlinear(),
): Influence {
  const points = laneOf(scheme.points, 0);
  const exact = linear ? ofUnitValues(scheme, points, indices) : undefined;
  const { curve, floors } = exact ? { curve: exact, floors: [] } : ofSmallMoves(scheme, points, indices);
  return { curve, spans: indices.map((_, lane) => reachOf(curve, lane, floors[lane] ?? UNDERFLOW)), exact: !!exact };
}

/** Nothing if the scheme does not take one-dimensional values lane by lane. */
function ofUnitValues(
  scheme: Scheme<Curve>,
  { count, weights }: Points,
  indices: readonly number[],
): Curve | undefined {
  const lanes = indices.length;
  const coordinates = allocate(count * lanes, "The influence of these points");
  for (const [lane, index] of indices.entries()) coordinates[index * lanes + lane] = 1;
  const shared = weights && coordinates.map((_, at) => weights[Math.floor(at / lanes)]);
  try {
    const curve = scheme.run({ coordinates, dimension: 1, lanes, weights: shared });
    return curve.dimension === 1 && curve.lanes === lanes ? curve : undefined;
  } catch (error) {
    if (error instanceof NodeError) return undefined;
    throw error;
  }
}

/** `floors` are the responses that the rounding of the curve would hide. */
function ofSmallMoves(
  scheme: Scheme<Curve>,
  points: Points,
  indices: readonly number[],
): { curve: Curve; floors: number[] } {
  const still = scheme.points.lanes === 1 ? scheme.value : scheme.run(points);
  const { breaks, degree, width, dimension, rational } = still;
  const stride = rational ? 2 : 1;
  const response = emptySpans(breaks, degree, stride * indices.length, "The influence of these points");
  const { min, max } = boxOf(still.coefficients, 1);
  const rounding = ROUNDING * Math.max(-min[0], max[0]);

  const floors = indices.map((index, lane) => {
    const step = Math.max(STEP * spacingAt(points, index), 1e4 * rounding);
    const coordinates = points.coordinates.slice();
    for (let c = 0; c < points.dimension; c++) coordinates[index * points.dimension + c] += step;
    const moved = scheme.run({ ...points, coordinates });
    if (moved.degree !== degree || moved.width !== width || !sameNumbers(moved.breaks, breaks)) {
      throw new InputError("A point has no influence function here, since moving it changes the curve's spans.");
    }
    for (let from = 0, to = lane * stride; from < still.coefficients.length; from += width, to += response.width) {
      let along = 0;
      for (let c = from; c < from + dimension; c++) along += moved.coefficients[c] - still.coefficients[c];
      response.coefficients[to] = along / (dimension * step);
      if (rational) response.coefficients[to + 1] = still.coefficients[from + dimension];
    }
    return rounding / step;
  });
  return { curve: new Curve(response, { ...still, dimension: 1, lanes: indices.length }), floors };
}

function spacingAt(points: Points, index: number): number {
  const toward = (other: number): number => distance(points, index, continued(other, points.count, points.closed), 0);
  return Math.max(toward(index - 1), toward(index + 1)) || extentOf(boxOf(points.coordinates, points.dimension)) || 1;
}

/** An influence that is down to its floor this many spans from its peak has faded there, not ended. */
const FADING = 6;

/**
 * Walks away from the peak in both directions. A size is not judged by the peak, which would end a C² spline's influence
 * after 25 spans, but by the last span that was reached: a sudden drop to its rounding is a zero.
 */
function reachOf(curve: Curve, lane: number, floor: number): Uint32Array {
  const { width, coefficients, closed } = curve;
  const count = curve.breaks.length - 1;
  const sizes = new Float64Array(count);
  let peak = 0;
  for (let span = 0; span < count; span++) {
    for (let at = offsetOf(curve, span) + (lane * width) / curve.lanes; at < offsetOf(curve, span + 1); at += width) {
      sizes[span] = Math.max(sizes[span], Math.abs(coefficients[at]));
    }
    if (sizes[span] > sizes[peak]) peak = span;
  }

  const reached = new Uint8Array(count);
  for (const way of sizes[peak] > floor ? [-1, 1] : []) {
    const steps = closed ? count / 2 : way < 0 ? peak : count - 1 - peak;
    for (let step = 0, last = sizes[peak], faded = false; step <= steps; step++) {
      const span = wrap(peak + way * step, count);
      if (!faded && sizes[span] <= Math.max(floor, ROUNDING * last)) continue;
      reached[span] = 1;
      last = sizes[span];
      faded ||= step >= FADING && last < 100 * floor;
    }
  }
  return new Uint32Array(count).map((_, span) => span).filter((span) => reached[span]);
}
