import { reduceAt } from "./bernstein.ts";
import type { Curve } from "./curve.ts";
import { sameNumbers } from "./knots.ts";
import { type Box, boxOf, equalitySlack, extentOf } from "./points.ts";
import { project } from "./sampling.ts";
import { offsetOf, polynomialOf } from "./spans.ts";

/** A curve swings far if it leaves the box of its points by more than this share of the box's longest side. */
const FAR = 0.5;

/**
 * A remark on a curve that swings far outside the points at its knots. A curve on control points has none to swing
 * past, and a trimmed one does not show them all.
 */
export function swingNote(curve: Curve): string | undefined {
  const { knots, dimension } = curve;
  const [start, end] = curve.domain;
  if (!knots || start !== knots.values[0] || end !== knots.values.at(-1)) return undefined;
  const box = boxOf(pointsAt(curve, knots.values), dimension);
  const extent = extentOf(box);
  if (extent <= 1000 * Math.max(...equalitySlack(box))) return undefined;
  const swing = farthestOutside(curve, box, FAR * extent) / extent;
  if (swing <= FAR) return undefined;
  return (
    `The curve swings far outside its points, by about ${Number(swing.toPrecision(2))} times their extent. ` +
    "A local scheme such as Catmull-Rom on centripetal knots stays closer, and monotone tangents never overshoot."
  );
}

function pointsAt(curve: Curve, parameters: Float64Array): Float64Array {
  const { breaks, width, coefficients } = curve;
  const lifted = new Float64Array(parameters.length * width);
  if (sameNumbers(breaks, parameters)) {
    for (let i = 0; i < breaks.length; i++) {
      const offset = Math.min(offsetOf(curve, i), coefficients.length - width);
      for (let c = 0; c < width; c++) lifted[i * width + c] = coefficients[offset + c];
    }
  } else {
    const scratch = new Float64Array((curve.degree + 1) * width);
    for (let i = 0, span = 0; i < parameters.length; i++) {
      while (parameters[i] > breaks[span + 1]) span++;
      liftedAt(curve, span, (parameters[i] - breaks[span]) / (breaks[span + 1] - breaks[span]), scratch);
      for (let c = 0; c < width; c++) lifted[i * width + c] = scratch[c];
    }
  }
  return projected(curve, lifted);
}

/** Leaves a span's value, not yet divided by its weight, at the start of `scratch`. */
function liftedAt(curve: Curve, span: number, s: number, scratch: Float64Array): void {
  scratch.set(polynomialOf(curve, span));
  reduceAt(scratch, curve.degree, curve.width, s);
}

function projected({ rational, dimension }: Curve, lifted: Float64Array): Float64Array {
  if (!rational) return lifted;
  const points = new Float64Array((lifted.length / (dimension + 1)) * dimension);
  project(lifted, dimension, points);
  return points;
}

/** By samples, and at least `least`. A span lies within its coefficients, so only those that stick out are sampled. */
function farthestOutside(curve: Curve, { min, max }: Box, least: number): number {
  const { dimension, width } = curve;
  const outside = (vectors: Float64Array): number => {
    const box = boxOf(vectors, dimension);
    return Math.max(...min.map((low, c) => Math.max(low - box.min[c], box.max[c] - max[c])));
  };
  const net = projected(curve, curve.coefficients);
  if (outside(net) <= least) return least;

  const spans = curve.breaks.length - 1;
  const length = net.length / spans;
  const scratch = new Float64Array((curve.degree + 1) * width);
  let farthest = least;
  for (let span = 0; span < spans; span++) {
    if (outside(net.subarray(span * length, (span + 1) * length)) <= farthest) continue;
    for (let s = 1 / 16; s < 1; s += 1 / 16) {
      liftedAt(curve, span, s, scratch);
      farthest = Math.max(farthest, outside(projected(curve, scratch.subarray(0, width))));
    }
  }
  return farthest;
}
