import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readPoints } from "../../src/index.ts";

// biome-ignore format: one line for one table
const POINTS = [[1250.5, -2.25], [3, 0.125], [-40.75, 7]];
const CSV = "x,y\n1250.5,-2.25\n3,0.125\n-40.75,7\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("the same table gives the same points when it is saved with", () => {
  test.each([
    ["commas", CSV],
    ["semicolons and decimal commas", "x;y\n1250,5;-2,25\n3;0,125\n-40,75;7"],
    ["tabs and decimal commas", "1250,5\t-2,25\n3\t0,125\n-40,75\t7"],
    ["spaces and decimal commas", "1250,5 -2,25\n3 0,125\n-40,75 7"],
    ["runs of spaces, and units", "   X (mm)   Y (mm)\n 1250.5    -2.25\n    3     0.125\n  -40.75   7\n"],
    ["tabs that line the columns up", "1250.5\t-2.25\n3\t\t0.125\n-40.75\t7"],
    ["quoted decimal commas", 'x,y\n"1250,5","-2,25"\n3,"0,125"\n"-40,75",7'],
    ["thousands commas", 'x, y\n"1,250.5", "-2.25"\n3, 0.125\n-40.75, 7'],
    ["thousands points", "x;y\n1.250,5;-2,25\n3;0,125\n-40,75;7"],
    ["thousands spaces", "x;y\n1\u202f250,5;-2,25\n3;0,125\n-40,75;7"],
    [
      "thousands apostrophes, in Windows-1252",
      Buffer.from("x (\xb5m);y\n1\x92250.5;\x962.25\n3;0.125\n-40.75;7", "latin1"),
    ],
    ["a byte-order mark", Buffer.from(`\uFEFF${CSV}`)],
    ["UTF-16", utf16(`\uFEFF${CSV}`)],
    ["UTF-16 with no mark", utf16(CSV)],
    ["big-endian UTF-16 with no mark", utf16(CSV).swap16()],
    ["mixed line ends", "x,y\r1250.5,-2.25\r\n3,0.125\n-40.75,7\r\n\x1a"],
    ["a title and details", `Survey 12, north field\nRate,100\nDate,2024-03-01\nRuns,3\n\n${CSV}`],
    ["a title with a number, and no header", "NACA 2412\n1250.5 -2.25\n3 0.125\n-40.75 7"],
    ["comments", "% made by hand\n# x, y, width\n1250.5,-2.25,1\n// halfway\n3,0.125,1\n-40.75,7,1"],
    ["more comments than are looked at", `${"# so on\n".repeat(900)}${CSV}`],
    ["group names and units", "Place,\nx,y\nm,m\n1250.5,-2.25\n3,0.125\n-40.75,7"],
    ["blank rows and an empty column", ",x,y,\n,,,\n,1250.5,-2.25,\n\n,3,0.125,\n  \n,-40.75,7,\n,,,\n"],
    ["pandas' index", ",x,y\n0,1250.5,-2.25\n1,3,0.125\n2,-40.75,7"],
    ["pandas' index and numbered columns", ",0,1\n0,1250.5,-2.25\n1,3,0.125\n2,-40.75,7"],
    ["R's row names", '"x" "y"\n"1" 1250.5 -2.25\n"2" 3 0.125\n"3" -40.75 7'],
    ["an index and no header", "1,1250.5,-2.25\n2,3,0.125\n3,-40.75,7"],
    ["labels and no header", "Point 1,1250.5,-2.25\nPoint 2,3,0.125\nPoint 3,-40.75,7"],
    [
      "labels with commas, quotes and line breaks",
      'name,x,y\n"a, ""b""\nc",1250.5,-2.25\n"6 nail,3,0.125\n"d",-40.75,7',
    ],
    ["names in another order and case", "ID,NORTHING,Easting (m)\n7,-2.25,1250.5\n9,0.125,3\n4,7,-40.75"],
    ["a count called n", "n,x,y\n1,1250.5,-2.25\n2,3,0.125\n3,-40.75,7"],
    ["an energy called E", "E,x,y\n9,1250.5,-2.25\n8,3,0.125\n9,-40.75,7"],
    ["a surveyor's N and E", "N,E\n-2.25,1250.5\n0.125,3\n7,-40.75"],
    ["an altitude first, as the abscissa", "altitude,pressure\n1250.5,-2.25\n3,0.125\n-40.75,7"],
    ["the long names of a robot's log", "vx,pose.position.y,pose.position.x\n1,-2.25,1250.5\n1,0.125,3\n1,7,-40.75"],
    ["names that tell nothing", "No.,Länge,Breite\n10,1250.5,-2.25\n20,3,0.125\n30,-40.75,7"],
    ["Fortran's exponents and the Unicode minus", "1.2505D+03 −2.25\n3.0+000 1.25d-1\n-.4075E2 +7."],
    ["a row of totals", "name,x,y\na,1250.5,-2.25\nb,3,0.125\nc,-40.75,7\nTotal,1212.75,4.875"],
    ["Excel's separator line", "sep=;\nx;y\n1250.5;-2.25\n3;0.125\n-40.75;7"],
    ["Markdown", "| x | y |\n|---|--:|\n| 1250.5 | -2.25 |\n| 3 | 0.125 |\n| -40.75 | 7 |"],
    ["a code fence", `\`\`\`csv\n${CSV}\`\`\`\n`],
    ["brackets, as a program prints them", "(1250.5, -2.25)\n(3, 0.125)\n(-40.75, 7)"],
    ["Python's tuples", "[(1250.5, -2.25), (3, 0.125), (-40.75, 7)]"],
    ["JSON lists", JSON.stringify(POINTS)],
    ["JSON lists under a header", JSON.stringify([["y", "x"], ...POINTS.map(([x, y]) => [y, x])])],
    [
      "JSON records",
      JSON.stringify(
        POINTS.map(([x, y], id) => ({ id, Y: y, X: String(x) })),
        null,
        2,
      ),
    ],
    ["JSON records under a key", JSON.stringify({ data: { path: POINTS.map((position) => ({ position })) } })],
    ["JSON columns", '{"y": [-2.25, 0.125, 7], "x": [1250.5, 3, -40.75], "tags": ["a"]}'],
    ["JSON as people type it", "[\n  [1250.5, -2.25], // the start\n  [3, 0.125],\n  [-40.75, 7],\n]"],
    ["JSON Lines", POINTS.map(([x, y]) => JSON.stringify({ x, y })).join("\n")],
  ])("%s", async (_, data) => {
    const { notes, ...reading } = await readPoints(data);
    expect(reading).toEqual({ points: POINTS, closed: false });
  });
});

test("a date that serves as a coordinate may not be missing, as one that only gives the time may", async () => {
  const text = "time,00\n2024-03-01,12:00:00,1.5\nx,12:30:00,2\n2024-03-04,01:00:00,1\n";
  await expect(readPoints(text)).rejects.toThrow('Line 3: column 1 has "x", which is not a date');
});

test("any numbers come back exactly, whatever the delimiter", async () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const tables = fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(tables, fc.constantFrom(",", ";", "\t", "  ", ", "), async (points, delimiter) => {
    expect((await readPoints(points.map((point) => point.join(delimiter)).join("\n"))).points).toEqual(points);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("a row that is no point", () => {
  test.each([
    ["x,y\nabc,2\n3,4\n5,6", 'Line 2: column `x` has "abc", which is not a number'],
    ["1,two\n3,4\n5,6", 'Line 1: column 2 has "two"'],
    ["NaN,2\n3,4\n5,6", 'Line 1: column 1 has "NaN"'],
    ["x,y\nn/a,n/a\n3,4\n5,6", 'Line 2: column `x` has "n/a"'],
    ["x,y\n1,2\n#DIV/0!,4\n5,6", 'Line 3: column `x` has "#DIV/0!"'],
    ["x,y\n1,2\n\n3,\n5,6", "Line 4: column `y` is empty"],
    ["x,y\n1,2\n3,1e999", "which is too large"],
    ["x,y\n1,2\n0x10,4\n5,6", 'Line 3: column `x` has "0x10"'],
    ["x;y\n1,5;2\n01.05.2024;4\n5;6", 'Line 3: column `x` has "01.05.2024"'],
    ["x;y\n1,5;2\n3.5;4", 'Line 3: column `x` has "3.5", with another decimal mark'],
    ["x,y\n1,5,2,5\n3,5,4,5", "Line 2: it has 4 cells, but the table has 2 columns"],
    ["x,y\n1,250.5,2\n2,350.5,4", "Line 2: it has 3 cells"],
    ["x y w\n1 2 1\n3 1\n5 6 1", "Line 3: it has 2 cells, but the table has 3 columns"],
    ["1,2\n3,4\n5,6,7\n8,9", /^Line [13]: /],
    ["x,y\n1,2\nx,y\n3,4", 'Line 3: column `x` has "x"'],
    ['name,x,y\n"a\nb",1,2\nc,?,4', "Line 4: "],
    ["[[1, 2], [3, NaN]]", 'Point 2: column 2 has "NaN"'],
    ['{"points": [[1, 2], [3, 4]], "weights": [1]}', "Point 2: column `weights` is empty"],
    ['{"points": [[1, 2], [3, 4]], "times": [0, 1, 2]}', "Point 3: column 2 is empty"],
    ["[[1, 2], null, [3, 4]]", 'Point 2: column 1 has "null"'],
    ['[{"x": 1, "y": 2}, {"x": 3}]', "Point 2: column `y` is empty"],
  ])("in %j is an error that names it", async (text, message) => {
    await expect(readPoints(text)).rejects.toThrow(message);
  });

  test("can be skipped, with a note", async () => {
    const { points, notes } = await readPoints("x,y\n1,2\n3,oops\n5,6\nThe end", { skipBadRows: true });
    expect(points.flat()).toEqual([1, 2, 5, 6]);
    expect(notes).toEqual([expect.stringContaining('Skipped 2 bad rows, the first at line 3: column `y` has "oops"')]);
  });
});

test.each([
  ["", "empty"],
  ["x,y\n10 mm,20 mm\n30 mm,40 mm", "no rows of numbers"],
  ["x1,y1,x2,y2\n1,2,3,4", "Choose the columns"],
  ["1,2\n".repeat(5_100_000), "the limit of 5,000,000 points"],
  ["1,".repeat(200_000), "over 100,000 cells"],
  ["x,y\n", "no rows of numbers"],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82), "neither text nor"],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), "old .xls workbook"],
  ["1 2 3 4 5\n6 7 8 9 0", "Choose the columns, or read it as a grid"],
  ["[[1, 2],\n [3 4]]", "at line 2, column 5"],
  ["[".repeat(100_000), "nested deeper than the limit of 64 levels"],
  ['{"format": "knotwork"}', "This is a graph"],
  [undefined, "Give the file's contents"],
])("file %# that holds no points is refused with the reason", async (data, message) => {
  await expect(readPoints(data)).rejects.toThrow(message);
});

test("1,234 is refused until the table or the user tells what it is", async () => {
  const first = async (text, options) => (await readPoints(text, options)).points[0][0];
  await expect(first("x;y\n1,234;5\n6;7")).rejects.toMatchObject({
    option: "decimal",
    message: expect.stringContaining("Line 2"),
  });
  expect(await first("x;y\n1,234;5\n6;7", { decimal: "." })).toBe(1234);
  expect(await first(`x;y\n${"1,234;5\n".repeat(900)}6;7,5`)).toBe(1.234);
  expect(await first("x;y;width\n1,234;5;0.5")).toBe(1234);
});

test("a single column is a list of values, with decimal commas when told", async () => {
  expect((await readPoints("Runs 1 to 4\n1.5\n2\n3")).points).toEqual([[1.5], [2], [3]]);
  expect((await readPoints("Depth\n1,5\n2,25")).notes.join()).toContain("If they are decimal marks");
  expect((await readPoints("1,5\n2,25", { decimal: "," })).points).toEqual([[1.5], [2.25]]);
});

test("points typed by hand keep their commas and their x", async () => {
  expect((await readPoints("0, 0\n1, 2\n3, 1.5")).points.flat()).toEqual([0, 0, 1, 2, 3, 1.5]);
  expect((await readPoints("0,0,0\n1,2,1\n2,3,0.5")).points[2]).toEqual([2, 3, 0.5]);
});

test("all that was skipped or guessed is told", async () => {
  const { notes } = await readPoints("Track\nx_m,y_m,w_left_m\n1,2,7\n\n# pit\n3,4,7");
  expect(notes).toEqual([
    'Skipped line 1, "Track", above the data.',
    "Skipped 1 blank line at line 4.",
    "Skipped 1 comment at line 5.",
    "Read column `x_m` as x, column `y_m` as y; left out column `w_left_m`.",
  ]);
});

test("closed points in JSON keep the time of their return", async () => {
  const file = {
    points: [
      [0, 0],
      [1, 1],
      [2, 0],
    ],
    times: [0, 1, 2, 5],
    weights: [3, 2, 1],
    closed: true,
  };
  const points = [...file.points, [0, 0]];
  expect(await readPoints(JSON.stringify(file))).toMatchObject({ ...file, points, weights: [3, 2, 1, 3] });
});

test("columns are chosen by name or by number, and weights by their name alone", async () => {
  const text = "x,y,w,depth\n1,2,0.5,9\n3,4,2,8";
  expect(await readPoints(text)).toMatchObject({
    points: [
      [1, 2],
      [3, 4],
    ],
    weights: [0.5, 2],
  });
  expect(await readPoints(text, { columns: ["Depth", 1], weight: false })).toEqual({
    points: [
      [9, 1],
      [8, 3],
    ],
    closed: false,
    notes: [expect.any(String)],
  });
  expect(await readPoints(text.replace("w", "w (mm)"))).not.toHaveProperty("weights");
  await expect(readPoints(text, { columns: [0, 1] })).rejects.toThrow("There is no column `0`");
});

test("z goes before a height beside it", async () => {
  expect((await readPoints("x,y,h,z\n1,2,9,3")).points).toEqual([[1, 2, 3]]);
});

test("JSON columns are not passed over for a list that lies deeper, and may be a loop", async () => {
  const text = '{"x": [1, 2], "y": [4, 5], "closed": true, "meta": {"size": [640, 480]}}';
  await expect(readPoints(text)).rejects.toThrow("2 lists: 1 (columns), 2 (meta)");
  const { points, closed } = await readPoints(text, { part: 1 });
  expect([points.flat(), closed]).toEqual([[1, 4, 2, 5], true]);
});

describe("times", () => {
  const NOON = Date.UTC(2024, 2, 1, 12) / 1000;
  const timesOf = async (cells, options) =>
    (await readPoints(`when;x;y\n${cells.map((cell) => `${cell};1;2`).join("\n")}`, options)).times;

  test.each([
    ["2024-03-01T12:00:00Z", "2024-03-14T17:30:00.5+05:30"],
    ["2024/03/01 12:00", "2024-03-14 07:00:00,5 -0500"],
    ["01.03.2024 12:00", "14.03.24 12:00:00.5"],
    ["3/1/2024 12:00 PM", "3/14/2024 12:00:00.5 PM"],
    ["01/03/2024 12:00", "14/03/2024 12:00:00.5"],
    ["1 Mar 2024 12:00", "March 14, 2024 12:00:00.5"],
  ])("%s and %s are seconds since 1970", async (...cells) => {
    expect(await timesOf(cells)).toEqual([NOON, NOON + 13 * 86_400 + 0.5]);
  });

  test("01/03/2024 is refused until its order is told", async () => {
    await expect(timesOf(["01/03/2024 12:00"])).rejects.toMatchObject({ option: "dates" });
    expect(await timesOf(["03/01/2024 12:00"], { dates: "mdy" })).toEqual([NOON]);
  });

  test("under the name of a date that are plain numbers get a note", async () => {
    const { times, notes } = await readPoints("date,level\n20240131,1\n20240201,2");
    expect([times, notes.at(-1)]).toEqual([[20240131, 20240201], expect.stringContaining("plain numbers")]);
  });

  test("a time of day goes with the date beside it", async () => {
    const { times } = await readPoints("Date,Time,x,y\n2024-03-01,12:00:00,0,0\n2024-03-02,00:00:01,1,1");
    expect(times).toEqual([NOON, NOON + 43_201]);
  });

  test("that do not rise are left out with a note, unless they were asked for", async () => {
    const text = "t,x,y\n0,1,2\n5,3,4\n5,6,7";
    const { times, notes } = await readPoints(text);
    expect([times, notes.at(-1)]).toEqual([undefined, "Line 4 is no later than line 3, so the times were left out."]);
    await expect(readPoints(text, { time: "t" })).rejects.toThrow("Line 4 is no later than line 3");
  });
});

test("a function is a curve in the plane or values at times, as the user chooses", async () => {
  const curve = {
    points: [
      [0, 10],
      [2, 30],
    ],
  };
  const values = { points: [[10], [30]], times: [0, 2] };
  expect(await readPoints("x,y\n0,10\n2,30")).toMatchObject(curve);
  expect(await readPoints("f(x),x\n10,0\n30,2", { asFunction: true })).toMatchObject(values);
  expect(await readPoints("Time (s),Temperature\n0,10\n2,30")).toMatchObject(values);
  expect(await readPoints("Time (s),Temperature\n0,10\n2,30", { asFunction: false })).toMatchObject(curve);
  expect(await readPoints("Time (s),Temperature\n0,10\n2,30", { time: false })).toMatchObject(curve);
  await expect(readPoints("2,1\n0,3", { asFunction: true })).rejects.toThrow("must rise");
});

test("a reading, as JSON, reads as itself", async () => {
  const { notes, ...reading } = await readPoints("t,x,y,weight\n0,1,2,1\n5,3,4,2", { closed: true });
  expect(await readPoints(JSON.stringify({ ...reading, notes }))).toMatchObject(reading);
});
