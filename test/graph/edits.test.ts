import { expect, test } from "vitest";
import { freeId } from "../../src/graph/document.ts";
import { addNode, removeNodes, renameNode, setParams, setWire, together } from "../../src/graph/edits.ts";
import { readDocument, writeDocument } from "../../src/graph/file.ts";
import { fileOf, sum } from "../support/graphs.ts";

const file = fileOf({ x: sum(1, 2), y: sum("x"), z: sum("y") }, { output: "x.value", pinned: ["x.value", "z.value"] });
const document = readDocument(file);

test("parameters are merged, and a blank one goes back to its default", () => {
  expect(setParams("x", { a: 5 })(document).nodes.get("x").params).toEqual({ a: 5, b: 2 });
  expect(setParams("x", { a: undefined, b: null })(document).nodes.get("x").params).toEqual({});
});

test("an edit leaves the earlier document whole, and shares the nodes that it did not touch", () => {
  const before = writeDocument(document);
  const edited = together(setParams("x", { a: 5 }), setWire("y", "a", undefined), addNode("w", sum()))(document);
  expect(writeDocument(document)).toEqual(before);
  expect(edited.nodes.get("y").inputs).toEqual({});
  expect(edited.nodes.get("z")).toBe(document.nodes.get("z"));
  expect([...edited.nodes.keys()]).toEqual(["x", "y", "z", "w"]);
});

test("a removed node takes its wires, its pins and the main output with it", () => {
  const edited = removeNodes(["x"])(document);
  expect([edited.nodes.get("y").inputs, edited.pinned, edited.output]).toEqual([{}, ["z.value"], undefined]);
});

test("a renamed node keeps its place, its wires and its pins", () => {
  const edited = renameNode("x", "start")(document);
  expect([...edited.nodes.keys()]).toEqual(["start", "y", "z"]);
  expect([edited.nodes.get("y").inputs.a, edited.pinned[0], edited.output]).toEqual(Array(3).fill("start.value"));
});

test("a free id is the name, or the name with the first free number", () => {
  const { nodes } = addNode("x2", sum())(document);
  expect([freeId(nodes, "w"), freeId(nodes, "x")]).toEqual(["w", "x3"]);
});
