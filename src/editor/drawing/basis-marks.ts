import { type Basis, functionOnSpan, subscript } from "../../geometry/basis.ts";
import { wrap } from "../../geometry/indices.ts";
import { derivativeAt, emptySpans, offsetOf } from "../../geometry/spans.ts";
import { seriesColour } from "../state/shown.ts";
import { graphOf } from "./against-t.ts";
import type { CurveMark, LabelsMark } from "./marks.ts";

/** A plot of more spans than this would be a solid band. */
export const MOST_PLOTTED_SPANS = 60;

export interface PlottedFunction {
  readonly name: string;
  readonly colour: string;
  readonly mark: CurveMark;
}

export function functionName({ names, count, closed }: Basis, number: number): string {
  const own = closed ? wrap(number, count) : number;
  return typeof names === "string" ? `${names}${subscript(own)}` : names[number];
}

/** Each function, on the plotted spans where it is live. On closed knots, one that crosses the seam comes in two parts. */
export function plottedFunctions(basis: Basis, size: number): PlottedFunction[] {
  const { first, width, degree } = basis;
  const spanCount = Math.min(first.length, MOST_PLOTTED_SPANS);
  const functions: PlottedFunction[] = [];
  const polynomial = new Float64Array(degree + 1);
  for (let number = first[0]; number < first[spanCount - 1] + width; number++) {
    const live = [...first.subarray(0, spanCount).keys()].filter(
      (span) => number >= first[span] && number < first[span] + width,
    );
    if (live.length === 0) continue;
    const spans = emptySpans(basis.breaks.subarray(live[0], live[0] + live.length + 1), degree, 1, "The plot");
    for (const span of live) {
      functionOnSpan(basis, span, number - first[span], polynomial);
      spans.coefficients.set(polynomial, offsetOf(spans, span - live[0]));
    }
    const colour = seriesColour(basis.closed ? wrap(number, basis.count) : number - first[0]);
    const mark = graphOf({ shape: "curve", spans, dimension: 1, lanes: 1, rational: false, style: { colour, size } });
    functions.push({ name: functionName(basis, number), colour, mark });
  }
  return functions;
}

export function basisMarks(basis: Basis, size: number): CurveMark[] {
  return plottedFunctions(basis, size).map(({ mark }) => mark);
}

/** A function's name, where it is farthest from zero. */
export function peakLabel({ name, colour, mark: { spans, rational } }: PlottedFunction): LabelsMark {
  const places = Array.from({ length: (spans.breaks.length - 1) * 9 }, (_, i) => ({
    span: Math.floor(i / 9),
    s: (i % 9) / 8,
  }));
  const peak = places
    .map((place) => derivativeAt(spans, place, 0))
    .map((point) => (rational ? point.subarray(0, 2).map((x) => x / point[2]) : point))
    .reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
  return { shape: "labels", coordinates: peak, dimension: 2, text: () => name, style: { colour, size: 1 } };
}
