import { readFileSync } from "node:fs";
import { join } from "node:path";
import DxfParser from "dxf-parser";
import { expect, test } from "vitest";
import { fileOf, schemeGroups } from "../support/graphs.ts";
import { folderWith, knotwork, tableOf } from "./support.ts";

test("the extension names the format, and the flags give it a size, a unit and a degree", () => {
  const cwd = folderWith({ "arc.csv": "0,0\n0.3,0.1\n0.6,0.08\n0.8,0.03\n1,0\n" });
  const run = knotwork("run subspline --data arc.csv --scale 250 --units cm --max-degree 3 -o arc.DXF", { cwd });
  expect(run.stderr).toContain("approximated by degree 3, within 0.025.");
  const { header, entities } = new DxfParser().parseSync(readFileSync(join(cwd, "arc.DXF"), "utf8"));
  expect([header.$INSUNITS, entities[0].controlPoints.at(-1)]).toEqual([5, { x: 250, y: 0, z: 0 }]);
});

test("a scale leaves t as it is, and a flag that a format does not heed gets a note", () => {
  const [plain, scaled] = ["", " --scale 4 --units in"].map((flags) => knotwork(`run subspline --samples 3${flags}`));
  expect(tableOf(scaled.stdout).rows).toEqual(tableOf(plain.stdout).rows.map(([t, x, y]) => [t, 4 * x, 4 * y]));
  expect(scaled.stderr).toContain("--units has no effect on `csv`");
  expect(knotwork("run subspline --units furlong").status).toBe(2);
});

test("a tolerance counts beside --samples in a format that takes no samples", () => {
  const { stderr } = knotwork("run subspline --format svg --samples 9 --tolerance 0.5");
  expect(stderr).toMatch(/^note: --samples has no effect on `svg`\.\nnote: [^\n]*within 0\.5\.\n$/);
});

test("a track that was projected to metres is not written as millimetres without a word", () => {
  const notesOf = (flags) =>
    knotwork(`run subspline --data - --format dxf${flags}`, { input: "lon,lat\n7,43\n7.1,43" }).stderr;
  expect(notesOf("")).toContain("add --units m");
  expect(notesOf(" --units m")).not.toContain("millimetre");
});

test("a STEP file is named after the graph, and has the same bytes in every locale", () => {
  const inLocale = (LC_ALL) => knotwork("run torus --format stp", { env: { ...process.env, LC_ALL } }).stdout;
  expect(inLocale("C")).toMatch(/PRODUCT\('[^']*torus/i);
  expect(inLocale("de_DE.UTF-8")).toBe(inLocale("C"));
});

test("--scheme writes a ready-made scheme as code, and says why it cannot write another", () => {
  const nodes = {
    data: { type: "points", params: { points: [[0], [1], [4]] } },
    out: { type: "group:catmull-rom", inputs: { points: "data.points" } },
  };
  const cwd = folderWith({ "g.json": JSON.stringify(fileOf(nodes, { groups: schemeGroups() })) });
  expect(knotwork("run g.json --set out.knots=uniform --scheme --format py", { cwd }).stdout).toContain(
    "def curve(points, t):",
  );
  expect(knotwork("run g.json --scheme -o c.ts", { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Its knots are not uniform"),
  });
  expect(knotwork("run g.json --scheme", { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("`ts`, `py`, `glsl` or `tex`"),
  });
});
