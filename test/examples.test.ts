import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "../nodes/index.ts";
import { exampleNames, readExample } from "../src/examples.ts";
import { evaluateDocument, outcomeOf } from "../src/graph/evaluator.ts";
import { sourcesOf } from "../src/graph/sources.ts";
import { openExample } from "../src/index.ts";

test("every file in the folder is an example", () => {
  const files = readdirSync(new URL("../examples", import.meta.url));
  expect(exampleNames.map((name) => `${name}.json`).sort()).toEqual(files.sort());
});

test.each(exampleNames)("%s has a text, a source `data` and an output, and no node in error", (name) => {
  const document = readExample(name);
  const evaluation = evaluateDocument(catalogue, document);
  expect([...evaluation.states.values()].flatMap(({ error }) => error?.message ?? [])).toEqual([]);
  for (const text of [document.title, document.description, document.output]) expect(text).toBeTruthy();
  expect(sourcesOf(catalogue, document.nodes, document.output)[0]).toBe("data");
  for (const ref of [document.output, ...document.pinned]) expect(outcomeOf(evaluation, ref).error).toBeUndefined();
});

test("an unknown example is refused with the names of those that exist", () => {
  expect(() => openExample("nothing")).toThrow(/no example `nothing`.*subspline/);
});
