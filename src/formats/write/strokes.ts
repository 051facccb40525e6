/** A curve as a drawing or a CAD model holds it: unbroken lines in the plane or in space. */
import { mix, multiplyByLine } from "../../geometry/bernstein.ts";
import { Curve } from "../../geometry/curve.ts";
import { counted, InputError, type Note } from "../../geometry/errors.ts";
import { jumpTest } from "../../geometry/jumps.ts";
import { polylineParameters } from "../../geometry/polyline.ts";
import { elevated, emptySpans, offsetOf } from "../../geometry/spans.ts";
import { toleranceFor } from "./tolerance.ts";
import type { WriteOptions } from "./writer.ts";

export interface Strokes {
  /** Each has one lane, no gap, and a degree of at least 1. It is closed only if it is a whole loop. */
  readonly strokes: readonly Curve[];
  readonly tolerance: number;
}

/** `most` is the number of coordinates that the format has. */
export function strokesOf(curve: Curve, most: 2 | 3, options: WriteOptions, note: Note): Strokes {
  const { dimension, lanes } = curve;
  if (dimension === 1) note("The values are drawn as their graph, with t as x.");
  if (dimension > most) {
    note(`Of the curve's ${dimension} coordinates, only the first ${most === 2 ? "two" : "three"} are written.`);
  }
  const drawn = dimension === 1 ? graphOf(curve, options.scale ?? 1) : selected(curve, 0, lanes, most);
  const parts = lanesOf(drawn).flatMap(unbrokenParts);
  if (parts.length > lanes) note(`The curve has gaps, so it is written in ${counted(parts.length, "part")}.`);
  if (drawn.degree === 0) {
    throw new InputError("A curve of degree 0 is only points, with no line to draw. Raise its order, or write `csv`.");
  }
  return { strokes: parts, tolerance: toleranceFor(drawn, options) };
}

/** The points of a polyline within a distance of a stroke, one after another. */
export function polylineOf(stroke: Curve, tolerance: number): Float64Array {
  const parameters = polylineParameters(stroke, tolerance);
  const points = new Float64Array(parameters.length * stroke.dimension);
  for (const [i, t] of parameters.entries()) points.set(stroke.at(t), i * stroke.dimension);
  return points;
}

export function lanesOf(curve: Curve): Curve[] {
  return Array.from({ length: curve.lanes }, (_, lane) => selected(curve, lane, 1, curve.dimension));
}

/** The spans from one up to another, as an open curve. */
export function partOf(curve: Curve, from: number, to: number): Curve {
  const breaks = curve.breaks.subarray(from, to + 1);
  const coefficients = curve.coefficients.subarray(offsetOf(curve, from), offsetOf(curve, to));
  return new Curve({ ...curve, breaks, coefficients }, { ...curve, closed: false });
}

/** Some of the lanes, with at most so many of their coordinates. */
function selected(curve: Curve, firstLane: number, lanes: number, most: number): Curve {
  if (lanes === curve.lanes && curve.dimension <= most) return curve;
  const dimension = Math.min(curve.dimension, most);
  const [stride, kept] = [curve.width / curve.lanes, curve.rational ? dimension + 1 : dimension];
  const spans = emptySpans(curve.breaks, curve.degree, lanes * kept, "The curve");
  for (let from = firstLane * stride, to = 0; to < spans.coefficients.length; from += curve.width) {
    for (let lane = 0; lane < lanes; lane++) {
      for (let c = 0; c < kept; c++) {
        spans.coefficients[to++] = curve.coefficients[from + lane * stride + (c < dimension ? c : curve.dimension)];
      }
    }
  }
  return new Curve(spans, { ...curve, dimension, lanes });
}

/** (scale·t, value) for values that are scaled already. A quotient needs w·t, and so one degree more. */
function graphOf(curve: Curve, scale: number): Curve {
  const { breaks, lanes, rational } = curve;
  const degree = rational ? curve.degree + 1 : Math.max(curve.degree, 1);
  const values = elevated(curve, degree);
  const stride = curve.width / lanes;
  const graph = emptySpans(breaks, degree, curve.width + lanes, "The curve");
  const x = new Float64Array(degree + 1);
  for (let span = 0; span < breaks.length - 1; span++) {
    const [start, end] = [scale * breaks[span], scale * breaks[span + 1]];
    for (let lane = 0; lane < lanes; lane++) {
      if (rational) {
        const w = offsetOf(curve, span) + lane * stride + 1;
        for (let j = 0; j < degree; j++) x[j] = curve.coefficients[w + j * curve.width];
        multiplyByLine(x, degree - 1, 1, start, end);
      } else for (let j = 0; j <= degree; j++) x[j] = mix(start, end, j / degree);
      for (let j = 0; j <= degree; j++) {
        const from = offsetOf(values, span) + j * values.width + lane * stride;
        const to = offsetOf(graph, span) + j * graph.width + lane * (stride + 1);
        graph.coefficients[to] = x[j];
        for (let c = 0; c < stride; c++) graph.coefficients[to + 1 + c] = values.coefficients[from + c];
      }
    }
  }
  return new Curve(graph, { ...curve, dimension: 2, closed: false });
}

function unbrokenParts(curve: Curve): Curve[] {
  const jumpAt = jumpTest(curve);
  const count = curve.breaks.length - 1;
  const starts = [0];
  for (let span = 1; span < count; span++) if (jumpAt(span)?.order === 0) starts.push(span);
  if (starts.length === 1 && !(curve.closed && jumpAt(0)?.order === 0)) return [curve];
  return starts.map((start, i) => partOf(curve, start, starts[i + 1] ?? count));
}
