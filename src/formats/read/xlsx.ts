/** Workbooks. Only the parts that are needed are unpacked, and only once their size is known to be within the limit. */
import { listed, type Note } from "../../geometry/errors.ts";
import { valueColumns } from "./columns.ts";
import { findTable, NoDataError } from "./layout.ts";
import { checkFileSize, ReadError, type ReadOptions } from "./options.ts";
import { type Contents, indexOfPart } from "./parts.ts";
import type { Table } from "./table.ts";
import { excerpt, textOf } from "./text.ts";
import { sharedStrings, sheetRows, timeStyles } from "./xlsx-cells.ts";
import { type Attributes, walkXml } from "./xml.ts";
import { entriesOf, unpackEntry } from "./zip.ts";

const DAMAGED = "The workbook is damaged, or cut short. Save it again, or save it as CSV.";

/** Gives the text of a file in the archive, or nothing where there is none. */
function archiveOf(bytes: Uint8Array): (path: string | undefined) => string {
  let unpacked = 0;
  return (path) => {
    try {
      const entry = entriesOf(bytes).find(
        ({ name }) => name.replaceAll("\\", "/").toLowerCase() === path?.toLowerCase(),
      );
      if (!entry) return "";
      unpacked += entry.originalSize;
      checkFileSize(unpacked, "Once unpacked, the workbook is");
      return textOf(unpackEntry(bytes, entry), () => {});
    } catch (error) {
      throw error instanceof ReadError ? error : new ReadError(DAMAGED);
    }
  };
}

function elementsOf(xml: string, wanted: string): Attributes[] {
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
  const linked = (isWanted: (link: Attributes) => boolean | undefined): string =>
    unpack(
      links
        .find(isWanted)
        ?.Target?.replace(/^(?!\/)/, "/xl/")
        .slice(1),
    );
  const lookups = {
    strings: sharedStrings(linked(({ Type }) => Type?.endsWith("/sharedStrings"))),
    styles: timeStyles(linked(({ Type }) => Type?.endsWith("/styles"))),
    is1904: elementsOf(workbook, "workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true"),
  };

  const parts = sheets.map(({ name = "" }) => name);
  const tableOf = (index: number, say: Note): Table => {
    const [, id] = Object.entries(sheets[index]).find(([key]) => key.endsWith(":id")) ?? [];
    const rows = sheetRows(
      linked(({ Id }) => Id === id),
      lookups,
    );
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
