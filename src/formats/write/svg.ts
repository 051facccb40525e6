/** A curve as paths of cubics, at its true size. */
import type { Curve } from "../../geometry/curve.ts";
import type { Note } from "../../geometry/errors.ts";
import { loweredCurve } from "../../geometry/lower-degree.ts";
import { type Box, boxOf, extentOf } from "../../geometry/points.ts";
import { elevated, offsetOf, type Spans } from "../../geometry/spans.ts";
import { localOrigin, movedNote } from "./size.ts";
import { polylineOf, strokesOf } from "./strokes.ts";
import { xmlText } from "./text.ts";
import { within } from "./tolerance.ts";
import { UNITS } from "./units.ts";
import { chunked, type WriteOptions } from "./writer.ts";

/** Of the extent. */
const [MARGIN, STROKE] = [0.02, 0.002];

/** By polylines, since a narrow spike could slip between samples and be cut off. */
function boxOfStrokes(strokes: readonly Curve[]): Box {
  const corners = strokes.flatMap((stroke) => {
    const tolerance = 1e-3 * (extentOf(boxOf(stroke.sample(65), 2)) || 1);
    const { min, max } = boxOf(polylineOf(stroke, tolerance), 2);
    return [...min, ...max];
  });
  return boxOf(Float64Array.from(corners), 2);
}

function* pathLines(cubics: Spans, closed: boolean, [x, y]: readonly number[]): Iterable<string> {
  const point = (at: number): string => `${cubics.coefficients[at] - x},${cubics.coefficients[at + 1] - y}`;
  yield `<path d="M${point(0)}`;
  for (let span = 0; span < cubics.breaks.length - 1; span++) {
    const at = offsetOf(cubics, span);
    yield `C${point(at + 2)} ${point(at + 4)} ${point(at + 6)}`;
  }
  yield `${closed ? "Z" : ""}"/>`;
}

function* svgLines(curve: Curve, options: WriteOptions, note: Note): Iterable<string> {
  const { strokes, tolerance } = strokesOf(curve, 2, options, note);
  const isExact = !strokes[0].rational && strokes[0].degree <= 3;
  if (!isExact) note(`SVG has plain cubics only, so the curve is approximated, ${within(tolerance)}.`);
  const paths = strokes.map((stroke) => (isExact ? elevated(stroke, 3) : loweredCurve(stroke, 3, tolerance)));
  const box = boxOfStrokes(strokes);
  const origin = localOrigin(box);
  if (origin.some(Boolean)) note(movedNote(origin));

  const extent = extentOf(box) || 1;
  const rounded = (x: number): number => Number(x.toPrecision(7));
  const [width, height] = [0, 1].map((c) => rounded(box.max[c] - box.min[c] + 2 * MARGIN * extent));
  const [left, top] = [box.min[0] - origin[0], origin[1] - box.max[1]].map((x) => rounded(x - MARGIN * extent));
  const { units = "mm", title } = options;
  // SVG knows no metres and no feet.
  const length = (x: number): string =>
    units === "m" || units === "ft" ? `${Number((x * UNITS[units]).toPrecision(12))}mm` : `${x}${units}`;
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${length(width)}" height="${length(height)}" viewBox="${left} ${top} ${width} ${height}">`;
  if (title) yield `<title>${xmlText(title)}</title>`;
  yield `<g transform="scale(1,-1)" fill="none" stroke="black" stroke-width="${Number((STROKE * extent).toPrecision(2))}" stroke-linecap="round" stroke-linejoin="round">`;
  for (const [i, path] of paths.entries()) yield* pathLines(path, strokes[i].closed, origin);
  yield "</g>\n</svg>";
}

export function writeSvg(curve: Curve, options: WriteOptions, note: Note): Iterable<string> {
  return chunked(svgLines(curve, options, note));
}
