import { lagrangePieces } from "../../src/geometry/pieces.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { besselSlope, tangentsFrom } from "../../src/geometry/tangents.ts";
import { defineNode, optional, port } from "../../src/graph/declare.ts";

export const besselTangents = defineNode({
  type: "bessel-tangents",
  title: "Bessel tangents",
  aliases: ["Overhauser", "parabolic", "osculatory"],
  help: "Takes each tangent from the parabola through the point and its two neighbours. An open end takes it from the nearest parabola.",
  formula: String.raw`\begin{aligned} t_i &= \frac{h_i\,s_{i-1} + h_{i-1}\,s_i}{h_{i-1} + h_i} \\ s_i &= \frac{p_{i+1} - p_i}{h_i} \end{aligned}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  outputs: { tangents: port.tangents, parabolas: port.pieces },
  evaluate({ points, knots }, { note }) {
    const sites = sitesOf(points, knots);
    if (sites.spans === 1) note("Two points make no parabola, so both tangents lie along the segment.");
    return {
      tangents: tangentsFrom(sites, (i, c) => besselSlope(sites, i, c)),
      parabolas: lagrangePieces(sites, 2, "clamp"),
    };
  },
});
