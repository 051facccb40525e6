import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { defineNode, numbers, port } from "../../src/graph/declare.ts";
import { readDocument, writeDocument } from "../../src/graph/file.ts";
import { catalogueOf } from "../../src/graph/node.ts";
import { mainOutput, replaceData, sourcesOf } from "../../src/graph/sources.ts";
import { refusalOf } from "../../src/graph/wiring.ts";
import { fileOf } from "../support/graphs.ts";

const marks = defineNode({
  type: "marks",
  title: "Marks",
  help: "",
  inputs: { points: port.points },
  params: { each: numbers({ perPoint: true }), all: numbers() },
  outputs: { points: port.points },
  evaluate: ({ points }) => ({ points }),
});
const known = catalogueOf([...catalogue.values(), marks]);
const marked = (from) => ({ type: "marks", inputs: { points: `${from}.points` }, params: { each: [1], all: [2] } });
const document = readDocument(
  fileOf({
    other: { type: "grid" },
    data: { type: "points", params: { points: [1, 2], times: [0, 1], weights: [1, 2], closed: true } },
    out: { type: "hermite", inputs: { points: "far.points" } },
    near: marked("data"),
    far: marked("near"),
    apart: marked("nowhere"),
  }),
);

test("the sources of an output are those upstream of it, and `data` comes first", () => {
  expect(sourcesOf(known, document.nodes)).toEqual(["data", "other"]);
  expect(sourcesOf(known, document.nodes, "out.curve")).toEqual(["data"]);
});

test("the main output is the named one, or else the last curve", () => {
  expect(mainOutput(known, { ...document, output: "data.points" })).toBe("data.points");
  expect(mainOutput(known, document)).toBe("out.curve");
  expect(mainOutput(known, readDocument(fileOf({})))).toBeUndefined();
});

test("new data replaces all of the old, and resets what later nodes hold for each point", () => {
  const notes = [];
  const edit = replaceData(known, document.nodes, "data", { points: [4, 5, 6] }, (note) => notes.push(note));
  const { data, near, far, apart } = writeDocument(edit(document)).nodes;
  expect(data.params).toEqual({ points: [4, 5, 6] });
  expect([near.params, far.params, apart.params]).toEqual([{ all: [2] }, { all: [2] }, { each: [1], all: [2] }]);
  expect(notes.join()).toMatch(/`near.each`.*`far.each`/);
});

test("a new wire is refused if its type is wrong or it closes a cycle", () => {
  const refusal = (from, node) => refusalOf(known, document.nodes, { from, node, input: "points" });
  expect(refusal("other.rows", "near")).toBeUndefined();
  expect(refusal("out.curve", "apart")).toMatch(/takes points, but `out.curve` gives a curve/);
  expect(refusal("far.points", "near")).toMatch(/`far` already depends on `near`/);
  expect(refusal("near.points", "near")).toMatch(/cannot feed itself/);
});
