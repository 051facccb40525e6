import { boxOf, extentOf } from "../../geometry/points.ts";
import type { Edit } from "../../graph/edits.ts";
import { type Evaluation, outcomeOf } from "../../graph/evaluator.ts";
import { hasType } from "../../graph/values.ts";
import { paired } from "../drawing/against-t.ts";
import type { Mark } from "../drawing/marks.ts";
import { type Grid, gridOf, moveGridPoint, placeOf } from "../state/grid-edits.ts";
import { tell } from "../state/messages.ts";
import { insertPoint, movePoint, type PointList, pointAt, pointListOf, removePoint } from "../state/point-edits.ts";

/** Things that can be dragged, all of one node. A view moves them without knowing what they stand for. */
export interface Handles {
  readonly node: string;
  /** Where they are, packed, in the coordinates of the scene's marks. */
  readonly coordinates: Float64Array;
  readonly dimension: number;
  /** How they look. */
  readonly marks: readonly Mark[];
  /** "Point 3", for a screen reader and for the bar of the picked handle. */
  name(index: number): string;
  move(index: number, position: readonly number[]): Edit;
  remove?(index: number): Edit;
  /** The numbers to type, where those are not the position: a tangent's, and not its head's. */
  typed?(index: number): { readonly values: readonly number[]; set(values: readonly number[]): Edit };
  /** Adds one at a position, wherever in the order it fits best. */
  add?(position: readonly number[]): { readonly edit: Edit; readonly index: number };
}

export function positionOf({ coordinates, dimension }: Handles, index: number): number[] {
  return Array.from(coordinates.subarray(index * dimension, (index + 1) * dimension));
}

const DOT = { colour: "ink", size: 4 };
const POLYGON = { colour: "ink-faint", size: 1, dashed: true, opacity: 0.8 };

/** The points of a `points` node. One-dimensional ones stand at `times`, and move only up and down. */
export function pointHandles(
  evaluation: Evaluation,
  node: string,
  withPolygon: boolean,
  times?: Float64Array,
): Handles | undefined {
  const list = pointListOf(evaluation, node);
  if (!list) return undefined;
  const isPlot = list.dimension === 1;
  const count = list.hasClosingPoint ? list.count - 1 : list.count;
  const made = outcomeOf(evaluation, `${node}.points`).value;
  const values = hasType(made, "points") ? made.coordinates : list.points.flat();
  const timeOf = (i: number): number => times?.[i] ?? (list.times && i < list.times.shape[0] ? list.times.at(i) : i);
  const placed = { coordinates: isPlot ? paired(values, 1, timeOf) : values, dimension: Math.max(list.dimension, 2) };
  const own = (position: readonly number[]): readonly number[] => (isPlot ? [position[1]] : position);
  const polygon: Mark = { shape: "polygon", ...placed, lanes: 1, closed: list.closed && !isPlot, style: POLYGON };
  const weightOf = (i: number): number => (list.weights && i < list.weights.shape[0] ? list.weights.at(i) : 1);
  const text = (i: number): string => (weightOf(i) === 1 ? "" : `w = ${Number(weightOf(i).toPrecision(3))}`);
  const weights: Mark[] = list.weights
    ? [{ shape: "labels", ...placed, text, style: { colour: "ink-soft", size: 1 } }]
    : [];
  return {
    node,
    ...placed,
    marks: [...(withPolygon ? [polygon] : []), { shape: "dots", ...placed, hollow: true, style: DOT }, ...weights],
    name: (index) => `Point ${index}`,
    typed: (index) => ({ values: pointAt(list, index), set: (point) => movePoint(list, index, point) }),
    move: (index, position) => movePoint(list, index, own(position)),
    remove: (index) => removePoint(evaluation, list, index, tell),
    add(position) {
      const later = isPlot ? Array.from({ length: count }, (_, i) => timeOf(i)).findIndex((t) => t > position[0]) : 0;
      const index = isPlot ? (later < 0 ? count : later) : bestPlace(list, values, position);
      return {
        index,
        edit: insertPoint(evaluation, list, index, own(position), tell, isPlot ? position[0] : undefined),
      };
    },
  };
}

/** The index at which a new point lengthens the polygon least. A tie goes to the end, where a path is usually drawn on. */
function bestPlace({ dimension, closed }: PointList, values: Float64Array, position: readonly number[]): number {
  const count = values.length / dimension;
  if (count < 2) return count;
  const point = (i: number): Float64Array => values.subarray((i % count) * dimension, ((i % count) + 1) * dimension);
  const between = (a: Float64Array, b: ArrayLike<number>): number => Math.hypot(...a.map((value, c) => value - b[c]));
  const tie = 1e-9 * extentOf(boxOf(values, dimension));
  let [best, least] = [0, closed ? Infinity : between(point(0), position)];
  for (let i = 1; i <= count; i++) {
    const onward = i < count || closed ? between(point(i), position) - between(point(i - 1), point(i)) : 0;
    const detour = between(point(i - 1), position) + onward;
    if (detour <= least + tie) [best, least] = [i, detour];
  }
  return best;
}

/** With more points than this, a grid's net would bury its surface. */
const MOST_IN_NET = 1000;

/** The polygons of a grid's columns and of its rows. */
function netOf({ row, column }: Grid, byRows: Float64Array): Mark[] {
  if (row.count * column.count > MOST_IN_NET) return [];
  const byColumns = byRows.map((_, at) => {
    const point = Math.floor(at / 3);
    return byRows[3 * ((point % row.count) * column.count + Math.floor(point / row.count)) + (at % 3)];
  });
  const polygon = { shape: "polygon", dimension: 3, style: POLYGON } as const;
  return [
    { ...polygon, coordinates: byRows, lanes: column.count, closed: row.closed },
    { ...polygon, coordinates: byColumns, lanes: row.count, closed: column.closed },
  ];
}

/** The points of a `grid` node, row by row. */
export function gridHandles(evaluation: Evaluation, node: string, withNet = false): Handles | undefined {
  const grid = gridOf(evaluation, node);
  if (!grid) return undefined;
  const placed = { coordinates: grid.points.flat(), dimension: 3 };
  return {
    node,
    ...placed,
    marks: [
      ...(withNet ? netOf(grid, placed.coordinates) : []),
      { shape: "dots", ...placed, hollow: true, style: DOT },
    ],
    name: (index) => `Row ${placeOf(grid, index).row}, column ${placeOf(grid, index).column}`,
    move: (index, position) => moveGridPoint(grid, index, position),
  };
}
