import { continuedBsplines } from "../../src/geometry/bsplines.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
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
    const basis = continuedBsplines(knots, k);
    // Numbered so that Nⱼ starts at uⱼ: on span i the live functions are Nᵢ₋ₖ₊₁ … Nᵢ.
    for (let i = 0; i < basis.first.length; i++) basis.first[i] -= k - 1;
    return { basis: { ...basis, knots } };
  },
});
