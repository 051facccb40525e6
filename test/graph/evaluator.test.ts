import { expect, test } from "vitest";
import { addNode, moveNodes, removeNodes, setWire } from "../../src/graph/edits.ts";
import { evaluateDocument, outcomeOf, reevaluate } from "../../src/graph/evaluator.ts";
import { readDocument } from "../../src/graph/file.ts";
import { catalogueOf } from "../../src/graph/node.ts";
import { isFiniteData } from "../../src/graph/values.ts";
import { defineNode, NodeError, openExample, openGraph, port } from "../../src/index.ts";
import { countingSum, fileOf, openSums, sum } from "../support/graphs.ts";
import { range } from "../support/measure.ts";
import { scattered } from "../support/run.ts";

/** An evaluation of sums, with a function that edits it and returns an output's value or message. */
function editable(nodes) {
  const { node, counter } = countingSum();
  let evaluation = evaluateDocument(catalogueOf([node]), readDocument(fileOf(nodes)));
  counter.runs = 0;
  const after = (edit, ref) => {
    evaluation = reevaluate(evaluation, edit(evaluation.document));
    const { value, error } = outcomeOf(evaluation, ref);
    return error?.message ?? value;
  };
  return { after, counter };
}

test("20 stacked diamonds run each node once for an edit, and a branch beside them not at all", () => {
  const nodes = { side: sum(5), beside: sum("side"), n0: sum(1) };
  for (const i of range(20)) {
    nodes[`left${i}`] = sum(`n${i}`);
    nodes[`right${i}`] = sum(`n${i}`);
    nodes[`n${i + 1}`] = sum(`left${i}`, `right${i}`);
  }
  const { graph, counter } = openSums({ ...nodes, both: sum("n20", "beside") });
  graph.set("n0", { a: 3 });
  expect([counter.runs, graph.value("both.value")]).toEqual([62, 3 * 2 ** 20 + 5]);
});

test("a chain of 10,000 nodes works, though the file lists it backwards", () => {
  const links = range(10_000).map((i) => [`n${i}`, sum(i ? `n${i - 1}` : 0, 1)]);
  const { graph, counter } = openSums(Object.fromEntries(links.reverse()));
  graph.set("n0", { a: 7 });
  expect([counter.runs, graph.value("n9999.value")]).toEqual([10_000, 10_007]);
});

test("evaluation stops where a value stays as it was", () => {
  const { graph, counter } = openSums({ x: sum(1, 2), y: sum("x") });
  graph.set("x", { a: 2, b: 1 });
  expect(counter.runs).toBe(1);
  graph.set("x", { a: 2 });
  expect(counter.runs).toBe(1);
});

test("a basis on uniform knots stays the same object while the points move", () => {
  const graph = openExample("subspline");
  graph.set("knots", { method: "uniform" });
  graph.set("data", { points: scattered(6) });
  const [basis, curve] = [graph.value("basis.basis"), graph.value("out.curve")];
  graph.set("data", { points: scattered(6, 2, 2) });
  expect(graph.value("basis.basis")).toBe(basis);
  expect(graph.value("out.curve")).not.toEqual(curve);
});

test("moving a node runs nothing, and a new wire only what it feeds", () => {
  const { after, counter } = editable({ x: sum(1), y: sum(2), z: sum("x") });
  expect([after(moveNodes(new Map([["x", [5, 5]]])), "z.value"), counter.runs]).toEqual([1, 0]);
  expect([after(setWire("z", "b", "y.value"), "z.value"), counter.runs]).toEqual([3, 1]);
});

test("an error sits on its node, those after it name it, the rest evaluates, and all recover", () => {
  const { graph } = openSums({ x: sum(1), y: sum("x"), z: sum("y", 1), other: sum(4) });
  graph.set("x", { a: -1 });
  for (const id of ["x", "y", "z"]) {
    expect(() => graph.value(`${id}.value`)).toThrow(new NodeError("x", "Sum", "The sum is negative."));
  }
  expect(graph.value("other.value")).toBe(4);
  graph.set("x", { a: 1 });
  expect(graph.value("z.value")).toBe(2);
});

test("a cycle is an error on its nodes until one of its wires goes", () => {
  const { after } = editable({ x: sum("y", 1), y: sum("x", 1), z: sum("y"), self: sum("self"), other: sum(4) });
  const same = (document) => document;
  expect(after(same, "z.value")).toMatch(/`x` and `y` form a cycle/);
  expect(after(same, "self.value")).toMatch(/cycle/);
  expect(after(same, "other.value")).toBe(4);
  expect(after(setWire("x", "a", undefined), "z.value")).toBe(2);
});

test("a wire from a missing node is mended when that node comes, and goes with it", () => {
  const { after } = editable({ y: sum("x", 1) });
  expect(after((document) => document, "y.value")).toMatch(/comes from nowhere/);
  expect(after(addNode("x", sum(2)), "y.value")).toBe(3);
  expect(after(removeNodes(["x"]), "y.value")).toBe(1);
});

test.each([
  [{ type: "spiral" }, /`x`: There is no node type `spiral`/],
  [{ type: "constructor" }, /no node type `constructor`/],
  [{ type: "sum", params: { a: "one" } }, /`a` must be a number, not "one"/],
  [{ type: "sum", params: { c: 1 } }, /no parameter `c`/],
  [{ type: "sum", inputs: { c: "fine.value" } }, /no input `c`. This node takes wires into `a` and `b`/],
  [{ type: "sum", inputs: { a: "fine.total" } }, /`fine.total` is not an output. Use `fine.value`/],
  [{ type: "sum", inputs: { a: "data.points" } }, /takes a number, but `data.points` gives points/],
  [sum(1e308, 1e308), /not finite/],
])("the node %j opens, shows its error and is saved as it was", (x, message) => {
  const { graph } = openSums({ data: { type: "points" }, fine: sum(1), x, y: sum("x") });
  expect(() => graph.value("y.value")).toThrow(message);
  expect(graph.value("fine.value")).toBe(1);
  expect({ inputs: {}, ...graph.toJSON().nodes.x }).toMatchObject(x);
});

test("a user's node that returns the wrong thing is told so", () => {
  const node = defineNode({ type: "odd", title: "Odd", help: "", outputs: { curve: port.curve }, evaluate: () => 1 });
  const graph = openGraph(fileOf({ x: { type: "odd" } }), { nodes: [node] });
  expect(() => graph.value("x.curve")).toThrow(/must return a curve as `curve`/);
});

test("asking for what a graph does not have says what it has", () => {
  const { graph } = openSums({ x: sum() });
  expect(() => graph.value("y.value")).toThrow(/no node `y`. The graph has `x`/);
  expect(() => graph.value("x")).toThrow(/Use `x.value`/);
  expect(() => graph.set("y", {})).toThrow(/no node `y`/);
  expect(() => graph.set("x", 3)).toThrow(/set with an object/);
});

test("numbers may each be large though their sum is too large, and a bad one is found at any place", () => {
  expect(isFiniteData(new Float64Array(7).fill(9e279))).toBe(true);
  for (const bad of [Number.NaN, Infinity, -Infinity]) {
    for (let at = 0; at < 7; at++) expect(isFiniteData(new Float64Array(7).fill(bad, at, at + 1))).toBe(false);
  }
});
