import { gap } from "../../src/geometry/knots.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { tangentsFrom } from "../../src/geometry/tangents.ts";
import { defineNode, number, optional, port } from "../../src/graph/declare.ts";

export const cardinalTangents = defineNode({
  type: "cardinal-tangents",
  title: "Cardinal tangents",
  aliases: ["tension", "canonical spline", "central differences"],
  help: "Makes each tangent parallel to the line between the point's two neighbours, and at an open end to the secant. Tension shortens them all.",
  formula: String.raw`t_i = (1 - c)\,\frac{p_{i+1} - p_{i-1}}{u_{i+1} - u_{i-1}}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    tension: number({
      default: 0,
      slider: [-2, 1],
      step: 0.01,
      help: "The c of the formula: 1 gives the polygon, and below 0 the curve slackens.",
    }),
  },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots, tension }) {
    const sites = sitesOf(points, knots);
    const tangents = tangentsFrom(sites, (i, c) => {
      const [before, after] = [sites.previous(i), sites.next(i)];
      return ((1 - tension) * (sites.point(after, c) - sites.point(before, c))) / gap(sites.knots, before, after);
    });
    return { tangents };
  },
});
