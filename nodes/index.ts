import { type Catalogue, catalogueOf, type NodeDefinition } from "../src/graph/node.ts";
import { blender } from "./curves/blender.ts";
import { bsplineCurve } from "./curves/bspline-curve.ts";
import { bsplineInterpolation } from "./curves/bspline-interpolation.ts";
import { deformPair } from "./curves/deform-pair.ts";
import { deformation } from "./curves/deformation.ts";
import { hermite } from "./curves/hermite.ts";
import { lagrangeCurve } from "./curves/lagrange-curve.ts";
import { resample } from "./curves/resample.ts";
import { parametrization } from "./knots/parametrization.ts";
import { math } from "./numbers/math.ts";
import { numberSource } from "./numbers/number.ts";
import { bsplineBasis } from "./pieces/bspline-basis.ts";
import { lagrange } from "./pieces/lagrange.ts";
import { sweep } from "./pieces/sweep.ts";
import { formulaGrid } from "./sources/formula-grid.ts";
import { formulaPoints } from "./sources/formula-points.ts";
import { grid } from "./sources/grid.ts";
import { points } from "./sources/points.ts";
import { surfacePatch } from "./surfaces/surface-patch.ts";
import { tensorSurface } from "./surfaces/tensor-surface.ts";
import { akimaTangents } from "./tangents/akima-tangents.ts";
import { besselTangents } from "./tangents/bessel-tangents.ts";
import { c2Tangents } from "./tangents/c2-tangents.ts";
import { cardinalTangents } from "./tangents/cardinal-tangents.ts";
import { catmullRomTangents } from "./tangents/catmull-rom-tangents.ts";
import { circleTangents } from "./tangents/circle-tangents.ts";
import { givenTangents } from "./tangents/given-tangents.ts";
import { monotoneTangents } from "./tangents/monotone-tangents.ts";
import { neighbourTangents } from "./tangents/neighbour-tangents.ts";

/** Every node by its role, in the order in which the palette and the node reference show them. */
export const nodesByRole: Readonly<Record<string, readonly NodeDefinition[]>> = {
  Sources: [points, grid, formulaPoints, formulaGrid],
  Knots: [parametrization],
  Tangents: [
    besselTangents,
    catmullRomTangents,
    cardinalTangents,
    neighbourTangents,
    circleTangents,
    givenTangents,
    c2Tangents,
    monotoneTangents,
    akimaTangents,
  ],
  "Pieces and bases": [lagrange, sweep, bsplineBasis],
  Curves: [hermite, blender, deformation, deformPair, lagrangeCurve, bsplineCurve, bsplineInterpolation, resample],
  Surfaces: [surfacePatch, tensorSurface],
  Numbers: [numberSource, math],
};

export const catalogue: Catalogue = catalogueOf(Object.values(nodesByRole).flat());
