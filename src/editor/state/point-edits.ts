import type { Note } from "../../geometry/errors.ts";
import { type Edit, setParams, together } from "../../graph/edits.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { flatOf } from "../../graph/groups/flat.ts";
import { isList, PackedArray, unpack } from "../../graph/packed.ts";
import { blankOf, perPointParamsAfter } from "../../graph/sources.ts";
import { hasType } from "../../graph/values.ts";

/** A `points` node's lists as the document holds them, which can be edited even while the node is in error. */
export interface PointList {
  readonly node: string;
  readonly count: number;
  readonly dimension: number;
  readonly closed: boolean;
  /** Whether the last point only closes the loop, and so is the first once more. */
  readonly hasClosingPoint: boolean;
  readonly points: PackedArray;
  readonly weights?: PackedArray;
  readonly times?: PackedArray;
}

/** Nothing if the node's points are no list of points. */
export function pointListOf(evaluation: Evaluation, node: string): PointList | undefined {
  const { document, states } = flatOf(evaluation);
  const params = document.nodes.get(node)?.params ?? {};
  const isEmpty = params.points === undefined || (isList(params.points) && params.points.length === 0);
  const points = isEmpty ? PackedArray.of(new Float64Array(), [0, 2]) : params.points;
  if (!(points instanceof PackedArray) || points.shape.length > 2) return undefined;
  const [count, dimension = 1] = points.shape;
  const numbers = (list: unknown): PackedArray | undefined =>
    list instanceof PackedArray && list.shape.length === 1 ? list : undefined;
  const state = states.get(node);
  const output = state?.error ? undefined : state?.outputs.points;
  const hasClosingPoint = hasType(output, "points") && output.count < count;
  const closed = params.closed === true;
  return {
    node,
    count,
    dimension,
    closed,
    hasClosingPoint,
    points,
    weights: numbers(params.weights),
    times: numbers(params.times),
  };
}

export function pointAt({ points, dimension }: PointList, index: number): number[] {
  return Array.from({ length: dimension }, (_, c) => points.at(index * dimension + c));
}

export function movePoint(list: PointList, index: number, position: readonly number[]): Edit {
  const moved = list.points.with(index * list.dimension, position);
  const closing = list.hasClosingPoint && index === 0;
  return setParams(list.node, { points: closing ? moved.with((list.count - 1) * list.dimension, position) : moved });
}

/** A list of `length` numbers: the old ones as far as they go, then what `more` gives. */
function padded(list: PackedArray | undefined, length: number, more: (index: number) => number): PackedArray {
  const known = list?.shape[0] ?? 0;
  if (list && known >= length) return list;
  return PackedArray.of(
    new Float64Array(length).map((_, i) => (list && i < known ? list.at(i) : more(i))),
    [length],
  );
}

export function setWeight({ node, weights, count }: PointList, index: number, weight: number): Edit {
  return setParams(node, { weights: padded(weights, count, () => 1).with(index, [weight]) });
}

/** The time that an index has; past the ends of the list, the nearest step goes on. */
function timeAt(times: PackedArray | undefined, index: number): number {
  const last = (times?.shape[0] ?? 0) - 1;
  if (!times || last < 1) return index + (last === 0 && times ? times.at(0) : 0);
  if (index < 0) return times.at(0) + index * (times.at(1) - times.at(0));
  return index <= last ? times.at(index) : times.at(last) + (index - last) * (times.at(last) - times.at(last - 1));
}

/** The times that the points need, the return's among them, with those that are missing filled in. */
export function allTimes({ times, count, closed, hasClosingPoint }: PointList): PackedArray {
  return padded(times, closed && !hasClosingPoint ? count + 1 : count, (i) => timeAt(times, i));
}

export function setTime(list: PointList, index: number, time: number): Edit {
  return setParams(list.node, { times: allTimes(list).with(index, [time]) });
}

/** Puts a point in before the one at `index`. Its weight is 1, and its time, unless given, lies between its neighbours'. */
export function insertPoint(
  evaluation: Evaluation,
  list: PointList,
  index: number,
  position: readonly number[],
  note: Note,
  at?: number,
): Edit {
  const { times } = list;
  const [before, after] = [timeAt(times, index - 1), timeAt(times, index)];
  const isLast = index >= (times?.shape[0] ?? 0);
  const fits = at !== undefined && (index === 0 || at > before) && (isLast || at < after);
  const time = fits ? at : index === 0 ? before : isLast ? after : (before + after) / 2;
  return together(
    setParams(list.node, {
      points: list.points.spliced(index, 0, position),
      weights: list.weights && padded(list.weights, list.count, () => 1).spliced(index, 0, [1]),
      times: times && padded(times, list.count, (i) => timeAt(times, i)).spliced(index, 0, [time]),
    }),
    followPoints(
      evaluation,
      list.node,
      (entries) => (index < entries.length ? entries.toSpliced(index, 0, null) : entries),
      note,
    ),
  );
}

export function removePoint(evaluation: Evaluation, list: PointList, index: number, note: Note): Edit {
  const without = (packed?: PackedArray): PackedArray | undefined =>
    packed && index < packed.shape[0] ? packed.spliced(index, 1) : packed;
  const points = list.points.spliced(index, 1);
  // The closing point is the first point again, so it becomes the new first point.
  const closing = list.hasClosingPoint && index === 0;
  return together(
    setParams(list.node, {
      points: closing ? points.with((list.count - 2) * list.dimension, pointAt(list, 1)) : points,
      weights: without(list.weights),
      times: without(list.times),
    }),
    followPoints(evaluation, list.node, (entries) => entries.toSpliced(index, 1), note),
  );
}

/** Keeps what later nodes hold for each point, such as given tangents, with its point. What cannot follow is reset. */
function followPoints(
  evaluation: Evaluation,
  source: string,
  change: (entries: unknown[]) => unknown[],
  note: Note,
): Edit {
  const { catalogue, document } = flatOf(evaluation);
  const isVectors = (entries: unknown): entries is unknown[] =>
    Array.isArray(entries) &&
    entries.every((entry) => entry === null || (Array.isArray(entry) && typeof entry[0] === "number"));
  const edits = perPointParamsAfter(catalogue, document.nodes, source).map(([id, name]) => {
    const stored = unpack(document.nodes.get(id)?.params[name]);
    if (isVectors(stored)) return setParams(id, { [name]: change(stored) });
    if (Array.isArray(stored) && stored.every(isVectors)) return setParams(id, { [name]: stored.map(change) });
    note(`\`${id}.${name}\` no longer fits the points, and was reset.`);
    return setParams(id, { [name]: blankOf(catalogue, document.nodes, id, name) });
  });
  return together(...edits);
}
