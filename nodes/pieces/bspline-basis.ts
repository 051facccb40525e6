import { bsplinesOnSpan } from "../../src/geometry/cox-de-boor.ts";
import { gap } from "../../src/geometry/knots.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { emptySpans, offsetOf } from "../../src/geometry/spans.ts";
import { defineNode, integer, port } from "../../src/graph/declare.ts";

export const bsplineBasis = defineNode({
  type: "bspline-basis",
  title: "B-spline basis",
  aliases: ["Cox–de Boor", "de Boor", "blending functions"],
  help: "Smooth bumps that sum to 1, each k spans wide. They say how much of each piece goes into the blend at t.",
  formula: String.raw`\begin{aligned} N_{j,k}(t) ={} & \frac{t - u_j}{u_{j+k-1} - u_j}\,N_{j,k-1}(t) \\ {}+{} & \frac{u_{j+k} - t}{u_{j+k} - u_{j+1}}\,N_{j+1,k-1}(t) \end{aligned}`,
  inputs: { knots: port.knots },
  params: {
    order: integer({
      default: 3,
      min: 1,
      max: LIMITS.degree + 1,
      slider: [1, 8],
      help: "The k of the formula: the degree plus 1.",
    }),
  },
  outputs: { basis: port.basis },
  evaluate({ knots, order: k }) {
    const { values, closed } = knots;
    const n = values.length - 1;
    const spans = emptySpans(values, k - 1, k, "The basis");
    // On span i the live functions are Nᵢ₋ₖ₊₁ … Nᵢ, which stand on the knots uᵢ₋ₖ₊₁ … uᵢ₊ₖ.
    const first = new Int32Array(n);
    const around = new Float64Array(2 * k);
    for (let i = 0; i < n; i++) {
      first[i] = i - k + 1;
      for (let j = 0; j < 2 * k; j++) around[j] = gap(knots, i, first[i] + j);
      bsplinesOnSpan(around, spans.coefficients, offsetOf(spans, i));
    }
    const vector = new Float64Array(n + 2 * k - 1).map((_, at) => {
      const j = first[0] + at;
      return values[j] ?? (j < 0 ? values[0] + gap(knots, 0, j) : values[n] + gap(knots, n, j));
    });
    return {
      basis: { ...spans, kind: "basis", first, count: closed ? n : n + k - 1, closed, names: "N", vector, knots },
    };
  },
});
