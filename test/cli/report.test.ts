import { expect, test } from "vitest";
import { openExample } from "../../src/index.ts";
import { range } from "../support/measure.ts";
import { knotwork } from "./support.ts";

/** Readings of t², which the Overhauser spline gives back exactly, and the natural spline does not. */
const SQUARES = `t,y\n${range(9)
  .map((t) => `${t},${t * t}`)
  .join("\n")}\n`;

test("one graph gets its plain line and its terms, or the library's report as JSON", () => {
  const { stdout } = knotwork("report subspline --set basis.order=2 --set arcs.degree=2");
  expect(stdout.split("\n")[0]).toBe("Degree 3, C¹, passes through every point; a point moves 4 spans");
  expect(stdout).toMatch(/^Reproduces +degree 2 +Points taken/m);
  expect(JSON.parse(knotwork("report torus --json").stdout)).toEqual(openExample("torus").report("out.surface"));
});

test("several graphs stand side by side, all on the data that is piped in once", () => {
  const call = "report overhauser natural-spline --data - --time t";
  const { stdout, stderr, status } = knotwork(call, { input: SQUARES });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^ +overhauser +natural-spline\n/);
  expect(stdout).toMatch(/^Continuity +C¹ +C²$/m);
  expect(stdout).toMatch(/^Distance from overhauser +0 +0\.09\d+$/m);

  const [exact, natural] = JSON.parse(knotwork(`${call} --json`, { input: SQUARES }).stdout);
  expect([exact.graph, natural.graph]).toEqual(["overhauser", "natural-spline"]);
  expect(exact.holdOutError.max).toBeLessThan(1e-12);
  expect(natural.holdOutError.max).toBeGreaterThan(0.1);
  expect(exact.distances).toEqual(natural.distances.toReversed());
});

test("an error names the graph at fault, and no table is printed", () => {
  const { stdout, stderr, status } = knotwork("report subspline natural-spline --set arcs.degree=2");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^error: natural-spline: .*`arcs`/);
  expect(knotwork("report subspline --output data.points").stderr).toContain("needs a curve or a surface");
});
