/** Runs what the manual shows, against the built package. */
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openExample, openGraph } from "../../src/index.ts";
import { folderWith, knotwork } from "../cli/support.ts";
import { blocksIn, PAGES } from "./pages.ts";

const HEIGHTS = "1 2 3 2\n2 4 5 3\n1 3 4 2\n0 1 2 1\n";

/** A small file for each name that the manual uses. */
const FILES = {
  "graph.json": JSON.stringify(openExample("bessel-hermite")),
  "track.csv": "x,y\n0,0\n40,-5\n70,10\n80,40\n55,60\n30,45\n5,50\n-15,25\n",
  "readings.csv": "x,y\n0,1\n1,3\n2.5,2\n4,5\n",
  "times.txt": "0.5\n3\n",
  "heights.csv": HEIGHTS.replaceAll(" ", ","),
  "terrain.asc": `ncols 4\nnrows 4\nxllcorner 0\nyllcorner 0\ncellsize 10\n${HEIGHTS}`,
  "clarky.dat": "A THIN WING\n1 0.001\n0.6 0.07\n0.2 0.08\n0 0\n0.2 -0.03\n0.6 -0.02\n1 -0.001\n",
};

const lines = blocksIn("sh").flatMap(({ code }) => code.replaceAll("\\\n", " ").trim().split("\n"));
const commands = lines.flatMap((line) => /^(?:npx )?knotwork (.*?)(?: +#.*)?$/.exec(line)?.[1] ?? []);

test.each(commands)("knotwork %s", (command) => {
  const args = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
  const cwd = folderWith(FILES);
  const { status, stdout, stderr } = knotwork(args, { cwd });
  expect(status, stderr).toBe(0);
  const written = args.includes("-o") ? statSync(join(cwd, args[args.indexOf("-o") + 1])).size : stdout.length;
  expect(written).toBeGreaterThan(0);
});

test("every other line of shell calls npm, and every script that is named exists", () => {
  expect(lines.filter((line) => !/^((npx )?knotwork|npm) /.test(line))).toEqual([]);
  const named = PAGES.flatMap((page) => readFileSync(page, "utf8").match(/(?<=npm run )[\w:-]+/g) ?? []);
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(named.filter((name) => !scripts[name])).toEqual([]);
});

test("every flag in the outline of the command line exists", () => {
  const { code } = blocksIn("").find(({ page }) => page === "docs/command-line.md");
  for (const usage of code.split(/^knotwork /m).slice(1)) {
    const help = knotwork([/\w+/.exec(usage)[0], "--help"]).stdout;
    for (const flag of usage.match(/--[\w-]+/g) ?? []) expect(help).toContain(`${flag} `);
  }
});

test.each(blocksIn("js", "ts"))("snippet $number of $page prints what its comments say", ({ code }) => {
  // Within the package, its own name leads to the build.
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" });
  expect(stderr).toBe("");
  const comments = [...code.matchAll(/; \/\/ (.*)$/gm)].map(([, comment]) => `${comment}\n`);
  expect(stdout).toBe(comments.join(""));
});

test.each(blocksIn("json"))("graph $number of $page opens, and has a result", ({ code }) => {
  expect(openGraph(code).value(JSON.parse(code).output).degree).toBeGreaterThan(0);
});
