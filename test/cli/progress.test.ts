import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith, knotwork } from "./support.ts";

/** Node has no way to open a terminal, so both streams are made to say that they are one, 40 columns wide. */
function onTerminal(args, TERM = "xterm") {
  const cwd = folderWith({
    "terminal.mjs":
      "for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, columns: 40 });",
    "repeats.csv": "x,y\n0,0\n1,2\n1,2\n3,3\n4,0\n",
  });
  const NODE_OPTIONS = `--import ${pathToFileURL(join(cwd, "terminal.mjs"))}`;
  return { cwd, ...knotwork(args, { cwd, env: { ...process.env, NODE_OPTIONS, TERM } }) };
}

/** What stays on the screen: each return starts its line anew. */
const remaining = (text) => text.replace(/[^\n]*\r/g, "").replaceAll("\x1b[K", "");

test("a terminal sees each step, and in the end only the notes", () => {
  const { cwd, stderr, status } = onTerminal("run subspline --data repeats.csv -o out.csv");
  expect(status).toBe(0);
  expect(stderr).toMatch(/Reading repeats.csv.*Evaluating subspline.*Making the csv.*Writing out.csv: 0.0 MB/s);
  const plain = knotwork("run subspline --data repeats.csv", { cwd });
  expect(plain.stderr).toMatch(/^note: [^\r]*repeated point[^\r]*$/);
  expect(remaining(stderr)).toBe(plain.stderr);
  expect(readFileSync(join(cwd, "out.csv"), "utf8")).toBe(plain.stdout);
});

test("an error takes the line's place", () => {
  const { stderr } = onTerminal("run torus --format svg");
  expect(stderr).toContain("Making the svg");
  expect(remaining(stderr)).toMatch(/^error: [^\n]*\n$/);
});

test("a binary format is not printed on it", () => {
  expect(onTerminal("run torus --format stl")).toMatchObject({ status: 2, stdout: "" });
});

test("the line is cut so that it cannot wrap", () => {
  const { stderr } = onTerminal(`run subspline -o ${"long".repeat(20)}.csv`);
  const lines = stderr.replaceAll("\x1b[K", "").split("\r");
  expect(Math.max(...lines.map((line) => line.length))).toBe(39);
});

test("a dumb terminal sees none of it", () => {
  expect(onTerminal("run subspline", "dumb").stderr).toBe("");
});
