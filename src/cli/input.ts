/** Reads the files that a command is given. */
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { checkFileSize, ReadError } from "../formats/read/options.ts";
import { InputError, messageOf } from "../geometry/errors.ts";
import { UsageError } from "./messages.ts";
import { clearProgress, megabytes, showProgress } from "./progress.ts";

/** "no such file or directory", without the code and the call that Node puts around it. */
export function reasonOf(error: unknown): string {
  const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}

/** A file's bytes, or standard input's for `-`. A pipe has no size to ask for, so it is counted as it comes. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stats = path === "-" ? undefined : await stat(path);
    if (stats?.isDirectory()) throw new InputError("This is a folder. Name a file.");
    checkFileSize(stats?.size ?? 0);
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot read it: ${reasonOf(error)}.`);
  }
  return Buffer.concat(chunks);
}

export function checkStandardInput(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length > 1)
    throw new UsageError("Standard input can stand for one file only.");
}

const piped = new Map<string, Uint8Array>();

/** A pipe can be read only once, and several graphs may want its data. */
async function contentsOf(path: string): Promise<Uint8Array> {
  const bytes = piped.get(path) ?? (await bytesOf(path));
  if (path === "-" || !(await stat(path)).isFile()) piped.set(path, bytes);
  return bytes;
}

/** Hands a file's bytes to a reader, and puts the file's name before whatever goes wrong. */
export async function fromFile<T>(path: string, read: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    const bytes = await contentsOf(path);
    showProgress(`Reading ${path === "-" ? "standard input" : path}: ${megabytes(bytes.length)}`);
    return await read(bytes);
  } catch (error) {
    const message = `${path === "-" ? "Standard input" : path}: ${messageOf(error)}`;
    throw new ReadError(message, error instanceof ReadError ? error.option : undefined);
  } finally {
    clearProgress();
  }
}
