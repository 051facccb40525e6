import { expect, test } from "vitest";
import { loweredCurve } from "../src/geometry/lower-degree.ts";
import { GraphError, openExample, openGraph, readGrid, readPoints } from "../src/index.ts";
import { fileOf } from "./support/graphs.ts";

const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], "core");
const TOO_DEEP = /nested deeper than the limit of 64 levels/;

test.each([
  ["a parameter", (value) => fileOf({ a: { type: "points", params: { points: value } } })],
  ["an unknown key", (more) => fileOf({}, { more })],
  ["a note", (more) => fileOf({}, { notes: [{ text: "", more }] })],
  ["a group", (value) => fileOf({}, { groups: { g: { nodes: { a: { type: "points", params: { value } } } } } })],
])("64 levels in %s are saved and opened again, and more are refused by the limit", (_, fileWith) => {
  expect(openGraph(JSON.stringify(openGraph(fileWith(nested(64))))).toJSON()).toEqual(fileWith(nested(64)));
  const text = JSON.stringify(fileWith("here")).replace('"here"', "[".repeat(1e5) + "]".repeat(1e5));
  for (const file of [fileWith(nested(65)), fileWith(nested(1e5)), text]) {
    expect(() => openGraph(file)).toThrow(GraphError);
    expect(() => openGraph(file)).toThrow(TOO_DEEP);
  }
});

test("a list that holds itself, or would take gigabytes, is refused and leaves the graph as it was", () => {
  const graph = openExample("subspline");
  const loop = [];
  loop.push(loop, loop);
  expect(() => graph.set("data", { points: loop })).toThrow(TOO_DEEP);
  const points = Array(1e5).fill(Array(1e5).fill([0, 0, 0]));
  expect(() => graph.set("data", { points })).toThrow("the limit for one value is 1 GiB");
  expect(graph.toJSON()).toEqual(openExample("subspline").toJSON());
});

test("one point too many is refused by the limit, however it comes", async () => {
  const count = 5_000_001;
  const limit = /limit (is|of) 5,000,000 points/;
  const list = `[${"[1],".repeat(count - 1)}[1]]`;
  for (const text of [`x\n${"1\n".repeat(count)}`, list, `<gpx>${"<wpt/>".repeat(count)}</gpx>`]) {
    await expect(readPoints(text)).rejects.toThrow(limit);
  }
  expect(() => openGraph(`{"nodes":{"a":{"params":{"points":${list}}}}}`)).toThrow(limit);
  const graph = openGraph(fileOf({ data: { type: "points" } }));
  graph.set("data", { points: new Float64Array(count) });
  expect(() => graph.value("data.points")).toThrow(limit);
});

test("a graph of countless objects is refused before it is parsed", () => {
  expect(() => openGraph(`[${"{},".repeat(1e6 + 1)}`)).toThrow("limit of 1,000,000 objects");
});

test("a matrix of over a million heights is refused by the limit", async () => {
  await expect(readGrid(`${"1,".repeat(999)}1\n`.repeat(1001))).rejects.toThrow("limit of 1,000,000 points in a grid");
});

test("a coordinate that leaves no room for sampling is an error, and never a NaN", () => {
  const graph = openExample("bessel-hermite");
  graph.set("data", { points: [-1e308, 1, 2, 3] });
  expect(() => graph.value(graph.toJSON().output)).toThrow(/`data`.*extreme sizes/);
});

test("a curve whose squares overflow is approximated by as many cubics as a small one", () => {
  const [small, huge] = [1, 2 ** 800].map((size) => {
    const graph = openExample("subspline");
    graph.set("data", { points: [0, 3, 1, 4, 2].map((x) => x * size), times: [0, 1, 2, 3, 4] });
    graph.set("knots", { method: "given" });
    return loweredCurve(graph.value("out.curve"), 3, 1e-3 * size).breaks;
  });
  expect(huge).toEqual(small);
});

test("a length or a report that overflows is an error, and never a NaN", () => {
  const graph = openExample("convex-hull");
  const { output, nodes } = graph.toJSON();
  graph.set("data", { points: nodes.data.params.points.with(0, [1e270, -1e9]) });
  expect(() => graph.value(output).length()).toThrow("overflows");
  expect(() => graph.report(output)).toThrow("overflows");
});
