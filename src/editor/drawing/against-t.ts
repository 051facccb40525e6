import type { Basis } from "../../geometry/basis.ts";
import { addProduct } from "../../geometry/bernstein.ts";
import type { Knots } from "../../geometry/knots.ts";
import { emptySpans, offsetOf } from "../../geometry/spans.ts";
import type { CurveMark } from "./marks.ts";

/** One-dimensional values are drawn against their parameter: these functions give them t as a first coordinate. */

/** The graph (t, f(t)) of each lane. It is one degree higher, which leaves room for t times the denominator. */
export function graphOf(mark: CurveMark): CurveMark {
  const { spans, lanes, rational } = mark;
  const { breaks, degree, width } = spans;
  const each = rational ? 3 : 2;
  const graph = emptySpans(breaks, degree + 1, lanes * each, "The plot");
  const [left, right] = [new Float64Array((degree + 1) * graph.width), new Float64Array((degree + 1) * graph.width)];
  const [falling, rising] = [Float64Array.of(1, 0), Float64Array.of(0, 1)];
  for (let span = 0; span < breaks.length - 1; span++) {
    // (t·w, f·w, w) = (1 − s)·(a·w, f·w, w) + s·(b·w, f·w, w) on the span [a, b].
    for (let j = 0; j <= degree; j++) {
      for (let lane = 0; lane < lanes; lane++) {
        const from = offsetOf(spans, span) + j * width + lane * (each - 1);
        const to = j * graph.width + lane * each;
        const w = rational ? spans.coefficients[from + 1] : 1;
        left[to] = breaks[span] * w;
        right[to] = breaks[span + 1] * w;
        for (let c = 1; c < each; c++) left[to + c] = right[to + c] = spans.coefficients[from + c - 1];
      }
    }
    addProduct(graph.coefficients, offsetOf(graph, span), falling, left, graph.width);
    addProduct(graph.coefficients, offsetOf(graph, span), rising, right, graph.width);
  }
  return { ...mark, spans: graph, dimension: 2 };
}

/** (tᵢ, value) for each of the values, of which each time has `lanes`. */
export function paired(values: Float64Array, lanes: number, time: (index: number) => number): Float64Array {
  return new Float64Array(2 * values.length).map((_, at) =>
    at % 2 ? values[at >> 1] : time(Math.floor(at / 2 / lanes)),
  );
}

/** The knot of each point that some knots were made for. A repeat that was dropped shares that of the point before. */
export function knotsByPoint({ values, kept, pointCount }: Knots): Float64Array {
  if (!kept) return values;
  let knot = 0;
  return new Float64Array(pointCount).map((_, point) => values[kept[knot + 1] === point ? ++knot : knot]);
}

/** Greville's abscissae, the mean of each B-spline's inner knots: control values stand there, since t = Σ ξⱼ·Nⱼ(t). */
export function grevilleOf({ vector, width: k, count }: Basis): Float64Array | undefined {
  const inner = (j: number): Float64Array | undefined => vector?.subarray(k > 1 ? j + 1 : j, Math.max(j + k, j + 2));
  const mean = (knots: Float64Array = Float64Array.of(0)): number =>
    knots.reduce((sum, knot) => sum + knot) / knots.length;
  return vector && new Float64Array(count).map((_, j) => mean(inner(j)));
}
