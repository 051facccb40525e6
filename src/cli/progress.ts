/** One line on standard error that says what a command is doing. It is shown on a terminal only, and leaves no trace. */
import type { Chunk } from "../formats/write/index.ts";
import { printable } from "./printable.ts";

const MILLISECONDS_BETWEEN_COUNTS = 100;

let isShown = false;
let shownAt = 0;

/** Reading and evaluating never yield, so no timer could speak for them. Each step says what it is before it starts. */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return;
  // A line that wraps could not be erased.
  const line = `${printable(text)}…`.slice(0, (stderr.columns || 80) - 1);
  stderr.write(`\r${line}\x1b[K`);
  isShown = true;
  shownAt = Date.now();
}

/** Comes before anything else that is written to the terminal. */
export function clearProgress(): void {
  if (isShown) process.stderr.write("\r\x1b[K");
  isShown = false;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The same chunks, with a running count of what has gone to `target`. Text is counted by its characters. */
export function* withProgress(chunks: Iterable<Chunk>, target: string): Iterable<Chunk> {
  let bytes = 0;
  for (const chunk of chunks) {
    bytes += chunk.length;
    const isDue = !isShown || Date.now() - shownAt >= MILLISECONDS_BETWEEN_COUNTS;
    if (isDue) showProgress(`Writing ${target}: ${megabytes(bytes)}`);
    yield chunk;
  }
}

process.on("exit", clearProgress);
