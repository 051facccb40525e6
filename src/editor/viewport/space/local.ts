import { Matrix4, Vector3 } from "three";
import { boxOf, extentOf } from "../../../geometry/points.ts";

/**
 * The first three coordinates as 32-bit floats, in a unit cube of their own, and the matrix that takes them back.
 * three.js multiplies matrices in doubles, so a far origin cancels against the eye's before anything is rounded.
 */
export function localised(coordinates: Float64Array, dimension: number): { positions: Float32Array; matrix: Matrix4 } {
  const { min, max } = boxOf(coordinates, dimension);
  const unit = extentOf({ min: min.slice(0, 3), max }) || 1;
  const origin = [0, 1, 2].map((c) => (min[c] + max[c]) / 2 || 0);
  const positions = new Float32Array((3 * coordinates.length) / dimension);
  for (let at = 0, to = 0; at < coordinates.length; at += dimension) {
    for (let c = 0; c < 3; c++) positions[to++] = (coordinates[at + c] - origin[c]) / unit;
  }
  return { positions, matrix: new Matrix4().makeScale(unit, unit, unit).setPosition(new Vector3(...origin)) };
}
