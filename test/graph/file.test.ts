import { expect, test } from "vitest";
import { exampleNames, readExample } from "../../src/examples.ts";
import { documentText, readDocument, writeDocument } from "../../src/graph/file.ts";
import { GraphError, openGraph } from "../../src/index.ts";
import { fileOf } from "../support/graphs.ts";
import { range } from "../support/measure.ts";

test.each([
  ["", /not valid JSON/],
  ['{\n  "format": "knotwork",\n  nodes\n}', /not valid JSON: .* line 3, column 3/],
  ["x,y\n0,0\n1,2\n3,3\n4,1\n6,0\n7,1\n", /not valid JSON: Unexpected token 'x'\.$/],
  ["[]", /not a Knotwork graph/],
  [null, /not a Knotwork graph/],
  [fileOf({}, { version: 2 }), /version 2.*Update Knotwork/],
  [fileOf({}, { version: "1" }), /`version` must be the number 1/],
  [{ format: "knotwork", version: 1 }, /`nodes` is missing/],
  [fileOf([]), /`nodes` must be an object/],
  [fileOf({}, { topic: 3 }), /`topic` must be text/],
  [fileOf({}, { pinned: [3] }), /`pinned.0` must name an output/],
  [fileOf({ a: 3 }), /`nodes.a` must be an object/],
  [fileOf({ a: {} }), /`nodes.a.type` is missing/],
  [fileOf({ a: { type: "x", at: [1, "2"] } }), /`nodes.a.at.1` must be a number/],
  [fileOf({ a: { type: "x", inputs: { b: 1 } } }), /`nodes.a.inputs.b` must name an output/],
  [fileOf({ "a.b": { type: "x" } }), /"a.b".*dot or a slash/],
  [fileOf({ "a/b": { type: "x" } }), /dot or a slash/],
])("%j is refused with where and why", (source, message) => {
  expect(() => readDocument(source)).toThrow(message);
  expect(() => readDocument(source)).toThrow(GraphError);
});

test("too many nodes are refused by the limit", () => {
  const nodes = Object.fromEntries(range(20_001).map((i) => [`n${i}`, { type: "x" }]));
  expect(() => readDocument(fileOf(nodes))).toThrow(/20,001 nodes, and the limit is 20,000/);
});

test("a byte order mark is passed over", () => {
  expect(readDocument(`\uFEFF${JSON.stringify(fileOf({}, { title: "T" }))}`).title).toBe("T");
});

test("unknown keys, types and faulty parameters survive an edit and a save", () => {
  const later = { type: "later", colour: "red", params: { ragged: [[1], [2, 3], null], deep: { a: [1] } } };
  const file = fileOf({ later, data: { type: "points", at: [1, 2] } }, { author: { name: "x" }, pinned: ["a.b"] });
  const graph = openGraph(JSON.stringify(file));
  graph.set("data", { closed: true });
  graph.set("data", { closed: undefined });
  expect(graph.toJSON()).toEqual(file);
});

test.each(["__proto__", "constructor", "toString"])("%s is an id and a key like any other", (name) => {
  const source = { type: "points", params: { points: [1, 5] }, [name]: { polluted: true } };
  const knots = { type: "parametrization", inputs: { points: `${name}.points` } };
  const text = JSON.stringify(fileOf({ [name]: source, knots }, { [name]: { polluted: true } }));
  const graph = openGraph(text);
  expect([...graph.value("knots.knots").values]).toEqual([0, 2]);
  expect(JSON.stringify(graph)).toBe(text);
  expect({}.polluted).toBeUndefined();
});

test("a graph shares nothing with the object that it came from, or the one that it gives", () => {
  const file = fileOf({ data: { type: "points", params: { points: [1, 2] } } }, { more: [1] });
  const before = structuredClone(file);
  const graph = openGraph(file);
  for (const each of [file, graph.toJSON()]) {
    each.nodes.data.params.points[0] = 9;
    each.more.push(2);
  }
  expect(graph.toJSON()).toEqual(before);
});

test("every digit of a number is saved", () => {
  const file = fileOf({ data: { type: "points", params: { points: [0.1 + 0.2, 1e-300, 1700000000000.25] } } });
  expect(JSON.parse(documentText(readDocument(file)))).toEqual(file);
});

test.each(exampleNames)("%s is the same after a save, and so is its text after another", (name) => {
  const document = readExample(name);
  const again = readDocument(documentText(document));
  expect(writeDocument(again)).toEqual(writeDocument(document));
  expect(documentText(again)).toBe(documentText(document));
});
