/** A file as its reader hands it over: the sheets or tracks to choose from, and a way to the table of one. */
import { counted } from "../../geometry/errors.ts";
import { ReadError } from "./options.ts";
import type { Table } from "./table.ts";
import { excerpt } from "./text.ts";

export interface Contents {
  readonly kind: "table" | "workbook" | "json" | "gpx" | "geojson" | "esri";
  /** The names of its sheets, tracks or segments, if it is of a kind that has them. */
  readonly parts: readonly string[];
  /** The table of the part that the options choose, and the number of that part from 1. */
  open(): { table: Table; part?: number };
}

/** "1 (Monday), 2 (Tuesday)". */
function numbered(parts: readonly string[]): string {
  const shown = parts.slice(0, 12).map((name, i) => `${i + 1} (${excerpt(name)})`);
  return `${shown.join(", ")}${parts.length > shown.length ? ` and ${parts.length - shown.length} more` : ""}`;
}

/** The index of a part that is given by its number from 1, or by its name. */
export function indexOfPart(parts: readonly string[], wanted: string | number, noun: string): number {
  const index = Number(wanted) - 1;
  if (Number.isInteger(index) && index >= 0 && index < parts.length) return index;
  const named = parts.flatMap((name, i) => (name.toLowerCase() === String(wanted).toLowerCase() ? [i] : []));
  if (named.length === 1) return named[0];
  const found = named.length > 1 ? `${counted(named.length, noun)} have the name` : `There is no ${noun}`;
  throw new ReadError(`${found} \`${excerpt(wanted)}\`. Choose one of ${numbered(parts)}.`, "part");
}

/** For a file of several lines, none of which may be joined to another, or preferred, unless the user says so. */
export function requireChoice(parts: readonly string[], wanted: string | number | undefined, noun: string): number {
  if (wanted !== undefined) return indexOfPart(parts, wanted, noun);
  if (parts.length === 1) return 0;
  throw new ReadError(`The file has ${counted(parts.length, noun)}: ${numbered(parts)}. Choose one.`, "part");
}
