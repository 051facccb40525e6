/** STEP AP214: a curve as a wireframe of B-spline curves, and a surface as a shell of one face. */
import type { Curve } from "../../geometry/curve.ts";
import { InputError, type Note } from "../../geometry/errors.ts";
import {
  type ControlPoints,
  type KnotVector,
  type NurbsCurve,
  type NurbsSurface,
  nurbsOfCurve,
} from "../../geometry/nurbs.ts";
import { boxOf, equalitySlack } from "../../geometry/points.ts";
import type { Surface } from "../../geometry/surface.ts";
import { cadKnots, cadStrokes, cadSurface } from "./cad.ts";
import { addFace } from "./step-face.ts";
import { type Entities, list, StepFile } from "./step-file.ts";
import { addPoints, curveEntity, distinctKnots } from "./step-splines.ts";
import { chunked, type WriteOptions } from "./writer.ts";

/** A power of ten that is well above the rounding of the control points. */
function uncertaintyOf({ points, dimension }: ControlPoints): number {
  const slack = Math.max(...equalitySlack(boxOf(points, dimension))) || 1e-12;
  return Number(`1e${Math.ceil(Math.log10(256 * slack))}`);
}

function* addWireframe(file: StepFile, curves: readonly (readonly [NurbsCurve, closed: boolean])[]): Entities {
  const names: string[] = [];
  for (const [curve, closed] of curves) {
    const points = yield* addPoints(file, curve);
    const weights = curve.weights && [...curve.weights];
    names.push(yield* file.add(curveEntity({ degree: curve.degree, knots: cadKnots(curve), points, weights }, closed)));
  }
  return yield* file.add(`GEOMETRIC_CURVE_SET('',${list(names)})`);
}

function* addShell(file: StepFile, nurbs: NurbsSurface, uncertainty: number): Entities {
  const shell = yield* file.add(`OPEN_SHELL('',(${yield* addFace(file, nurbs, uncertainty)}))`);
  return yield* file.add(`SHELL_BASED_SURFACE_MODEL('',(${shell}))`);
}

function unbroken(along: KnotVector): KnotVector {
  const { degree } = along;
  const inner = distinctKnots(along.knots).multiplicities.slice(1, -1);
  if (degree > 0 && inner.every((multiplicity) => multiplicity <= degree)) return { degree, knots: cadKnots(along) };
  throw new InputError(
    "The surface has gaps, and a face in STEP can have none. Close them, or write `json` or a mesh.",
  );
}

export function writeStep(shape: Curve | Surface, options: WriteOptions, note: Note): Iterable<string> {
  const file = new StepFile();
  const written = (type: string, entities: Entities, uncertainty: number): Iterable<string> =>
    chunked(file.lines(type, entities, options.title || shape.kind, options.units ?? "mm", uncertainty));
  if (shape.kind === "curve") {
    const curves = cadStrokes(shape, options, note).map((stroke) => [nurbsOfCurve(stroke), stroke.closed] as const);
    const uncertainty = curves.reduce((most, [curve]) => Math.max(most, uncertaintyOf(curve)), 0);
    return written("GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION", addWireframe(file, curves), uncertainty);
  }
  const nurbs = cadSurface(shape, options, note);
  const uncertainty = uncertaintyOf(nurbs);
  const shell = addShell(file, { ...nurbs, u: unbroken(nurbs.u), v: unbroken(nurbs.v) }, uncertainty);
  return written("MANIFOLD_SURFACE_SHAPE_REPRESENTATION", shell, uncertainty);
}
