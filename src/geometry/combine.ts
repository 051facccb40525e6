import { type Basis, lowestNumberOf } from "./basis.ts";
import { Curve } from "./curve.ts";
import { wrap } from "./indices.ts";
import { homogeneous, type Points } from "./points.ts";
import { emptySpans } from "./spans.ts";

/** c = Σ Nⱼ·pⱼ, with one point for each function, in order. Weighted points make it rational. */
export function combinePoints(basis: Basis, points: Points): Curve {
  const { degree, first, closed, count, width: live, coefficients: functions } = basis;
  const { coordinates, dimension, lanes } = homogeneous(points);
  const width = dimension * lanes;
  const lowest = lowestNumberOf(basis);
  const spans = emptySpans(basis.breaks, degree, width, "The curve");
  const { coefficients } = spans;
  const starts = new Int32Array(live);
  for (let span = 0; span < first.length; span++) {
    for (let n = 0; n < live; n++) starts[n] = wrap(first[span] + n - lowest, count) * width;
    for (let j = span * (degree + 1); j < (span + 1) * (degree + 1); j++) {
      for (let c = 0; c < width; c++) {
        let sum = 0;
        for (let n = 0; n < live; n++) sum += functions[j * live + n] * coordinates[starts[n] + c];
        coefficients[j * width + c] = sum;
      }
    }
  }
  const rational = points.weights !== undefined;
  return new Curve(spans, { dimension: points.dimension, lanes, closed, rational, knots: basis.interpolatesAt });
}
