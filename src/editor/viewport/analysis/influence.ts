import { subscript } from "../../../geometry/basis.ts";
import type { Curve } from "../../../geometry/curve.ts";
import { InputError } from "../../../geometry/errors.ts";
import { clamp } from "../../../geometry/indices.ts";
import type { Spans } from "../../../geometry/spans.ts";
import { offsetOf } from "../../../geometry/spans.ts";
import { nodeOfRef } from "../../../graph/document.ts";
import type { Evaluation } from "../../../graph/evaluator.ts";
import { type Influence, influenceOf } from "../../../graph/influence.ts";
import { schemeOf } from "../../../graph/replay.ts";
import type { PlottedFunction } from "../../drawing/basis-marks.ts";
import type { Mark } from "../../drawing/marks.ts";
import { inPlane } from "../../drawing/value-marks.ts";
import { isDragging } from "../../pointer.ts";
import { seriesColour } from "../../state/shown.ts";
import { store } from "../../state/store.ts";
import { type Handles, positionOf } from "../handles.ts";
import { packed } from "./places.ts";
import { analyse, analysis, type Subject } from "./state.ts";

/** Of a longer list, the plot has this many points, around the one that is picked. */
const MOST_INFLUENCES = 24;
/** An influence that never ends is plotted as far as this many spans beyond those of the plotted points. */
const FARTHEST = 40;
/** A replay costs as much as a dozen edits, so on a longer curve it waits until a drag has ended. */
const MOST_SPANS_IN_DRAG = 1000;
const REST_MS = 200;

export interface PointInfluence extends PlottedFunction {
  readonly index: number;
  /** The spans of the curve that it moves. */
  readonly spans: Uint32Array;
}

export interface Influences {
  /** The node that holds the points. */
  readonly source: string;
  readonly count: number;
  readonly exact: boolean;
  readonly first: number;
  /** A lane for each point from `first` on. */
  readonly curve: Curve;
  readonly functions: readonly PointInfluence[];
}

let latest: { key: readonly unknown[]; states: Evaluation["states"]; result: Influences | InputError } | undefined;
let waiting: number | undefined;

/** Whether the functions stay as they are for now. If so, the views are asked to draw again a little later. */
function mustWait({ breaks }: Curve): boolean {
  if (!isDragging() || breaks.length <= MOST_SPANS_IN_DRAG) return false;
  clearTimeout(waiting);
  waiting = window.setTimeout(() => analyse({}), REST_MS);
  return true;
}

/** Each point's function under the subject's scheme, or why there is none. The viewport and the plot share one replay. */
export function influencesOf(subject: Subject): Influences | InputError {
  const picked = store.selection.handle?.index ?? 0;
  const { evaluation, ref, curve } = subject;
  const key = [ref, picked, curve.breaks.length];
  if (!latest?.key.every((each, i) => each === key[i]) || (latest.states !== evaluation.states && !mustWait(curve))) {
    latest = { key, states: evaluation.states, result: measure(subject, picked) };
  }
  return latest.result;
}

function measure({ evaluation, ref }: Subject, picked: number): Influences | InputError {
  try {
    const scheme = schemeOf(evaluation, ref, "curve");
    const { count } = scheme.points;
    const length = Math.min(count, MOST_INFLUENCES);
    const first = clamp(picked - MOST_INFLUENCES / 2, 0, count - length);
    const indices = Array.from({ length }, (_, i) => first + i);
    const influence = influenceOf(scheme, indices);
    const functions = indices.map((index, lane) =>
      plotted(influence, index, lane, length < count ? [first - FARTHEST, first + length + FARTHEST] : [0, Infinity]),
    );
    const { curve, exact } = influence;
    return {
      source: nodeOfRef(scheme.source),
      count,
      exact,
      first,
      curve,
      functions: functions.filter(({ spans }) => spans.length > 0),
    };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The spans `from` to `to` of one lane. */
function partOf(spans: Spans, lanes: number, lane: number, from: number, to: number): Spans {
  const width = spans.width / lanes;
  const coefficients = new Float64Array((to - from) * (spans.degree + 1) * width).map(
    (_, at) =>
      spans.coefficients[offsetOf(spans, from) + Math.floor(at / width) * spans.width + lane * width + (at % width)],
  );
  return { breaks: spans.breaks.subarray(from, to + 1), degree: spans.degree, width, coefficients };
}

function plotted(
  { curve, spans: reaches }: Influence,
  index: number,
  lane: number,
  [low, high]: readonly number[],
): PointInfluence {
  const spans = reaches[lane];
  const near = spans.filter((span) => span >= low && span < high);
  const [from, to] = near.length > 0 ? [near[0], near[near.length - 1] + 1] : [0, 1];
  const colour = seriesColour(index);
  const part = partOf(curve, curve.lanes, lane, from, to);
  const mark = inPlane({
    shape: "curve",
    spans: part,
    dimension: 1,
    lanes: 1,
    rational: curve.rational,
    style: { colour, size: 1.75 },
  });
  return { index, spans, name: `φ${subscript(index)}`, colour, mark };
}

/** The function of the point that is pointed at, or else picked. */
export function litOf({ source, functions }: Influences): PointInfluence | undefined {
  const handle = analysis.value.lit ?? store.selection.handle;
  return handle?.node === source ? functions.find(({ index }) => index === handle.index) : undefined;
}

/** A glow under the lit point, and under the part of the curve that it moves. */
export function reachMarks({ curve }: Subject, influences: Influences, handles: readonly Handles[]): Mark[] {
  const lit = litOf(influences);
  if (!lit) return [];
  const { spans, colour, index } = lit;
  const style = { colour, size: 10, opacity: 0.35 };
  const starts = [...spans.keys()].filter((i) => spans[i - 1] !== spans[i] - 1);
  const stretches = starts.map((start, n): Mark => {
    const part = partOf(curve, 1, 0, spans[start], spans[(starts[n + 1] ?? spans.length) - 1] + 1);
    return inPlane({
      shape: "curve",
      spans: part,
      dimension: curve.dimension,
      lanes: 1,
      rational: curve.rational,
      style,
      unframed: true,
    });
  });
  const points = handles.find(
    ({ node, coordinates, dimension }) => node === influences.source && index * dimension < coordinates.length,
  );
  return points
    ? [
        ...stretches,
        { shape: "dots", ...packed([positionOf(points, index)]), style: { colour, size: 10, opacity: 0.7 } },
      ]
    : stretches;
}
