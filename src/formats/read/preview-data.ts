/** Apart from the readers, so that a page can hold a preview without loading them. */
import type { GridReading, PointsReading, ReadOptions } from "./options.ts";
import type { Contents } from "./parts.ts";

/** Plain data, which a worker can post. Columns and parts are numbered from 1, so they can go back in as options. */
export interface Preview {
  kind?: Contents["kind"] | "airfoil" | "trajectory";
  /** The sheets, tracks or segments to choose from, and the one that was read. */
  parts: string[];
  part?: number;
  /** The first columns. A name is empty where the file gives none; `usable` ones hold numbers or dates. */
  columns: { name: string; usable: boolean }[];
  /** The first rows below the header, with the line that each is on. */
  rows: { line: number; cells: string[] }[];
  /** What stands between the cells of a text. */
  delimiter?: string;
  /** Left out for a matrix of heights, and where no choice could be made. */
  chosen?: { columns: number[]; time?: number; weight?: number; geographic: boolean };
  /** Whether it can be taken either as a curve in the plane or as values at times: see the option `asFunction`. */
  couldBeFunction: boolean;
  /** Whether the points come back to their start, or nearly so. Never for an airfoil. */
  looksLikeLoop: boolean;
  looksLikeGrid: boolean;
  /** One of these three is there: `grid` if that option was set. */
  points?: PointsReading;
  grid?: GridReading;
  error?: { message: string; option?: keyof ReadOptions };
}

/** The preview of a file of which nothing is understood yet. */
export function emptyPreview(): Preview {
  return { parts: [], columns: [], rows: [], couldBeFunction: false, looksLikeLoop: false, looksLikeGrid: false };
}
