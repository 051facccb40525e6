/** Finds the table in the rows of a text or a sheet: what is a title, what the header, and where the data start. */
import type { Note } from "../../geometry/errors.ts";
import { isUnit, meaningOf } from "./names.ts";
import { parseNumber } from "./numbers.ts";
import { ReadError, type ReadOptions } from "./options.ts";
import {
  type Cell,
  commonest,
  countsRows,
  headOf,
  isBlank,
  isCounted,
  isMissing,
  isValue,
  kindOf,
  makeTable,
  type Row,
  type Rows,
  type Table,
  type TableTraits,
} from "./table.ts";
import { excerpt } from "./text.ts";

/** There is no table at all, as on a sheet of notes. */
export class NoDataError extends ReadError {}

function valuesIn({ cells, comment }: Row): number {
  return comment ? 0 : cells.filter(isValue).length;
}

function knownNamesIn({ cells }: Row): number {
  return cells.filter((cell) => meaningOf(String(cell))?.stem === "").length;
}

function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** The columns that hold values, by a vote in which a full row outweighs a line such as "Rate, 100". */
function valueColumnsOf(rows: readonly Row[]): number[] {
  const forValue: number[] = [];
  const forText: number[] = [];
  let total = 0;
  for (const row of rows) {
    const weight = valuesIn(row) ** 2;
    total += weight;
    row.cells.forEach((cell, column) => {
      if (isMissing(cell)) return;
      const votes = isValue(cell) ? forValue : forText;
      votes[column] = (votes[column] ?? 0) + weight;
    });
  }
  return forValue.flatMap((votes, column) => (votes > (forText[column] ?? 0) && 4 * votes >= total ? [column] : []));
}

/** Whether cells could be the places along an axis: all steps go one way, and if `even`, about as far. */
function isAxis(cells: readonly Cell[], even: boolean): boolean {
  const values = cells.map((cell) => parseNumber(String(cell).replace(",", "."), "."));
  const steps = values.slice(1).map((value, i) => value - values[i]);
  return steps.every((step) => step / steps[0] > 0 && (!even || Math.abs(step / steps[0] - 1) < 0.01));
}

/** A header of numbers after a corner that is none: pandas' `,0,1,2`, or the x of each column of a matrix. */
function isNumberedHeader(row: Row, below: readonly Row[], forGrid: boolean): boolean {
  const corner = below[0]?.cells.findIndex((cell) => cell !== "");
  if (corner === undefined || row.comment || widthOf(row) < corner + 3 || widthOf(row) < widthOf(below[0]))
    return false;
  const labels = row.cells.slice(corner + 1, widthOf(row));
  const sides = below.map(({ cells }) => cells[corner]);
  if (!sides.every(isValue)) return row.cells[corner] === "" && countsRows(labels);
  if (!forGrid) return row.cells[corner] === "" && countsRows(labels) && countsRows(sides);
  // A corner such as NaN is more often a height that is missing, on a slope, so it takes more to make it a header.
  const isDoubtful = row.cells[corner] !== "" && isMissing(row.cells[corner]);
  return !/\p{Nd}/u.test(String(row.cells[corner])) && isAxis(labels, isDoubtful) && isAxis(sides, isDoubtful);
}

/** Of the rows above the data, the last of those that name the most columns. */
function headerAmong(
  above: readonly Row[],
  below: readonly Row[],
  columns: readonly number[],
  width: number,
  aligned: boolean,
): Row | undefined {
  const fits = (row: Row): boolean => {
    const { cells, comment } = row;
    if (cells.some(isValue) && knownNamesIn(row) < 2) return false;
    if (cells.every((cell) => isMissing(cell) || isUnit(String(cell)))) return false;
    const hasWidth = widthOf(row) === width || (widthOf(row) === width - 1 && width > 2 && !comment);
    if (comment) return hasWidth && knownNamesIn(row) > 0;
    // Between spaces any title has cells, so their number has to fit, or else the rows have to be R's.
    if (aligned) return hasWidth && (widthOf(row) === width || knownNamesIn(row) > 0 || isCounted(below));
    return knownNamesIn(row) >= 2 || hasWidth || columns.every((column) => (cells[column] ?? "") !== "");
  };
  const candidates = above.filter(fits);
  const most = Math.max(...candidates.map(knownNamesIn));
  return candidates.findLast((row) => knownNamesIn(row) === most);
}

interface Layout {
  readonly header?: Row;
  /** The index of the first row of data. */
  readonly start: number;
  readonly width: number;
}

function layoutOf(head: readonly Row[], aligned: boolean, { grid = false, axes }: ReadOptions): Layout | undefined {
  // Details of an export may hold more numbers than a short table, so what stands above a plain header has no vote.
  const named = head.findIndex((row) => valuesIn(row) === 0 && knownNamesIn(row) >= 2);
  const hasDataAbove = head.slice(0, named).some((row) => isValue(row.cells[0]) && valuesIn(row) >= 2);
  const from = named < 0 || hasDataAbove ? 0 : named;
  const columns = valueColumnsOf(head.slice(from));
  const isSound = (row: Row): boolean =>
    valuesIn(row) >= Math.min(columns.length, 2) && columns.every((column) => kindOf(row.cells[column]) !== "text");
  const first = head.findIndex((row, i) => i >= from && isSound(row));
  if (columns.length === 0 || first < 0) return undefined;
  const width = commonest(head.slice(first).filter(isSound).map(widthOf)) ?? 0;

  const found = [first - 1, first].find((i) => i >= 0 && isNumberedHeader(head[i], head.slice(i + 1), grid));
  const numbered = axes === false ? undefined : (found ?? (axes && first + 1 < head.length ? first : undefined));
  if (numbered !== undefined) return { header: head[numbered], start: numbered + 1, width };

  // A first row with a fault in it is still data, and gets its error. "NACA 2412" is a title.
  const header = headerAmong(head.slice(0, first), head.slice(first), columns, width, aligned);
  const isWord = (cell: Cell | undefined): boolean => kindOf(cell) === "text" && /^\p{L}\S*$/u.test(String(cell));
  const isData = (row: Row): boolean => {
    const cells = columns.map((column) => row.cells[column]);
    if (row.comment || !cells.some((cell) => isValue(cell) || (isMissing(cell) && /\w/.test(String(cell ?? "")))))
      return false;
    const startsAsData = !aligned && isValue(cells[0]) && columns[0] === 0;
    return header !== undefined || (row.cells.length > 1 && (startsAsData || !cells.some(isWord)));
  };
  const top = header ? head.indexOf(header) + 1 : 0;
  let start = first;
  while (start > top && isData(head[start - 1])) start--;
  const below = header ? head.findIndex((row, i) => i >= top && i < start && isData(row)) : -1;
  return { header, start: below < 0 ? start : below, width };
}

function namesOf({ header, width }: Layout, data: readonly Row[], forGrid: boolean): string[] {
  // A matrix may have empty cells at the end of all its first rows, and heights there further down.
  if (!header)
    return new Array(forGrid ? Math.max(width, commonest(data.map(({ cells }) => cells.length)) ?? 0) : width).fill("");
  const names = header.cells.slice(0, widthOf(header)).map(String);
  if (names.length !== width - 1) return names;
  // R leaves its row names out of the header.
  const isShort = header.cells.length === names.length;
  const hasRowNames = isCounted(data) || !data.some(({ cells }) => isValue(cells[0]));
  const endsInValues = data.every(({ cells }) => kindOf(cells[width - 1]) !== "text");
  if (isShort && hasRowNames && endsInValues) return ["", ...names];
  // A number with no name over it may be half of one that a comma has split, so no column is made up for it.
  return isShort && knownNamesIn(header) >= 2 ? names : [...names, ""];
}

export function findTable(all: Rows, traits: TableTraits, options: ReadOptions, note: Note): Table {
  const { skip = 0, grid = false } = options;
  // Of a long run of comments only the last few are kept, so that the head reaches the data.
  function* thinned(): Iterable<Row> {
    let comments: Row[] = [];
    for (const row of all()) {
      if (row.line <= skip || isBlank(row)) continue;
      if (row.comment) comments = [...comments.slice(-20), row];
      else yield* [...comments.splice(0), row];
    }
  }
  const head = headOf(thinned(), () => true);
  if (head.length === 0) throw new NoDataError("There are no rows of data to read.", skip > 0 ? "skip" : undefined);
  const layout = layoutOf(head, traits.delimiter === " ", options);
  const quote = ({ line, cells }: Row): string =>
    `${traits.unit} ${line}, "${excerpt(cells.filter((cell) => cell !== "").join(traits.delimiter ?? " "))}"`;
  if (!layout) {
    throw new NoDataError(
      `There are no rows of numbers: the last read is ${quote(head[head.length - 1])}. Give one point to a row.`,
    );
  }

  const passed = head.slice(0, layout.start).filter((row) => row !== layout.header);
  if (passed.length === 1) note(`Skipped ${quote(passed[0])}, above the data.`);
  if (passed.length > 1) note(`Skipped the text above the data, such as ${quote(passed[0])}.`);
  const firstLine = head[layout.start].line;
  function* rows(): Iterable<Row> {
    for (const row of all()) if (row.line >= firstLine) yield row;
  }
  const data = head.slice(layout.start).filter((row) => valuesIn(row) > 0);
  return makeTable(namesOf(layout, data, grid), rows, traits);
}
