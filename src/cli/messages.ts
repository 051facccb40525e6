/** Notes and errors go to standard error, so that standard output holds the result alone. */
import { InputError } from "../geometry/errors.ts";
import { printable } from "./printable.ts";
import { clearProgress } from "./progress.ts";

/** A wrong call, as against bad input. It ends with status 2. */
export class UsageError extends InputError {}

function print(label: string, message: string): void {
  clearProgress();
  process.stderr.write(`${label}: ${printable(message)}\n`);
}

export function printNote(message: string): void {
  print("note", message);
}

export function printError(message: string): void {
  print("error", message);
}

/** Rows of cells as lines, with the columns lined up. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows.at(0) ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

/** A title over indented rows, as one block; no block if there are no rows. */
export function section(title: string, rows: readonly string[][]): string[] {
  return rows.length > 0 ? [[title, ...aligned(rows).map((line) => `  ${line}`)].join("\n")] : [];
}
