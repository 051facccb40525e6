import { Curve } from "../../src/geometry/curve.ts";
import type { Knots } from "../../src/geometry/knots.ts";
import { checkDegree } from "../../src/geometry/limits.ts";
import { lagrangePieces, pieceOnSpan } from "../../src/geometry/pieces.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { emptySpans, polynomialOf, type Spans } from "../../src/geometry/spans.ts";
import { defineNode, optional, port } from "../../src/graph/declare.ts";

export const lagrangeCurve = defineNode({
  type: "lagrange-curve",
  title: "Lagrange curve",
  aliases: ["polynomial interpolation", "Newton", "Runge", "Neville"],
  help: "The one polynomial through all the points. It is perfectly smooth, but with many points it swings wildly near the ends: the reason for splines.",
  formula: String.raw`\begin{aligned} c(t) &= \textstyle\sum_{j=0}^{n} L_j(t)\,p_j \\ L_j(t) &= \prod_{m \ne j} \frac{t - u_m}{u_j - u_m} \end{aligned}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  outputs: { curve: port.curve, basis: port.basis },
  evaluate({ points, knots }, { note }) {
    const sites = sitesOf(points, knots);
    const { count, closed } = sites;
    checkDegree(sites.spans, "Use fewer points, or a spline.");
    if (closed) note("No polynomial is periodic, so the curve returns to its first point with a corner.");
    const curve = polynomialThrough(sites.knots, sites.width, (i, c) => sites.point(i, c));
    // Lⱼ is the polynomial through 1 at point j and 0 at the others.
    const functions = polynomialThrough(sites.knots, count, (i, j) => (i % count === j ? 1 : 0));
    const first = new Int32Array(sites.spans);
    return {
      curve: new Curve(curve, sites),
      basis: { ...functions, kind: "basis", first, count, closed, names: "L", interpolatesAt: sites.knots },
    };
  },
});

/** With a break at every knot, and each span computed by itself: as one Bernstein span, a high degree loses all digits. */
function polynomialThrough({ values }: Knots, width: number, valueAt: (knot: number, c: number) => number): Spans {
  const degree = values.length - 1;
  const data = new Float64Array(values.length * width).map((_, at) => valueAt(Math.floor(at / width), at % width));
  const open: Knots = { kind: "knots", values, closed: false, pointCount: values.length };
  const pieces = lagrangePieces(sitesOf(makePoints(data, { dimension: width }), open), degree, "clamp");
  const spans = emptySpans(values, degree, width, "The curve");
  for (let span = 0; span < degree; span++) pieceOnSpan(pieces, 0, span, polynomialOf(spans, span));
  return spans;
}
