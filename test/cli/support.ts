import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

const CLI = fileURLToPath(new URL("../../dist/cli/main.cjs", import.meta.url));

/** A folder with the given files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "knotwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

/** Runs the built command line to its end. The arguments may be one string, if none holds a space. */
export function knotwork(args, options = {}) {
  const list = typeof args === "string" ? args.split(" ") : args;
  return spawnSync(process.execPath, [CLI, ...list], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

/** Runs it in a POSIX shell, where no file may pass a few hundred bytes, as on a full disk. */
export function knotworkOnFullDisk(args, options) {
  return spawnSync("sh", ["-c", `ulimit -f 1; "$0" "$1" ${args}`, process.execPath, CLI], {
    encoding: "utf8",
    ...options,
  });
}

/** Starts it, and stops it after the test. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [CLI, ...args.split(" ")], options);
  onTestFinished(() => void child.kill());
  const seen = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (chunk) => (seen[stream] += chunk));
  return { child, seen };
}

/** Starts the editor's server, and waits for its address. */
export async function served(args, options = {}) {
  const { seen } = start(args, options);
  await expect.poll(() => seen.stdout + seen.stderr, { timeout: 20_000 }).toMatch(/http:\S+\n/);
  return { address: new URL(/http:\S+/.exec(seen.stdout)[0]), seen };
}

export function tableOf(csv) {
  const [header, ...lines] = csv.trimEnd().split("\n");
  return { header, rows: lines.map((line) => line.split(",").map(Number)) };
}
