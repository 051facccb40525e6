import { expect, test } from "vitest";
import { readStoredGraph, storedGraph } from "../../src/editor/drafts/stored-graph.ts";
import { exampleNames, readExample } from "../../src/examples.ts";
import { documentText, readDocument } from "../../src/graph/file.ts";

const throughStorage = (document) => readStoredGraph(structuredClone(storedGraph(document).graph));

test("every example comes back from a structured clone of its draft", () => {
  for (const document of exampleNames.map(readExample))
    expect(documentText(throughStorage(document))).toBe(documentText(document));
});

test("lists of numbers are stored as typed arrays, and what only looks like one stays as it is", () => {
  const params = {
    points: [
      [1, 2],
      [3, 4],
    ],
    alike: { shape: [1], values: [5] },
    ragged: [[1], null],
  };
  const document = readDocument({
    format: "knotwork",
    version: 1,
    nodes: { a: { type: "unknown", params } },
    later: [1],
  });
  const { graph, numbers } = storedGraph(document);
  expect(graph.nodes.a.params.points).toEqual({ shape: [2, 2], values: Float64Array.of(1, 2, 3, 4) });
  expect(numbers).toBe(4);
  expect(documentText(throughStorage(document))).toBe(documentText(document));
});
