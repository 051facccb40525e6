import { allocate } from "./limits.ts";

/** How the numbers of one point, or of one coefficient, are arranged: `lanes` vectors, one after another. */
export interface Layout {
  readonly dimension: number;
  /** Parallel lists that share their knots, such as the rows of a grid. A plain list has one. */
  readonly lanes: number;
}

/** "3D", "3D in 4 lanes". */
export function layoutName({ dimension, lanes }: Layout): string {
  return `${dimension}D${lanes > 1 ? ` in ${lanes} lanes` : ""}`;
}

export interface Points extends Layout {
  readonly kind: "points";
  readonly count: number;
  readonly closed: boolean;
  /** Point by point, and within a point lane by lane. */
  readonly coordinates: Float64Array;
  /** One for each point and lane. Left out where all are 1. */
  readonly weights?: Float64Array;
  /** One for each point; closed points may have one more, for the return to the first. */
  readonly times?: Float64Array;
}

type PointsOptions = Pick<Points, "dimension"> & Partial<Pick<Points, "lanes" | "closed" | "weights" | "times">>;

export function makePoints(coordinates: Float64Array, options: PointsOptions): Points {
  const { dimension, lanes = 1, closed = false, weights, times } = options;
  return {
    kind: "points",
    count: coordinates.length / (dimension * lanes),
    dimension,
    lanes,
    closed,
    coordinates,
    ...(weights?.some((weight) => weight !== 1) && { weights }),
    ...(times && { times }),
  };
}

/** One lane, as plain points. */
export function laneOf(points: Points, lane: number): Points {
  const { count, lanes, dimension, coordinates, weights } = points;
  if (lanes === 1) return points;
  const pick = (table: Float64Array, width: number): Float64Array =>
    new Float64Array(count * width).map(
      (_, at) => table[(Math.floor(at / width) * lanes + lane) * width + (at % width)],
    );
  return makePoints(pick(coordinates, dimension), { ...points, lanes: 1, weights: weights && pick(weights, 1) });
}

export interface Box {
  readonly min: number[];
  readonly max: number[];
}

/** The box around packed vectors. With none, it runs from Infinity to -Infinity. */
export function boxOf(coordinates: Float64Array, dimension: number): Box {
  const box: Box = { min: [], max: [] };
  for (let c = 0; c < dimension; c++) {
    let min = Infinity;
    let max = -Infinity;
    for (let at = c; at < coordinates.length; at += dimension) {
      if (coordinates[at] < min) min = coordinates[at];
      if (coordinates[at] > max) max = coordinates[at];
    }
    box.min.push(min);
    box.max.push(max);
  }
  return box;
}

/** The longest side of a box: the size that tolerances are relative to. */
export function extentOf({ min, max }: Box): number {
  return min.reduce((extent, low, c) => Math.max(extent, max[c] - low), 0);
}

/** For each coordinate, how far apart equal points may be: 1e-12 of the extent, or a few roundings. */
export function equalitySlack(box: Box): number[] {
  const extent = extentOf(box);
  return box.min.map((low, c) => Math.max(1e-12 * extent, 4 * Number.EPSILON * Math.max(-low, box.max[c])));
}

/** A test of whether two of the points are equal, in every lane. */
export function equalityOf({ coordinates, dimension, lanes }: Points): (i: number, j: number) => boolean {
  const slack = equalitySlack(boxOf(coordinates, dimension));
  const width = dimension * lanes;
  return (i, j) => {
    for (let c = 0; c < width; c++) {
      if (Math.abs(coordinates[i * width + c] - coordinates[j * width + c]) > slack[c % dimension]) return false;
    }
    return true;
  };
}

/** Whether closed points end with their first point again, which then is not to be counted twice. */
export function hasClosingPoint(points: Points): boolean {
  return points.closed && points.count > 1 && equalityOf(points)(0, points.count - 1);
}

/** |pⱼ − pᵢ| in one lane. */
export function distance({ coordinates, dimension, lanes }: Points, i: number, j: number, lane: number): number {
  const from = (i * lanes + lane) * dimension;
  const to = (j * lanes + lane) * dimension;
  let squared = 0;
  for (let c = 0; c < dimension; c++) squared += (coordinates[to + c] - coordinates[from + c]) ** 2;
  if (squared > 1e-290 && squared < Infinity) return Math.sqrt(squared);
  // The squares vanished or overflowed, which the slower `hypot` avoids.
  let length = 0;
  for (let c = 0; c < dimension; c++) length = Math.hypot(length, coordinates[to + c] - coordinates[from + c]);
  return length;
}

/** Weighted points as plain points (w·p, w) of one more dimension, on which a scheme runs as on any others. */
export function homogeneous(points: Points): Points {
  const { weights, coordinates, dimension } = points;
  if (!weights) return points;
  const lifted = allocate(weights.length * (dimension + 1), "The weighted points");
  weights.forEach((weight, i) => {
    for (let c = 0; c < dimension; c++) lifted[i * (dimension + 1) + c] = weight * coordinates[i * dimension + c];
    lifted[i * (dimension + 1) + dimension] = weight;
  });
  return makePoints(lifted, { ...points, dimension: dimension + 1, weights: undefined });
}
