/** Tells the kind of a file by what it holds, and loads only the reader that it needs. */
import { counted, type Note } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { checkOptions, type FileData, ReadError, type ReadOptions } from "./options.ts";
import type { Part } from "./table.ts";
import { textOf } from "./text.ts";

export type FileKind = "table";

export interface Contents {
  readonly kind: FileKind;
  readonly parts: readonly Part[];
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ReadError(
    `The file is over the limit of ${counted(LIMITS.fileBytes / 2 ** 20, "MB", "MB")}. Thin the data, or split the file.`,
  );
}

export async function contentsOf(data: FileData, options: ReadOptions, note: Note): Promise<Contents> {
  checkOptions(options);
  const source = typeof data === "string" || ArrayBuffer.isView(data) ? data : new Uint8Array(data);
  checkFileSize(source.length);
  const text = textOf(source, note);
  if (!/\S/.test(text)) throw new ReadError("The file is empty.");
  const { delimitedTable } = await import("./delimited.ts");
  return { kind: "table", parts: [{ name: "Table", table: () => delimitedTable(text, options, note) }] };
}
