import { counted } from "../../src/geometry/errors.ts";
import { checkDegree } from "../../src/geometry/limits.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { besselSlope, makeTangents, tangentsFrom } from "../../src/geometry/tangents.ts";
import { forEveryLane } from "../../src/geometry/vectors.ts";
import { defineNode, optional, port, vectorLists, vectors } from "../../src/graph/declare.ts";

export const givenTangents = defineNode({
  type: "given-tangents",
  title: "Given tangents",
  aliases: ["manual", "handles", "Hermite data", "derivatives", "quintic"],
  help: "Tangents as you type or drag them, and Bessel's at the other points. Each list of higher derivatives raises the Hermite joiner's degree by two, and its continuity by one.",
  formula: String.raw`c'(u_i) = t_i, \quad c''(u_i) = a_i, \;\dots`,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    tangents: vectors({ perPoint: true, help: "One for each point. Where one is null or missing, it is Bessel's." }),
    higher: vectorLists({
      perPoint: true,
      help: "A list of second derivatives, then one of third, and so on. Where one is null or missing, it is zero.",
    }),
  },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots, tangents, higher }, { note }) {
    const sites = sitesOf(points, knots);
    checkDegree(2 * higher.length + 3, "Give fewer lists in `higher`.");
    const derivatives = [
      ...tangentsFrom(sites, (i, c) => besselSlope(sites, i, c)).derivatives,
      ...higher.map(() => new Float64Array(sites.coordinates.length)),
    ];
    [tangents, ...higher].forEach((list, r) => {
      const name = r === 0 ? "`tangents`" : `\`higher\`, list ${r - 1}`;
      if (list.slice(points.count).some(Boolean)) {
        note(`There are ${counted(points.count, "point")}, so the further vectors of ${name} are not used.`);
      }
      for (let i = 0; i < sites.count; i++) {
        // The lists follow the source's points, the skipped repeats among them.
        const index = sites.knots.kept?.[i] ?? i;
        const vector = list[index];
        if (vector) derivatives[r].set(forEveryLane(vector, sites, `${name}, vector ${index}`), i * sites.width);
      }
    });
    return { tangents: makeTangents(sites, derivatives) };
  },
});
