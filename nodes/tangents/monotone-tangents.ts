import { clamp } from "../../src/geometry/indices.ts";
import { type Sites, sitesOf } from "../../src/geometry/sites.ts";
import { besselSlope, tangentsFrom } from "../../src/geometry/tangents.ts";
import { defineNode, optional, port } from "../../src/graph/declare.ts";

export const monotoneTangents = defineNode({
  type: "monotone-tangents",
  title: "Monotone tangents",
  aliases: ["PCHIP", "Fritsch–Carlson", "Fritsch–Butland", "shape-preserving", "no overshoot"],
  help: "Keeps each coordinate between its values at the two ends of every span, so nothing overshoots. A tangent is a harmonic mean of the secants beside it, and zero where they differ in sign.",
  formula: String.raw`\begin{aligned} \frac{a + b}{t_i} &= \frac{a}{s_{i-1}} + \frac{b}{s_i} \\ a &= h_{i-1} + 2h_i \\ b &= 2h_{i-1} + h_i \end{aligned}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots }) {
    const sites = sitesOf(points, knots);
    const tangents = tangentsFrom(sites, (i, c) => {
      if (sites.isStart(i)) return endSlope(sites, i, i, c);
      if (sites.isEnd(i)) return endSlope(sites, i, i - 1, c);
      const before = sites.secant(i - 1, c);
      const after = sites.secant(i, c);
      if (Math.sign(before) * Math.sign(after) <= 0) return 0;
      const a = sites.interval(i - 1) + 2 * sites.interval(i);
      const b = 2 * sites.interval(i - 1) + sites.interval(i);
      return (a + b) / (a / before + b / after);
    });
    return { tangents };
  },
});

/** Bessel's slope, held between 0 and 3 times the secant of its span: within those a cubic is monotone. */
function endSlope(sites: Sites, i: number, span: number, c: number): number {
  const secant = sites.secant(span, c);
  return clamp(besselSlope(sites, i, c), Math.min(0, 3 * secant), Math.max(0, 3 * secant));
}
