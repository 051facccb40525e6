import { expect, test } from "vitest";
import { setParams } from "../../src/graph/edits.ts";
import { outcomeOf } from "../../src/graph/evaluator.ts";
import { readDocument } from "../../src/graph/file.ts";
import { LiveGraph } from "../../src/graph/live-graph.ts";
import { catalogueOf } from "../../src/graph/node.ts";
import { countingSum, fileOf, openSums, sum } from "../support/graphs.ts";

function record(graph, ref) {
  const seen = [];
  graph.watch(ref).subscribe(({ value, error }) => seen.push(error?.node ?? value));
  return seen;
}

test("a watcher hears the value now, then once for each edit that changes it, and outlives an error", () => {
  const { graph } = openSums({ x: sum(1), y: sum("x", "x"), other: sum() });
  const seen = record(graph, "y.value");
  for (const a of [2, 2, -1, -2, 3]) graph.set("x", { a });
  graph.set("other", { a: 1 });
  expect(seen).toEqual([2, 4, "x", 6]);
});

test("no watcher sees a mix of old and new values", () => {
  const { graph } = openSums({ x: sum(1), y: sum("x", 10), z: sum("y", "x") });
  const seen = [];
  graph.watch("x.value").subscribe(({ value }) => seen.push([value, graph.value("y.value"), graph.value("z.value")]));
  graph.set("x", { a: 2 });
  expect(seen.flat()).toEqual([1, 11, 12, 2, 12, 14]);
});

test("an edit made by a watcher waits until all have seen the one before", () => {
  const { graph } = openSums({ x: sum(0) });
  graph.watch("x.value").subscribe(({ value }) => value > 0 && value < 3 && graph.set("x", { a: value + 1 }));
  const seen = record(graph, "x.value");
  graph.set("x", { a: 1 });
  expect(seen).toEqual([0, 1, 2, 3]);
});

test("a watcher that edits on its very first value still ends on the latest", () => {
  const { graph } = openSums({ x: sum(0) });
  const seen = [];
  graph.watch("x.value").subscribe(({ value }) => {
    if (value === 0) graph.set("x", { a: 1 });
    seen.push(value);
  });
  expect(seen).toEqual([0, 1]);
});

test("a watcher of one graph can set another and read its result at once", () => {
  const [first, second] = [openSums({ x: sum(1) }).graph, openSums({ y: sum(0, 100) }).graph];
  const seen = [];
  first.watch("x.value").subscribe(({ value }) => {
    second.set("y", { a: value });
    seen.push(second.value("y.value"));
  });
  first.set("x", { a: 2 });
  expect(seen).toEqual([101, 102]);
});

test("an edit that cannot be made throws to its caller, and later edits still work", () => {
  const live = new LiveGraph(catalogueOf([countingSum().node]), readDocument(fileOf({ x: sum(1) })));
  expect(() => live.apply(setParams("gone", { a: 1 }))).toThrow(/no node `gone`/);
  live.apply(setParams("x", { a: 2 }));
  expect(outcomeOf(live.current, "x.value").value).toBe(2);
});
