/** How a table writes its numbers and dates. One cell may leave it open, so the whole table is asked. */
import type { Note } from "../../geometry/errors.ts";
import { type DateOrder, orderShownBy, parseClock, parseDate } from "./dates.ts";
import { type DecimalMark, markShownBy, parseNumber } from "./numbers.ts";
import { ReadError, type TableOptions } from "./options.ts";
import { type Cell, placeOf, type Table } from "./table.ts";
import { excerpt } from "./text.ts";

interface Evidence<T> {
  readonly proven?: T;
  /** The first cell that can be read both ways. */
  readonly doubt?: { readonly line: number; readonly cell: string };
}

function evidenceIn<T>(
  table: Table,
  columns: readonly number[],
  shownBy: (text: string) => T | "either" | undefined,
): Evidence<T> {
  let doubt: Evidence<T>["doubt"];
  for (const { line, cells, comment } of columns.length > 0 ? table.rows() : []) {
    for (const column of comment ? [] : columns) {
      const cell = cells[column];
      if (typeof cell !== "string") continue;
      const shown = shownBy(cell);
      if (shown === undefined) continue;
      if (shown !== "either") return { proven: shown, doubt };
      // A comma is the graver doubt, since a point that nothing speaks against is taken for a decimal one.
      if (!doubt || (cell.includes(",") && !doubt.cell.includes(","))) doubt = { line, cell };
    }
  }
  return { doubt };
}

function decimalMarkOf(table: Table, chosen: readonly number[], note: Note): DecimalMark {
  const numeric = table.kinds.flatMap((kind, column) => (kind === "number" ? [column] : []));
  const { proven: own, doubt } = evidenceIn(table, chosen, markShownBy);
  const hasOthers = numeric.length > chosen.length;
  const proven = own ?? (doubt && hasOthers ? evidenceIn(table, numeric, markShownBy).proven : undefined);
  if (proven === ",") note("Commas were read as decimal marks.");
  if (proven === "." && doubt?.cell.includes(","))
    note(`The comma in ${doubt.cell} was read as a thousands separator.`);
  if (proven || !doubt) return proven ?? ".";
  const { line, cell } = doubt;
  if (cell.includes(",")) {
    const readings = `${parseNumber(cell, ",")} or ${parseNumber(cell, ".")}`;
    throw new ReadError(`${placeOf(table, line)}: "${cell}" may be ${readings}. Choose the decimal mark.`, "decimal");
  }
  if (table.delimiter === ";") note(`The point in ${cell} was read as a decimal mark, not as a thousands separator.`);
  return ".";
}

function dateOrderOf(table: Table, columns: readonly number[]): DateOrder {
  const { proven, doubt } = evidenceIn(table, columns, orderShownBy);
  if (proven || !doubt) return proven ?? "dmy";
  throw new ReadError(
    `${placeOf(table, doubt.line)}: "${excerpt(doubt.cell)}" may have its day or its month first. Choose the order of dates.`,
    "dates",
  );
}

/** For each of the columns, what turns one of its cells into a number, or into NaN. */
export function parsersFor(
  table: Table,
  columns: readonly number[],
  options: TableOptions,
  note: Note,
): ((cell: Cell | undefined) => number)[] {
  const dated = columns.filter((column) => table.kinds[column] === "date");
  const numeric = columns.filter((column) => table.kinds[column] !== "date");
  const decimal = options.decimal ?? decimalMarkOf(table, numeric, note);
  const isIso = dated.every((column) => table.head.every(({ cells }) => /^\d{4}/.test(String(cells[column]))));
  const order = options.dates ?? (isIso ? "dmy" : dateOrderOf(table, dated));
  return columns.map((column) => {
    const kind = table.kinds[column];
    if (kind === "date") return (cell = "") => parseDate(String(cell), order);
    if (kind === "clock") return (cell = "") => parseClock(String(cell));
    return (cell = "") => (typeof cell === "number" ? cell : parseNumber(cell, decimal));
  });
}
