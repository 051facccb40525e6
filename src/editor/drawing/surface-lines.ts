import { evenIndices } from "../../geometry/indices.ts";
import { type Direction, lengthOf, widthOf } from "../../geometry/patches.ts";
import { derivativeAt, locate } from "../../geometry/spans.ts";
import type { CurveMark, SurfaceMark } from "./marks.ts";

/** The breaks, or an even choice of them with both ends. */
function linesOf({ breaks }: Direction, most: number): number[] {
  return Array.from(evenIndices(breaks.length, most), (i) => breaks[i]);
}

/** A surface as the borders of its patches, at most `most` of them each way. They are exact curves. */
export function borderMarks({ surface, style }: SurfaceMark, most: number): CurveMark[] {
  const { u, v, dimension, rational, coefficients } = surface;
  const width = widthOf(surface);
  const row = lengthOf(u) * width;
  const curve = (along: Direction, values: Float64Array): CurveMark => {
    const spans = { breaks: along.breaks, degree: along.degree, width, coefficients: values };
    return { shape: "curve", spans, dimension, lanes: 1, rational, style };
  };
  const alongU = linesOf(v, most).map((t) =>
    curve(u, derivativeAt({ ...v, width: row, coefficients }, locate(v.breaks, false, t), 0)),
  );
  const alongV = linesOf(u, most).map((t) => {
    const place = locate(u.breaks, false, t);
    const values = new Float64Array(lengthOf(v) * width);
    for (let j = 0; j < lengthOf(v); j++) {
      values.set(
        derivativeAt({ ...u, width, coefficients: coefficients.subarray(j * row, (j + 1) * row) }, place, 0),
        j * width,
      );
    }
    return curve(v, values);
  });
  return [...alongU, ...alongV];
}
