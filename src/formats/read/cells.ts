/** A grid as a file gives it: row by row, with NaN for a height that is missing. */
export interface Cells {
  readonly width: number;
  readonly heights: Float64Array;
  /** The x and y of a cell. */
  placeOf(row: number, column: number): [x: number, y: number];
}
