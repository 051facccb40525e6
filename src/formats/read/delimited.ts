/** Text with one row to a line, and commas, semicolons, tabs, bars or spaces between its cells. */
import Papa from "papaparse";
import { counted, type Note } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { findTable } from "./layout.ts";
import { gridLimit, LIST_LIMIT, ReadError, type ReadOptions, type RowLimit, tooManyPoints } from "./options.ts";
import { commonest, isValue, type Row, type Table } from "./table.ts";

/** In order of preference. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
const LONGEST_LINE = 16 * 2 ** 20;
const WIDEST = 100_000;
/** A spreadsheet's #N/A and #DIV/0! start a row of data. */
const COMMENT = /^\s*(?:#+(?!N\/A|[A-Z]+(?:\/0)?[!?])|%+|\/\/|!)/;
/** The line under a header in Markdown, or in a program's printout. */
const RULE = /^[\s|:+]*[-=]{3}[-=\s|:+]*$/;
/** A point as a program prints it: (1, 2) or [1, 2], */
const BRACKETED = /^\s*[[(]([^[\]()]*)[\])][,;]?\s*$/;

function splitAtSpaces(line: string): string[] {
  const joined = line.includes(":") ? line.replace(/(\d[-/.]\d+[-/.]\d+) (?=\d\d?:\d\d)/g, "$1T") : line;
  // Not at a no-break space, which stands between thousands. A unit in brackets belongs to the name before it.
  if (!/[[(]/.test(joined)) return joined.trim().split(/[ \t]+/);
  return joined
    .trim()
    .replace(/[ \t]+/g, " ")
    .split(/ (?![[(][^\d\s])/);
}

/** The cells of a record with quotes in it, or nothing if they do not pair up. */
function splitQuoted(record: string, delimiter: string, parser: Papa.Parser): string[] | undefined {
  const tidy = delimiter === " " ? record.replaceAll("\t", " ") : record.replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { data, errors }: Papa.ParseResult<string[]> = parser.parse(tidy.replace(/^ +/, ""), 0, false);
  if (errors.length > 0 || data.length !== 1) return undefined;
  return delimiter === " " ? data[0].filter((cell) => cell !== "") : data[0];
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** Where a quote that a line leaves open is closed, if that is within a few lines: a quoted cell may hold line breaks. */
function endOfQuoted(text: string, start: number): { end: number; lines: number } | undefined {
  let quotes = 0;
  for (let lines = 0, from = start; lines <= 20 && from < text.length; lines++) {
    const end = endOfLine(text, from);
    quotes += text.slice(from, end).split('"').length - 1;
    if (quotes % 2 === 0) return { end, lines };
    from = end + 1;
  }
  return undefined;
}

function* rowsOf(text: string, delimiter: string): Iterable<Row> {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const split = (record: string): string[] => (delimiter === " " ? splitAtSpaces(record) : record.split(delimiter));

  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(text, start);
    const record = text.slice(start, end);
    const row: { line: number; cells: string[]; comment: boolean } = { line, cells: [], comment: false };
    const comment = record !== "" && COMMENT.exec(record);
    if (comment) {
      const words = record.slice(comment[0].length);
      row.cells = words.includes(delimiter) ? split(words) : splitAtSpaces(words);
      row.comment = true;
    } else if (record.includes('"')) {
      let cells = splitQuoted(record, delimiter, parser);
      const longer = cells ? undefined : endOfQuoted(text, start);
      cells ??= longer && splitQuoted(text.slice(start, longer.end), delimiter, parser);
      if (cells && longer) [end, line] = [longer.end, line + longer.lines];
      // A stray quote leaves its line as it is, and swallows none of the next.
      row.cells = cells ?? split(record);
    } else if (record !== "" && !RULE.test(record)) {
      const inner = BRACKETED.exec(record)?.[1];
      row.cells = split(inner && /[,;\s]/.test(inner) ? inner : record);
    }
    if (row.cells.length > WIDEST)
      throw new ReadError(`Line ${line} has over ${counted(WIDEST, "cell")}. Give one point to a line.`);
    for (let i = 0; i < row.cells.length; i++) row.cells[i] = row.cells[i].trim();
    yield row;
    start = end + 1;
  }
}

/** The starts of the first lines that may be data. On the way, a text past the limits is refused before it is parsed. */
function sampleOf(text: string, skip: number): string[] {
  const sample: string[] = [];
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    if (end - start > LONGEST_LINE) throw new ReadError(`Line ${line} is over 16 MB long. Give one point to a line.`);
    // There is room for a blank line or a comment beside each point, and for a title.
    if (line - skip > 2 * LIMITS.points + 10_000) throw tooManyPoints();
    if (end > start && line > skip && sample.length < 500) {
      const record = text.slice(start, Math.min(end, start + 4000));
      if (/\S/.test(record) && !COMMENT.test(record)) sample.push(record);
    }
    start = end + 1;
  }
  return sample;
}

/** Counts the lines of data, from the first on, which is many times quicker than reading them. */
function checkRowCount(text: string, firstLine: number, limit: RowLimit): void {
  const data = /[^\n\d#%!/]*\d/y;
  for (let start = 0, line = 1, rows = 0; start < text.length; start = endOfLine(text, start) + 1, line++) {
    data.lastIndex = start;
    if (line >= firstLine && data.test(text) && ++rows > limit[0]) throw tooManyPoints(limit);
  }
}

/** The delimiter that makes the most rows of like width with values in them, and then the longest values. */
function guessDelimiter(sample: readonly string[], { decimal }: ReadOptions): string {
  const text = sample.join("\n");
  const candidates = DELIMITERS.filter((delimiter) => delimiter !== "," || decimal !== "," || text.includes('"'));
  const trials = candidates.map((delimiter) => {
    const starts = Array.from(rowsOf(text, delimiter), ({ cells }) => cells.slice(0, 50));
    // Spaces are everywhere: in "10 mm,20 mm" they would find a number, and lose the next.
    const sound = starts.filter(
      (cells) => delimiter !== " " || cells.every((cell) => !/[,;]\d|\d[,;]/.test(String(cell)) || isValue(cell)),
    );
    return { delimiter, rows: sound.map((cells) => ({ width: cells.length, values: cells.filter(isValue) })) };
  });
  for (const least of [2, 1]) {
    const scores = trials.map(({ delimiter, rows }) => {
      const full = rows.filter(({ values }) => values.length >= least);
      const width = commonest(full.map((row) => row.width));
      const even = full.filter((row) => row.width === width);
      return { delimiter, rows: even.length, length: even.flatMap(({ values }) => values).join("").length };
    });
    const [best] = scores.sort((a, b) => b.rows - a.rows || b.length - a.length);
    // A title such as "Runs 1 to 4" must not decide for a file with one number to a line.
    if (best.rows > (least === 2 && sample.length > 2 ? 1 : 0)) return best.delimiter;
  }
  return ",";
}

/** Whether lines such as "1,05" under a single name may be one column with decimal commas. */
function mayBeOneColumn(sample: readonly string[]): boolean {
  const [first, ...rest] = sample.map((line) => line.trim());
  const isSuggested = !first.includes(",") || rest.some((line) => /,0\d/.test(line));
  return isSuggested && rest.length > 0 && rest.every((line) => /^-?\d+,\d+$/.test(line));
}

export function delimitedTable(text: string, options: ReadOptions, note: Note): Table {
  const sample = sampleOf(text, options.skip ?? 0);
  const given = options.delimiter ?? /^"?sep=([^\d\n".])"?\n/i.exec(text)?.[1];
  const delimiter = given ?? guessDelimiter(sample, options);
  const table = findTable(() => rowsOf(text, delimiter), { unit: "line", delimiter }, options, note);
  const limit = options.grid ? gridLimit(1) : LIST_LIMIT;
  if (text.length > limit[0]) checkRowCount(text, table.head[0]?.line ?? 1, limit);
  if (!given && delimiter === "," && !table.names.some(Boolean) && mayBeOneColumn(sample)) {
    note("Commas were taken to separate two columns. If they are decimal marks, choose that.");
  }
  return table;
}
