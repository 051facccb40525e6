import type { Note } from "../../geometry/errors.ts";
import { tableIn } from "./contents.ts";
import { gridColumns, gridOf } from "./grid.ts";
import type { FileData, GridOptions, GridReading, PointsOptions, PointsReading } from "./options.ts";
import { pointColumns, pointsOf } from "./points.ts";

export type { FileData, GridOptions, GridReading, PointsOptions, PointsReading, ReadOptions } from "./options.ts";
export { previewFile } from "./preview.ts";

async function withNotes<T>(read: (note: Note) => Promise<T>): Promise<T & { notes: string[] }> {
  const notes = new Set<string>();
  const reading = await read((message) => notes.add(message));
  return { ...reading, notes: [...notes] };
}

/** Reads a list of points from a file. Throws an error that names the line and the cause if it cannot. */
export function readPoints(data: FileData, options: PointsOptions = {}): Promise<PointsReading> {
  return withNotes(async (note) => {
    const table = await tableIn(data, { ...options, grid: false }, note);
    return pointsOf(table, pointColumns(table, options, note), options, note);
  });
}

/** Reads a grid of points from a matrix of heights, from rows of x, y and z, or from an ESRI ASCII grid. */
export function readGrid(data: FileData, options: GridOptions = {}): Promise<GridReading> {
  return withNotes(async (note) => {
    const table = await tableIn(data, { ...options, grid: true }, note);
    return gridOf(table, gridColumns(table, options), options, note);
  });
}
