/** A grid as rows of x, y and z, in any order. */
import { counted, type Note } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import type { Cells } from "./cells.ts";
import { type Choice, noteChoice } from "./columns.ts";
import { type GridOptions, gridLimit, ReadError } from "./options.ts";
import { placeOf, type Table } from "./table.ts";
import { readValues } from "./values.ts";

/** Columns that place a point in a grid whose x and y are no lattice, such as a tube: along a row, then across. */
const KEYS = [
  ["u", "v"],
  ["column", "row"],
  ["col", "row"],
  ["i", "j"],
];

interface Axis {
  /** Where its lines lie, in rising order. */
  readonly lines: readonly number[];
  readonly lineOf: ReadonlyMap<number, number>;
}

/** Values closer than `share` of the widest gap lie on one line. */
function axisOf(values: readonly number[], share: number): Axis {
  const sorted = Float64Array.from(new Set(values)).sort();
  const widest = sorted.reduce((most, value, i) => (i > 0 ? Math.max(most, value - sorted[i - 1]) : 0), 0);
  const lines: number[] = [];
  const lineOf = new Map<number, number>();
  sorted.forEach((value, i) => {
    if (i === 0 || value - sorted[i - 1] > share * widest) lines.push(value);
    lineOf.set(value, lines.length - 1);
  });
  return { lines, lineOf };
}

/** Whether points fill a lattice in x and y, with more to it than the four corners that any rectangle has. */
export function isLattice(points: readonly (readonly number[])[]): boolean {
  if (points.length < 6 || points.length > LIMITS.gridPoints) return false;
  const [across, along] = [0, 1].map((c) => new Set(points.map((point) => point[c])).size);
  return across > 1 && along > 1 && across * along === points.length;
}

function keyColumns({ names }: Table): number[] {
  const lower = names.map((name) => name.toLowerCase());
  return KEYS.map((pair) => pair.map((name) => lower.indexOf(name))).find((pair) => !pair.includes(-1)) ?? [];
}

export function latticeCells(table: Table, choice: Choice, options: GridOptions, note: Note): Cells {
  const { coordinates } = choice;
  if (coordinates.length !== 3) {
    const found = counted(coordinates.length, "coordinate");
    throw new ReadError(
      `A grid needs x, y and z, or a matrix of heights, and the rows have ${found}. Choose three columns.`,
      "columns",
    );
  }
  const keys = keyColumns(table).filter((column) => !coordinates.includes(column));
  const mayBe = (column: number): "missing" | undefined => (column === coordinates[2] ? "missing" : undefined);
  const { rows, lines } = readValues(
    table,
    { columns: [...coordinates, ...keys], mayBe, limit: gridLimit(1) },
    options,
    note,
  );

  // Rounding may have scattered the values of one line. They are gathered only if they form no lattice as they are.
  const key = keys.length === 2 ? 3 : 0;
  const axesWithin = (share: number): Axis[] =>
    [key, key + 1].map((c) =>
      axisOf(
        rows.map((row) => row[c]),
        share,
      ),
    );
  const sizeOf = ([along, across]: Axis[]): number => along.lines.length * across.lines.length;
  const exact = axesWithin(0);
  const [along, across] = sizeOf(exact) <= rows.length ? exact : axesWithin(1e-3);
  const [width, size] = [along.lines.length, sizeOf([along, across])];
  if (size > (key ? rows.length : Math.min(2 * rows.length - 1, LIMITS.gridPoints))) {
    throw new ReadError(
      `The ${counted(rows.length, "point")} form no lattice: they lie on ${width} lines one way and ${across.lines.length} the other. ` +
        "Resample them on a lattice, or read the table as a matrix of heights.",
      "matrix",
    );
  }

  const rowAt = new Int32Array(size).fill(-1);
  rows.forEach((row, i) => {
    const cell = (across.lineOf.get(row[key + 1]) ?? 0) * width + (along.lineOf.get(row[key]) ?? 0);
    if (rowAt[cell] >= 0) {
      const other = `${table.unit} ${lines[rowAt[cell]]}`;
      throw new ReadError(
        `${placeOf(table, lines[i])} has the same place in the grid as ${other}. Keep one of them.`,
        "matrix",
      );
    }
    rowAt[cell] = i;
  });
  if (!key) noteChoice(table, choice, note);
  return {
    width,
    heights: Float64Array.from(rowAt, (i) => (i < 0 ? NaN : rows[i][2])),
    placeOf(row, column) {
      const i = rowAt[row * width + column];
      return i < 0 ? [along.lines[column], across.lines[row]] : [rows[i][0], rows[i][1]];
    },
  };
}
