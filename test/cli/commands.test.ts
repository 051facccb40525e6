import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { exampleNames } from "../../src/examples.ts";
import { knotwork } from "./support.ts";

const firstWords = (text, indent) => text.match(new RegExp(`(?<=^${indent})[a-z]\\S*`, "gm"));

test("`examples` lists every example, under its topic", () => {
  const { stdout } = knotwork("examples");
  expect(firstWords(stdout, "  ").toSorted()).toEqual(exampleNames.toSorted());
  expect(stdout).toMatch(/^Knots\n {2}knot-spacing +Uniform, centripetal and chord knots$/m);
});

test("`nodes` lists every node, and describes one", () => {
  expect(firstWords(knotwork("nodes").stdout, "  ")).toEqual([...catalogue.keys()]);
  expect(knotwork("nodes lagrange").stdout).toMatch(/ends +clamp \| repeat \| trim \(default: clamp\)/);
  expect(knotwork("nodes spline").status).toBe(1);
});

test("`read` prints the reading as JSON, and takes its choices from flags", () => {
  const input = "a;b;c\n0;1,500;7\n2;2,250;8\n";
  expect(knotwork("read -", { input }).stderr).toContain(
    'Line 2: "1,500" may be 1.5 or 1500. Choose the decimal mark. (See --decimal.)',
  );
  expect(JSON.parse(knotwork("read - --decimal comma --columns c,2 --time a --closed", { input }).stdout)).toEqual({
    points: [
      [7, 1.5],
      [8, 2.25],
    ],
    times: [0, 2],
    closed: true,
    notes: [expect.stringContaining("column `a` as the times")],
  });
});

test("`read` takes a matrix for a grid when told, and an ESRI grid by itself", () => {
  const rows = [
    [
      [0, 0, 1],
      [2, 0, 2],
    ],
    [
      [0, 2, 3],
      [2, 2, 4],
    ],
  ];
  const esri = "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 2\n3 4\n1 2\n";
  expect(JSON.parse(knotwork("read - --spacing 2", { input: "1 2\n3 4" }).stdout).points).toEqual(rows);
  expect(JSON.parse(knotwork("read - --grid", { input: "1 2\n3 4" }).stdout).points[1][1]).toEqual([1, 1, 4]);
  expect(JSON.parse(knotwork("read -", { input: esri }).stdout).points).toEqual(rows);
});

test("--help and --version succeed", () => {
  expect(knotwork("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("run [options] <graph>") });
  expect(knotwork("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});
