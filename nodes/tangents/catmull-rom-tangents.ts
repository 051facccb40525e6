import { sitesOf } from "../../src/geometry/sites.ts";
import { besselSlope, tangentsFrom } from "../../src/geometry/tangents.ts";
import { defineNode, number, optional, port } from "../../src/graph/declare.ts";

export const catmullRomTangents = defineNode({
  type: "catmull-rom-tangents",
  title: "Catmull-Rom tangents",
  aliases: ["centripetal", "Barry–Goldman", "Overhauser", "tau"],
  help: "Bessel's tangents, scaled by 2τ; an open end takes τ times its secant. On centripetal knots, τ = ½ is the spline of games and graphics, which has no loop within a span.",
  formula: String.raw`t_i = 2\tau\,\frac{h_i\,s_{i-1} + h_{i-1}\,s_i}{h_{i-1} + h_i}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    tau: number({
      default: 0.5,
      slider: [0, 1.5],
      step: 0.01,
      help: "The τ of the formula: 0 gives the polygon, and more gives wider turns.",
    }),
  },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots, tau }) {
    const sites = sitesOf(points, knots);
    const tangents = tangentsFrom(sites, (i, c) => {
      if (sites.isStart(i)) return tau * sites.secant(i, c);
      if (sites.isEnd(i)) return tau * sites.secant(i - 1, c);
      return 2 * tau * besselSlope(sites, i, c);
    });
    return { tangents };
  },
});
