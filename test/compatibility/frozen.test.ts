/**
 * Graph files as users have stored them, with the values that they had then. Never edit or regenerate one: if a test here
 * fails, the change breaks stored work. For a new node or feature, add a file.
 */
import { describe, expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { openGraph } from "../../src/index.ts";
import { expectClose } from "../support/measure.ts";
import { figuresOf } from "./figures.js";

const frozen = import.meta.glob("./frozen/*.json", { eager: true, import: "default" });
const files = Object.entries(frozen).filter(([path]) => !path.endsWith(".values.json"));

describe.each(files)("%s", (path, file) => {
  const graph = openGraph(JSON.stringify(file));

  test("saving keeps all of it", () => expect(graph.toJSON()).toEqual(file));

  test.each(Object.entries(frozen[path.replace(/json$/, "values.json")]))("%s is what it was", (ref, expected) => {
    if (expected.fault) expect(() => graph.value(ref)).toThrow(expect.objectContaining({ node: expected.fault }));
    else expectClose(figuresOf(graph.value(ref)), expected, 1e-9);
  });
});

test("every node type, and every one of its parameters, is in a frozen file", () => {
  const nodes = files.flatMap(([, file]) => Object.values(file.nodes));
  const namesOf = ({ type, params = {} }) => [type, ...Object.keys(params).map((name) => `${type}.${name}`)];
  const used = new Set(nodes.flatMap(namesOf));
  expect([...catalogue.values()].flatMap(namesOf).filter((name) => !used.has(name))).toEqual([]);
});
