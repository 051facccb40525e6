import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { arrange, withPlaces } from "../../src/editor/canvas/arrange.ts";
import { exampleNames, readExample } from "../../src/examples.ts";
import { moveNodes } from "../../src/graph/edits.ts";
import { evaluateDocument } from "../../src/graph/evaluator.ts";
import { readDocument } from "../../src/graph/file.ts";
import { fileOf, sum } from "../support/graphs.ts";
import { layoutFaults } from "../support/layout.ts";
import { range } from "../support/measure.ts";

const arranged = (document, states) => moveNodes(arrange(catalogue, document.nodes, [0, 0], { states }))(document);
const math = (a, b) => ({ ...sum(a, b), type: "math" });

test("a scheme in one row has hidden wires, and nodes in one place overlap", () => {
  const document = readExample("catmull-rom");
  const spaced = (step) => moveNodes(new Map([...document.nodes.keys()].map((id, i) => [id, [step * i, 0]])))(document);
  expect(layoutFaults(spaced(240).nodes)).toContain("the wire to out.points runs behind knots");
  expect(layoutFaults(spaced(0).nodes)).toContain("knots overlaps data");
});

test.each(exampleNames)("%s is arranged with no overlap and no hidden wire", (name) => {
  expect(layoutFaults(arranged(readExample(name)).nodes)).toEqual([]);
});

test("arranging twice changes nothing more", () => {
  const once = arranged(readExample("tangent-rules"));
  expect(arranged(once)).toEqual(once);
});

test("room is left for a node's remarks", () => {
  const data = { type: "points", params: { points: [0, 1, 3] } };
  const lowered = { type: "bspline-curve", params: { order: 9 }, inputs: { points: "data.points" } };
  const document = readDocument(fileOf({ data, a: lowered, b: lowered }));
  const { states } = evaluateDocument(catalogue, document);
  expect(layoutFaults(arranged(document, states).nodes, { a: 56, b: 56 })).toEqual([]);
});

test.each([
  ["no nodes", {}],
  ["one node", { a: math() }],
  ["a cycle, a loop and a wire from nowhere", { a: math("b", "gone"), b: math("a", "b") }],
  ["a long chain", Object.fromEntries(range(300).map((i) => [`n${i}`, math(`n${i - 1}`)]))],
])("%s can be arranged", (_, nodes) => {
  const result = arranged(readDocument(fileOf(nodes))).nodes;
  const places = [...result.values()].map(({ at }) => at);
  expect(places.flat().every(Number.isFinite)).toBe(true);
  expect(new Set(places.map(String)).size).toBe(Object.keys(nodes).length);
});

test("the nodes of thousands of groups all get places", () => {
  const groups = Object.fromEntries(
    range(3000).map((i) => [`g${i}`, { nodes: { a: math(), b: math("a"), c: math("a") } }]),
  );
  const placed = withPlaces(catalogue, readDocument(fileOf({}, { groups })));
  for (const { nodes } of placed.groups.values())
    expect(new Set([...nodes.values()].map(({ at }) => at.join())).size).toBe(3);
});
