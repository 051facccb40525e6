import { reduceAt } from "./bernstein.ts";
import type { Curve } from "./curve.ts";
import { sameNumbers } from "./knots.ts";
import { type Box, boxOf, equalitySlack, extentOf } from "./points.ts";
import { project } from "./sampling.ts";
import { offsetOf } from "./spans.ts";

/** A curve swings far if it leaves the box of its points by more than this share of the box's longest side. */
const FAR = 0.5;

/**
 * A remark on a curve that swings far outside the points at its knots. A curve on control points has none to swing
 * past, and a trimmed one does not show them all.
 */
export function swingNote(curve: Curve): string | undefined {
  const { knots } = curve;
  const [start, end] = curve.domain;
  if (!knots || start !== knots.values[0] || end !== knots.values.at(-1)) return undefined;
  const box = boxAtKnots(curve, knots.values);
  const extent = extentOf(box);
  if (extent <= 1000 * Math.max(...equalitySlack(box))) return undefined;
  const swing = farthestOutside(curve, box, FAR * extent) / extent;
  if (swing <= FAR) return undefined;
  return (
    `The curve swings far outside its points, by ${Number((100 * swing).toPrecision(2))}% of their extent. ` +
    "A local scheme such as Catmull-Rom on centripetal knots stays closer, and monotone tangents never overshoot."
  );
}

function boxAtKnots(curve: Curve, knots: Float64Array): Box {
  const { breaks, width, dimension } = curve;
  if (!curve.rational && sameNumbers(breaks, knots)) return boxAtBreaks(curve);
  const lifted = new Float64Array(knots.length * width);
  const scratch = new Float64Array((curve.degree + 1) * width);
  for (let i = 0, span = 0; i < knots.length; i++) {
    while (knots[i] > breaks[span + 1]) span++;
    liftedAt(curve, span, (knots[i] - breaks[span]) / (breaks[span + 1] - breaks[span]), scratch);
    for (let c = 0; c < width; c++) lifted[i * width + c] = scratch[c];
  }
  return boxOf(projected(curve, lifted), dimension);
}

/** Every curve passes here on every edit, so the points are read where they stand: first in each span, and last of all. */
function boxAtBreaks(curve: Curve): Box {
  const { coefficients, width, dimension } = curve;
  const { min, max } = boxOf(coefficients.subarray(-width), dimension);
  const step = offsetOf(curve, 1);
  for (let c = 0; c < width; c++) {
    let low = min[c % dimension];
    let high = max[c % dimension];
    for (let at = c; at < coefficients.length; at += step) {
      if (coefficients[at] < low) low = coefficients[at];
      if (coefficients[at] > high) high = coefficients[at];
    }
    min[c % dimension] = low;
    max[c % dimension] = high;
  }
  return { min, max };
}

/** Leaves a span's value, not yet divided by its weight, at the start of `scratch`. */
function liftedAt(curve: Curve, span: number, s: number, scratch: Float64Array): void {
  const offset = offsetOf(curve, span);
  for (let at = 0; at < scratch.length; at++) scratch[at] = curve.coefficients[offset + at];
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
  const net = projected(curve, curve.coefficients);
  const length = net.length / (curve.breaks.length - 1);
  const scratch = new Float64Array((curve.degree + 1) * width);
  let farthest = least;
  for (let c = 0; c < dimension; c++) {
    const next = (from: number): number => firstBeyond(net, from + c, dimension, min[c] - farthest, max[c] + farthest);
    for (let at = next(0); at < net.length; ) {
      const span = Math.floor(at / length);
      for (let s = 1 / 16; s < 1; s += 1 / 16) {
        liftedAt(curve, span, s, scratch);
        const box = boxOf(projected(curve, scratch.subarray(0, width)), dimension);
        farthest = Math.max(farthest, min[c] - box.min[c], box.max[c] - max[c]);
      }
      at = next((span + 1) * length);
    }
  }
  return farthest;
}

/** Where the first of every `stride` numbers lies outside [low, high]; past their end, if none does. */
function firstBeyond(numbers: Float64Array, from: number, stride: number, low: number, high: number): number {
  let at = from;
  while (at < numbers.length && numbers[at] >= low && numbers[at] <= high) at += stride;
  return at;
}
