import { sitesOf } from "../../src/geometry/sites.ts";
import { besselSlope, tangentsByLane } from "../../src/geometry/tangents.ts";
import { chordInto, lengthOfVector, negligibleLength, scale } from "../../src/geometry/vectors.ts";
import { defineNode, optional, port } from "../../src/graph/declare.ts";

export const neighbourTangents = defineNode({
  type: "neighbour-tangents",
  title: "Neighbour tangents",
  aliases: ["neighbor", "FMILL", "unit tangents"],
  help: "Unit tangents, parallel to the line between each point's two neighbours, and at an open end to Bessel's. Their length suits chord knots, on which t is nearly the distance travelled.",
  formula: String.raw`t_i = \frac{p_{i+1} - p_{i-1}}{\lVert p_{i+1} - p_{i-1} \rVert}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots }, { note }) {
    const sites = sitesOf(points, knots);
    const negligible = negligibleLength(sites);
    const tangents = tangentsByLane(sites, (i, lane, tangent) => {
      if (sites.isStart(i) || sites.isEnd(i)) {
        // Times the interval it is a step between points, as inside, so one test tells whether it has a direction.
        for (let x = 0; x < tangent.length; x++) {
          tangent[x] = besselSlope(sites, i, lane * tangent.length + x) * sites.interval(i);
        }
      } else chordInto(tangent, sites, i - 1, i + 1, lane);
      const length = lengthOfVector(tangent);
      if (length <= negligible) note("Where its neighbours give a point no direction, its tangent is zero.");
      scale(tangent, length <= negligible ? 0 : 1 / length);
    });
    return { tangents };
  },
});
