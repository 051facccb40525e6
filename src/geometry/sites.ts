import { continued } from "./indices.ts";
import { interval, type Knots, requireKnotsOf, requireTwoPoints, uniformKnots } from "./knots.ts";
import { zeros } from "./memory.ts";
import type { Layout, Points } from "./points.ts";

/**
 * Points on their knots, as a scheme's formula sees them. Dropped repeats are gone, any index is valid (it wraps, or
 * stays at the end of an open list), and the coordinate `c` runs through all lanes.
 */
export class Sites implements Layout {
  /** @internal */
  readonly knots: Knots;
  readonly closed: boolean;
  readonly dimension: number;
  readonly lanes: number;
  /** The numbers in one point: dimension × lanes. */
  readonly width: number;
  readonly count: number;
  /** @internal */
  readonly spans: number;
  /** @internal */
  readonly coordinates: Float64Array;

  /** @internal */
  constructor(points: Points, knots: Knots) {
    this.knots = knots;
    this.closed = points.closed;
    this.dimension = points.dimension;
    this.lanes = points.lanes;
    this.width = points.dimension * points.lanes;
    this.count = knots.kept?.length ?? points.count;
    this.spans = knots.values.length - 1;
    this.coordinates = knots.kept ? select(points.coordinates, knots.kept, this.width) : points.coordinates;
  }

  /** Coordinate c of pᵢ. */
  point(i: number, c: number): number {
    return this.coordinates[continued(i, this.count, this.closed) * this.width + c];
  }

  /** hᵢ = uᵢ₊₁ − uᵢ. */
  interval(i: number): number {
    return interval(this.knots, i);
  }

  /** Coordinate c of sᵢ = (pᵢ₊₁ − pᵢ)/hᵢ. */
  secant(i: number, c: number): number {
    const { coordinates, width } = this;
    const u = this.knots.values;
    // Inside the list no index needs to be continued, which is most of the work.
    if (i >= 0 && i + 1 < this.count) {
      return (coordinates[(i + 1) * width + c] - coordinates[i * width + c]) / (u[i + 1] - u[i]);
    }
    return (this.point(i + 1, c) - this.point(i, c)) / this.interval(i);
  }

  /** @internal The neighbour before point i; at the start of an open list, the point itself. */
  previous(i: number): number {
    return this.isStart(i) ? i : i - 1;
  }

  /** @internal The neighbour after point i; at the end of an open list, the point itself. */
  next(i: number): number {
    return this.isEnd(i) ? i : i + 1;
  }

  isStart(i: number): boolean {
    return !this.closed && i === 0;
  }

  isEnd(i: number): boolean {
    return !this.closed && i === this.count - 1;
  }
}

/** Checks that the points and the knots belong together. Without knots, uᵢ = i. */
export function sitesOf(points: Points, knots?: Knots): Sites {
  requireTwoPoints(points);
  if (knots) requireKnotsOf(points, knots, "knots");
  return new Sites(points, knots ?? uniformKnots(points));
}

/** Some rows of a table, each `width` numbers long. */
export function select(coordinates: Float64Array, indices: Uint32Array, width: number): Float64Array {
  const selected = zeros(indices.length * width);
  indices.forEach((index, i) => {
    for (let c = 0; c < width; c++) selected[i * width + c] = coordinates[index * width + c];
  });
  return selected;
}
