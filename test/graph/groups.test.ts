import { describe, expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { setParams } from "../../src/graph/edits.ts";
import { evaluateDocument, outcomeOf, reevaluate } from "../../src/graph/evaluator.ts";
import { documentText, readDocument } from "../../src/graph/file.ts";
import { schemeOf } from "../../src/graph/replay.ts";
import { mainOutput, replaceData, sourcesOf } from "../../src/graph/sources.ts";
import { GraphError, openGraph } from "../../src/index.ts";
import { countingSum, fileOf, schemeGroups, sum } from "../support/graphs.ts";
import { range } from "../support/measure.ts";

/** twice(x) = x + x + offset, and four(x) = twice(twice(x)), whose `shift` is both offsets. */
const groups = {
  twice: {
    inputs: { x: ["double.a", "double.b"] },
    params: { offset: ["end.b"] },
    outputs: { value: "end.value" },
    nodes: { double: sum(), end: sum("double", 1) },
  },
  four: {
    inputs: { x: ["first.x"] },
    params: { shift: ["first.offset", "second.offset"] },
    outputs: { value: "second.value" },
    nodes: { first: { type: "group:twice" }, second: { type: "group:twice", inputs: { x: "first.value" } } },
  },
};
const instance = (name, from, params) => ({ type: `group:${name}`, inputs: { x: `${from}.value` }, params });

function open(nodes, more = {}) {
  const { node, counter } = countingSum();
  const file = fileOf({ x: sum(5), ...nodes }, { groups: { ...groups, ...more } });
  const graph = openGraph(file, { nodes: [node] });
  counter.runs = 0;
  return { graph, counter, file, reopened: () => openGraph(JSON.stringify(graph), { nodes: [node] }) };
}

describe("instances", () => {
  test("an instance is a node like any other, and its inside is reached by paths", () => {
    const { graph } = open({ a: instance("four", "x"), after: sum("a", 100) });
    const refs = ["a.value", "after.value", "a/first.value", "a/second/double.value"];
    expect(refs.map((ref) => graph.value(ref))).toEqual([23, 123, 11, 22]);
    graph.set("a", { shift: 0 });
    expect(graph.value("after.value")).toBe(120);
  });

  test("a wire into a parameter drives all that it stands for", () => {
    const { graph } = open({ a: { type: "group:four", inputs: { x: "x.value", shift: "x.value" } } });
    expect(graph.value("a.value")).toBe(35);
  });

  test("setting a path changes that instance alone, is saved, and can be taken back", () => {
    const { graph, reopened } = open({ a: instance("four", "x"), b: instance("four", "x") });
    graph.set("a/first/end", { b: 3 });
    expect([reopened().value("a.value"), reopened().value("b.value")]).toEqual([27, 23]);
    expect(graph.toJSON().nodes.a.params).toEqual({ "first.offset": 3 });
    graph.set("a/first/end", { b: undefined });
    expect(graph.value("a.value")).toBe(23);
  });

  test("of a path and the parameter that stands for it, the later setting holds", () => {
    const { graph } = open({ a: instance("four", "x", { shift: 2 }) });
    graph.set("a/second/end", { b: 0 });
    expect(graph.value("a.value")).toBe(24);
    graph.set("a", { shift: 3 });
    expect(graph.value("a.value")).toBe(29);
  });

  test("an edit runs only what it reaches, and is seen once by a watcher", () => {
    const { graph, counter } = open({ a: instance("four", "x"), b: instance("four", "x") });
    const seen = [];
    graph.watch("a/second.value").subscribe(({ value }) => seen.push(value));
    graph.set("a/second", { offset: 2 });
    graph.set("b", { shift: 1 });
    expect({ seen, runs: counter.runs }).toEqual({ seen: [23, 24], runs: 1 });
  });

  test("unknown keys of groups and notes are saved again", () => {
    const note = { text: "<b>", at: [1, 2], size: [80, 40], colour: "red" };
    const group = { title: "T", outputs: { value: null }, nodes: {}, notes: [note], inputsAt: [0, 1], icon: [1] };
    const file = fileOf({}, { notes: [{ text: "" }, note], groups: { constructor: group } });
    expect(JSON.parse(documentText(readDocument(file)))).toEqual(file);
  });
});

describe("faults", () => {
  test.each([
    [{ groups: [] }, /`groups` must be an object/],
    [{ groups: { "a/b": { nodes: {} } } }, /"a\/b" in `groups`.*dot or a slash/],
    [{ groups: { g: {} } }, /`groups.g.nodes` is missing/],
    [{ groups: { g: { nodes: { n: {} } } } }, /`groups.g.nodes.n.type` is missing/],
    [{ groups: { g: { nodes: {}, inputs: { p: "n.a" } } } }, /`groups.g.inputs.p` must be a list/],
    [{ groups: { g: { nodes: {}, params: { p: ["n"] } } } }, /`groups.g.params.p.0` must name an input or a parameter/],
    [{ groups: { g: { nodes: {}, inputs: { p: [] }, params: { p: [] } } } }, /both an input and a parameter `p`/],
    [{ notes: [{}] }, /`notes.0.text` is missing/],
    [{ notes: [{ text: "", size: [0, 1] }] }, /`notes.0.size.0` must be above 0/],
  ])("%j is refused with where and why", (fields, message) => {
    expect(() => readDocument(fileOf({}, fields))).toThrow(message);
    expect(() => readDocument(fileOf({}, fields))).toThrow(GraphError);
  });

  /** Group g0 holds `width` instances of g1, and so on. The last holds `last`. */
  const tower = (depth, width, last = { n0: sum(1) }) =>
    Object.fromEntries(
      range(depth).map((i) => {
        const held = Object.fromEntries(range(width).map((n) => [`n${n}`, { type: `group:g${i + 1}` }]));
        return [`g${i}`, { outputs: { value: "n0.value" }, nodes: i + 1 < depth ? held : last }];
      }),
    );
  const top = { type: "group:g0" };

  test.each([
    ["an unknown group", top, {}, "a", /no group `g0`/],
    ["a group that holds itself", top, tower(1, 1, { n0: top }), "a", /`g0` contains itself/],
    ["a ring of groups", top, tower(3, 2, { n0: top }), "a", /`g0` contains itself. Remove its instance from `g2`/],
    ["33 levels", top, tower(33, 1), "a", /deeper than the limit of 32/],
    ["1,000 levels", top, tower(1_000, 1), "a", /deeper than the limit of 32/],
    ["a billion nodes", top, tower(10, 10), "a", /limit of 20,000 nodes/],
    ["a billion empty groups", top, tower(10, 10, {}), "a", /limit of 20,000 nodes/],
    ["an unknown parameter", instance("four", "x", { no: 1 }), {}, "a", /no parameter `no`. This node has `shift`/],
    ["a setting for no node", instance("four", "x", { "no.b": 1 }), {}, "a", /no node `a\/no`. `a` holds `first`/],
    ["a wire into nothing", { type: "group:four", inputs: { y: "x.value" } }, {}, "a", /no input `y`/],
    ["an unwired output", top, { g0: { outputs: { value: null }, nodes: {} } }, "a", /not wired inside/],
    ["a lost target", top, { g0: { ...groups.twice, params: { p: ["end.c"] } } }, "a", /`p` stands for `end.c`/],
    ["an error inside", instance("four", "x", { shift: -11 }), {}, "a/first/end", /Sum `a\/first\/end`: .*negative/],
    ["a cycle through it", instance("twice", "a"), {}, "a/end", /cycle/],
  ])("%s is an error on a node, and the rest evaluates and is saved", (_, a, more, node, message) => {
    const { graph, file } = open({ a, after: sum("a") }, more);
    for (const ref of ["a.value", "after.value"]) {
      expect(() => graph.value(ref)).toThrow(
        expect.objectContaining({ node, message: expect.stringMatching(message) }),
      );
    }
    expect(graph.value("x.value")).toBe(5);
    expect(documentText(readDocument(graph.toJSON()))).toBe(documentText(readDocument(file)));
  });

  test("32 levels and 20,000 nodes are within the limits, and one more node is not", () => {
    expect(open({ a: top }, tower(32, 1)).graph.value("a.value")).toBe(1);
    const wide = {
      g0: { outputs: { value: "n0.value" }, nodes: Object.fromEntries(range(9_999).map((i) => [`n${i}`, sum(1)])) },
    };
    expect(open({ a: top, b: top, y: sum() }, wide).graph.value("b.value")).toBe(1);
    const { graph } = open({ a: top, b: top, y: sum(), z: sum() }, wide);
    expect(graph.value("a.value")).toBe(1);
    expect(() => graph.value("b/n0.value")).toThrow(/limit of 20,000/);
  });

  test("a wrong ref or path is refused with those that would do", () => {
    const { graph } = open({ a: instance("four", "x"), after: { type: "sum", inputs: { a: "a.no" } } });
    expect(() => graph.value("a/first.no")).toThrow(/Use `a\/first.value`/);
    expect(() => graph.value("after.value")).toThrow(/`after`.*`a.no` is not an output. Use `a.value`/);
    expect(() => graph.set("a/third", {})).toThrow(/`a` holds `first` and `second`/);
  });
});

describe("points through groups", () => {
  const data = { type: "points", params: { points: [0, 1, 4, 9, 3], times: [0, 1, 2, 4, 5] } };
  const scheme = { type: "group:subspline", inputs: { points: "data.points" } };
  const evaluated = (nodes, more) =>
    evaluateDocument(catalogue, readDocument(fileOf(nodes, { groups: { ...schemeGroups(), ...more } })));

  test("a scheme is replayed by the ref that the user writes", () => {
    const { source, run } = schemeOf(evaluated({ data, scheme }), "scheme.curve", "curve");
    const cubes = run({ coordinates: Float64Array.from(data.params.times, (t) => t ** 3), dimension: 1, lanes: 1 });
    expect([source, cubes.at(3)[0]]).toEqual(["data.points", expect.closeTo(27, 10)]);
  });

  test("a drag leaves every other record of the flat graph the same object", () => {
    const before = evaluated({ data, scheme, both: { type: "deform-pair", inputs: { first: "scheme.curve" } } });
    const after = reevaluate(before, setParams("data", { points: [1, 1, 4, 9, 3] })(before.document));
    const changed = [...after.flat.document.nodes].filter(([id, node]) => before.flat.document.nodes.get(id) !== node);
    expect(changed.map(([id]) => id)).toEqual(["data"]);
    expect(after.catalogue).toBe(before.catalogue);
  });

  test("an instance that lacks its points says so itself", () => {
    const { error } = outcomeOf(evaluated({ scheme: { type: scheme.type } }), "scheme.curve");
    expect(error.message).toBe("Group `scheme`: The input `points` is not wired. Connect points to it.");
  });

  test("new data reaches a source in a group, and none of the old stays", () => {
    const given = { type: "given-tangents", inputs: { points: "data.points" }, params: { tangents: [[7]] } };
    const out = { type: "hermite", inputs: { points: "data.points", tangents: "given.tangents" } };
    const before = evaluated(
      { all: { type: "group:all" } },
      { all: { outputs: { curve: "out.curve" }, nodes: { data, given, out } } },
    );
    const output = mainOutput(catalogue, before.document);
    const [source] = sourcesOf(before.catalogue, before.document.nodes, output);
    const notes = [];
    const edit = replaceData(
      before.catalogue,
      before.document.nodes,
      source,
      { points: [0, 2], times: undefined },
      (note) => notes.push(note),
    );
    expect(outcomeOf(reevaluate(before, edit(before.document)), output).value.at(0, 1)).toEqual([2]);
    expect([output, source, ...notes]).toEqual([
      "all.curve",
      "all/data",
      expect.stringContaining("`all/given.tangents`"),
    ]);
  });
});
