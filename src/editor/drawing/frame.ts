import { type Box, boxOf } from "../../geometry/points.ts";
import { project, sampleEvenly } from "../../geometry/sampling.ts";
import type { Mark } from "./marks.ts";
import { borderMarks } from "./surface-lines.ts";

/** The first two coordinates of a packed point; of one in space, as seen from above and to the side, with z up. */
export function planeX(values: ArrayLike<number>, at: number, dimension: number): number {
  return dimension < 3 ? values[at] : 0.866 * values[at] + 0.5 * values[at + 1];
}

export function planeY(values: ArrayLike<number>, at: number, dimension: number): number {
  return dimension < 3 ? values[at + 1] : -0.22 * values[at] + 0.38 * values[at + 1] + 0.9 * values[at + 2];
}

/** Points that outline a mark, packed. */
export function outlineOf(mark: Mark): { coordinates: Float64Array; dimension: number }[] {
  if (mark.shape === "surface") return borderMarks(mark, 9).flatMap(outlineOf);
  if (mark.shape === "arrows") return [mark, { coordinates: mark.tails, dimension: mark.dimension }];
  if (mark.shape !== "curve") return [mark];
  const { spans, dimension, lanes, rational } = mark;
  const count = Math.min(16 * spans.breaks.length, Math.ceil(2000 / lanes) + 16);
  const samples = new Float64Array(count * spans.width);
  sampleEvenly(spans, count, samples);
  if (rational) project(samples, dimension, samples);
  return [{ coordinates: samples.subarray(0, count * lanes * dimension), dimension }];
}

function inThePlane(coordinates: Float64Array, dimension: number): Float64Array {
  const flat = new Float64Array((2 * coordinates.length) / dimension);
  for (let at = 0, to = 0; at < coordinates.length; at += dimension) {
    flat[to++] = planeX(coordinates, at, dimension);
    flat[to++] = planeY(coordinates, at, dimension);
  }
  return flat;
}

/** The box in the plane around the marks that count for a fit; around all of them, if none does. */
export function planeBox(marks: readonly Mark[]): Box {
  const framed = marks.filter(({ unframed }) => !unframed);
  const corners = (framed.length > 0 ? framed : marks).flatMap(outlineOf).flatMap(({ coordinates, dimension }) => {
    const { min, max } = boxOf(dimension === 2 ? coordinates : inThePlane(coordinates, dimension), 2);
    return [...min, ...max].every(Number.isFinite) ? [...min, ...max] : [];
  });
  return corners.length > 0 ? boxOf(Float64Array.from(corners), 2) : { min: [0, 0], max: [10, 5] };
}

interface Margins {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** What a view looks at: a box of the plane, kept whole between the margins however the view is resized. */
export interface Framing {
  readonly box: Box;
  /** Whether the axes are scaled apart to fill the view, as in a plot. Shapes keep their proportions. */
  readonly stretched: boolean;
  readonly margins: Margins;
}

/** The map between the plane, with y up, and the pixels of a view. */
export class Frame {
  readonly width: number;
  readonly height: number;
  /** Pixels to a unit. */
  readonly scaleX: number;
  readonly scaleY: number;
  private readonly framing: Framing;
  /** The middle of the box, and its place in pixels. Measuring from there keeps the digits of map coordinates. */
  private readonly centre: readonly number[];
  private readonly anchor: readonly number[];

  constructor(framing: Framing, width: number, height: number) {
    const { box, stretched, margins } = framing;
    const room = [
      Math.max(width - margins.left - margins.right, 1),
      Math.max(height - margins.top - margins.bottom, 1),
    ];
    this.centre = box.min.map((low, c) => low + (box.max[c] - low) / 2);
    // A side no longer than the rounding of its coordinates is flat, and sets no scale.
    const scales = room.map((pixels, c) => {
      const side = box.max[c] - box.min[c];
      return side > 1e-14 * Math.abs(this.centre[c]) ? pixels / side : Infinity;
    });
    const orDefault = (scale: number, c: number): number =>
      scale < Infinity ? scale : room[c] / (2 * Math.abs(this.centre[c]) || 2);
    const uniform = orDefault(Math.min(...scales), 1);
    [this.scaleX, this.scaleY] = stretched ? scales.map(orDefault) : [uniform, uniform];
    this.anchor = [margins.left + room[0] / 2, margins.top + room[1] / 2];
    this.framing = framing;
    this.width = width;
    this.height = height;
  }

  pixelX(x: number): number {
    return this.anchor[0] + (x - this.centre[0]) * this.scaleX;
  }

  pixelY(y: number): number {
    return this.anchor[1] - (y - this.centre[1]) * this.scaleY;
  }

  /** Where a packed point is drawn. */
  pixelOf(values: ArrayLike<number>, at: number, dimension: number): [x: number, y: number] {
    return [this.pixelX(planeX(values, at, dimension)), this.pixelY(planeY(values, at, dimension))];
  }

  pointAt(x: number, y: number): [x: number, y: number] {
    return [this.centre[0] + (x - this.anchor[0]) / this.scaleX, this.centre[1] - (y - this.anchor[1]) / this.scaleY];
  }

  /** The point at a pixel, with no more digits than a pixel can tell apart. */
  roundedPointAt(x: number, y: number): number[] {
    return this.pointAt(x, y).map((value, c) => roundedTo(value, 1 / (c ? this.scaleY : this.scaleX)));
  }

  /** The framing after a zoom by `factor` about a pixel, and a pan by (dx, dy). It stops where doubles run out of digits. */
  moved(factor: number, [x, y]: readonly number[], [dx, dy]: readonly number[] = [0, 0]): Framing {
    const { left, right, top, bottom } = this.framing.margins;
    const pixel = Math.min(1 / this.scaleX, 1 / this.scaleY) / factor;
    const tooFine = [this.scaleX, this.scaleY].some(
      (scale, c) => 1 / scale / factor < 1e-15 * Math.abs(this.centre[c]),
    );
    const zoom = (factor > 1 && (tooFine || pixel < 1e-100)) || (factor < 1 && pixel > 1e100) ? 1 : factor;
    const source = (px: number, py: number): number[] =>
      this.pointAt(x + (px - dx - x) / zoom, y + (py - dy - y) / zoom);
    return { ...this.framing, box: { min: source(left, this.height - bottom), max: source(this.width - right, top) } };
  }
}

/** Rounds to the largest power of ten that is no more than `resolution`. */
export function roundedTo(value: number, resolution: number): number {
  const step = 10 ** Math.floor(Math.log10(resolution));
  return Number((Math.round(value / step) * step).toPrecision(15));
}
