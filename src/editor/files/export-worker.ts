/** Writes one file, away from the page, so that a large one neither freezes it nor has to be waited for. */
import { readParameters } from "../../formats/read/parameters.ts";
import { type Exportable, formats, type WriteOptions, writeValue } from "../../formats/write/index.ts";
import { Curve } from "../../geometry/curve.ts";
import { messageOf } from "../../geometry/errors.ts";
import { Surface } from "../../geometry/surface.ts";

export interface ExportRequest {
  readonly format: string;
  readonly value: Exportable;
  readonly options: WriteOptions;
  /** The user's own parameters, as a list or a table. */
  readonly times?: string;
  /** The writing stops past so many bytes. */
  readonly mostBytes: number;
}

export interface Exported {
  readonly blob: Blob;
  /** If not, the blob is only the start of the file. */
  readonly isWhole: boolean;
  readonly notes: readonly string[];
}

export type ExportAnswer = Exported | { readonly error: string };

async function write({ format, value: copy, options, times, mostBytes }: ExportRequest): Promise<Exported> {
  const value = copy.kind === "curve" ? new Curve(copy, copy) : copy.kind === "surface" ? new Surface(copy) : copy;
  const notes: string[] = [];
  const note = (text: string): void => void notes.push(text);
  const at = times === undefined ? undefined : await readParameters(times, value.kind === "surface" ? 2 : 1, {}, note);
  const parts: Blob[] = [];
  let size = 0;
  for (const chunk of await writeValue(format, value, { ...options, at }, note)) {
    const part = new Blob([typeof chunk === "string" ? chunk : chunk.slice()]);
    parts.push(part);
    size += part.size;
    if (size > mostBytes) break;
  }
  return { blob: new Blob(parts, { type: formats.get(format)?.mediaType }), isWhole: size <= mostBytes, notes };
}

addEventListener("message", async ({ data }: MessageEvent<ExportRequest>) => {
  postMessage(await write(data).catch((error: unknown): ExportAnswer => ({ error: messageOf(error) })));
});
