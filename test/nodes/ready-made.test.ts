import { expect, test } from "vitest";
import { openGraph } from "../../src/index.ts";
import { fileOf, schemeGroups } from "../support/graphs.ts";
import { range } from "../support/measure.ts";

const groups = schemeGroups();
const times = [0, 1, 3, 4, 7, 8, 10];
const near = (values) => values.map((value) => expect.closeTo(value, 9));

function through(name, f, params) {
  const data = { type: "points", params: { points: times.map(f), times } };
  return openGraph(
    fileOf({ data, scheme: { type: `group:${name}`, inputs: { points: "data.points" }, params } }, { groups }),
  );
}

test.each([
  ["catmull-rom", {}, 3, 1],
  ["overhauser", {}, 3, 1],
  ["natural-spline", {}, 3, 2],
  ["monotone", {}, 3, 1],
  ["subspline", {}, 5, 2],
  ["subspline", { order: 4 }, 7, 3],
  ["pobegailo", {}, 5, 2],
  ["pobegailo", { continuity: 3 }, 7, 3],
])("%s with %j meets its points at their times, has degree %i and is C^%i, no more", (name, params, degree, order) => {
  const curve = through(name, Math.sin, params).value("scheme.curve");
  const jump = (r) => Math.abs(curve.at(4, r)[0] - curve.at(4 - 1e-9, r)[0]);
  expect(times.map((t) => curve.at(t)[0])).toEqual(near(times.map(Math.sin)));
  expect(curve.degree).toBe(degree);
  expect(range(order + 2).map((r) => jump(r) > 1e-5)).toEqual([...Array(order + 1).fill(false), true]);
});

test("the natural spline's ends can be clamped from outside, and then it gives a cubic back", () => {
  const ends = { start: "clamped", end: "clamped", startTangent: [0], endTangent: [300] };
  expect(
    through("natural-spline", (t) => t ** 3, ends)
      .value("scheme.curve")
      .at(5),
  ).toEqual(near([125]));
});

function surfaceGraph(name) {
  const points = range(5).map((v) => range(6).map((u) => [u, v, u ** 3 * v ** 2]));
  const along = (port) => ({ type: `group:${name}`, inputs: { points: `data.${port}` }, params: { knots: "uniform" } });
  const out = { type: "tensor-surface", inputs: { rows: "u.curve", columns: "v.curve" } };
  return openGraph(
    fileOf({ data: { type: "grid", params: { points } }, u: along("rows"), v: along("columns"), out }, { groups }),
  );
}

test("one scheme for the rows and the columns of a grid makes a surface, which follows each instance", () => {
  const graph = surfaceGraph("subspline");
  expect(graph.value("out.surface").at(2.5, 1.25)).toEqual(near([2.5, 1.25, 2.5 ** 3 * 1.25 ** 2]));
  graph.set("v", { order: 2 });
  const { u, v } = graph.value("out.surface");
  expect([u.degree, v.degree]).toEqual([5, 3]);
});

test("a tensor surface names the node inside a scheme that is not linear", () => {
  expect(() => surfaceGraph("monotone").value("out.surface")).toThrow(/Monotone tangents `u\/tangents` is not/);
});
