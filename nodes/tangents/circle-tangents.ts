import { gap } from "../../src/geometry/knots.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { tangentsByLane } from "../../src/geometry/tangents.ts";
import { chordInto, lengthOfVector, negligibleLength, scale } from "../../src/geometry/vectors.ts";
import { defineNode, optional, port } from "../../src/graph/declare.ts";

export const circleTangents = defineNode({
  type: "circle-tangents",
  title: "Circle tangents",
  aliases: ["circular", "three-point arc", "circumcircle"],
  help: "Lays each tangent along the circle through the point and its two neighbours, as long as the mean speed along their chords. An open end takes the nearest circle.",
  formula: String.raw`\begin{aligned} t_i &\parallel \frac{a}{\lVert a \rVert^2} - \frac{b}{\lVert b \rVert^2} \\ \lVert t_i \rVert &= \frac{\lVert a \rVert + \lVert b \rVert}{u_{i+1} - u_{i-1}} \\ a &= p_{i+1} - p_i, \quad b = p_{i-1} - p_i \end{aligned}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots }, { note }) {
    const sites = sitesOf(points, knots);
    if (sites.spans === 1) note("Two points make no circle, so both tangents lie along the segment.");
    const negligible = negligibleLength(sites);
    const [a, b] = [new Float64Array(sites.dimension), new Float64Array(sites.dimension)];

    const tangents = tangentsByLane(sites, (i, lane, tangent) => {
      // The circle's other two points. The last point looks back along its chord, so its tangent is turned around.
      const sense = sites.isEnd(i) ? -1 : 1;
      const isInner = !sites.isStart(i) && !sites.isEnd(i);
      const [near, far] = [i + sense, isInner ? i - 1 : i + 2 * sense];
      const toNear = chordInto(a, sites, i, near, lane);
      const toFar = chordInto(b, sites, i, far, lane);
      const apart = chordInto(tangent, sites, near, far, lane);

      if (Math.min(toNear, toFar, apart) > negligible) {
        // Inversion about pᵢ takes the circle to a line parallel to its tangent, and points on a line to that line.
        let forward = 0;
        for (let x = 0; x < tangent.length; x++) {
          tangent[x] = a[x] / toNear ** 2 - b[x] / toFar ** 2;
          forward += tangent[x] * a[x];
        }
        if (forward < 0) scale(tangent, -1);
      } else {
        // Two of the three points are equal, which leaves a line.
        for (let x = 0; x < tangent.length; x++) tangent[x] = toNear > negligible ? a[x] : -b[x];
      }

      const speed = (isInner ? toNear + toFar : toNear) / gap(sites.knots, sites.previous(i), sites.next(i));
      const length = lengthOfVector(tangent);
      scale(tangent, length > 0 ? (sense * speed) / length : 0);
    });
    return { tangents };
  },
});
