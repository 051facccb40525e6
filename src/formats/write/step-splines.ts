/** NURBS as STEP entities. */
import type { ControlPoints, KnotVector } from "../../geometry/nurbs.ts";
import { inSpace } from "./cad.ts";
import { list, real, type StepFile } from "./step-file.ts";

/** A B-spline curve on control points that are in the file already, by their names. */
export interface NamedCurve extends KnotVector {
  readonly points: readonly string[];
  readonly weights?: readonly number[];
}

export function pointEntity(coordinates: readonly number[]): string {
  return `CARTESIAN_POINT('',${list(coordinates.map(real))})`;
}

/** Each knot once, with how often it stands. */
export function distinctKnots(knots: Float64Array): { values: number[]; multiplicities: number[] } {
  const [values, multiplicities]: number[][] = [[], []];
  for (const knot of knots) {
    if (knot === values.at(-1)) multiplicities[multiplicities.length - 1]++;
    else {
      values.push(knot);
      multiplicities.push(1);
    }
  }
  return { values, multiplicities };
}

/** A rational B-spline has no type of its own, and is written as all of its supertypes, in alphabetical order. */
function splineEntity(
  kind: "CURVE" | "SURFACE",
  shape: string,
  along: readonly KnotVector[],
  weights?: string,
): string {
  const distinct = along.map(({ knots }) => distinctKnots(knots));
  const knots = [
    ...distinct.map(({ multiplicities }) => list(multiplicities)),
    ...distinct.map(({ values }) => list(values.map(real))),
    ".UNSPECIFIED.",
  ].join(",\n  ");
  const form = `${along.map(({ degree }) => degree).join()},${shape}`;
  if (!weights) return `B_SPLINE_${kind}_WITH_KNOTS('',${form},\n  ${knots})`;
  const types = [
    `BOUNDED_${kind}()`,
    `B_SPLINE_${kind}(${form})`,
    `B_SPLINE_${kind}_WITH_KNOTS(${knots})`,
    ...[
      `${kind}()`,
      "GEOMETRIC_REPRESENTATION_ITEM()",
      `RATIONAL_B_SPLINE_${kind}(${weights})`,
      "REPRESENTATION_ITEM('')",
    ].sort(),
  ];
  return `(${types.join("\n  ")})`;
}

function logical(value: boolean): string {
  return value ? ".T." : ".F.";
}

export function curveEntity(curve: NamedCurve, closed: boolean): string {
  const shape = `${list(curve.points)},.UNSPECIFIED.,${logical(closed)},.U.`;
  return splineEntity("CURVE", shape, [curve], curve.weights && list(curve.weights.map(real)));
}

/** `columns` are the curves along v, one for each control point along u. */
export function surfaceEntity(u: KnotVector, columns: readonly NamedCurve[], closed: readonly boolean[]): string {
  const table = (rows: string[]): string => `(${rows.join(",\n  ")})`;
  const shape = `${table(columns.map(({ points }) => list(points)))},.UNSPECIFIED.,${closed.map(logical).join()},.U.`;
  const weights = columns[0].weights && table(columns.map((column) => list(column.weights?.map(real) ?? [])));
  return splineEntity("SURFACE", shape, [u, columns[0]], weights);
}

/** Writes control points, and returns their names. */
export function* addPoints(file: StepFile, { points, dimension }: ControlPoints): Generator<string, string[]> {
  const names: string[] = [];
  for (let i = 0; i < points.length / dimension; i++)
    names.push(yield* file.add(pointEntity(inSpace(points, dimension, i))));
  return names;
}
