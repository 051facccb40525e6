import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readPoints } from "../../src/index.ts";

const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;

/** Style 1 is a built-in date, 2 a duration, and 3 a length whose unit has the letters of a time. */
function workbook(sheets, properties = "", level = 6) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const files = {
    "xl/workbook.xml": `<workbook>${properties}<sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("a", "sharedStrings", "/xl/strings.xml")}${link("b", "styles", "styles.xml")}
      ${names.map((name) => link(name, "worksheet", `${name}.xml`)).join("")}</Relationships>`,
    "xl/strings.xml": "<sst><si><r><t>East</t></r><r><t>ing</t></r></si><si><t>Northing</t></si></sst>",
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="[Red]0.0 &quot;yds&quot;"/></numFmts>
      <cellXfs>${[0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name) => [`xl/${name}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), { level });
}

const SURVEY = `<row r="3"><c r="B3" t="s"><v>1</v></c><c r="D3" t="s"><v>0</v></c></row>
  <row r="4"><c r="B4" s="3"><v>2.5</v></c><c r="D4"><f>2-1</f><v>1</v></c></row>
  <row r="6"><c r="B6"><v>4E-3</v></c><c r="C6"/><c r="D6" t="str"><v> 3 </v></c></row>`;

test("a table is found anywhere on the first sheet that has one", async () => {
  const { points, notes } = await readPoints(workbook({ Notes: row(text("Made in"), number(2024)), Survey: SURVEY }));
  expect(points.flat()).toEqual([1, 2.5, 3, 0.004]);
  expect(notes[0]).toBe("Read the sheet `Survey`, and not `Notes`.");
});

test("another sheet is chosen by name or by number", async () => {
  const bytes = workbook({ Survey: SURVEY, Later: row(number(7), number(8)) });
  for (const part of ["later", 2]) expect((await readPoints(bytes, { part })).points).toEqual([[7, 8]]);
  await expect(readPoints(bytes, { part: 3 })).rejects.toThrow("Choose one of 1 (Survey), 2 (Later)");
});

test("dates, in both systems, and durations become seconds", async () => {
  const timeOf = async (cell, properties) =>
    (await readPoints(workbook({ Log: row(cell, number(1), number(2)) }, properties))).times[0];
  expect(await timeOf(number(45_352.5, 1))).toBe(Date.UTC(2024, 2, 1, 12) / 1000);
  expect(await timeOf(number(0.5, 1), '<workbookPr date1904="1"/>')).toBe(Date.UTC(1904, 0, 1, 12) / 1000);
  expect(await timeOf(number(1.25, 2))).toBe(30 * 3600);
});

test.each([
  ['<c t="e"><v>#REF!</v></c>', 'Row 7: column `Northing` has "#REF!"'],
  ["<c><f>B6+1</f></c>", "a formula with no saved result"],
])("the cell %s is an error that names its row", async (cell, message) => {
  await expect(readPoints(workbook({ Survey: SURVEY + row("<c/>", cell, "<c/>", number(5)) }))).rejects.toThrow(
    message,
  );
});

test("a workbook that would unpack to gigabytes is refused before it does", async () => {
  const bytes = Buffer.from(workbook({ Survey: SURVEY }, "", 0));
  // The unpacked size of the last file, in the archive's directory.
  bytes.writeUInt32LE(3 * 2 ** 30, bytes.lastIndexOf("PK\x01\x02") + 24);
  await expect(readPoints(bytes)).rejects.toThrow("Once unpacked, the workbook is over the limit of 256 MB");
});

test("a workbook that is embedded in another is not mistaken for it", async () => {
  const embedded = workbook({ Survey: row(number(7), number(8)) });
  const bytes = zipSync({ "xl/embeddings/a.xlsx": embedded, ...unzipSync(workbook({ Survey: SURVEY })) }, { level: 0 });
  expect((await readPoints(bytes)).points.flat()).toEqual([1, 2.5, 3, 0.004]);
});

test("a sheet is read whole across the pieces that it is unpacked in, in UTF-8 and in UTF-16", async () => {
  // The name is longer than a piece, and its characters have three bytes.
  const name = "€".repeat(20_000);
  const parts = unzipSync(workbook({ Long: row(text(name), text("b")) + row(number(7), number(8)) }));
  const wide = Buffer.from(`\uFEFF${Buffer.from(parts["xl/Long.xml"])}`, "utf16le");
  for (const files of [parts, { ...parts, "xl/Long.xml": wide }]) {
    expect((await readPoints(zipSync(files, { level: 0 }), { columns: ["b", name] })).points).toEqual([[8, 7]]);
  }
});

test("a sheet that understates its size is not unpacked past it", async () => {
  const bytes = Buffer.from(workbook({ Survey: SURVEY }));
  bytes.writeUInt32LE(20, bytes.lastIndexOf("PK\x01\x02") + 24);
  await expect(readPoints(bytes)).rejects.toThrow("damaged");
});

test("a small workbook with too many rows, or with cells far apart, is refused by the limit", async () => {
  const [tall, wide] = ["<row/>".repeat(2 ** 20 + 1), row('<c r="XFD1"><v>1</v></c>').repeat(1300)];
  await expect(readPoints(workbook({ tall }, "", 0))).rejects.toThrow("limit of 1,048,576 rows");
  await expect(readPoints(workbook({ wide }))).rejects.toThrow("limit of 20,000,000 cells");
});

test("a workbook that is cut short, and an archive that is none, are refused", async () => {
  await expect(readPoints(workbook({ Survey: SURVEY }).slice(0, 400))).rejects.toThrow("damaged");
  await expect(readPoints(zipSync({ "a.csv": strToU8("1,2") }))).rejects.toThrow("no .xlsx workbook");
});
