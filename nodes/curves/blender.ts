import type { Basis } from "../../src/geometry/basis.ts";
import { blendPieces, piecesBehind } from "../../src/geometry/blend.ts";
import { combinePoints } from "../../src/geometry/combine.ts";
import type { Curve } from "../../src/geometry/curve.ts";
import { counted, InputError, type Note } from "../../src/geometry/errors.ts";
import { requireSameKnots } from "../../src/geometry/knots.ts";
import { type Pieces, pointCountOf } from "../../src/geometry/pieces.ts";
import type { Points } from "../../src/geometry/points.ts";
import { defineNode, either, port } from "../../src/graph/declare.ts";

export const blender = defineNode({
  type: "blender",
  title: "Blender",
  aliases: ["Röschel", "Roschel", "subspline", "Overhauser", "linear combination"],
  help: "Mixes the pieces, each weighted by the basis function above it. Degree k under order k is Röschel's subspline: it meets every point and is k − 1 times differentiable, with no equations to solve. Plain points serve as pieces too, one for each function.",
  formula: String.raw`\begin{aligned} c(t) &= \textstyle\sum_j N_j(t)\,l_i(t) \\ i &= j - \left\lfloor \tfrac{d - k}{2} \right\rfloor \end{aligned}`,
  weighted: true,
  inputs: { pieces: either(port.pieces, port.points), basis: port.basis },
  outputs: { curve: port.curve },
  evaluate: ({ pieces, basis }, { note }) => ({
    curve: pieces.kind === "points" ? ofPoints(pieces, basis) : ofPieces(pieces, basis, note),
  }),
});

function ofPoints(points: Points, basis: Basis): Curve {
  if (points.count === basis.count) return combinePoints(basis, points);
  throw new InputError(
    `There are ${counted(points.count, "point")} but ${counted(basis.count, "basis function")}. ` +
      "Give one point for each, or wire Lagrange pieces.",
  );
}

function ofPieces(pieces: Pieces, basis: Basis, note: Note): Curve {
  if (!basis.knots) {
    throw new InputError(
      "This basis does not stand on the points' knots, so it cannot blend pieces. Wire a B-spline basis.",
    );
  }
  requireSameKnots(pieces.knots, basis.knots, "pieces and the basis");
  const d = pieces.degree;
  const k = basis.width;
  const least = Math.max(1, k - 2);
  const isPolygon = d === 0 && k === 2;
  const isOnePiece = !pieces.closed && pieces.ends === "clamp" && pointCountOf(pieces) <= d + 1;
  if (d < least && !isPolygon && !isOnePiece) {
    note(`The curve misses the points: under order ${k} it meets them from degree ${least} on.`);
  }
  return blendPieces(pieces, { behind: piecesBehind(d, k), weights: basis });
}
