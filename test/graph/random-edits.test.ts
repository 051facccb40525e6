import fc from "fast-check";
import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { schemes } from "../../nodes/schemes.ts";
import { Store } from "../../src/editor/state/store.ts";
import { freeId, groupNameOf, typeOfGroup } from "../../src/graph/document.ts";
import { addNode, moveNodes, removeNodes, renameNode, setFields, setParams, setWire } from "../../src/graph/edits.ts";
import { evaluateDocument, outcomeOf } from "../../src/graph/evaluator.ts";
import { documentText, readDocument } from "../../src/graph/file.ts";
import { isBoundary } from "../../src/graph/groups/boundary.ts";
import { flatOf } from "../../src/graph/groups/flat.ts";
import { groupNodes, ungroup } from "../../src/graph/groups/grouping.ts";
import { levelsOf } from "../../src/graph/groups/levels.ts";
import { adopted, renameGroup } from "../../src/graph/groups/library.ts";
import { exposeParam, renamePort, takenNames } from "../../src/graph/groups/members.ts";
import { sameData } from "../../src/graph/values.ts";
import { refusalOf } from "../../src/graph/wiring.ts";
import { fileOf, schemeGroups } from "../support/graphs.ts";

const first = readDocument(
  fileOf(
    {
      data: { type: "points", params: { points: [0, 2, 3, 1, 0, 2, 5] } },
      k: { type: "number", params: { value: 2 } },
      a: { type: "group:subspline", inputs: { points: "data.points" }, params: { order: 4 } },
      b: { type: "group:subspline", inputs: { points: "data.points", order: "k.value" } },
      out: { type: "deform-pair", inputs: { first: "a.curve", second: "b.curve" } },
    },
    { output: "out.curve", pinned: ["b.curve", "a/arcs.pieces"], groups: { subspline: schemeGroups().subspline } },
  ),
);

/** What a user could do next, by name. `pick` chooses among some things, and abandons the step if there are none. */
function stepsOf(store, pick) {
  const { catalogue: known, document } = store.evaluation;
  const { nodes, groups = new Map() } = document;
  const ids = [...nodes.keys()].filter((id) => !isBoundary(nodes.get(id)));
  const instances = ids.filter((id) => groupNameOf(nodes.get(id).type));
  const members = (of, kind, among = nodes) =>
    of.flatMap((id) =>
      Object.entries(known.get(among.get(id).type)?.[kind] ?? {}).map(([name, each]) => [id, name, each]),
    );
  const set = (path, name, param) => {
    const values = { choice: param.options, toggle: [true, false], number: [1, 2, 3, undefined] }[param.kind];
    store.apply(setParams(path, { [name]: pick(values ?? [[1, 4, 2, 2, 0, 3], undefined]) }));
  };
  const port = () => {
    const [name, group] = pick([...groups]);
    const kind = pick(["inputs", "params", "outputs"]);
    return [name, kind, pick(Object.keys(group[kind])), freeId(takenNames(group, kind), "p")];
  };
  const { nodes: flat } = flatOf(store.evaluation).document;
  return {
    set: () => set(...pick(members(ids, "params"))),
    setByPath: () => set(...pick(members([...flat.keys()], "params", flat))),
    add: () =>
      store.apply(
        addNode(freeId(nodes, "n"), {
          type: pick([...known.values()].filter((each) => !isBoundary(each))).type,
          params: {},
          inputs: {},
        }),
      ),
    addScheme() {
      const [name, scheme] = pick([...schemes]);
      const { groups: more, names } = adopted(groups, new Map([[name, scheme]]));
      const [from, output] = pick(members([...nodes.keys()], "outputs").filter(([, each]) => each === "points"));
      const record = { type: typeOfGroup(names.get(name)), params: {}, inputs: { points: `${from}.${output}` } };
      store.apply((before) => addNode(freeId(nodes, "s"), record)({ ...before, groups: more }));
    },
    remove: () => store.apply(removeNodes([pick(ids)])),
    wire() {
      const [node, input] = pick(members([...nodes.keys()], "inputs"));
      const refs = members([...nodes.keys()], "outputs").map(([id, name]) => `${id}.${name}`);
      const fitting = refs.filter((from) => !refusalOf(known, nodes, { from, node, input }));
      store.apply(setWire(node, input, pick([...fitting, undefined])));
    },
    note: () => store.apply(setFields({ notes: [...(document.notes ?? []), { text: "note", at: [0, 0] }] })),
    expose() {
      const { name, group } = pick(levelsOf(store.document, store.state.path).slice(-1));
      const [id, param] = pick(members(ids, "params"));
      const as = pick([undefined, freeId(takenNames(group, "params"), param), ...Object.keys(group.params)]);
      store.applyToFile(exposeParam(name, `${id}.${param}`, as));
    },
    removePort: () => store.applyToFile(renamePort(...port().slice(0, 3), undefined)),
    undo: () => store.undo(),
    // From here on, steps that rearrange and must leave the result as it is.
    enter: () => store.enter([...store.state.path, pick(instances)]),
    leave: () => store.enter(store.state.path.slice(0, -1)),
    move: () => store.apply(moveNodes(new Map([[pick([...nodes.keys()]), [5, 7]]]))),
    rename: () => store.apply(renameNode(pick(ids), freeId(nodes, "r"))),
    group: () =>
      store.apply(groupNodes(known, [pick(ids), pick(ids), pick(ids)], freeId(groups, "g"), freeId(nodes, "g"))),
    ungroup: () => store.apply(ungroup(pick(instances))),
    renamePort: () => store.applyToFile(renamePort(...port())),
    renameGroup: () => store.applyToFile(renameGroup(pick([...groups.keys()]), freeId(groups, "h"))),
  };
}

const CHANGING = [
  "set",
  "set",
  "setByPath",
  "add",
  "addScheme",
  "remove",
  "wire",
  "note",
  "expose",
  "removePort",
  "undo",
];
const NEUTRAL = ["enter", "enter", "leave", "move", "rename", "group", "group", "ungroup", "renamePort", "renameGroup"];
const step = fc.tuple(fc.constantFrom(...CHANGING, ...NEUTRAL), fc.array(fc.nat(999), { minLength: 4, maxLength: 4 }));
const NOTHING_TO_PICK = new Error("There is nothing to pick.");

const resultOf = (evaluation) => outcomeOf(evaluation, evaluation.document.output ?? "").value;
const contentOf = ({ error, outputs, notes }) => (error ? [error.node, error.message] : [outputs, notes]);

test("after random edits, groups included, the live values are those of the saved file, and undoing all gives the first", () => {
  const taken = new Set();
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 24 }), (steps) => {
    const store = new Store();
    store.open(first);
    for (const [name, choices] of steps) {
      const [before, result, left] = [store.document, resultOf(store.whole), [...choices]];
      const pick = (things) => {
        if (things.length === 0) throw NOTHING_TO_PICK;
        return things[left.pop() % things.length];
      };
      try {
        stepsOf(store, pick)[name]();
      } catch (error) {
        if (error !== NOTHING_TO_PICK) throw error;
      }
      if (store.document !== before) taken.add(`${name}${store.state.path.length > 0 ? " inside" : ""}`);
      if (NEUTRAL.includes(name) && result)
        expect(sameData(resultOf(store.whole), result), `${name} keeps the result`).toBe(true);
      if (resultOf(store.whole)) expect(resultOf(store.evaluation)).toBe(resultOf(store.whole));
      expect([...store.evaluation.states.keys()].sort()).toEqual([...store.evaluation.document.nodes.keys()].sort());
    }

    const fresh = evaluateDocument(catalogue, readDocument(documentText(store.document)));
    for (const [live, opened] of [
      [store.whole, fresh],
      [flatOf(store.whole), flatOf(fresh)],
    ]) {
      expect([...live.states.keys()].sort()).toEqual([...opened.states.keys()].sort());
      for (const [id, state] of live.states)
        expect(sameData(contentOf(state), contentOf(opened.states.get(id))), id).toBe(true);
    }
    while (store.canUndo) store.undo();
    expect(store.document).toBe(first);
    expect(resultOf(store.whole)).toEqual(resultOf(evaluateDocument(catalogue, first)));
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
  const edits = [...CHANGING, ...NEUTRAL].filter((name) => name !== "enter" && name !== "leave");
  expect(edits.filter((name) => !taken.has(`${name} inside`))).toEqual([]);
});
