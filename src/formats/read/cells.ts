import { counted } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";

/** A grid as a file gives it: row by row, with NaN for a height that is missing. */
export interface Cells {
  readonly width: number;
  readonly heights: Float64Array;
  /** The x and y of a cell. */
  placeOf(row: number, column: number): [x: number, y: number];
}

/** The limit on the rows of a table, each of which holds `width` points of a grid. */
export function gridLimit(width: number): [rows: number, name: string] {
  return [Math.floor(LIMITS.gridPoints / width), `${counted(LIMITS.gridPoints, "point")} in a grid`];
}
