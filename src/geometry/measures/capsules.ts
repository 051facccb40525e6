import { halvesOf } from "../bernstein.ts";
import type { Curve } from "../curve.ts";
import { clamp } from "../indices.ts";
import { allocate } from "../limits.ts";
import { offsetOf } from "../spans.ts";

/**
 * A hierarchy of bounds on one lane of a curve. A run of spans lies within some radius of its chord, and is halved
 * into two shorter runs. On a smooth curve the radius falls with the square of the length, which a box's slack does not.
 */
export class Capsules {
  private readonly dimension: number;
  /** Where each span starts and ends, since a curve may have gaps. */
  private readonly ends: Float64Array;
  /** Of the run `first`…`last`, at `slotOf(first, last)`. */
  private readonly radii: Float64Array;

  constructor(curve: Curve, lane: number) {
    const { breaks, degree, width, lanes, dimension, rational, coefficients } = curve;
    const spans = breaks.length - 1;
    this.dimension = dimension;
    this.ends = allocate(2 * spans * dimension, "The curve's bounds");
    this.radii = new Float64Array(2 * spans);

    const net = new Float64Array((degree + 1) * (dimension + 1)).fill(1);
    const point = new Float64Array(dimension);
    const controlPoint = (of: Float64Array, j: number): Float64Array => {
      for (let c = 0; c < dimension; c++) point[c] = of[j * (dimension + 1) + c] / of[j * (dimension + 1) + dimension];
      return point;
    };
    /** A span lies within its control points once their weights are positive, which halving brings about. */
    const radiusOf = (part: Float64Array, span: number): number => {
      let radius = 0;
      for (let j = 0; j <= degree; j++) {
        if (part[j * (dimension + 1) + dimension] <= 0) {
          return Math.max(...halvesOf(part, dimension + 1).map((half) => radiusOf(half, span)));
        }
        radius = Math.max(radius, this.fromChord(controlPoint(part, j), 0, span, span));
      }
      return radius;
    };
    for (let span = 0, stride = rational ? dimension + 1 : dimension; span < spans; span++) {
      const offset = offsetOf(curve, span) + (lane * width) / lanes;
      for (let j = 0; j <= degree; j++) {
        for (let c = 0; c < stride; c++) net[j * (dimension + 1) + c] = coefficients[offset + j * width + c];
      }
      this.ends.set(controlPoint(net, 0), 2 * span * dimension);
      this.ends.set(controlPoint(net, degree), (2 * span + 1) * dimension);
      this.radii[slotOf(span, span)] = radiusOf(net, span);
    }
    this.enclose(0, spans - 1);
  }

  /** No point of the spans `first`…`last`, a run of the hierarchy, is nearer to the given one than this. */
  leastDistance(point: Float64Array, first: number, last: number): number {
    return Math.max(0, this.fromChord(point, 0, first, last) - this.radii[slotOf(first, last)]);
  }

  private enclose(first: number, last: number): void {
    if (first === last) return;
    let radius = 0;
    for (let end = 2 * first; end <= 2 * last + 1; end++) {
      const own = this.radii[slotOf(end >> 1, end >> 1)];
      radius = Math.max(radius, own + this.fromChord(this.ends, end * this.dimension, first, last));
    }
    this.radii[slotOf(first, last)] = radius;
    this.enclose(first, middleOf(first, last));
    this.enclose(middleOf(first, last) + 1, last);
  }

  /** The distance of the point at `points[at]` from the segment that joins the ends of a run. */
  private fromChord(points: Float64Array, at: number, first: number, last: number): number {
    const { ends, dimension } = this;
    const a = 2 * first * dimension;
    const b = (2 * last + 1) * dimension;
    let along = 0;
    let whole = 0;
    for (let c = 0; c < dimension; c++) {
      const side = ends[b + c] - ends[a + c];
      along += side * (points[at + c] - ends[a + c]);
      whole += side * side;
    }
    const share = whole > 0 ? clamp(along / whole, 0, 1) : 0;
    let squared = 0;
    for (let c = 0; c < dimension; c++) {
      const gap = points[at + c] - ends[a + c] - share * (ends[b + c] - ends[a + c]);
      squared += gap * gap;
    }
    return Math.sqrt(squared);
  }
}

/** The last span of a run's first half. */
export function middleOf(first: number, last: number): number {
  return (first + last) >> 1;
}

/** Single spans take the even slots. A longer run takes the odd one at which it is halved, as no other run is. */
function slotOf(first: number, last: number): number {
  return first === last ? 2 * first : 2 * middleOf(first, last) + 1;
}
