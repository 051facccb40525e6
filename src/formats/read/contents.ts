/** Tells the kind of a file by what it holds, and loads only the reader that it needs. */
import type { Note } from "../../geometry/errors.ts";
import { checkFileSize, checkOptions, type FileData, ReadError, type ReadOptions } from "./options.ts";
import type { Table } from "./table.ts";
import { textOf } from "./text.ts";

export async function tableIn(data: FileData, options: ReadOptions, note: Note): Promise<Table> {
  checkOptions(options);
  const source = typeof data === "string" || ArrayBuffer.isView(data) ? data : new Uint8Array(data);
  checkFileSize(source.length);
  const text = textOf(source, note);
  if (!/\S/.test(text)) throw new ReadError("The file is empty.");
  if (/^\s*n(?:cols|rows)\s/i.test(text)) return (await import("./esri.ts")).esriTable(text);
  return (await import("./delimited.ts")).delimitedTable(text, options, note);
}
