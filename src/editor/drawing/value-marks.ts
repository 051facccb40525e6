import { wrap } from "../../geometry/indices.ts";
import { interval, type Knots } from "../../geometry/knots.ts";
import { type Pieces, pointCountOf } from "../../geometry/pieces.ts";
import type { Points } from "../../geometry/points.ts";
import { project } from "../../geometry/sampling.ts";
import type { Tangents } from "../../geometry/tangents.ts";
import type { Value } from "../../graph/values.ts";
import { colourAfter } from "../state/shown.ts";
import { graphOf, paired } from "./against-t.ts";
import { basisMarks, MOST_PLOTTED_SPANS } from "./basis-marks.ts";
import type { ArrowsMark, CurveMark, DotsMark, Mark, PolygonMark, Style } from "./marks.ts";
import { pieceSpans } from "./piece-spans.ts";

/** How many coordinates a value has in space. Numbers, knots and bases have none. */
export function dimensionOf(value: Value): number | undefined {
  return typeof value !== "number" && "dimension" in value ? value.dimension : undefined;
}

/** A value as marks. One-dimensional points are drawn against `times`, or else against their own or their index. */
export function marksOf(value: Value, style: Style, times?: Float64Array): Mark[] {
  if (typeof value === "number") return [];
  switch (value.kind) {
    case "points":
      return [
        polygonOf(value, { ...style, size: 1, dashed: true }, times),
        dotsOf(value, { ...style, size: style.size + 1 }, times),
      ];
    case "knots":
      return [knotTicks(value, style)];
    case "tangents":
      return [arrowsOf(value, style)];
    case "pieces":
      return pieceMarks(value, style);
    case "basis":
      return basisMarks(value, style.size);
    case "curve":
      return [
        inPlane({
          shape: "curve",
          spans: value,
          dimension: value.dimension,
          lanes: value.lanes,
          rational: value.rational,
          style,
        }),
      ];
    case "surface":
      return [{ shape: "surface", surface: value, style }];
  }
}

/** A curve as it is drawn: against t, if it has one dimension. */
export function inPlane(mark: CurveMark): CurveMark {
  return mark.dimension === 1 ? graphOf(mark) : mark;
}

export function dotsOf(points: Points, style: Style, times = points.times): DotsMark {
  const { coordinates, dimension, lanes } = points;
  if (dimension > 1) return { shape: "dots", coordinates, dimension, style };
  return { shape: "dots", coordinates: paired(coordinates, lanes, (i) => times?.[i] ?? i), dimension: 2, style };
}

export function polygonOf(points: Points, style: Style, times?: Float64Array): PolygonMark {
  return {
    ...dotsOf(points, style, times),
    shape: "polygon",
    lanes: points.lanes,
    closed: points.closed && points.dimension > 1,
  };
}

/** An upright stroke at each knot, as far as a basis on them is plotted. */
function knotTicks({ values }: Knots, style: Style): PolygonMark {
  const count = Math.min(values.length, MOST_PLOTTED_SPANS + 1);
  const coordinates = new Float64Array(4 * count).map((_, at) =>
    at % 2 ? Math.floor(at / 2 / count) : values[(at / 2) % count],
  );
  return { shape: "polygon", coordinates, dimension: 2, lanes: count, closed: false, style };
}

/** An arrow is its tangent times a third of the mean interval beside it. So it reaches about as far as a Bézier handle, on any knots. */
export function arrowScale(knots: Knots, i: number): number {
  return (interval(knots, i - 1) + interval(knots, i)) / 6;
}

function arrowsOf({ anchors, derivatives, knots, dimension, lanes }: Tangents, style: Style): ArrowsMark {
  const width = dimension * lanes;
  const heads = anchors.map((anchor, at) => anchor + derivatives[0][at] * arrowScale(knots, Math.floor(at / width)));
  if (dimension > 1) return { shape: "arrows", tails: anchors, coordinates: heads, dimension, style };
  const tails = paired(anchors, lanes, (i) => knots.values[i]);
  return {
    shape: "arrows",
    tails,
    coordinates: paired(heads, lanes, (i) => knots.values[i] + arrowScale(knots, i)),
    dimension: 2,
    style,
  };
}

/**
 * Each piece across its own window. Pieces i, i + d, i + 2d… follow one another end to end, so d chains show them
 * all, and pieces that overlap never share a colour.
 */
function pieceMarks(pieces: Pieces, style: Style): Mark[] {
  const { closed, dimension, lanes, rational = false, actualDegree } = pieces;
  const stride = Math.max(actualDegree, 1);
  const count = pointCountOf(pieces);
  const windows = closed ? count : count - stride;
  return Array.from({ length: Math.max(0, Math.min(stride, windows)) }, (_, first): Mark => {
    const length = Math.ceil((windows - first) / stride) * stride;
    const spans = pieceSpans(pieces, first, length, (span) => span - wrap(span - first, stride));
    const own = { ...style, colour: colourAfter(style.colour, first) };
    if (actualDegree === 0 && dimension > 1) {
      // A piece of degree 0 stays at one point, and would leave no line.
      const coordinates = spans.coefficients.subarray(0, length * lanes * dimension);
      if (rational) project(spans.coefficients, dimension, coordinates);
      return { shape: "dots", coordinates, dimension, style: { ...own, size: 2.5 * own.size } };
    }
    return inPlane({ shape: "curve", spans, dimension, lanes, rational, style: own });
  });
}
