import { expect, test } from "vitest";
import { fileOf, schemeGroups } from "../support/graphs.ts";
import { folderWith, knotwork, tableOf } from "./support.ts";

const nodes = {
  data: { type: "points" },
  scheme: { type: "group:subspline", inputs: { points: "data.points" } },
  aside: { type: "group:monotone", inputs: { points: "data.points" } },
};
const files = { "g.json": JSON.stringify(fileOf(nodes, { output: "scheme.curve", groups: schemeGroups() })) };
const run = (flags) =>
  knotwork(`run g.json --data - --samples 3 ${flags}`, { cwd: folderWith(files), input: "t,x\n0,0\n1,1\n2,8\n3,27\n" });

test("--data, --set and --output reach into a group", () => {
  const middle = (flags) => tableOf(run(flags).stdout).rows[1][1];
  expect(middle("--output scheme/out.curve")).toBeCloseTo(1.5 ** 3, 10);
  expect(middle("--set scheme.order=1 --set scheme/arcs.degree=1")).toBeCloseTo(4.5, 10);
});

test("a setting in a group that is wrong, or has no effect, is reported by its path", () => {
  expect(run("--set scheme/arcs.degree=-1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("`scheme/arcs`"),
  });
  expect(run("--set aside/knots.method=chord").stderr).toContain("`aside/knots` does not feed `scheme.curve`");
});
