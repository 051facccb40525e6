import { offsetOf } from "../../geometry/spans.ts";
import { type Frame, planeX, planeY } from "./frame.ts";
import type { CurveMark } from "./marks.ts";

/** How far a drawn curve may stray, in pixels. */
const FLATNESS = 0.1;
/** Each level halves a span, so this is enough for any zoom that doubles allow. */
const DEEPEST = 52;
const MARGIN = 8;

/** Lines in pixels, each as x, y, x, y… Vertices that would fall on the one before are left out. */
export class Polylines {
  readonly lines: number[][] = [];
  private x = Number.NaN;
  private y = Number.NaN;
  private line: number[] = [];

  add(x0: number, y0: number, x1: number, y1: number): void {
    if (!(Math.abs(x0 - this.x) + Math.abs(y0 - this.y) < 0.25)) {
      this.line = [x0, y0];
      this.lines.push(this.line);
    }
    const { line } = this;
    const end = line.length;
    // The last vertex moves on until it is a pixel from the one before, so a line still ends exactly where it should.
    if (end > 2 && Math.abs(line[end - 2] - line[end - 4]) + Math.abs(line[end - 1] - line[end - 3]) < 1) {
      line[end - 2] = x1;
      line[end - 1] = y1;
    } else line.push(x1, y1);
    this.x = x1;
    this.y = y1;
  }
}

export function isOutside({ width, height }: Frame, left: number, top: number, right: number, bottom: number): boolean {
  return right < -MARGIN || bottom < -MARGIN || left > width + MARGIN || top > height + MARGIN;
}

/**
 * The visible part of a curve, as lines within a tenth of a pixel of it at any zoom. A span lies within the hull of
 * its coefficients, so it is dropped if that is out of view, drawn as its chord if that is flat, and else halved.
 */
export function trace({ spans, dimension, lanes, rational }: CurveMark, frame: Frame): number[][] {
  const { degree, width, coefficients } = spans;
  const size = 3 * (degree + 1);
  // One polynomial of (x·w, y·w, w) in pixels for each level of halving.
  const stack = new Float64Array(size * (DEEPEST + 1));
  const result = new Polylines();

  const visit = (depth: number): void => {
    const start = depth * size;
    const last = start + size - 3;
    const x0 = stack[start] / stack[start + 2];
    const y0 = stack[start + 1] / stack[start + 2];
    const dx = stack[last] / stack[last + 2] - x0;
    const dy = stack[last + 1] / stack[last + 2] - y0;
    const perLength = 1 / (dx * dx + dy * dy || 1);
    let [left, top, right, bottom, stray, hasPole] = [x0, y0, x0, y0, 0, false];
    for (let at = start + 3; at <= last; at += 3) {
      const x = stack[at] / stack[at + 2];
      const y = stack[at + 1] / stack[at + 2];
      const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) * perLength));
      stray = Math.max(stray, (x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      hasPole ||= !(stack[at + 2] * stack[start + 2] > 0);
    }
    if (!hasPole && (isOutside(frame, left, top, right, bottom) || Number.isNaN(stray))) return;
    // A very long chord is halved too, since a canvas holds coordinates as 32-bit floats.
    if (!hasPole && stray <= FLATNESS ** 2 && perLength > 1e-9) result.add(x0, y0, x0 + dx, y0 + dy);
    else if (depth < (hasPole ? 12 : DEEPEST)) {
      // De Casteljau: the left half goes one level up, and the right half stays in place.
      for (let j = 0; j <= degree; j++) {
        for (let c = 0; c < 3; c++) stack[start + size + 3 * j + c] = stack[start + c];
        for (let at = start; at < last - 3 * j; at++) stack[at] = (stack[at] + stack[at + 3]) / 2;
      }
      visit(depth + 1);
      stack.copyWithin(start + size, start, start + size);
      visit(depth + 1);
    }
  };

  for (let lane = 0; lane < lanes; lane++) {
    for (let span = 0; span < spans.breaks.length - 1; span++) {
      for (let j = 0, at = offsetOf(spans, span) + (lane * width) / lanes; j <= degree; j++, at += width) {
        const w = rational ? coefficients[at + dimension] || 1e-30 : 1;
        stack[3 * j] = w * frame.pixelX(planeX(coefficients, at, dimension) / w);
        stack[3 * j + 1] = w * frame.pixelY(planeY(coefficients, at, dimension) / w);
        stack[3 * j + 2] = w;
      }
      visit(0);
    }
  }
  return result.lines;
}
