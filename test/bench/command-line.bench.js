import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { path } from "./support/graphs.js";
import { race, requireSame, wallClock } from "./support/measure.js";

const CLI = join(import.meta.dirname, "../../dist/cli/main.cjs");

async function start() {
  const folder = mkdtempSync(join(tmpdir(), "knotwork-"));
  try {
    const [file, points] = [join(folder, "points.csv"), path(20, 2)];
    writeFileSync(file, ["x,y", ...points].join("\n"));
    // Certificates or modules that every Node must load would pad both times, and flatter the ratio.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
    const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", env });
    const ours = () => node(CLI, "run", "subspline", "--data", file);
    const took = await race({ ours, bare: () => node("-e", "0") }, { rounds: 11, warmUp: 1, now: wallClock });
    requireSame("the file", points.at(-1), ours().trim().split("\n").at(-1).split(",").slice(1).map(Number));
    return { unit: "ms", ours: took.ours, against: [{ name: "node -e 0", value: took.bare, within: 3 }] };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const rows = { "Start `knotwork run` on a CSV file of 20 points": start };
