/**
 * Each size is built in a fresh process. In a shared one the small size would reuse memory that the large one must
 * get from the system, and the ratio would measure the allocator.
 */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { schemes } from "./support/graphs.js";
import { percentile } from "./support/measure.js";

const GROW = join(import.meta.dirname, "support/grow.js");

function growth(scheme) {
  const build = (count) => JSON.parse(execFileSync(process.execPath, ["--expose-gc", GROW, scheme, String(count)]));
  const builds = [1e5, 1e6, 1e5, 1e6, 1e5, 1e6, 1e5].map((count) => ({ count, ...build(count) }));
  const median = (count, key) =>
    percentile(
      builds.filter((each) => each.count === count).map((each) => each[key]),
      0.5,
    );
  const tenfold = (label, key, unit, per) => ({
    label,
    unit,
    ours: median(1e6, key) / per,
    against: [{ name: "1e5 points", value: median(1e5, key) / per, within: 13 }],
  });
  return [
    tenfold("Time for 1e6 2D points", "milliseconds", "ms", 1),
    tenfold("Memory that their graph holds", "graphBytes", "MB", 1e6),
    {
      label: "Memory that the curve alone holds",
      unit: "MB",
      ours: median(1e6, "curveBytes") / 1e6,
      against: [{ name: "its coefficients and knots", value: median(1e6, "neededBytes") / 1e6, within: 1.5 }],
    },
  ];
}

export const rows = Object.fromEntries(Object.keys(schemes).map((name) => [`Growth: ${name}`, () => growth(name)]));
