import { LIMITS } from "../../src/geometry/limits.ts";
import { lagrangePieces } from "../../src/geometry/pieces.ts";
import { homogeneous } from "../../src/geometry/points.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { choice, defineNode, integer, optional, port } from "../../src/graph/declare.ts";

export const lagrange = defineNode({
  type: "lagrange",
  title: "Lagrange",
  aliases: ["pieces", "arcs", "Aitken", "Neville", "parabolas"],
  help: "Lays a polynomial of degree d through every run of d + 1 points. These overlapping arcs are the pieces that a blend is made of.",
  formula: String.raw`l_i(t) = \sum_{j=i}^{i+d} p_j \prod_{m \ne j} \frac{t - u_m}{u_j - u_m}`,
  weighted: true,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    degree: integer({ default: 3, min: 0, max: LIMITS.degree, slider: [0, 8], help: "The d of the formula." }),
    ends: choice(["clamp", "repeat", "trim"], {
      help: "Where a run sticks out of an open list: clamp takes the nearest whole run, repeat repeats the end point, and trim has no piece.",
    }),
  },
  outputs: { pieces: port.pieces },
  evaluate({ points, knots, degree, ends }, { note }) {
    const sites = sitesOf(homogeneous(points), knots);
    const pieces = lagrangePieces(sites, degree, ends, points.weights !== undefined);
    if (pieces.actualDegree < degree) {
      note(
        `Degree ${degree} needs ${degree + 1} points, and there are ${sites.count}, so the pieces have degree ${pieces.actualDegree}.`,
      );
    }
    return { pieces };
  },
});
