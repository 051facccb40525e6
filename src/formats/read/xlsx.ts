/** Workbooks. Only the parts that are needed are unpacked, and only once their size is known to be within the limit. */
import type { UnzipFileInfo } from "fflate";
import { listed, type Note } from "../../geometry/errors.ts";
import { valueColumns } from "./columns.ts";
import { findTable, NoDataError } from "./layout.ts";
import { checkFileSize, ReadError, type ReadOptions } from "./options.ts";
import { type Contents, indexOfPart } from "./parts.ts";
import type { Table } from "./table.ts";
import { excerpt, utf16Of } from "./text.ts";
import { checkRowCount, type Lookups, sharedStrings, sheetRows, timeStyles } from "./xlsx-cells.ts";
import { type Attributes, walkXml, type Xml } from "./xml.ts";
import { entriesOf, unpackEntry } from "./zip.ts";

const DAMAGED = "The workbook is damaged, or cut short. Save it again, or save it as CSV.";

function directoryOf(bytes: Uint8Array): UnzipFileInfo[] {
  try {
    return entriesOf(bytes);
  } catch {
    throw new ReadError(DAMAGED);
  }
}

function* xmlOf(bytes: Uint8Array, entry: UnzipFileInfo): Xml {
  let decoder: TextDecoder | undefined;
  try {
    for (const piece of unpackEntry(bytes, entry)) {
      decoder ??= new TextDecoder(utf16Of(piece));
      // Streaming is several times slower, and a piece of UTF-8 that ends in ASCII cuts no character in two.
      yield decoder.decode(piece, { stream: decoder.encoding !== "utf-8" || piece[piece.length - 1] >= 0x80 });
    }
  } catch {
    throw new ReadError(DAMAGED);
  }
}

/** Gives a file of the archive, empty where there is none. Its size counts towards the limit before it is unpacked. */
function archiveOf(bytes: Uint8Array): (path: string | undefined) => Xml {
  const entries = directoryOf(bytes);
  let unpacked = 0;
  return (path) => {
    const entry = entries.find(({ name }) => name.replaceAll("\\", "/").toLowerCase() === path?.toLowerCase());
    if (!entry) return [];
    unpacked += entry.originalSize;
    checkFileSize(unpacked, "Once unpacked, the workbook is");
    return { [Symbol.iterator]: () => xmlOf(bytes, entry)[Symbol.iterator]() };
  };
}

function elementsOf(xml: Xml, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

export function workbookContents(bytes: Uint8Array, options: ReadOptions, note: Note): Contents {
  const unpack = archiveOf(bytes);
  const workbook = unpack("xl/workbook.xml");
  const sheets = elementsOf(workbook, "sheet");
  if (sheets.length === 0)
    throw new ReadError("This is a ZIP archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  const links = elementsOf(unpack("xl/_rels/workbook.xml.rels"), "Relationship");
  const linked = (isWanted: (link: Attributes) => boolean | undefined): Xml =>
    unpack(
      links
        .find(isWanted)
        ?.Target?.replace(/^(?!\/)/, "/xl/")
        .slice(1),
    );
  const [strings, styles] = ["/sharedStrings", "/styles"].map((type) => linked(({ Type }) => Type?.endsWith(type)));
  const is1904 = elementsOf(workbook, "workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true");
  let lookups: Lookups | undefined;

  const parts = sheets.map(({ name = "" }) => name);
  const tableOf = (index: number, say: Note): Table => {
    const [, id] = Object.entries(sheets[index]).find(([key]) => key.endsWith(":id")) ?? [];
    // The sheet comes first, so that a workbook past a limit is refused before its strings are read.
    const sheet = linked(({ Id }) => Id === id);
    checkRowCount(sheet);
    lookups ??= { strings: sharedStrings(strings), styles: timeStyles(styles), is1904 };
    const rows = sheetRows(sheet, lookups);
    return findTable(() => rows, { unit: "row" }, options, say);
  };

  /** The first sheet in sight with a table on it. A sheet of notes may hold a number or a date, but hardly two columns. */
  function firstWithData(): { table: Table; part: number } {
    const tried: { table: Table; part: number; notes: string[] }[] = [];
    const isAmple = ({ table }: { table: Table }): boolean => table.head.length > 1 && valueColumns(table).length > 1;
    let failure: unknown;
    for (let index = 0; index < sheets.length && !tried.some(isAmple); index++) {
      if (/hidden/i.test(sheets[index].state ?? "")) continue;
      const notes: string[] = [];
      try {
        tried.push({ table: tableOf(index, (message) => notes.push(message)), part: index + 1, notes });
      } catch (error) {
        if (!(error instanceof NoDataError)) throw error;
        failure ??= error;
      }
    }
    const chosen = tried.find(isAmple) ?? tried.toSorted((a, b) => b.table.head.length - a.table.head.length).at(0);
    if (!chosen) throw failure ?? new ReadError("All the sheets are hidden. Choose one.", "part");
    const others = parts.toSpliced(chosen.part - 1, 1).map(excerpt);
    if (others.length > 0)
      note(`Read the sheet \`${excerpt(parts[chosen.part - 1])}\`, and not ${listed(others, "or")}.`);
    for (const message of chosen.notes) note(message);
    return chosen;
  }

  return {
    kind: "workbook",
    parts,
    open() {
      if (options.part === undefined) return firstWithData();
      const index = indexOfPart(parts, options.part, "sheet");
      return { table: tableOf(index, note), part: index + 1 };
    },
  };
}
