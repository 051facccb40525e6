import type { CurveMark, Mark } from "../../drawing/marks.ts";
import { borderMarks } from "../../drawing/surface-lines.ts";
import type { Projection } from "./camera.ts";

/** A mark as it lies in the picture, for the plane's painter. Nothing hides anything there, and a surface is its borders. */
export function flattened(mark: Mark, projection: Projection): Mark[] {
  if (mark.shape === "surface")
    return borderMarks({ ...mark, style: { ...mark.style, size: 1 } }, 40).map((curve) => flatCurve(curve, projection));
  if (mark.shape === "curve") return [flatCurve(mark, projection)];
  const flat = { coordinates: projection.flattened(mark.coordinates, mark.dimension), dimension: 2 };
  if (mark.shape !== "arrows") return [{ ...mark, ...flat }];
  return [{ ...mark, ...flat, tails: projection.flattened(mark.tails, mark.dimension) }];
}

/** In perspective a curve is a rational curve of the same degree, so it stays exact at any zoom. With `floor`, its shadow at that z. */
export function flatCurve(mark: CurveMark, projection: Projection, floor?: number): CurveMark {
  const { spans, dimension, lanes, rational } = mark;
  const from = spans.coefficients;
  const width = spans.width / lanes;
  const coefficients = new Float64Array((3 * from.length) / width);
  for (let at = 0, to = 0; at < from.length; at += width, to += 3) {
    const w = rational ? from[at + dimension] : 1;
    const point = projection.lifted([from[at], from[at + 1], floor === undefined ? from[at + 2] : floor * w], 0, w);
    for (let c = 0; c < 3; c++) coefficients[to + c] = point[c];
  }
  const { breaks, degree } = spans;
  return { ...mark, spans: { breaks, degree, width: 3 * lanes, coefficients }, dimension: 2, rational: true };
}
