import type { Basis } from "../../src/geometry/basis.ts";
import { clampedBsplines, continuedBsplines } from "../../src/geometry/bsplines.ts";
import {
  type Collocation,
  type EndDerivative,
  naturalEnd,
  showCollocation,
  solveCollocation,
} from "../../src/geometry/collocation.ts";
import { combinePoints } from "../../src/geometry/combine.ts";
import { InputError, type Note } from "../../src/geometry/errors.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { type Sites, sitesOf } from "../../src/geometry/sites.ts";
import { refined } from "../../src/geometry/spans.ts";
import { choice, defineNode, integer, optional, port } from "../../src/graph/declare.ts";
import { type EndVectors, endVector, endVectorParams, type Side } from "../end-vectors.ts";

const ENDS = ["natural", "not-a-knot", "clamped", "second-derivative"] as const;

/** Up to this many unknowns, the basis carries the equations for a reader to check. */
const READABLE = 40;

export const bsplineInterpolation = defineNode({
  type: "bspline-interpolation",
  title: "B-spline interpolation",
  aliases: ["make_interp_spline", "collocation", "global interpolation", "quintic spline", "fit points"],
  help: "Solves for the control points whose B-spline curve passes through the points. Degree m has m − 1 continuous derivatives, and every point moves the whole curve.",
  formula: String.raw`\sum_j N_{j,m+1}(u_i)\,c_j = p_i`,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    degree: integer({ default: 3, min: 1, max: LIMITS.degree, slider: [1, 9], help: "The m of the formula." }),
    ends: choice(ENDS, {
      help: "Natural has the derivatives (m + 1)/2 to m − 1 vanish. Not-a-knot leaves out the joints nearest the ends, and is the only choice for an even degree. The other two take vectors, and are for cubics.",
    }),
    ...endVectorParams("ends", "ends"),
  },
  outputs: { curve: port.curve, basis: port.basis, coefficients: port.points },
  evaluate({ points, knots, degree, ends, ...given }, { note }) {
    const sites = sitesOf(points, knots);
    const problem = sites.closed ? periodic(sites, degree) : open(sites, degree, ends, given, note);
    const coefficients = makePoints(solveCollocation(problem), sites);
    const basis: Basis = {
      ...problem.basis,
      interpolatesAt: sites.knots,
      ...(problem.basis.count <= READABLE && { system: showCollocation(problem) }),
    };
    return { curve: combinePoints(basis, coefficients), basis, coefficients };
  },
});

function open(sites: Sites, degree: number, ends: (typeof ENDS)[number], given: EndVectors, note: Note): Collocation {
  const isEven = degree % 2 === 0;
  const isFree = isEven || ends === "not-a-knot";
  if (isEven && ends !== "not-a-knot") note(`An even degree always has not-a-knot ends, not \`${ends}\` ones.`);
  if (!isFree && ends !== "natural" && degree !== 3) {
    throw new InputError(
      `\`${ends}\` ends are for cubics, and the degree is ${degree}. Set it to 3, or choose other ends.`,
    );
  }
  // With fewer points, some polynomial would vanish at all of them and still meet the end conditions.
  const needed = isFree ? degree + 1 : (degree + 1) / 2;
  const m = Math.min(degree, isFree ? sites.count - 1 : 2 * sites.count - 1);
  if (m < degree) note(`Degree ${degree} needs ${needed} points, and there are ${sites.count}, so the degree is ${m}.`);
  if (isFree) return { sites, basis: notAKnotBasis(sites.knots.values, m), start: [], end: [] };

  const basis = continuedBsplines(sites.knots, m + 1);
  const derivativesAt = (side: Side): EndDerivative[] => {
    if (ends === "natural") return naturalEnd(basis, side, sites.width);
    const order = ends === "clamped" ? 1 : 2;
    return [{ order, value: endVector(given, side, order, sites, note) }];
  };
  return { sites, basis, start: derivativesAt("start"), end: derivativesAt("end") };
}

/** As many functions as points, by leaving out the joints nearest the ends. Those of an even degree lie between the points. */
function notAKnotBasis(u: Float64Array, m: number): Basis {
  const joints = m % 2 === 0 ? midpoints(u) : u;
  const dropped = Math.ceil(m / 2);
  return clampedBsplines(withEnds(joints.subarray(dropped, joints.length - dropped), u), m + 1);
}

function periodic(sites: Sites, m: number): Collocation {
  const basis = m % 2 === 0 ? staggeredBasis(sites, m) : continuedBsplines(sites.knots, m + 1);
  return { sites, basis, start: [], end: [] };
}

/** Periodic, with its joints between the points. The domain still starts at u₀, so one arc is cut in two at the seam. */
function staggeredBasis(sites: Sites, m: number): Basis {
  const u = sites.knots.values;
  const joints = midpoints(u);
  const values = new Float64Array(u.length);
  values[0] = u[0] - sites.interval(-1) / 2;
  values.set(joints, 1);
  const basis = continuedBsplines({ values, closed: true }, m + 1, sites.spans + 1);
  return { ...basis, ...refined(basis, withEnds(joints, u)) };
}

function midpoints(u: Float64Array): Float64Array {
  return u.subarray(1).map((next, i) => u[i] + (next - u[i]) / 2);
}

/** The joints, between the first and the last of the knots. */
function withEnds(joints: Float64Array, u: Float64Array): Float64Array {
  const breaks = new Float64Array(joints.length + 2).fill(u[u.length - 1]);
  breaks[0] = u[0];
  breaks.set(joints, 1);
  return breaks;
}
