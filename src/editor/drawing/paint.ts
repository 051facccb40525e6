import { type Frame, planeX, planeY } from "./frame.ts";
import type { ArrowsMark, DotsMark, LabelsMark, Mark, PolygonMark } from "./marks.ts";
import type { Pen } from "./pen.ts";
import { borderMarks } from "./surface-lines.ts";
import { isOutside, Polylines, trace } from "./trace.ts";

/** Draws marks in the plane: only what is in view, and no finer than the pixels. */
export function paint(pen: Pen, frame: Frame, marks: readonly Mark[]): void {
  const labelled: LabelPlace[] = [];
  for (const mark of marks) {
    if (mark.shape === "curve") pen.lines(trace(mark, frame), mark.style);
    else if (mark.shape === "polygon") pen.lines(polygonLines(mark, frame), mark.style);
    else if (mark.shape === "dots") paintDots(pen, frame, mark);
    else if (mark.shape === "arrows") pen.lines(arrowLines(mark, frame), mark.style);
    else if (mark.shape === "labels") paintLabels(pen, frame, mark, labelled);
    else
      paint(
        pen,
        frame,
        borderMarks({ ...mark, style: { ...mark.style, size: 1 } }, Math.max(Math.floor(frame.height / 7), 2)),
      );
  }
}

type Placed = Pick<DotsMark, "coordinates" | "dimension">;

/** Calls back for each of the points that is in view. */
export function eachInView(
  { coordinates, dimension }: Placed,
  frame: Frame,
  visit: (index: number, x: number, y: number) => void,
): void {
  for (let at = 0; at < coordinates.length; at += dimension) {
    const x = frame.pixelX(planeX(coordinates, at, dimension));
    const y = frame.pixelY(planeY(coordinates, at, dimension));
    if (!isOutside(frame, x, y, x, y)) visit(at / dimension, x, y);
  }
}

function polygonLines({ coordinates, dimension, lanes, closed, style }: PolygonMark, frame: Frame): number[][] {
  const count = coordinates.length / (dimension * lanes);
  // A shape that is filled has to stay whole, in view or not.
  if (style.tinted)
    return [
      Array.from({ length: count + 1 }, (_, i) =>
        frame.pixelOf(coordinates, (i % count) * dimension, dimension),
      ).flat(),
    ];
  const result = new Polylines();
  for (let lane = 0; lane < lanes && count > 1; lane++) {
    let [x0, y0] = frame.pixelOf(coordinates, lane * dimension, dimension);
    for (let i = 1; i < (closed ? count + 1 : count); i++) {
      const at = ((i % count) * lanes + lane) * dimension;
      const x1 = frame.pixelX(planeX(coordinates, at, dimension));
      const y1 = frame.pixelY(planeY(coordinates, at, dimension));
      addVisible(result, frame, x0, y0, x1, y1);
      x0 = x1;
      y0 = y1;
    }
  }
  return result.lines;
}

/** A segment that reaches far out of view is halved, or a dashed line would be dashed all the way there. */
function addVisible(result: Polylines, frame: Frame, x0: number, y0: number, x1: number, y1: number): void {
  if (isOutside(frame, Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1))) return;
  const length = Math.abs(x1 - x0) + Math.abs(y1 - y0);
  if (length < 1e4) result.add(x0, y0, x1, y1);
  else if (length < 1e18) {
    addVisible(result, frame, x0, y0, (x0 + x1) / 2, (y0 + y1) / 2);
    addVisible(result, frame, (x0 + x1) / 2, (y0 + y1) / 2, x1, y1);
  }
}

const MOST_DOTS = 5000;

/** Dots shrink as they crowd, and are left out once they would only bury the curve. Zooming in brings them back. */
function paintDots(pen: Pen, frame: Frame, mark: DotsMark): void {
  const centres: number[] = [];
  let travelled = 0;
  eachInView(mark, frame, (_, x, y) => {
    const end = centres.length;
    if (end > 2 * MOST_DOTS) return;
    if (end > 0) travelled += Math.min(Math.abs(x - centres[end - 2]) + Math.abs(y - centres[end - 1]), 100);
    centres.push(x, y);
  });
  const count = centres.length / 2;
  const spacing = count < 12 ? Infinity : travelled / count;
  if (spacing < 2 || count > MOST_DOTS) return;
  const size = Math.min(mark.style.size, Math.max(spacing / 5, 0.8));
  pen.dots(centres, { ...mark.style, size }, size > 2.5 && mark.hollow === true);
}

function arrowLines(mark: ArrowsMark, frame: Frame): number[][] {
  const result = new Polylines();
  const heads: number[][] = [];
  for (let at = 0; at < mark.tails.length; at += mark.dimension) {
    const [x0, y0] = frame.pixelOf(mark.tails, at, mark.dimension);
    const [x, y] = frame.pixelOf(mark.coordinates, at, mark.dimension);
    const length = Math.hypot(x - x0, y - y0);
    if (length < 2) continue;
    addVisible(result, frame, x0, y0, x, y);
    if (isOutside(frame, x, y, x, y)) continue;
    const barb = Math.min(mark.style.size * 4, length / 2) / length;
    const [dx, dy] = [(x0 - x) * barb, (y0 - y) * barb];
    heads.push([x + dx - dy / 2, y + dy + dx / 2, x, y, x + dx + dy / 2, y + dy - dx / 2]);
  }
  return [...result.lines, ...heads];
}

interface LabelPlace {
  readonly x: number;
  readonly y: number;
  readonly half: number;
}

/** Each label stands above its point, unless one is there already. */
function paintLabels(pen: Pen, frame: Frame, mark: LabelsMark, taken: LabelPlace[]): void {
  eachInView(mark, frame, (index, pointX, pointY) => {
    const y = pointY - 13;
    const isFree = (x: number, half: number): boolean =>
      !taken.some((other) => Math.abs(other.y - y) < 13 && Math.abs(other.x - x) < other.half + half);
    if (taken.length > 300 || !isFree(pointX, 0)) return;
    const text = mark.text(index);
    const half = text.length * 3 + 2;
    const x = Math.max(half, Math.min(pointX, frame.width - half));
    if (text === "" || !isFree(x, half)) return;
    taken.push({ x, y, half });
    pen.text(text, x, y, mark.style.colour, "middle");
  });
}
