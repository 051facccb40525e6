/** Text with one row to a line, and commas, semicolons, tabs, bars or spaces between its cells. */
import Papa from "papaparse";
import type { Note } from "../../geometry/errors.ts";
import { findTable } from "./layout.ts";
import { ReadError, type ReadOptions } from "./options.ts";
import { commonest, headOf, isBlank, isValue, type Row, type Table } from "./table.ts";

/** In order of preference. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
const LONGEST_LINE = 32 * 2 ** 20;
/** A spreadsheet's #N/A and #DIV/0! start a row of data. */
const COMMENT = /^\s*(?:#+(?!N\/A|[A-Z]+(?:\/0)?[!?])|%+|\/\/|!)/;
/** The line under a header in Markdown, or in a program's printout. */
const RULE = /^[\s|:+]*[-=]{3}[-=\s|:+]*$/;
/** A point as a program prints it: (1, 2) or [1, 2], */
const BRACKETED = /^\s*[[(]([^[\]()]*)[\])][,;]?\s*$/;

function splitAtSpaces(line: string): string[] {
  const joined = line.includes(":") ? line.replace(/(\d[-/.]\d+[-/.]\d+) (?=\d\d?:\d\d)/g, "$1T") : line;
  // A unit in brackets belongs to the name before it. A no-break space stands between thousands.
  return joined.trim().split(/[ \t]+(?![ \t]|[[(][^\d\s])/);
}

/** The cells of a record with quotes in it, or nothing if they do not pair up. */
function splitQuoted(record: string, delimiter: string, parser: Papa.Parser): string[] | undefined {
  const tidy = delimiter === " " ? record.replaceAll("\t", " ") : record.replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { data, errors }: Papa.ParseResult<string[]> = parser.parse(tidy.replace(/^ +/, ""), 0, false);
  if (errors.length > 0 || data.length !== 1) return undefined;
  return delimiter === " " ? data[0].filter((cell) => cell !== "") : data[0];
}

function* rowsOf(text: string, delimiter: string): Iterable<Row> {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const endOfLine = (from: number): number => {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  };
  const split = (record: string): string[] => (delimiter === " " ? splitAtSpaces(record) : record.split(delimiter));

  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(start);
    if (end - start > LONGEST_LINE) throw new ReadError(`Line ${line} is over 32 MB long. Give one point to a line.`);
    const record = text.slice(start, end);
    const row = { line, cells: [""], comment: false };
    const comment = COMMENT.exec(record);
    if (comment) {
      const words = record.slice(comment[0].length);
      row.cells = words.includes(delimiter) ? split(words) : splitAtSpaces(words);
      row.comment = true;
    } else if (record.includes('"')) {
      let cells = splitQuoted(record, delimiter, parser);
      // A quoted cell may hold line breaks. A stray quote pairs up with none, and leaves its line as it is.
      for (let more = 1, far = end; !cells && more <= 20 && far < text.length; more++) {
        far = endOfLine(far + 1);
        cells = splitQuoted(text.slice(start, far), delimiter, parser);
        if (cells) [end, line] = [far, line + more];
      }
      row.cells = cells ?? split(record);
    } else if (!RULE.test(record)) {
      const inner = BRACKETED.exec(record)?.[1];
      row.cells = split(inner && /[,;\s]/.test(inner) ? inner : record);
    }
    for (let i = 0; i < row.cells.length; i++) row.cells[i] = row.cells[i].trim();
    yield row;
    start = end + 1;
  }
}

/** The delimiter that makes the most rows of like width with values in them, and then the longest values. */
function guessDelimiter(text: string, { skip = 0, decimal }: ReadOptions): string {
  const candidates = DELIMITERS.filter((delimiter) => delimiter !== "," || decimal !== "," || text.includes('"'));
  const heads = candidates.map((delimiter) => {
    const head = headOf(rowsOf(text, delimiter), (row) => row.line > skip && !row.comment && !isBlank(row));
    return { delimiter, rows: head.map(({ cells }) => ({ width: cells.length, values: cells.filter(isValue) })) };
  });
  for (const least of [2, 1]) {
    const scores = heads.map(({ delimiter, rows }) => {
      const full = rows.filter(({ values }) => values.length >= least);
      const width = commonest(full.map((row) => row.width));
      const even = full.filter((row) => row.width === width);
      return { delimiter, rows: even.length, length: even.flatMap(({ values }) => values).join("").length };
    });
    const [best] = scores.sort((a, b) => b.rows - a.rows || b.length - a.length);
    // A title such as "Runs 1 to 4" must not decide for a file with one number to a line.
    if (best.rows > (least === 2 && heads[0].rows.length > 2 ? 1 : 0)) return best.delimiter;
  }
  return ",";
}

export function delimitedTable(text: string, options: ReadOptions, note: Note): Table {
  const delimiter = options.delimiter ?? /^"?sep=([^\d\n".])"?\n/i.exec(text)?.[1] ?? guessDelimiter(text, options);
  return findTable(() => rowsOf(text, delimiter), { unit: "line", delimiter }, options, note);
}
