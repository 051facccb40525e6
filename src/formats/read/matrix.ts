/** A grid as a matrix of heights, bare, or with labels or coordinates along its top and its side. */
import type { Note } from "../../geometry/errors.ts";
import type { Cells } from "./cells.ts";
import { unindexedColumns } from "./columns.ts";
import { isNumeral, parseNumber } from "./numbers.ts";
import { type GridOptions, gridLimit, ReadError } from "./options.ts";
import { columnLabel, countsRows, isCounted, isMissing, placeOf, type Table } from "./table.ts";
import { readValues } from "./values.ts";

/** The columns between any labels. One with no number in the first rows may have some below, as a coast does. */
function numericColumns({ kinds, names }: Table): number[] {
  const all = [...kinds.keys()];
  const hasHeader = names.some(Boolean);
  const counts = (column: number): boolean =>
    kinds[column] === "number" || (kinds[column] === "missing" && (!hasHeader || names[column] !== ""));
  return all.slice(all.findIndex(counts), all.findLastIndex(counts) + 1);
}

/** Whether the first column is an index by its name, or under a header counts the rows. */
function isIndex(table: Table, column: number): boolean {
  const { names, kinds, head } = table;
  if (kinds[column] !== "number") return false;
  return !unindexedColumns(table).includes(column) || (/^\D+$/.test(names[column]) && isCounted(head, column));
}

export function matrixCells(table: Table, options: GridOptions, note: Note): Cells {
  const { names, raster, head } = table;
  const numeric = numericColumns(table);
  const labels = numeric.slice(1).map((column) => parseNumber(names[column].replace(",", "."), "."));
  const hasSides =
    numeric.length > 1 && (options.axes || !isNumeral(names[numeric[0]])) && labels.every(Number.isFinite);
  if (options.axes && !hasSides) {
    throw new ReadError("The matrix has no row of numbers along its top. Read it without axes.", "axes");
  }
  const isLabel = hasSides || isIndex(table, numeric[0]);
  const columns = isLabel ? numeric.slice(1) : numeric;
  const mayBe = (column: number): "missing" | undefined => (hasSides && column === numeric[0] ? undefined : "missing");
  const asked = hasSides ? [...columns, numeric[0]] : columns;
  const { rows } = readValues(
    table,
    { columns: asked, mayBe, limit: gridLimit(columns.length), whole: true },
    options,
    note,
  );

  // A column at the edge with nothing at all in it is a margin of the sheet, or a delimiter at the end of each line.
  const isUsed = (column: number, at: number): boolean =>
    names[column] !== "" || head.some(({ cells }) => cells[column]) || rows.some((row) => !Number.isNaN(row[at]));
  const left = columns.findIndex(isUsed);
  const width = left < 0 ? 0 : columns.findLastIndex(isUsed) + 1 - left;
  const heights = new Float64Array(rows.length * width).map(
    (_, cell) => rows[Math.floor(cell / width)][left + (cell % width)],
  );

  const sides = hasSides ? rows.map((row) => row[columns.length]) : [];
  const hasAxes = hasSides && (options.axes ?? !(countsRows(labels) && countsRows(sides)));
  if (hasAxes && options.spacing === undefined) {
    note("Read a matrix of heights, with x along its top and y down its side.");
    if (!options.axes && !table.isGrid && isMissing(names[numeric[0]]))
      note("If the top and the side are heights too, turn the axes off.");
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
