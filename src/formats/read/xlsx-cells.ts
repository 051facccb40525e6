/** The cells of a worksheet, and the two lists that they refer to. */
import { counted } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { ReadError } from "./options.ts";
import type { Cell, Row } from "./table.ts";
import { type Attributes, holdsOver, walkXml, type Xml } from "./xml.ts";

/** A date or a time is stored as a number of days, and only its format tells it from any other number. */
type TimeStyle = "date" | "clock" | undefined;

export interface Lookups {
  readonly strings: readonly string[];
  readonly styles: readonly TimeStyle[];
  /** Old Mac workbooks count their days from 1904, and others from 1900. */
  readonly is1904: boolean;
}

/** The size of a sheet, by the format. */
const [ROWS, COLUMNS] = [2 ** 20, 2 ** 14];
/** With the empty ones that lie to the left of another. */
const MOST_CELLS = 4 * LIMITS.points;

function tooLarge(limit: string): ReadError {
  return new ReadError(`The sheet has more than the limit of ${limit}. Thin the data, or save it as CSV.`);
}

export function sharedStrings(xml: Xml): string[] {
  const strings: string[] = [];
  walkXml(xml, {
    open: (name) => name === "si" && strings.push(""),
    close(name, text, parent) {
      // `rPh` holds a guide to pronunciation, which is not part of the text.
      if (name === "t" && parent !== "rPh") strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function styleOf(id: number, code: string | undefined): TimeStyle {
  if (code === undefined) {
    const within = (low: number, high: number): boolean => id >= low && id <= high;
    if (within(18, 21) || within(45, 47)) return "clock";
    return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : undefined;
  }
  // Quoted text, escaped characters, colours and locales hold letters that mean nothing here.
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, "");
  if (/[yd]/i.test(letters)) return "date";
  return /[hs]/i.test(letters) ? "clock" : undefined;
}

export function timeStyles(xml: Xml): TimeStyle[] {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: TimeStyle[] = [];
  walkXml(xml, {
    open(name, { numFmtId, formatCode }, parent) {
      if (name === "numFmt" && parent === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && parent === "cellXfs") styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return styles;
}

/** Dates and times become the text that a CSV file would have, to the millisecond that a workbook keeps. */
function cellOf(text: string, { t: type, s: style }: Attributes, { strings, styles, is1904 }: Lookups): Cell {
  if (type === "s") return strings[Number(text)]?.trim() ?? "";
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  const value = text === "" || (type ?? "n") !== "n" ? NaN : Number(text);
  if (Number.isNaN(value)) return text.trim();
  const kind = styles[Number(style)];
  if (!kind || value < 0 || value > 2_900_000) return value;
  const stamp = (days: number): string => new Date(Math.round(days * 86_400_000)).toISOString();
  // A date may be shown as its time of day alone. No duration is that long.
  if (kind === "date" || value > 400) return stamp(value - (is1904 ? 24_107 : 25_569));
  return `${Math.floor(Math.round(value * 86_400_000) / 3_600_000)}${stamp(value).slice(13, -1)}`;
}

/** "C7" is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

export function checkRowCount(xml: Xml): void {
  if (holdsOver(xml, ["row"], ROWS)) throw tooLarge(counted(ROWS, "row"));
}

export function sheetRows(xml: Xml, lookups: Lookups): Row[] {
  const rows: Row[] = [];
  let row: { line: number; cells: Cell[] } = { line: 0, cells: [] };
  let [column, size, text, hasFormula] = [-1, 0, "", false];
  let cell: Attributes = {};
  walkXml(xml, {
    open(name, attributes) {
      if (name === "row") [row, column] = [{ line: Number(attributes.r) || row.line + 1, cells: [] }, -1];
      if (name !== "c") return;
      [cell, text, hasFormula] = [attributes, "", false];
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      if (column < 0 || column >= COLUMNS)
        throw new ReadError(`Row ${row.line} has a cell outside the sheet. Save the workbook again.`);
    },
    close(name, inner, parent) {
      if (parent === "c" ? name === "v" : name === "t" && parent !== "rPh") text += inner;
      if (name === "f") hasFormula = true;
      if (name === "row" && row.cells.length > 0) rows.push(row);
      // A workbook that a program wrote may hold formulas that nothing has worked out yet.
      const isUnworked = hasFormula && cell.t !== "str";
      if (name !== "c" || (text === "" && !isUnworked)) return;
      size += Math.max(0, column + 1 - row.cells.length);
      if (size > MOST_CELLS) throw tooLarge(counted(MOST_CELLS, "cell"));
      while (row.cells.length < column) row.cells.push("");
      row.cells[column] = text === "" ? "a formula with no saved result" : cellOf(text, cell, lookups);
    },
  });
  return rows;
}
