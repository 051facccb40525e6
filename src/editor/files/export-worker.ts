/** Writes one file, away from the page, so that a large one neither freezes it nor has to be waited for. */
import { readParameters } from "../../formats/read/parameters.ts";
import { spanFormula } from "../../formats/write/code/tex-powers.ts";
import { type Exportable, formats, type WriteOptions, writeValue } from "../../formats/write/index.ts";
import { Curve } from "../../geometry/curve.ts";
import { messageOf } from "../../geometry/errors.ts";
import { checkBytes } from "../../geometry/limits.ts";
import { Surface } from "../../geometry/surface.ts";
import type { SchemeRequest } from "./export-scheme.ts";

export interface ExportRequest {
  readonly format: string;
  readonly value: Exportable;
  readonly options: WriteOptions;
  /** The user's own parameters, as a list or a table. */
  readonly times?: string;
  /** The scheme behind the value, if that is what is written. */
  readonly scheme?: SchemeRequest;
  /** The writing stops past so many bytes. */
  readonly mostBytes: number;
}

export interface Exported {
  readonly blob: Blob;
  /** If not, the blob is only the start of the file. */
  readonly isWhole: boolean;
  readonly notes: readonly string[];
  /** Of a scheme: its span matrix, in TeX. */
  readonly formula?: string;
}

export type ExportAnswer = Exported | { readonly error: string };

/** The command line streams a table of any size. Here it is held in memory, and its first rows tell how large it gets. */
function checkTableSize(start: string, { value, options: { samples = 0 } }: ExportRequest): void {
  const rows = value.kind === "surface" ? samples ** 2 : samples;
  checkBytes((rows * start.length) / start.split("\n").length, "The file");
}

async function write(request: ExportRequest): Promise<Exported> {
  const { format, value: copy, options, times, mostBytes } = request;
  const value = copy.kind === "curve" ? new Curve(copy, copy) : copy.kind === "surface" ? new Surface(copy) : copy;
  const notes: string[] = [];
  const note = (text: string): void => void notes.push(text);
  const at = times === undefined ? undefined : await readParameters(times, value.kind === "surface" ? 2 : 1, {}, note);
  const scheme = request.scheme && (await import("./export-scheme.ts")).measureScheme(request.scheme, note);
  const parts: Blob[] = [];
  let size = 0;
  for (const chunk of await writeValue(format, value, { ...options, at, scheme }, note)) {
    if (size === 0 && format === "csv" && typeof chunk === "string") checkTableSize(chunk, request);
    const part = new Blob([typeof chunk === "string" ? chunk : chunk.slice()]);
    parts.push(part);
    size += part.size;
    if (size > mostBytes) break;
  }
  const blob = new Blob(parts, { type: formats.get(format)?.mediaType });
  return { blob, isWhole: size <= mostBytes, notes, formula: scheme && spanFormula(scheme) };
}

addEventListener("message", async ({ data }: MessageEvent<ExportRequest>) => {
  postMessage(await write(data).catch((error: unknown): ExportAnswer => ({ error: messageOf(error) })));
});
