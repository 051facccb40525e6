/** From Bernstein spans to the same function as a clamped B-spline. */
import { restrict } from "./bernstein.ts";
import { bsplinesOnSpan } from "./cox-de-boor.ts";
import { jumpTest } from "./jumps.ts";
import { allocate } from "./limits.ts";
import { magnitudesOf } from "./magnitudes.ts";
import { offsetOf, type Spans } from "./spans.ts";

export interface SplineForm {
  /** The first and the last are each there degree + 1 times. */
  readonly knots: Float64Array;
  /** The control points, each as wide as a coefficient of the spans. */
  readonly points: Float64Array;
}

/** How far a Bernstein coefficient of the B-spline may lie from the span's own, as a share of its magnitude. */
const ACCURACY = 256 * Number.EPSILON;
const NEIGHBOURS = 4;

/**
 * The B-spline whose knots are each repeated as little as the continuity allows: d − k times at a Cᵏ joint, and not at
 * all where nothing jumps. Rounding can hide a jump, so the result is held against the spans, and knots are put back
 * where it is off. `stride` is the width of one lane.
 */
export function splineForm(spans: Spans, stride: number): SplineForm {
  const { breaks, degree } = spans;
  const jumpAt = jumpTest(spans, stride);
  const multiplicities = new Uint8Array(breaks.length).fill(degree + 1);
  for (let i = 1; i < breaks.length - 1; i++) multiplicities[i] -= jumpAt(i)?.order ?? degree + 1;

  let [least, reach] = [1, 0];
  for (;;) {
    const knots = repeated(breaks, multiplicities);
    const points = controlPointsOn(spans, knots);
    const missed = missedSpans(spans, stride, { knots, points });
    if (missed.length === 0) return { knots, points };
    // A miss that moves along as knots are put back is overtaken by a reach that doubles.
    while (!raiseNear(multiplicities, missed, least, reach)) {
      if (reach < degree) reach = degree;
      else if (least < degree) [least, reach] = [least + 1, 0];
      else return { knots, points };
    }
    reach = 2 * reach + 1;
  }
}

function repeated(breaks: Float64Array, multiplicities: Uint8Array): Float64Array {
  const knots = new Float64Array(multiplicities.reduce((sum, multiplicity) => sum + multiplicity, 0));
  for (let i = 0, at = 0; i < breaks.length; at += multiplicities[i++])
    knots.fill(breaks[i], at, at + multiplicities[i]);
  return knots;
}

/** Raises the breaks within reach of some spans, which are in order, to a least multiplicity. Says if any was lower. */
function raiseNear(multiplicities: Uint8Array, spans: readonly number[], least: number, reach: number): boolean {
  let [i, isRaised] = [0, false];
  for (const span of spans) {
    for (i = Math.max(i, span - reach); i <= span + 1 + reach && i < multiplicities.length; i++) {
      isRaised ||= multiplicities[i] < least;
      multiplicities[i] = Math.max(multiplicities[i], least);
    }
  }
  return isRaised;
}

/**
 * Calls back for each span with the index of its first live B-spline, and with the Bernstein coefficients there of all
 * k = degree + 1 of them, side by side. Every knot must be a break.
 */
function eachSpan(
  { breaks, degree }: Spans,
  knots: Float64Array,
  visit: (span: number, first: number, bsplines: Float64Array) => void,
): void {
  const k = degree + 1;
  const [around, bsplines] = [new Float64Array(2 * k), new Float64Array(k * k)];
  for (let span = 0, first = 0; span < breaks.length - 1; span++) {
    while (knots[first + k] <= breaks[span]) first++;
    const start = knots[first + degree];
    for (let j = 0; j < 2 * k; j++) around[j] = knots[first + j] - start;
    bsplinesOnSpan(around, 0, around.length / 2, bsplines, 0);
    restrict(bsplines, k, (breaks[span] - start) / around[k], (breaks[span + 1] - start) / around[k]);
    visit(span, first, bsplines);
  }
}

/**
 * The control points on given knots, by least squares: each Bernstein coefficient is one equation in k of them. Givens
 * rotations keep the system a band, and leave a miss of a few roundings whatever the degree and the knots. A blossom
 * would need no system, but it extrapolates from one span, and loses more digits with each degree.
 */
export function controlPointsOn(spans: Spans, knots: Float64Array): Float64Array {
  const { breaks, degree, width, coefficients } = spans;
  const k = degree + 1;
  const count = knots.length - k;
  const band = allocate(count * k, "The B-spline");
  const points = allocate(count * width, "The B-spline");
  const side = new Float64Array(width);
  const corners: [point: number, coefficient: number][] = [];

  eachSpan(spans, knots, (span, first, rows) => {
    const offset = offsetOf(spans, span);
    if (knots[first + Math.min(1, degree)] === breaks[span]) corners.push([first, offset]);
    if (knots[first + k + Math.max(0, degree - 1)] === breaks[span + 1]) {
      corners.push([first + degree, offset + degree * width]);
    }
    for (let row = 0; row < k; row++) {
      // Measured from the first point, which spares the digits of map coordinates and keeps a constant exact.
      for (let c = 0; c < width; c++) side[c] = coefficients[offset + row * width + c] - coefficients[c];
      for (let j = 0; j < k; j++) {
        const pivot = band[(first + j) * k];
        const entry = rows[row * k + j];
        if (Math.abs(entry) < 1e-150) continue;
        const length = Math.sqrt(pivot * pivot + entry * entry);
        rotate(band, (first + j) * k, rows, row * k + j, k - j, pivot / length, entry / length);
        rotate(points, (first + j) * width, side, 0, width, pivot / length, entry / length);
      }
    }
  });
  for (let i = count - 1; i >= 0; i--) {
    for (let at = i * width; at < (i + 1) * width; at++) {
      for (let j = 1; j < k && i + j < count; j++) points[at] -= band[i * k + j] * points[at + j * width];
      points[at] /= band[i * k];
    }
  }
  for (let at = 0; at < points.length; at++) points[at] += coefficients[at % width];
  // At the ends and at corners the curve passes through a control point, which is then known to the last digit.
  for (const [i, at] of corners) points.set(coefficients.subarray(at, at + width), i * width);
  return points;
}

function rotate(a: Float64Array, i: number, b: Float64Array, j: number, count: number, cos: number, sin: number): void {
  for (let n = 0; n < count; n++) {
    const x = a[i + n];
    a[i + n] = cos * x + sin * b[j + n];
    b[j + n] = cos * b[j + n] - sin * x;
  }
}

function missedSpans(spans: Spans, stride: number, { knots, points }: SplineForm): number[] {
  const { degree, width, coefficients } = spans;
  const k = degree + 1;
  const [magnitude, sizes] = [magnitudesOf(spans, stride), new Float64Array(stride)];
  const missed: number[] = [];
  eachSpan(spans, knots, (span, first, bsplines) => {
    // A short span between long ones shares their control points, and so their rounding.
    for (let c = 0; c < stride; c++) sizes[c] = magnitude(c, span - NEIGHBOURS, span + NEIGHBOURS);
    for (let row = 0, at = offsetOf(spans, span); row < k; row++) {
      for (let c = 0; c < width; c++, at++) {
        let [miss, terms] = [0, 0];
        for (let j = 0; j < k; j++) {
          const term = bsplines[row * k + j] * (points[(first + j) * width + c] - coefficients[at]);
          miss += term;
          terms += Math.abs(term);
        }
        // Control points that cancel each other cost a reader digits too.
        if (Math.abs(miss) + Number.EPSILON * terms <= ACCURACY * sizes[c % stride]) continue;
        missed.push(span);
        return;
      }
    }
  });
  return missed;
}
