/** What an import dialog shows of a file: as much as could be understood, and then the reading or the reason against it. */
import { InputError } from "../../geometry/errors.ts";
import { isAirfoil } from "./airfoil.ts";
import { type Choice, isTrajectory, namedCoordinates, unindexedColumns } from "./columns.ts";
import { contentsOf } from "./contents.ts";
import { gridColumns, gridOf } from "./grid.ts";
import { isLattice } from "./lattice.ts";
import { type FileData, ReadError, type ReadOptions } from "./options.ts";
import { pointColumns, pointsOf } from "./points.ts";
import { emptyPreview, type Preview } from "./preview-data.ts";
import { nearlyCloses } from "./shape.ts";
import { isValueKind, type Table } from "./table.ts";
import { excerpt } from "./text.ts";
import { firstNotRising } from "./values.ts";

const SHOWN_ROWS = 50;
const SHOWN_COLUMNS = 100;

function shownOf(table: Table): Partial<Preview> {
  const names = table.names.slice(0, SHOWN_COLUMNS);
  const numeric = unindexedColumns(table);
  const isMatrix = numeric.length > 3 && table.head.length > 1 && !namedCoordinates(table) && !isTrajectory(table);
  return {
    columns: names.map((name, column) => ({ name: excerpt(name), usable: isValueKind(table.kinds[column]) })),
    rows: table.head
      .slice(0, SHOWN_ROWS)
      .map(({ line, cells }) => ({ line, cells: cells.slice(0, SHOWN_COLUMNS).map(excerpt) })),
    delimiter: table.delimiter,
    looksLikeGrid: table.isGrid ?? isMatrix,
  };
}

function chosenOf({ coordinates, time, weight, geographic }: Choice): Preview["chosen"] {
  const numberOf = (column: number | undefined): number | undefined => (column === undefined ? undefined : column + 1);
  return {
    columns: coordinates.map((column) => column + 1),
    time: numberOf(time),
    weight: numberOf(weight),
    geographic,
  };
}

/** Fills the preview in step by step, so that an error leaves what came before it. */
async function fillIn(preview: Preview, data: FileData, options: ReadOptions): Promise<void> {
  const notes = new Set<string>();
  const note = (message: string): unknown => notes.add(message);
  const { kind, parts, open } = await contentsOf(data, options, note);
  Object.assign(preview, { kind, parts: [...parts] });
  const { table, part } = open();
  Object.assign(preview, shownOf(table), { part, kind: isTrajectory(table) ? "trajectory" : kind });

  if (options.grid) {
    const choice = gridColumns(table, options);
    preview.chosen = choice && chosenOf(choice);
    preview.grid = { ...(await gridOf(table, choice, options, note)), notes: [...notes] };
    preview.looksLikeGrid = true;
    return;
  }
  const choice = pointColumns(table, options, note);
  preview.chosen = chosenOf(choice);
  // Set before the reading too, since a function whose x does not rise is mended by taking it as a curve.
  preview.couldBeFunction =
    options.asFunction === true || (choice.coordinates.length === 1 && choice.time !== undefined);
  preview.points = { ...(await pointsOf(table, choice, options, note)), notes: [...notes] };
  const { points, times, origin } = preview.points;
  if (!origin && isAirfoil(points)) preview.kind = "airfoil";
  else preview.looksLikeLoop = nearlyCloses(points);
  preview.couldBeFunction ||= points[0].length === 2 && !times && !origin && firstNotRising(points, 0) < 0;
  preview.looksLikeGrid = points[0].length === 3 ? isLattice(points) : preview.looksLikeGrid && !options.columns;
}

/** Reads a file as points, or with `grid` as a grid, under the choices so far. A file that cannot be read is no error here. */
export async function previewFile(data: FileData, options: ReadOptions = {}): Promise<Preview> {
  const preview = emptyPreview();
  try {
    await fillIn(preview, data, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    preview.error = { message: error.message, option: error instanceof ReadError ? error.option : undefined };
  }
  return preview;
}
