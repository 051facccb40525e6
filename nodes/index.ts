import { type Catalogue, catalogueOf, type NodeDefinition } from "../src/graph/node.ts";
import { blender } from "./curves/blender.ts";
import { deformation } from "./curves/deformation.ts";
import { hermite } from "./curves/hermite.ts";
import { parametrization } from "./knots/parametrization.ts";
import { bsplineBasis } from "./pieces/bspline-basis.ts";
import { lagrange } from "./pieces/lagrange.ts";
import { grid } from "./sources/grid.ts";
import { points } from "./sources/points.ts";
import { surfacePatch } from "./surfaces/surface-patch.ts";
import { tensorSurface } from "./surfaces/tensor-surface.ts";
import { besselTangents } from "./tangents/bessel-tangents.ts";

/** Every node by its role, in the order in which the palette and the node reference show them. */
export const nodesByRole: Readonly<Record<string, readonly NodeDefinition[]>> = {
  Sources: [points, grid],
  Knots: [parametrization],
  Tangents: [besselTangents],
  "Pieces and bases": [lagrange, bsplineBasis],
  Curves: [hermite, blender, deformation],
  Surfaces: [surfacePatch, tensorSurface],
};

export const catalogue: Catalogue = catalogueOf(Object.values(nodesByRole).flat());
