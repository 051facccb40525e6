/** Tells the kind of a file by what it holds, and loads only the reader that it needs. */
import type { Note } from "../../geometry/errors.ts";
import { checkFileSize, checkOptions, type FileData, ReadError, type ReadOptions } from "./options.ts";
import type { Contents } from "./parts.ts";
import type { Table } from "./table.ts";
import { textOf } from "./text.ts";
import { mapContents } from "./tracks.ts";

/** The first bytes of files that are often brought, and cannot be read. */
const OTHERS: readonly (readonly [start: readonly number[], message: string])[] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "This is an old .xls workbook, or one with a password. Save it as a plain .xlsx, or as CSV.",
  ],
  [[0x1f, 0x8b], "This file is packed with gzip. Unpack it first."],
];

function bytesOf(data: FileData): Uint8Array | string {
  if (typeof data === "string") return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (typeof data?.byteLength === "number") return new Uint8Array(data);
  throw new ReadError("Give the file's contents, as a Uint8Array, an ArrayBuffer or text.");
}

/** Text that was copied from a README or a chat may come with its code fence. The lines keep their numbers. */
function unfenced(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```.*$/gm, "") : text;
}

/** A title may start with a bracket too, as in "[Data]", and so may each point that a program printed. */
function isJson(start: string): boolean {
  return /^(?:\{\s*["}]|\[\s*[[({"\]])/.test(start) || /^\[[-+\d.,\se]*(?:\]\s*)?$/i.test(start);
}

export async function contentsOf(data: FileData, options: ReadOptions, note: Note): Promise<Contents> {
  checkOptions(options);
  const source = bytesOf(data);
  checkFileSize(source.length);
  if (typeof source !== "string") {
    const startsWith = (start: readonly number[]): boolean => start.every((byte, i) => source[i] === byte);
    if (startsWith([0x50, 0x4b, 0x03, 0x04]))
      return (await import("./xlsx.ts")).workbookContents(source, options, note);
    for (const [start, message] of OTHERS) if (startsWith(start)) throw new ReadError(message);
  }

  const text = unfenced(textOf(source, note));
  const start = text.trimStart().slice(0, 1000);
  if (start === "") throw new ReadError("The file is empty.");
  if (/^<(?:\?xml|!|(?:\w+:)?(?:gpx|kml|svg|html)\b)/i.test(start)) {
    return mapContents((await import("./gpx.ts")).gpxFeatures(text), options, note);
  }
  if (isJson(start) || (/\.(?:geo)?json$/i.test(options.name ?? "") && /^[[{/]/.test(start))) {
    return (await import("./json.ts")).jsonContents(text, options, note);
  }
  if (/^(?:ncols|nrows|[xy]llc\w+|cellsize|nodata_value)\s/i.test(start)) {
    const { esriTable } = await import("./esri.ts");
    return { kind: "esri", parts: [], open: () => ({ table: esriTable(text) }) };
  }
  const { delimitedTable } = await import("./delimited.ts");
  return { kind: "table", parts: [], open: () => ({ table: delimitedTable(text, options, note) }) };
}

export async function tableIn(data: FileData, options: ReadOptions, note: Note): Promise<Table> {
  const { parts, open } = await contentsOf(data, options, note);
  if (options.part !== undefined && parts.length === 0) note("The file has no sheets or tracks to choose from.");
  return open().table;
}
