import type { Basis } from "../../src/geometry/basis.ts";
import { bsplinesOn, clampedBsplines, continuedBsplines } from "../../src/geometry/bsplines.ts";
import { combinePoints } from "../../src/geometry/combine.ts";
import { counted, InputError, type Note, shown } from "../../src/geometry/errors.ts";
import { requireTwoPoints } from "../../src/geometry/knots.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import type { Points } from "../../src/geometry/points.ts";
import { choice, defineNode, integer, numbers, port } from "../../src/graph/declare.ts";

export const bsplineCurve = defineNode({
  type: "bspline-curve",
  title: "B-spline curve",
  aliases: ["NURBS", "Bézier", "Bezier", "de Boor", "control points", "approximation"],
  help: "Takes the points as control points: the curve follows their polygon without meeting them. With weights it is a NURBS curve, and with as high an order as there are points, a Bézier curve.",
  formula: String.raw`c(t) = \frac{\sum_j N_{j,k}(t)\,w_j\,p_j}{\sum_j N_{j,k}(t)\,w_j}`,
  weighted: true,
  inputs: { points: port.points },
  params: {
    order: integer({
      default: 4,
      min: 1,
      max: LIMITS.degree + 1,
      slider: [1, 8],
      help: "The k of the formula: the degree plus 1.",
    }),
    ends: choice(["clamped", "floating"], {
      help: "Clamped repeats both end knots k times, so that the curve meets its first and last point. Floating repeats none.",
    }),
    vector: numbers({
      perPoint: true,
      help: "Knots of your own, in place of `ends`: k more than there are points, or 2k − 1 more if closed. Each repeat of a knot costs one continuous derivative.",
    }),
  },
  outputs: { curve: port.curve, basis: port.basis },
  evaluate({ points, order, ends, vector }, { note }) {
    requireTwoPoints(points);
    const basis = vector
      ? givenBasis(points, order, vector, note)
      : uniformBasis(points, order, ends === "clamped", note);
    return { curve: combinePoints(basis, points), basis };
  },
});

function uniformBasis({ count, closed }: Points, order: number, clamped: boolean, note: Note): Basis {
  const k = closed ? order : Math.min(order, count);
  if (k < order) note(`Order ${order} needs ${order} points, and there are ${count}, so the order is ${k}.`);
  const values = new Float64Array(closed ? count + 1 : count - k + 2).map((_, i) => i);
  return clamped && !closed ? clampedBsplines(values, k) : continuedBsplines({ values, closed }, k);
}

function givenBasis(points: Points, k: number, vector: Float64Array, note: Note): Basis {
  checkVector(points, k, vector);
  if (!points.closed) return bsplinesOn(vector, k);
  // The curve closes only if the intervals outside the domain repeat those inside it.
  const values = vector.subarray(k - 1, points.count + k);
  const basis = continuedBsplines({ values, closed: true }, k);
  const slack = 1e-9 * (values[points.count] - values[0]);
  if (basis.vector?.some((knot, i) => Math.abs(knot - vector[i]) > slack)) {
    note(
      `So that the curve closes, the first and last ${counted(k - 1, "knot")} of \`vector\` follow from the others.`,
    );
  }
  return basis;
}

function checkVector({ count, closed }: Points, k: number, vector: Float64Array): void {
  const functions = closed ? count + k - 1 : count;
  if (functions < k) {
    throw new InputError(`Order ${k} needs ${k} points, and there are ${count}. Add points, or lower the order.`);
  }
  if (vector.length !== functions + k) {
    throw new InputError(
      `\`vector\` has ${counted(vector.length, "knot")}, but ${counted(count, closed ? "closed point" : "point")} ` +
        `of order ${k} need ${functions + k}. Give that many, or clear it.`,
    );
  }
  const fall = vector.findIndex((knot, i) => knot < vector[i - 1]);
  if (fall > 0) {
    throw new InputError(
      `\`vector\` must not fall, but knot ${fall - 1} is ${shown(vector[fall - 1])} and knot ${fall} is ` +
        `${shown(vector[fall])} (counting from 0). Put them in order.`,
    );
  }
  if (vector[k - 1] === vector[functions]) {
    throw new InputError(
      `The curve runs from knot ${k - 1} to knot ${functions} of \`vector\`, and both are ${shown(vector[k - 1])}. Move them apart.`,
    );
  }
}
