import { chooseColumns } from "./columns.ts";
import { contentsOf } from "./contents.ts";
import type { FileData, PointsOptions, PointsReading } from "./options.ts";
import { pointsOf } from "./points.ts";

export type { FileData, PointsOptions, PointsReading } from "./options.ts";

/** Reads a list of points from a file. Throws an error that names the line and the cause if it cannot. */
export async function readPoints(data: FileData, options: PointsOptions = {}): Promise<PointsReading> {
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const table = (await contentsOf(data, options, note)).parts[0].table();
  return { ...(await pointsOf(table, chooseColumns(table, options, note), options, note)), notes };
}
