/** From a table to a grid of points, with its holes filled and its normals up. */
import { counted, type Note } from "../../geometry/errors.ts";
import type { Cells } from "./cells.ts";
import { type Choice, chooseColumns, namedCoordinates, unindexedColumns } from "./columns.ts";
import { fillMissing, markMissing } from "./fill.ts";
import { feetToMetres, projectToMetres } from "./geographic.ts";
import { latticeCells } from "./lattice.ts";
import { matrixCells } from "./matrix.ts";
import { isInFeet, meaningOf } from "./names.ts";
import { type GridOptions, type GridReading, ReadError } from "./options.ts";
import type { Table } from "./table.ts";

/** Three bare columns that form no lattice are a matrix only if short. Long ones are scattered points, or a path. */
const LONGEST_NARROW_MATRIX = 6;

/** The columns of x, y and z, or nothing for a matrix. */
export function gridColumns(table: Table, options: GridOptions): Choice | undefined {
  if (table.raster || (options.matrix ?? options.axes !== undefined)) return undefined;
  const numeric = unindexedColumns(table);
  const choose = (columns: GridOptions["columns"]): Choice =>
    chooseColumns(table, { ...options, columns, time: false, weight: false }, () => {});
  if (options.columns) return choose(options.columns);

  // In `x, y, temperature` the height is whatever is left.
  const named = table.names.filter((name) => /^x\d+$/i.test(name)).length > 1 ? undefined : namedCoordinates(table);
  const rest = numeric.filter((column) => !named?.includes(column) && meaningOf(table.names[column])?.role !== "time");
  if (named) return choose([...named, ...(rest.length === 1 ? rest : [])].slice(0, 3).map((column) => column + 1));
  const hasLabels = numeric.every((column) => /^[VX]?[-\d.,]+$/.test(table.names[column]));
  if (numeric.length === 3 && !hasLabels) return choose(numeric.map((column) => column + 1));
  const isList =
    /\.(?:xyz\w*|pts)$/i.test(options.name ?? "") ||
    (numeric.length < 3 && !hasLabels && table.head.length > LONGEST_NARROW_MATRIX);
  return options.matrix === false || isList ? choose(undefined) : undefined;
}

function cellsOf(table: Table, choice: Choice | undefined, options: GridOptions, note: Note): Cells {
  if (!choice) return matrixCells(table, options, note);
  try {
    const cells = latticeCells(table, choice, options, note);
    if (options.spacing !== undefined) note("The rows give their own x and y, so the spacing was not used.");
    return cells;
  } catch (error) {
    const isGuess = options.matrix === undefined && !options.columns && !table.names.some(Boolean);
    const isNoLattice = error instanceof ReadError && error.option === "matrix";
    if (isGuess && isNoLattice && table.head.length <= LONGEST_NARROW_MATRIX) return matrixCells(table, options, note);
    throw error;
  }
}

/** Whether Sᵤ × Sᵥ points down in every cell, as it does on a terrain whose rows run from north to south. */
function facesDown(rows: readonly number[][][]): boolean {
  return rows.slice(1).every((above, r) =>
    rows[r].slice(1).every(([x, y], c) => {
      const [[x0, y0], [x1, y1]] = [rows[r][c], above[c]];
      return (x - x0) * (y1 - y0) - (y - y0) * (x1 - x0) < 0;
    }),
  );
}

/** A raster has no word on its coordinates. In metres, cells this small would never lie so near a place on the globe. */
function isInDegrees({ raster }: Table): boolean {
  if (!raster) return false;
  const [[x, y], [step]] = [raster.corner, raster.step];
  return step < 0.01 && Math.abs(x) <= 360 && Math.abs(y) <= 90 && Math.hypot(x, y) > 1;
}

export async function gridOf(
  table: Table,
  choice: Choice | undefined,
  options: GridOptions,
  note: Note,
): Promise<Omit<GridReading, "notes">> {
  const { width, heights, placeOf } = cellsOf(table, choice, options, note);
  const height = heights.length / width;
  if (!(width >= 2 && height >= 2)) {
    const size = `${counted(height || 0, "row")} of ${counted(width, "point")}`;
    throw new ReadError(`A grid needs at least 2 rows of 2 points, and this one has ${size}.`);
  }
  markMissing(heights, options.nodata ?? table.raster?.nodata, note);
  fillMissing(heights, width, note);
  const points = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => [...placeOf(row, column), heights[row * width + column]]),
  );
  if (!points.every((row) => row.every((point) => point.every(Number.isFinite)))) {
    throw new ReadError("The grid's coordinates are too large to calculate with. Check its spacing and its heights.");
  }
  if (facesDown(points)) {
    points.reverse();
    note("Reversed the order of the rows, so that the normals point up.");
  }

  if (!(options.geographic ?? choice?.geographic ?? isInDegrees(table))) return { points };
  if (table.raster && !options.geographic) note("The cells are so small that their places were taken for degrees.");
  const all = points.flat();
  const origin = await projectToMetres(all, (i) => `Row ${Math.floor(i / width) + 1} of the grid`, note);
  if (choice && isInFeet(table.names[choice.coordinates[2]])) feetToMetres(all, note);
  return { points, origin };
}
