/** Reads chosen columns of a table as numbers. No row is left out without a word. */
import { counted, type Note } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { parsersFor } from "./notation.ts";
import { isNumeral } from "./numbers.ts";
import { LIST_LIMIT, ReadError, type RowLimit, type TableOptions } from "./options.ts";
import {
  type Cell,
  columnLabel,
  isBlank,
  isMissing,
  isValue,
  isValueKind,
  placeOf,
  type Row,
  type Table,
} from "./table.ts";
import { excerpt } from "./text.ts";

export interface Request {
  readonly columns: readonly number[];
  /** What a cell of this column may be besides a number. It is then read as NaN. */
  readonly mayBe?: (column: number) => "missing" | "anything" | undefined;
  /** Whether a line of text must have a cell for each column, even an empty one. */
  readonly whole?: boolean;
  readonly limit?: RowLimit;
}

export interface Values {
  /** Each with one number for each column asked for. */
  readonly rows: number[][];
  readonly lines: number[];
}

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|mean|average):?$/i;

function cellFault(table: Table, column: number, cell: Cell | undefined, value: number): string {
  const label = columnLabel(table, column);
  if (cell === undefined || cell === "") return `${label} is empty`;
  const has = `${label} has "${excerpt(cell)}"`;
  if (!Number.isNaN(value)) return `${has}, which is too large`;
  const kind = table.kinds[column];
  if (kind === "date" || kind === "clock") return `${has}, which is not a ${kind === "date" ? "date" : "time"}`;
  return isNumeral(String(cell)) ? `${has}, with another decimal mark than the rest` : `${has}, which is not a number`;
}

/** Why a row's cells cannot be trusted to stand under their names. */
function widthFault({ names, delimiter }: Table, cells: readonly Cell[], needed: number): string | undefined {
  const isShort = cells.length < needed;
  if (!isShort && !(cells.length > names.length && cells.slice(names.length).some(isValue))) return undefined;
  const hint = !isShort && delimiter === "," ? " (a comma inside a number needs quotes around it)" : "";
  return `it has ${counted(cells.length, "cell")}, but the table has ${counted(names.length, "column")}${hint}`;
}

/** Counts rows that were passed over for one reason, for a note that names the first. */
class Tally {
  count = 0;
  first = "";

  add(describe: () => string, count = 1): void {
    if (this.count === 0) this.first = describe();
    this.count += count;
  }

  report(what: string, note: Note): void {
    if (this.count > 0)
      note(`Skipped ${counted(this.count, what)}${this.count > 1 ? ", the first" : ""} at ${this.first}.`);
  }
}

function cutShort(table: Table, most: number): Table {
  function* rows(): Iterable<Row> {
    let count = 0;
    for (const row of table.rows()) {
      if (++count > most) return;
      yield row;
    }
  }
  return { ...table, rows };
}

export function readValues(table: Table, request: Request, options: TableOptions, note: Note): Values {
  const { columns, limit = LIST_LIMIT } = request;
  // A table far past the limit is refused below, so its notation is not searched for to the end.
  const parsers = parsersFor(cutShort(table, 2 * limit[0] + 100), columns, options, note);
  const leeway = columns.map((column) => request.mayBe?.(column));
  const labels = table.kinds.flatMap((kind, column) => (kind === "text" || column === 0 ? [column] : []));
  // Spaces cannot show an empty cell, so a short row has its later cells under the wrong names.
  const needed =
    table.delimiter === " " || (request.whole && table.unit !== "row") ? table.kinds.findLastIndex(isValueKind) + 1 : 0;
  const [blanks, comments, totals, bad] = [new Tally(), new Tally(), new Tally(), new Tally()];
  const values: Values = { rows: [], lines: [] };
  let gap = 0;

  for (const row of table.rows()) {
    const { line, cells } = row;
    if (isBlank(row)) {
      gap++;
      continue;
    }
    if (gap > 0) blanks.add(() => `${table.unit} ${line - gap}`, gap);
    gap = 0;
    if (row.comment || labels.some((column) => TOTAL.test(String(cells[column])))) {
      (row.comment ? comments : totals).add(() => `${table.unit} ${line}`);
      continue;
    }
    let fault = widthFault(table, cells, needed);
    const numbers = columns.map((column, i) => {
      const value = parsers[i](cells[column]);
      if (Number.isFinite(value)) return value;
      const isAllowed = leeway[i] === "anything" || (leeway[i] === "missing" && isMissing(cells[column]));
      if (!isAllowed) fault ??= cellFault(table, column, cells[column], value);
      return NaN;
    });
    if (fault && !options.skipBadRows) {
      throw new ReadError(`${placeOf(table, line)}: ${fault}. Correct it, or skip bad rows.`, "skipBadRows");
    }
    if (fault) bad.add(() => `${table.unit} ${line}: ${fault}`);
    else if (values.rows.length >= limit[0] || values.rows.length * columns.length * 8 > LIMITS.valueBytes) {
      const passed = values.rows.length >= limit[0] ? limit[1] : "1 GiB for one value";
      throw new ReadError(`${placeOf(table, line)} passes the limit of ${passed}. Thin the data, or split the file.`);
    } else {
      values.rows.push(numbers);
      values.lines.push(line);
    }
  }

  blanks.report(`blank ${table.unit}`, note);
  comments.report("comment", note);
  totals.report("total", note);
  bad.report("bad row", note);
  if (values.rows.length === 0)
    throw new ReadError(`No row holds a point${bad.count > 0 ? `. See ${bad.first}` : ""}.`, "columns");
  return values;
}

/** The index of the first number in a column that is not above the one before it, or −1. NaN never is. */
export function firstNotRising(rows: readonly (readonly number[])[], column: number): number {
  return rows.findIndex((row, i) => !(row[column] > (i === 0 ? -Infinity : rows[i - 1][column])));
}
