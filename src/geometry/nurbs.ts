/** Curves and surfaces as clamped NURBS, exact to rounding, with positive weights. */
import { mix } from "./bernstein.ts";
import type { Curve } from "./curve.ts";
import { InputError } from "./errors.ts";
import { type Patches, spansInU, spansInV, transposed, widthOf } from "./patches.ts";
import { project } from "./sampling.ts";
import { mergedBreaks, refined, type Spans } from "./spans.ts";
import { controlPointsOn, splineForm } from "./spline-form.ts";

export interface KnotVector {
  readonly degree: number;
  readonly knots: Float64Array;
}

export interface ControlPoints {
  readonly dimension: number;
  /** Not multiplied by their weights. On a surface, u runs fastest. */
  readonly points: Float64Array;
  readonly weights?: Float64Array;
}

export interface NurbsCurve extends KnotVector, ControlPoints {}

export interface NurbsSurface extends ControlPoints {
  readonly u: KnotVector;
  readonly v: KnotVector;
}

/** How many control points stand on a knot vector. */
export function countOn({ degree, knots }: KnotVector): number {
  return knots.length - degree - 1;
}

/** Of a curve with one lane. */
export function nurbsOfCurve(curve: Curve): NurbsCurve {
  const { degree, dimension, rational } = curve;
  let { knots, points } = splineForm(curve, curve.width);
  if (!rational) return { degree, knots, dimension, points };
  for (let light = weightless(points, dimension); light.length > 0; light = weightless(points, dimension)) {
    knots = halvedUnder({ degree, knots }, light);
    points = onFinerKnots(curve, knots);
  }
  return { degree, knots, ...weighted(points, dimension) };
}

export function nurbsOfSurface(surface: Patches): NurbsSurface {
  const { dimension, rational } = surface;
  const width = widthOf(surface);
  // Both are found on the patches themselves, whose rounding is known.
  const inU = splineForm(spansInU(surface), width);
  let u = { degree: surface.u.degree, knots: inU.knots };
  let v = { degree: surface.v.degree, knots: splineForm(spansInV(surface), width).knots };
  const netOf = (columns: Float64Array): Float64Array => {
    const coefficients = transposed(columns, columns.length / (countOn(u) * width), width);
    return onFinerKnots({ ...surface.v, width: countOn(u) * width, coefficients }, v.knots);
  };
  let points = netOf(inU.points);
  if (!rational) return { u, v, dimension, points };
  for (let light = weightless(points, dimension); light.length > 0; light = weightless(points, dimension)) {
    const columns = light.map((i) => i % countOn(u));
    const rows = light.map((i) => Math.floor(i / countOn(u)));
    u = { ...u, knots: halvedUnder(u, columns) };
    v = { ...v, knots: halvedUnder(v, rows) };
    points = netOf(onFinerKnots(spansInU(surface), u.knots));
  }
  return { u, v, ...weighted(points, dimension) };
}

function onFinerKnots(spans: Spans, knots: Float64Array): Float64Array {
  return controlPointsOn(refined(spans, mergedBreaks(spans.breaks, knots)), knots);
}

/** The indices of the (w·p, w) whose w is not clearly positive. That can be so although the denominator always is. */
function weightless(lifted: Float64Array, dimension: number): number[] {
  const weights = weightsIn(lifted, dimension);
  const floor = 1e-13 * weights.reduce((most, weight) => Math.max(most, weight), 0);
  return [...weights.keys()].filter((i) => !(weights[i] > floor));
}

/** Adds a simple knot in the middle of each interval under some control points, which draws them toward the shape. */
function halvedUnder({ degree, knots }: KnotVector, indices: readonly number[]): Float64Array {
  const middles = new Set<number>();
  for (const i of new Set(indices)) {
    for (let j = i; j <= i + degree; j++) {
      const middle = mix(knots[j], knots[j + 1], 0.5);
      if (middle > knots[j] && middle < knots[j + 1]) middles.add(middle);
    }
  }
  if (middles.size > 0) return Float64Array.from([...knots, ...middles]).sort();
  throw new InputError("The weights differ too much to be written as NURBS. Make them more alike.");
}

function weightsIn(lifted: Float64Array, dimension: number): Float64Array {
  return lifted.filter((_, at) => at % (dimension + 1) === dimension);
}

function weighted(lifted: Float64Array, dimension: number): ControlPoints {
  const weights = weightsIn(lifted, dimension);
  const points = new Float64Array(weights.length * dimension);
  project(lifted, dimension, points);
  return { dimension, points, weights };
}
