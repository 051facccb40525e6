import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openExample } from "../../src/index.ts";
import { folderWith, knotwork, knotworkOnFullDisk, start, tableOf } from "./support.ts";

const SQUARE = "x,y\n0,0\n4,0\n4,4\n0,4\n";
const near = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 10)));
const onPosix = process.platform !== "win32";

describe("what a run writes", () => {
  test("--samples gives the library's curve at equal steps", () => {
    const { stdout, stderr, status } = knotwork("run subspline --samples 5");
    const curve = openExample("subspline").value("out.curve");
    const rows = [0, 1, 2, 3, 4].map((i) => (i * curve.domain[1]) / 4).map((t) => [t, ...curve.at(t)]);
    expect({ ...tableOf(stdout), stderr, status }).toEqual({
      header: "t,x,y",
      rows: near(rows),
      stderr: "",
      status: 0,
    });
  });

  test("data from standard input, closed by --set, gives a loop through every point", () => {
    const { rows } = tableOf(knotwork("run subspline --data - --set data.closed=true", { input: SQUARE }).stdout);
    const atKnots = rows.filter(([t]) => t % 2 === 0);
    // biome-ignore format: one line reads as the path that it is
    expect(atKnots).toEqual(near([[0, 0, 0], [2, 4, 0], [4, 4, 4], [6, 0, 4], [8, 0, 0]]));
  });

  test("--at evaluates a function at the user's times, in their order, and tells of those outside", () => {
    const cwd = folderWith({ "f.csv": "x,y\n0,0\n1,1\n3,9\n4,16\n", "at.txt": "time\n2.5\n0.5\n9\n" });
    const { stdout, stderr } = knotwork("run overhauser --data f.csv --as-function --at at.txt", { cwd });
    expect(stdout.split("\n")[0]).toBe("t,x");
    expect(tableOf(stdout).rows.flat()).toEqual(near([[2.5, 6.25, 0.5, 0.25, 9, 16]])[0]);
    expect(stderr).toContain("Outside the domain, 0 to 4");
  });

  test("the flag that an error in the file of --at points to works without --data", () => {
    const cwd = folderWith({ "at.csv": "t;note\n1,250;a\n" });
    expect(tableOf(knotwork("run subspline --at at.csv --decimal comma", { cwd }).stdout).rows[0][0]).toBe(1.25);
  });

  test("a surface takes its data as a grid, and --samples each way", () => {
    const input = "0 1 2 3\n2 3 4 5\n4 5 6 7\n";
    const { header, rows } = tableOf(knotwork("run surface-patch --data - --spacing 10 --samples 4", { input }).stdout);
    expect([header, rows.length]).toEqual(["u,v,x,y,z", 16]);
    for (const [, , x, y, z] of rows) expect(z).toBeCloseTo(x / 10 + y / 5, 10);
  });

  test("only the nodes that feed the output have their notes printed", () => {
    const input = `${SQUARE}0,4\n`;
    expect(knotwork("run subspline --data -", { input }).stderr).toContain("note: `knots`: Skipped 1 repeated point");
    expect(knotwork("run subspline --data - --output data.points", { input })).toMatchObject({
      stdout: input,
      stderr: "",
    });
  });

  test("a graph file is read whatever its encoding, and a bare word is a value for --set", () => {
    const text = `\uFEFF${JSON.stringify(openExample("subspline"))}`;
    const cwd = folderWith({ "g.json": Buffer.from(text, "utf16le") });
    const { stdout } = knotwork("run g.json --set knots.method=uniform --output knots.knots", { cwd });
    expect(stdout).toBe("t\n0\n1\n2\n3\n4\n5\n6\n7\n");
  });

  test("a graph's ids and title cannot steer the terminal", () => {
    const id = "\u001b[2J\u009b31m\u0007";
    const text = JSON.stringify({ ...openExample("subspline").toJSON(), title: id });
    const input = text.replace(/"data(?=[".])/g, JSON.stringify(`${id}\u202e`).slice(0, -1));
    const noted = knotwork(["run", "-", "--format", "obj", "--set", `${id}\u202e.times=[0,1,2,3,4,5,6,7,8]`], {
      input,
    });
    const failed = knotwork("run - --output gone.curve", { input });
    expect([noted.status, failed.status]).toEqual([0, 1]);
    for (const printed of [noted.stdout, noted.stderr, failed.stderr]) {
      expect(printed).toContain("[2J 31m");
      expect(printed.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  });

  test("a closed pipe ends the run quietly", async () => {
    const { child, seen } = start("run subspline --samples 20000000");
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], seen.stderr]).toEqual([0, ""]);
  });
});

describe("what a run refuses", () => {
  test.each([
    [2, "run", "missing required argument"],
    [2, "rnu subspline", "`rnu` is no command"],
    [2, "run subspline --samples 1.5", "a whole number of at least 2"],
    [2, "run subspline --set closed", "NODE.PARAM=VALUE"],
    [2, "run subspline -o curve.doc", "There is no format `doc`"],
    [2, "run subspline --columns 1,2", "--columns needs --data"],
    [2, "run subspline --data bad.csv --spacing 2", "--spacing is for a grid"],
    [2, "run subspline --data bad.csv --decimal x", "--decimal must be"],
    [2, "run subspline --data bad.csv -o bad.csv", "would be lost"],
    [1, "run nothing", "There is no graph file or example `nothing`"],
    [1, "run bad.csv/g.json", "There is no graph file or example"],
    [1, "run bad.csv", "bad.csv: This is not a Knotwork graph"],
    [1, "run subspline --data gone.csv", "gone.csv: Cannot read it: no such file"],
    [1, "run subspline --data bad.csv", 'bad.csv: Line 6: column `y` has "four", which is not a number'],
    [1, "run subspline --set arcs.degre=2", "has no parameter `degre`"],
    [1, "run subspline --set arcs.degree=-1", "`degree` must be a whole number"],
    [1, "run subspline --output arcs.pieces", "cannot be written as `csv`"],
    [1, "run subspline --samples 1e9", "the limit for one value is 1 GiB"],
    [1, "run subspline --tolerance 1e-14", "below the limit of 1e-12 of the shape's extent"],
    [1, "run subspline -o gone/curve.csv", "Cannot write gone/curve.csv: no such file"],
  ])("status %i for `%s`, with no output and no stack trace", (status, args, message) => {
    const result = knotwork(args, { cwd: folderWith({ "bad.csv": `${SQUARE}2,four\n` }) });
    expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test("a file over the limit is refused by its size", () => {
    const cwd = folderWith({ "huge.csv": "" });
    truncateSync(join(cwd, "huge.csv"), 257 * 2 ** 20);
    expect(knotwork("read huge.csv", { cwd }).stderr).toContain("over the limit of 256 MB");
  });
});

describe("the output file", () => {
  const contentsOf = (cwd) => readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]);

  test("stays as it was when a run fails", () => {
    const cwd = folderWith({ "out.csv": "old" });
    expect(knotwork("run subspline --tolerance 1e-30 -o out.csv", { cwd }).status).toBe(1);
    expect(contentsOf(cwd)).toEqual([["out.csv", "old"]]);
  });

  test.runIf(onPosix)("stays as it was after Ctrl+C, with nothing left beside it", async () => {
    const cwd = folderWith({ "out.csv": "old" });
    const { child } = start("run subspline --samples 20000000 -o out.csv", { cwd });
    await expect.poll(() => readdirSync(cwd).length, { timeout: 20_000 }).toBe(2);
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([null, "SIGINT"]);
    expect(contentsOf(cwd)).toEqual([["out.csv", "old"]]);
  });

  test.runIf(onPosix)("stays as it was on a full disk, which fails a redirected run too", () => {
    const cwd = folderWith({ "out.csv": "old" });
    const failure = { status: 1, stderr: expect.stringMatching(/^error: Cannot write .*: file too large\.\n$/) };
    expect(knotworkOnFullDisk("run subspline --samples 100 -o out.csv", { cwd })).toMatchObject(failure);
    expect(contentsOf(cwd)).toEqual([["out.csv", "old"]]);
    expect(knotworkOnFullDisk("run subspline --samples 100 > out.csv", { cwd })).toMatchObject(failure);
  });

  test.runIf(onPosix)("is replaced through a link, and keeps its permissions", () => {
    const cwd = folderWith({ "out.csv": "old" });
    chmodSync(join(cwd, "out.csv"), 0o600);
    symlinkSync("out.csv", join(cwd, "link.CSV"));
    knotwork("run subspline --samples 2 -o link.CSV", { cwd });
    expect(tableOf(readFileSync(join(cwd, "out.csv"), "utf8")).rows).toHaveLength(2);
    expect(lstatSync(join(cwd, "link.CSV")).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, "out.csv")).mode & 0o777).toBe(0o600);
  });
});
