/** The table that every kind of file is first turned into, so that columns are chosen and read in one way. */
import { LIMITS } from "../../geometry/limits.ts";
import { isDate, parseClock } from "./dates.ts";
import { isNumeral } from "./numbers.ts";
import { tooManyPoints } from "./options.ts";
import { excerpt } from "./text.ts";

/** Text is trimmed. A number is one that the file stored as such. */
export type Cell = string | number;

export interface Row {
  /** Where the user finds it in the file, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** A comment's cells follow its mark. They may be the header. */
  readonly comment?: boolean;
}

/** Can be walked any number of times, so that a large file is never held as cells. */
export type Rows = () => Iterable<Row>;

export type CellKind = "number" | "date" | "clock" | "text" | "missing";

/** Where the cells of a matrix of heights lie. */
interface Raster {
  /** The centre of the south-west cell, which starts the last row. */
  readonly corner: readonly [x: number, y: number];
  readonly step: readonly [x: number, y: number];
  readonly nodata?: number;
}

export interface TableTraits {
  /** What a row is called in messages. */
  readonly unit: "line" | "row" | "point";
  /** The character between the cells of a text. A space stands for runs of them, which cannot show an empty cell. */
  readonly delimiter?: string;
  /** The file says that each row is one point, however many numbers it has. */
  readonly wholeRows?: boolean;
  /** The file says whether the points are a loop. */
  readonly closed?: boolean;
  /** The file says that it is a grid. */
  readonly isGrid?: boolean;
  readonly raster?: Raster;
}

export interface Table extends TableTraits {
  /** One for each column; empty where it has none. */
  readonly names: readonly string[];
  /** What most cells of each column are. */
  readonly kinds: readonly CellKind[];
  /** The rows below the header. */
  readonly rows: Rows;
  /** The first of them that hold something, which guesses are made from. */
  readonly head: readonly Row[];
}

const MISSING = /^(?:|[-–—?.]|[-+]?(?:nan|inf|infinity)|n\/?a|null|none|nodata|#[a-z/0]+[!?]?)$/i;

export function isMissing(cell: Cell | undefined): boolean {
  return typeof cell !== "number" && MISSING.test(cell ?? "");
}

export function kindOf(cell: Cell | undefined = ""): CellKind {
  if (typeof cell === "number" || isNumeral(cell)) return "number";
  if (isMissing(cell)) return "missing";
  if (isDate(cell)) return "date";
  return Number.isNaN(parseClock(cell)) ? "text" : "clock";
}

export function isValueKind(kind: CellKind | undefined): boolean {
  return kind === "number" || kind === "date" || kind === "clock";
}

export function isValue(cell: Cell | undefined): boolean {
  return isValueKind(kindOf(cell));
}

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell === "");
}

/** The first rows that are wanted: enough to guess from, and fewer where they are long. */
export function headOf(rows: Iterable<Row>, isWanted: (row: Row) => boolean): Row[] {
  const head: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    if (!isWanted(row)) continue;
    head.push(row);
    cells += row.cells.length;
    if (head.length >= 500 || (cells > 20_000 && head.length >= 4)) break;
  }
  return head;
}

/** The most frequent item. Of several, the one that got there first. */
export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  let best = items.at(0);
  for (const item of items) {
    const count = (counts.get(item) ?? 0) + 1;
    if (best !== undefined && count > (counts.get(best) ?? 0)) best = item;
    counts.set(item, count);
  }
  return best;
}

export function makeTable(names: readonly string[], rows: Rows, traits: TableTraits): Table {
  const head = headOf(rows(), (row) => !row.comment && !isBlank(row));
  const kinds = names.map((_, column): CellKind => {
    const present = head.map(({ cells }) => kindOf(cells[column])).filter((kind) => kind !== "missing");
    // A column that is half numbers is one of numbers with faults, which must not pass for labels.
    const values = present.filter(isValueKind);
    return commonest(2 * values.length >= present.length ? values : present) ?? "missing";
  });
  return { ...traits, names, kinds, rows, head };
}

/** A table of records that are already in memory, numbered from 1. */
export function tableOfRecords<T>(
  names: readonly string[],
  records: readonly T[],
  cellsOf: (record: T, index: number) => readonly Cell[],
  traits: Partial<TableTraits> = {},
): Table {
  if (records.length > LIMITS.points) throw tooManyPoints();
  function* rows(): Iterable<Row> {
    for (let i = 0; i < records.length; i++) yield { line: i + 1, cells: cellsOf(records[i], i) };
  }
  return makeTable(names, rows, { unit: "point", ...traits });
}

/** "Line 7", to start a sentence. */
export function placeOf({ unit }: TableTraits, line: number): string {
  return `${unit[0].toUpperCase()}${unit.slice(1)} ${line}`;
}

/** "column 2", or "column `y`" where it has a name. */
export function columnLabel({ names }: Table, column: number): string {
  return names[column] ? `column \`${excerpt(names[column])}\`` : `column ${column + 1}`;
}

/** Whether cells count up, from 0 or from 1. */
export function countsRows(cells: readonly (Cell | undefined)[]): boolean {
  const start = Number(cells[0]);
  return (start === 0 || start === 1) && cells.every((cell, i) => String(cell) === String(start + i));
}

/** Whether the rows have their own numbers in a column. Two that do may be chance. */
export function isCounted(rows: readonly Row[], column = 0): boolean {
  return rows.length > 2 && countsRows(rows.map(({ cells }) => cells[column]));
}
