import { describe, expect, test } from "vitest";
import { openExample, readGrid, readPoints } from "../../src/index.ts";

// biome-ignore format: one line for one matrix
const HEIGHTS = [[5, 6.5, 8, 7], [4, 3, 9, 2], [1, 0, -2, 6]];
const gridAt = (xs, ys) => HEIGHTS.map((row, r) => row.map((z, c) => [xs[c], ys[r], z]));
const UNIT = gridAt([0, 1, 2, 3], [0, 1, 2]);
const MAP = gridAt([105, 115, 125, 135], [205, 215, 225]);
const csv = (rows) => rows.map((row) => row.join()).join("\n");
const labelled = (top, side) => csv([top, ...HEIGHTS.map((row, r) => [side[r], ...row])]);
const esri = (body, more = "xllcorner 100\nyllcorner 200\ncellsize 10") => `NCOLS 4\nNROWS 3\n${more}\n${body}\n`;
const NORTH_FIRST = "1 0 -2 6\n4 3 9 2\n5 6.5 8 7";

describe("the same heights give the same grid from", () => {
  const shuffled = MAP.flat().toSorted((a, b) => a[2] - b[2]);
  test.each([
    ["a bare matrix", csv(HEIGHTS), UNIT],
    [
      "a matrix with a title and decimal commas",
      `Heights\n${csv(HEIGHTS).replaceAll(",", ";").replace(".", ",")}`,
      UNIT,
    ],
    ["R's write.csv", labelled(['""', '"V1"', '"V2"', '"V3"', '"V4"'], ['"1"', '"2"', '"3"']), UNIT],
    ["R's write.table", labelled(["V1", "V2", "V3", "V4"], [1, 2, 3]).replaceAll(",", " "), UNIT],
    ["pandas", labelled(["", 0, 1, 2, 3], [0, 1, 2]), UNIT],
    ["pandas with named rows", labelled(["", 0, 1, 2, 3], ["a", "b", "c"]), UNIT],
    ["a matrix with counted rows", labelled(["profile", "A", "B", "C", "D"], [1, 2, 3]), UNIT],
    ["a matrix with empty margins", csv(HEIGHTS.map((row) => ["", ...row, ""])), UNIT],
    ["a JSON matrix", JSON.stringify(HEIGHTS), UNIT],
    ["a matrix with its x and y", labelled(["y\\x", 105, 115, 125, 135], [205, 215, 225]), MAP],
    [
      "a JSON matrix with its x and y",
      JSON.stringify({ x: [105, 115, 125, 135], y: [205, 215, 225], z: HEIGHTS }),
      MAP,
    ],
    ["rows in any order", csv(shuffled), MAP],
    ["rows with names", csv([["depth", "Northing", "Easting"], ...shuffled.map((point) => point.toReversed())]), MAP],
    ["JSON rows of points", JSON.stringify(MAP), MAP],
    ["JSON rows of points, north first", JSON.stringify({ points: MAP.toReversed() }), MAP],
    ["an ESRI grid", esri(NORTH_FIRST), MAP],
    [
      "an ESRI grid with its header in another order",
      `xllcorner 100\n${esri(NORTH_FIRST, "cellsize 10\nyllcorner 200")}`,
      MAP,
    ],
    [
      "an ESRI grid by centres, broken anywhere",
      esri("1 0 -2\n6 4 3 9 2 5\n6.5 8 7", "xllcenter 105\nyllcenter 205\ndx 10\ndy 10"),
      MAP,
    ],
  ])("%s", async (_, text, expected) => {
    expect((await readGrid(text)).points).toEqual(expected);
  });
});

test("a matrix takes the user's spacing", async () => {
  expect((await readGrid(csv(HEIGHTS), { spacing: [10, 0.5] })).points).toEqual(gridAt([0, 10, 20, 30], [0, 0.5, 1]));
  await expect(readGrid(csv(HEIGHTS), { spacing: 0 })).rejects.toThrow("positive");
});

test("a terrain's normals point up, whichever way its rows and columns run", async () => {
  for (const xs of [
    [1, 2, 3, 5],
    [5, 3, 2, 1],
  ]) {
    for (const ys of [
      [10, 20, 30],
      [30, 20, 10],
    ]) {
      const graph = openExample("surface-patch");
      graph.set("data", { points: (await readGrid(labelled(["", ...xs], ys))).points });
      expect(graph.value("out.surface").mesh(3, 3).normals[3 * 4 + 2]).toBeGreaterThan(0);
    }
  }
});

test("a lattice is found through the noise of rounding", async () => {
  const noisy = MAP.map((row, r) => row.map(([x, y, z], c) => [x + r * 1e-6, y - c * 1e-6, z]));
  expect((await readGrid(csv(noisy.flat()))).points).toEqual(noisy);
});

test("three short bare columns that form no lattice are a matrix", async () => {
  expect((await readGrid("1 2 3\n4 5 6\n7 8 10")).points[2][2]).toEqual([2, 2, 10]);
});

describe("a missing height", () => {
  // The plane z = x + 2y, without the two cells in its middle.
  const holed = (gap) => [
    [0, 1, 2, 3],
    [2, gap, gap, 5],
    [4, 5, 6, 7],
  ];
  const rows = holed("").flatMap((row, y) => row.flatMap((z, x) => (z === "" ? [] : [[x, y, z]])));
  test.each([
    ["left empty", csv(holed(""))],
    ["written NA", csv(holed("NA"))],
    ["written -9999", csv(holed(-9999))],
    ["absent from the rows", csv(rows)],
    [
      "declared by an ESRI grid",
      esri(holed(99).toReversed().flat().join(" "), "xllcenter 0\nyllcenter 0\ncellsize 1\nNODATA_value 99"),
    ],
  ])("%s is filled from its neighbours, and counted", async (_, text) => {
    const { points, notes } = await readGrid(text);
    for (const [x, y, z] of points.flat()) expect(z).toBeCloseTo(x + 2 * y, 12);
    expect(notes).toContain("Filled 2 cells with no data, of 12, from the neighbours.");
  });

  test("keeps its row in JSON, even if the whole row is null", async () => {
    expect((await readGrid("[[1, 1, 1, 1], [null, null, null, null], [3, 3, 3, 3]]")).points[1][2]).toEqual([
      2,
      1,
      expect.closeTo(2, 12),
    ]);
  });

  test("keeps its column, however many rows at the edge lack it", async () => {
    const { points } = await readGrid(`${",1,2,3,4,\n".repeat(600)}7,1,2,3,4,9`);
    expect(points[600].map(([, , z]) => z)).toEqual([7, 1, 2, 3, 4, 9]);
  });

  test("in the corner of a slope does not turn its edges into axes", async () => {
    expect((await readGrid("NaN,2,3,5\n2,3,4,6\n4,5,6,7")).points[2]).toHaveLength(4);
  });

  test("in an empty corner makes axes of rising edges, unless that is turned off", async () => {
    const slope = ",2,3,5\n2,3,4,6\n4,5,6,7";
    const [guessed, told] = [await readGrid(slope), await readGrid(slope, { axes: false })];
    expect([guessed.points[0][0], guessed.notes.join()]).toEqual([[2, 2, 3], expect.stringContaining("axes off")]);
    expect(told.points.map((row) => row.map(([, , z]) => z).join())).toEqual(["2,2,3,5", "2,3,4,6", "4,5,6,7"]);
  });

  test("is not seen in a deep sea", async () => {
    expect((await readGrid("-9990 -9999\n-10010 -9950")).points[0][1][2]).toBe(-9999);
  });
});

test("axes can be asked for under a corner that is a number", async () => {
  expect((await readGrid(labelled([4, 105, 115, 125, 135], [205, 215, 225]), { axes: true })).points).toEqual(MAP);
  await expect(readGrid(JSON.stringify(HEIGHTS), { axes: true })).rejects.toMatchObject({ option: "axes" });
});

test("a spacing that overflows is refused", async () => {
  await expect(readGrid(csv(HEIGHTS), { spacing: 1e308 })).rejects.toThrow("too large");
});

test("an ESRI grid in degrees is projected", async () => {
  const { points, origin } = await readGrid(esri(NORTH_FIRST, "xllcenter 30\nyllcenter 0\ncellsize 0.001"));
  expect(origin).toEqual({ longitude: 30, latitude: 0 });
  expect(points[0][1]).toEqual([expect.closeTo((6378.137 * Math.PI) / 180, 6), expect.closeTo(0, 6), 6.5]);
});

test.each([
  ["1,2,3,4\n5,6,7\n8,9,1,2", "Line 2: it has 3 cells"],
  ["1,2,3,4\n5,six,7,8\n8,9,1,2", 'Line 2: column 2 has "six"'],
  ["1,2,3,4", "at least 2 rows of 2 points"],
  ["x,y\n1,2\n3,4", "A grid needs x, y and z"],
  [csv(Array.from({ length: 20 }, (_, i) => [Math.sin(i), Math.cos(i), i])), "form no lattice"],
  [csv([...MAP.flat(), MAP[0][1]]), "Line 13 has the same place in the grid as line 2"],
  [esri("1 2 3"), "announces 4×3 heights, and the file has only 3"],
  [esri(`${NORTH_FIRST} 1`), "the file has more"],
  [esri("-9999 ".repeat(12)), "all are NODATA"],
  [esri(NORTH_FIRST, "xllcorner 0\nyllcorner 0"), "lacks `cellsize`"],
  [esri(NORTH_FIRST, "xllcorner 0\nyllcorner 0\ncellsize 1\nnodata_value -99g9"), 'has "-99g9" as `nodata_value`'],
  [`x,y,z\n${"1,2,3\n".repeat(1_000_001)}`, "more rows than the limit of 1,000,000 points in a grid"],
  ["ncols 100000\nnrows 100000\n", "the limit is 1,000,000 points"],
])("grid %# is refused with the reason", async (text, message) => {
  await expect(readGrid(text)).rejects.toThrow(message);
});

test("a file that says it is a grid is never read as a path", async () => {
  for (const text of [esri(NORTH_FIRST), JSON.stringify(MAP)])
    await expect(readPoints(text)).rejects.toThrow("This is a grid");
});
