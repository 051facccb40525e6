/**
 * `npm run bench [-- WORD…]` runs the rows whose names hold one of the words, or all of them.
 *
 * Each `*.bench.js` beside this file exports `rows`: by name, functions that measure and return a result, or a list of
 * results (see `support/results.js`). A row throws if the contenders computed different values.
 */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";

const ROW = join(import.meta.dirname, "support/row.js");

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const files = readdirSync(import.meta.dirname).filter((file) => file.endsWith(".bench.js"));
const modules = await Promise.all(files.sort().map((file) => import(`./${file}`)));
const all = modules.flatMap(({ rows }, i) => Object.keys(rows).map((name) => [name, files[i]]));
// The editor's rows come last: for some seconds after a browser has closed, the machine is slower.
all.sort(([a], [b]) => Number(a.startsWith("Editor")) - Number(b.startsWith("Editor")));
const chosen = all.filter(([name]) => words.length === 0 || words.some((word) => name.toLowerCase().includes(word)));

if (chosen.length === 0) {
  console.error(`No row has such a name. These exist:\n${all.map(([name]) => `  ${name}`).join("\n")}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
if (loadavg()[0] > cpus().length)
  console.log("The machine is busy, so the figures will be off. BENCH_CLOCK=cpu helps.");
for (const [name, file] of chosen) {
  console.log(`\n${name}`);
  // A process for each row, since every collection would else go through what the other rows have loaded and left.
  const { status } = spawnSync(process.execPath, [ROW, file, name], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
