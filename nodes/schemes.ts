import type { Groups } from "../src/graph/document.ts";
import { type GraphFileGroup, readGroups } from "../src/graph/groups/file.ts";

type Description = Required<Pick<GraphFileGroup, "title" | "help" | "aliases">> & Pick<GraphFileGroup, "params">;

/** From the points to a curve, by nodes called `knots` and `out`. `takers` are the others that get the points. */
function scheme(
  { params, ...description }: Description,
  takers: string[],
  nodes: GraphFileGroup["nodes"],
): GraphFileGroup {
  return {
    ...description,
    inputs: { points: ["knots", ...takers].map((id) => `${id}.points`) },
    params: { ...params, knots: ["knots.method"], exponent: ["knots.exponent"] },
    outputs: { curve: "out.curve" },
    nodes,
    // Level with the last node that takes the points, so that its wire passes the others by.
    inputsAt: [0, nodes[takers[takers.length - 1]].at?.[1] ?? 0],
  };
}

function joined(description: Description, rule: string): GraphFileGroup {
  return scheme(description, ["tangents", "out"], {
    knots: { type: "parametrization", at: [240, 0] },
    tangents: { type: rule, at: [480, 70], inputs: { knots: "knots.knots" } },
    out: { type: "hermite", at: [720, 170], inputs: { tangents: "tangents.tangents" } },
  });
}

function arcs(degree: number): GraphFileGroup["nodes"] {
  return {
    knots: { type: "parametrization", at: [240, 110] },
    arcs: { type: "lagrange", at: [480, 0], inputs: { knots: "knots.knots" }, params: { degree } },
  };
}

function blended(description: Description, order: number): GraphFileGroup {
  return scheme(description, ["arcs"], {
    ...arcs(order),
    basis: { type: "bspline-basis", at: [480, 190], inputs: { knots: "knots.knots" }, params: { order } },
    out: { type: "blender", at: [720, 110], inputs: { pieces: "arcs.pieces", basis: "basis.basis" } },
  });
}

/**
 * The ready-made schemes, as groups by name. Each has the input `points`, the output `curve`, and the parameter `knots`,
 * which is `auto`. A file that uses one holds a copy, so a change here alters no saved graph.
 */
export const schemes: Groups = readGroups({
  "catmull-rom": joined(
    {
      title: "Catmull-Rom spline",
      help: "Cubics through the points, with each tangent taken from the two neighbours. It is C¹ and local, and on centripetal knots no span loops.",
      aliases: ["centripetal", "camera path"],
      params: { tau: ["tangents.tau"] },
    },
    "catmull-rom-tangents",
  ),
  overhauser: blended(
    {
      title: "Overhauser spline",
      help: "Fades from the parabola through each three points to the next one. It is a local C¹ cubic, the same as Bessel tangents joined by Hermite.",
      aliases: ["parabolic blending", "Bessel"],
      params: { ends: ["arcs.ends"] },
    },
    2,
  ),
  "natural-spline": joined(
    {
      title: "Natural spline",
      help: "The C² cubic through the points, which starts and ends without bending unless its ends are set otherwise. Every point moves the whole curve.",
      aliases: ["cubic spline", "Ferguson", "C2"],
      params: Object.fromEntries(
        ["start", "end", "startTangent", "endTangent", "startSecond", "endSecond"].map((name) => [
          name,
          [`tangents.${name}`],
        ]),
      ),
    },
    "c2-tangents",
  ),
  monotone: joined(
    {
      title: "Monotone spline",
      help: "C¹ cubics that keep each coordinate between its values at the two ends of a span, so nothing overshoots. It is not linear in its points.",
      aliases: ["PCHIP", "Fritsch–Carlson", "shape-preserving", "no overshoot"],
    },
    "monotone-tangents",
  ),
  subspline: blended(
    {
      title: "Röschel subspline",
      help: "Lagrange arcs of degree k, blended by B-splines of order k. It is local, has k − 1 continuous derivatives and degree 2k − 1, and solves no equations.",
      aliases: ["Roeschel", "quintic"],
      params: { order: ["basis.order", "arcs.degree"], ends: ["arcs.ends"] },
    },
    3,
  ),
  pobegailo: scheme(
    {
      title: "Pobegailo deformation",
      help: "Bends the parabola around each point into the one around the next, by a smooth step. It is local, and has as many continuous derivatives as you ask for.",
      aliases: ["smoothstep"],
      params: { continuity: ["out.continuity"] },
    },
    ["arcs"],
    { ...arcs(2), out: { type: "deformation", at: [720, 0], inputs: { pieces: "arcs.pieces" } } },
  ),
});
