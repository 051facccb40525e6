/** A grid as a matrix of heights, bare, or with labels or coordinates along its top and its side. */
import type { Note } from "../../geometry/errors.ts";
import { type Cells, gridLimit } from "./cells.ts";
import { isIndex } from "./columns.ts";
import { parseNumber } from "./numbers.ts";
import type { GridOptions } from "./options.ts";
import { columnLabel, countsRows, placeOf, type Table } from "./table.ts";
import { readValues } from "./values.ts";

/** The columns from the first of numbers to the last. One between them that is empty is a strip with no data. */
function heightColumns({ kinds, raster }: Table): number[] {
  const all = [...kinds.keys()];
  return raster ? all : all.slice(kinds.indexOf("number"), kinds.lastIndexOf("number") + 1);
}

export function matrixCells(table: Table, options: GridOptions, note: Note): Cells {
  const { names, raster, head } = table;
  const numeric = heightColumns(table);
  const labels = numeric.slice(1).map((column) => parseNumber(names[column].replace(",", "."), "."));
  const hasSides =
    numeric.length > 1 && Number.isNaN(Number(names[numeric[0]] || NaN)) && labels.every(Number.isFinite);
  const isLabel = hasSides || (numeric.length > 0 && isIndex(table, numeric[0]));
  const columns = isLabel ? numeric.slice(1) : numeric;
  const width = columns.length;
  const mayBe = (column: number): "missing" | undefined => (hasSides && column === numeric[0] ? undefined : "missing");
  const asked = hasSides ? [...columns, numeric[0]] : columns;
  const { rows } = readValues(table, { columns: asked, mayBe, limit: gridLimit(width), whole: true }, options, note);
  const heights = new Float64Array(rows.length * width).map((_, cell) => rows[Math.floor(cell / width)][cell % width]);

  const sides = hasSides ? rows.map((row) => row[width]) : [];
  const hasAxes = hasSides && !(countsRows(labels) && countsRows(sides));
  if (hasAxes && options.spacing === undefined) {
    note("Read a matrix of heights, with x along its top and y down its side.");
    return { width, heights, placeOf: (row, column) => [labels[column], sides[row]] };
  }
  if (isLabel) note(`Took ${columnLabel(table, numeric[0])} for labels of the rows.`);
  if (!raster && width > 3 && !names.some(Boolean) && countsRows(head[0].cells)) {
    note(
      `${placeOf(table, head[0].line)} counts the columns, and was still taken for heights. If it is a header, skip it.`,
    );
  }

  const [dx, dy = dx] = [options.spacing ?? raster?.step ?? 1].flat().map(Math.abs);
  if (!raster) {
    const spacing = options.spacing === undefined ? "1 apart, since it gives no spacing" : `${dx} and ${dy} apart`;
    note(`Read a matrix of heights, with its columns along x and its rows along y, ${spacing}.`);
    return { width, heights, placeOf: (row, column) => [column * dx, row * dy] };
  }
  const [x, y] = raster.corner;
  return { width, heights, placeOf: (row, column) => [x + column * dx, y + (rows.length - 1 - row) * dy] };
}
