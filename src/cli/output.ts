/** Writes a result as it is made, to standard output or to a file. */
import { once } from "node:events";
import { constants, fstatSync, rmSync, writeFileSync } from "node:fs";
import { access, chmod, open, realpath, rename, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Chunk } from "../formats/write/index.ts";
import { InputError } from "../geometry/errors.ts";
import { reasonOf } from "./input.ts";
import { clearProgress, withProgress } from "./progress.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Node's own stream to a file takes a part that was written for the whole, and so misses a disk that has run full. */
function printToFile(chunk: Chunk): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    throw new InputError(`Cannot write the output: ${reasonOf(error)}.`);
  }
}

export async function print(chunks: Iterable<Chunk>): Promise<void> {
  // Anything but a file may be the terminal, or a program that writes to it, and the two lines would run together.
  const isFile = fstatSync(process.stdout.fd).isFile();
  for (const chunk of isFile ? withProgress(chunks, "the output") : chunks) {
    if (isFile) printToFile(chunk);
    else {
      clearProgress();
      if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
    }
  }
}

/** The same chunks, with the first already made. Most of the work, and any refusal, comes before a file is touched. */
function started(chunks: Iterable<Chunk>): Iterable<Chunk> {
  const iterator = chunks[Symbol.iterator]();
  const first = iterator.next();
  return (function* () {
    for (let next = first; !next.done; next = iterator.next()) yield next.value;
  })();
}

/** Writes beside the target and then renames, so that a failure or Ctrl+C leaves the old file, and nothing else. */
async function replace(target: string, chunks: Iterable<Chunk>, mode: number | undefined): Promise<void> {
  const draft = join(dirname(target), `.knotwork-${process.pid}-${Date.now()}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    clearProgress();
    // This listener is gone by now, so the signal ends the process, and the shell learns why.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    const file = await open(draft, "wx", mode);
    try {
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

export async function save(path: string, chunks: Iterable<Chunk>): Promise<void> {
  const contents = started(chunks);
  clearProgress();
  try {
    const old = await stat(path).catch(() => undefined);
    if (!old) return await replace(path, withProgress(contents, path), undefined);
    // A device or a pipe cannot be replaced, and a link is followed so that it stays one.
    if (!old.isFile()) return await writeFile(path, contents);
    await access(path, constants.W_OK);
    await replace(await realpath(path), withProgress(contents, path), old.mode);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}
