import { expect, test } from "vitest";
import { previewFile, readPoints } from "../../src/formats/read/index.ts";

test("a preview is plain data, with the rows, the choice and the reading", async () => {
  const text = "Run 4\nname;y;x\nA;1,5;0\nB;3;2";
  expect(structuredClone(await previewFile(text))).toEqual({
    kind: "table",
    parts: [],
    delimiter: ";",
    columns: [
      { name: "name", usable: false },
      { name: "y", usable: true },
      { name: "x", usable: true },
    ],
    rows: [
      { line: 3, cells: ["A", "1,5", "0"] },
      { line: 4, cells: ["B", "3", "2"] },
    ],
    chosen: { columns: [3, 2], geographic: false },
    couldBeFunction: true,
    looksLikeLoop: false,
    looksLikeGrid: false,
    points: await readPoints(text),
  });
});

test("a failed reading keeps what was understood, and names the choice that mends it", async () => {
  const preview = await previewFile("x;y\n1,234;5");
  expect(preview).toMatchObject({ rows: [{ line: 2 }], chosen: { columns: [1, 2] }, error: { option: "decimal" } });
  const lines = JSON.stringify({ type: "MultiLineString", coordinates: [[[0, 0]], [[1, 1]]] });
  expect(await previewFile(lines)).toMatchObject({ kind: "geojson", parts: { length: 2 }, error: { option: "part" } });
  expect(await previewFile(lines, { part: 2 })).toMatchObject({ part: 2, points: { origin: { latitude: 1 } } });
});

test("the choice that it shows gives the same reading when it is handed back", async () => {
  const text = "x,y\n0,1\n2,5";
  const { chosen, points } = await previewFile(text, { asFunction: true });
  expect((await previewFile(text, { asFunction: true, ...chosen })).points).toEqual(points);
});

test.each([
  ["a square", "0,0\n1,0\n1,1\n0,1", { looksLikeLoop: true, looksLikeGrid: false, couldBeFunction: false }],
  ["an arch", "0,0\n1,2\n3,2\n4,0", { looksLikeLoop: false, couldBeFunction: true }],
  ["an airfoil", "1 0\n.6 .05\n.2 .06\n0 0\n.2 -.04\n.6 -.03\n1 0", { kind: "airfoil", looksLikeLoop: false }],
  ["a trajectory", "0 1 2 3 0 0 0 1\n1 4 5 6 0 0 0 1", { kind: "trajectory", looksLikeGrid: false }],
  ["a matrix", "1 2 3 4\n5 6 7 8", { looksLikeGrid: true }],
  ["a lattice", "0 0 1\n0 1 2\n5 0 3\n5 1 4\n7 0 5\n7 1 6", { looksLikeGrid: true }],
])("it tells %s by its looks", async (_, text, looks) => {
  expect(await previewFile(text)).toMatchObject(looks);
});

test("it reads a grid when asked", async () => {
  expect((await previewFile("1 2 3 4\n5 6 7 8", { grid: true, spacing: 2 })).grid.points[1][3]).toEqual([6, 2, 8]);
});
