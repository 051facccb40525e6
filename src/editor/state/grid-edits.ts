import type { Note } from "../../geometry/errors.ts";
import { wrap } from "../../geometry/indices.ts";
import { type Edit, setParams } from "../../graph/edits.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { flatOf } from "../../graph/groups/flat.ts";
import { PackedArray, unpack } from "../../graph/packed.ts";
import { replaceData } from "../../graph/sources.ts";
import { hasType } from "../../graph/values.ts";

/** The rows of a grid, or its columns. */
export type Way = "row" | "column";

interface Lines {
  readonly count: number;
  /** One fewer if the last only closes the grid, and so is the first once more. */
  readonly distinct: number;
  readonly closed: boolean;
}

/** A `grid` node's lists as the document holds them, which can be edited even while the node is in error. */
export interface Grid extends Readonly<Record<Way, Lines>> {
  readonly node: string;
  readonly points: PackedArray;
  readonly weights?: PackedArray;
}

/** Nothing if the node's points are no rows of 3D points, all of one length. */
export function gridOf(evaluation: Evaluation, node: string): Grid | undefined {
  const { document, states } = flatOf(evaluation);
  const { points, weights, closedU, closedV } = document.nodes.get(node)?.params ?? {};
  if (!(points instanceof PackedArray) || points.shape.length !== 3 || points.shape[2] !== 3) return undefined;
  const [rows, columns] = points.shape;
  const state = states.get(node);
  const made = state?.error ? undefined : state?.outputs.rows;
  const distinct = hasType(made, "points") ? [made.lanes, made.count] : [rows, columns];
  return {
    node,
    points,
    weights: weights instanceof PackedArray && weights.shape.length === 2 ? weights : undefined,
    row: { count: rows, distinct: distinct[0], closed: closedV === true },
    column: { count: columns, distinct: distinct[1], closed: closedU === true },
  };
}

/** The row and the column of a point, which are counted row by row. */
export function placeOf({ column }: Grid, index: number): Record<Way, number> {
  return { row: Math.floor(index / column.count), column: index % column.count };
}

/** A point, with those that repeat it to close the grid. */
function twinsOf(grid: Grid, index: number): number[] {
  const place = placeOf(grid, index);
  const lines = (way: Way): number[] => {
    const { count, distinct } = grid[way];
    return distinct < count && place[way] % distinct === 0 ? [0, distinct] : [place[way]];
  };
  return lines("row").flatMap((row) => lines("column").map((column) => row * grid.column.count + column));
}

export function moveGridPoint(grid: Grid, index: number, position: readonly number[]): Edit {
  const points = twinsOf(grid, index).reduce((moved, twin) => moved.with(3 * twin, position), grid.points);
  return setParams(grid.node, { points });
}

/** A weight for each point: those that there are, and 1 for the rest. */
export function allWeights(grid: Grid): PackedArray {
  const { weights, row, column } = grid;
  if (weights?.shape[0] === row.count && weights.shape[1] === column.count) return weights;
  const values = new Float64Array(row.count * column.count).map((_, index) => {
    const place = placeOf(grid, index);
    const isGiven = weights && place.row < weights.shape[0] && place.column < weights.shape[1];
    return isGiven ? weights.at(place.row * weights.shape[1] + place.column) : 1;
  });
  return PackedArray.of(values, [row.count, column.count]);
}

export function setGridWeight(grid: Grid, index: number, weight: number): Edit {
  const weights = twinsOf(grid, index).reduce((set, twin) => set.with(twin, [weight]), allWeights(grid));
  return setParams(grid.node, { weights });
}

/** A line of a new grid: one of the old ones, or a share of the way from one to another, which may go past it. */
type Recipe = readonly [from: number, to: number, share: number];

function mixed(from: number, to: number, share: number): number {
  if (share === 0) return from;
  // Cleaned of its rounding, so that the mean of 0.1 and 0.2 reads 0.15.
  return Number((from + share * (to - from)).toPrecision(14));
}

/** The grid with other rows or columns. One that closed it by repeating the first still does. */
function rebuilt(evaluation: Evaluation, grid: Grid, way: Way, recipes: Recipe[], note: Note): Edit {
  const { catalogue, document } = flatOf(evaluation);
  const lines = grid[way].distinct < grid[way].count ? [...recipes, recipes[0]] : recipes;
  const [rows, columns] = way === "row" ? [lines.length, grid.column.count] : [grid.row.count, lines.length];
  const remade = (old: PackedArray, size: number, mostShare: number): PackedArray => {
    const values = new Float64Array(rows * columns * size).map((_, at) => {
      const [row, column] = [Math.floor(at / size / columns), Math.floor(at / size) % columns];
      const [from, to, share] = lines[way === "row" ? row : column];
      const on = (line: number): number =>
        old.at(
          (way === "row" ? line * grid.column.count + column : row * grid.column.count + line) * size + (at % size),
        );
      return mixed(on(from), on(to), Math.min(share, mostShare));
    });
    return PackedArray.of(values, [rows, columns, ...old.shape.slice(2)]);
  };
  // A weight is not carried on past the end, where it could fall below zero.
  const lists = { points: remade(grid.points, 3, 2), weights: grid.weights && remade(allWeights(grid), 1, 1) };
  return replaceData(
    catalogue,
    document.nodes,
    grid.node,
    { ...document.nodes.get(grid.node)?.params, ...lists },
    note,
  );
}

function unchanged({ distinct }: Lines): Recipe[] {
  return Array.from({ length: distinct }, (_, line) => [line, line, 0]);
}

/** Puts a row or a column in before the one at `at`: midway between its neighbours, or a step on from an open end. */
export function insertLine(evaluation: Evaluation, grid: Grid, way: Way, at: number, note: Note): Edit {
  const { distinct, closed } = grid[way];
  const last = distinct - 1;
  const onward: Recipe = at === 0 ? [Math.min(1, last), 0, 2] : [Math.max(last - 1, 0), last, 2];
  const between: Recipe = [wrap(at - 1, distinct), wrap(at, distinct), 0.5];
  const added = closed || (at > 0 && at <= last) ? between : onward;
  return rebuilt(evaluation, grid, way, unchanged(grid[way]).toSpliced(at, 0, added), note);
}

export function removeLine(evaluation: Evaluation, grid: Grid, way: Way, at: number, note: Note): Edit {
  return rebuilt(evaluation, grid, way, unchanged(grid[way]).toSpliced(at, 1), note);
}

/**
 * Ragged rows made whole, or nothing if more is wrong with them. A missing coordinate is 0, and a short row carries on
 * from its end by the steps of the longest. No number that was given changes.
 */
export function filledIn(stored: unknown): number[][][] | undefined {
  const isPoint = (point: unknown): point is number[] =>
    Array.isArray(point) && point.length <= 3 && point.every(Number.isFinite);
  const isRow = (row: unknown): row is number[][] => Array.isArray(row) && row.length > 0 && row.every(isPoint);
  const given = unpack(stored);
  if (!Array.isArray(given) || given.length === 0 || !given.every(isRow)) return undefined;
  const rows = given.map((row) => row.map(([x = 0, y = 0, z = 0]) => [x, y, z]));
  const longest = rows.reduce((most, row) => (row.length > most.length ? row : most));
  return rows.map((row) => {
    const end = row.length - 1;
    return longest.map(
      (point, i) => row[i] ?? point.map((value, c) => Number((row[end][c] + value - longest[end][c]).toPrecision(14))),
    );
  });
}
