/** Reads the parameters at which a user wants a curve or a surface evaluated. */
import type { Note } from "../../geometry/errors.ts";
import { timeColumn, unindexedColumns, valueColumns } from "./columns.ts";
import { tableIn } from "./contents.ts";
import { type FileData, ReadError, type TableOptions } from "./options.ts";
import { timeParts } from "./points.ts";
import { columnLabel, type Table } from "./table.ts";
import { readValues } from "./values.ts";

function columnsOf(table: Table, count: 1 | 2): number[] {
  const all = valueColumns(table);
  const unindexed = unindexedColumns(table);
  const named = ["u", "v"].map((name) => table.names.findIndex((each) => each.toLowerCase() === name));
  if (count === 2 && !named.includes(-1)) return named;
  const time = count === 1 ? timeColumn(table) : undefined;
  return time === undefined ? (unindexed.length < count ? all : unindexed).slice(0, count) : timeParts(table, time);
}

/** Each [t] for a count of 1, or each [u, v] for 2, in the file's order. */
export async function readParameters(
  data: FileData,
  count: 1 | 2,
  options: TableOptions,
  note: Note,
): Promise<number[][]> {
  const table = await tableIn(data, options, note);
  const all = valueColumns(table);
  if (count === 1 && table.head.length === 1 && !table.names.some(Boolean)) {
    return readValues(table, { columns: all }, options, note).rows[0].map((t) => [t]);
  }
  const columns = columnsOf(table, count);
  if (columns.length < count)
    throw new ReadError(`Give ${count === 1 ? "a column of t" : "two columns, of u and of v"}.`);
  if (all.length > columns.length)
    note(`Took the parameters from ${columns.map((column) => columnLabel(table, column)).join(" and ")}.`);
  const { rows } = readValues(table, { columns }, options, note);
  return columns.length > count ? rows.map(([clock, date]) => [date + clock]) : rows;
}
