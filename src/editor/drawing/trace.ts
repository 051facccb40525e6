import { offsetOf } from "../../geometry/spans.ts";
import { type Frame, planeX, planeY } from "./frame.ts";
import type { CurveMark } from "./marks.ts";

/** How far a drawn curve may stray, in pixels. */
const FLATNESS = 0.1;
/** Each level halves a span, so this is enough for any zoom that doubles allow. */
const DEEPEST = 52;
const MARGIN = 8;
/** A span that stays this close to where the line already is, in pixels, adds nothing to it. */
const SPECK = 0.5;

/** Lines in pixels, each as x, y, x, y… A vertex that hardly turns is left out, since stroking costs by the vertex. */
export class Polylines {
  readonly lines: number[][] = [];
  /** Where the last line ends. */
  x = Number.NaN;
  y = Number.NaN;
  private line: number[] = [];
  /** At most this far from the last segment lie the vertices that it has replaced. */
  private stray = 0;

  add(x0: number, y0: number, x1: number, y1: number): void {
    if (!(Math.abs(x0 - this.x) + Math.abs(y0 - this.y) <= 2 * SPECK)) {
      this.line = [x0, y0];
      this.lines.push(this.line);
    }
    const { line } = this;
    const end = line.length;
    const stray =
      end > 2 ? this.stray + distanceToChord(this.x, this.y, line[end - 4], line[end - 3], x1, y1) : Infinity;
    const at = stray <= FLATNESS ? end - 2 : end;
    line[at] = x1;
    line[at + 1] = y1;
    this.stray = stray <= FLATNESS ? stray : 0;
    this.x = x1;
    this.y = y1;
  }
}

function distanceToChord(x: number, y: number, x0: number, y0: number, x1: number, y1: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
}

export function isOutside({ width, height }: Frame, left: number, top: number, right: number, bottom: number): boolean {
  return right < -MARGIN || bottom < -MARGIN || left > width + MARGIN || top > height + MARGIN;
}

/**
 * The visible part of a curve, as lines within a fraction of a pixel of it at any zoom. A span lies within the hull of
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
    let [left, top, right, bottom, stray, hasPole] = [x0, y0, x0, y0, 0, false];
    for (let at = start + 3; at <= last; at += 3) {
      const x = stack[at] / stack[at + 2];
      const y = stack[at + 1] / stack[at + 2];
      stray = Math.max(stray, distanceToChord(x, y, x0, y0, x0 + dx, y0 + dy));
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      hasPole ||= !(stack[at + 2] * stack[start + 2] > 0);
    }
    if (!hasPole && (isOutside(frame, left, top, right, bottom) || Number.isNaN(stray))) return;
    // A very long chord is halved too, since a canvas holds coordinates as 32-bit floats.
    if (!hasPole && stray <= FLATNESS && Math.abs(dx) + Math.abs(dy) < 3e4) result.add(x0, y0, x0 + dx, y0 + dy);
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

  // In a long list nearly every span is a speck or out of view, and this finds those without projecting them.
  const [[left, bottom], [right, top]] = [
    frame.pointAt(-MARGIN, frame.height + MARGIN),
    frame.pointAt(frame.width + MARGIN, -MARGIN),
  ];
  const [reachX, reachY] = [SPECK / frame.scaleX, SPECK / frame.scaleY];
  const nextToDraw = (from: number, lane: number): number => {
    if (rational || dimension !== 2) return from;
    const [penX, penY] = frame.pointAt(result.x, result.y);
    for (let span = from, at = offsetOf(spans, from) + 2 * lane; at < coefficients.length; span++) {
      let sides = 15;
      let isSpeck = true;
      for (let j = 0; j <= degree; j++, at += width) {
        const x = coefficients[at];
        const y = coefficients[at + 1];
        sides &= (x < left ? 1 : 0) | (x > right ? 2 : 0) | (y < bottom ? 4 : 0) | (y > top ? 8 : 0);
        isSpeck &&= Math.abs(x - penX) <= reachX && Math.abs(y - penY) <= reachY;
      }
      if (sides === 0 && !isSpeck) return span;
    }
    return Infinity;
  };

  for (let lane = 0; lane < lanes; lane++) {
    for (let span = nextToDraw(0, lane); span < spans.breaks.length - 1; span = nextToDraw(span + 1, lane)) {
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
