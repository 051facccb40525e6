import { type GraphDocument, type NodeRecord, type Nodes, rootOf } from "../document.ts";
import { NodeError } from "../errors.ts";
import type { Evaluation, NodeState } from "../evaluator.ts";
import { type Catalogue, catalogueOf, own } from "../node.ts";
import { mainOutput } from "../sources.ts";
import { topologyOf } from "../topology.ts";
import { mapValues, sameData } from "../values.ts";
import { boundaryDefinitions, boundaryIds, withBoundary } from "./boundary.ts";
import { flatOf, orBefore, statesOver, valuesAt } from "./flat.ts";
import { inward, type Level, levelsOf } from "./levels.ts";
import { nodesOfInstance } from "./settings.ts";

/** Works anew only when it is given another object than the last time. */
function remembered<Args extends unknown[], T>(work: (...args: Args) => T): (...args: Args) => T {
  let last: { args: Args; result: T } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, i) => arg === args[i])) last = { args, result: work(...args) };
    return last.result;
  };
}

/** Works once for each object. */
function once<Key extends object, T>(work: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => {
    const result = results.get(key) ?? work(key);
    results.set(key, result);
    return result;
  };
}

/** The flat graph with the paths that hold inside an instance: `arcs` for `scheme/arcs`, and `/data` for `data`. */
function renamer(prefix: string): { local(path: string): string; flat(whole: Evaluation): Evaluation } {
  const local = (path: string): string => (path.startsWith(prefix) ? path.slice(prefix.length) : `/${path}`);
  const record = once((node: NodeRecord): NodeRecord => ({ ...node, inputs: mapValues(node.inputs, local) }));
  const stopped = once(({ node, reason, message }: NodeError) => ({
    error: Object.assign(new NodeError(local(node), "", reason), { message }),
  }));
  const states = remembered(
    (all: Evaluation["states"]) =>
      new Map([...all].map(([path, state]) => [local(path), state.error ? stopped(state.error) : state])),
  );
  const topology = once((whole: Evaluation["topology"]) => {
    const renamed = (all: ReadonlyMap<string, readonly string[]>): Map<string, string[]> =>
      new Map([...all].map(([path, others]) => [local(path), others.map(local)]));
    return { order: whole.order.map(local), readers: renamed(whole.readers), cycles: renamed(whole.cycles) };
  });
  const flat = (whole: Evaluation): Evaluation => ({
    catalogue: whole.catalogue,
    document: {
      ...whole.document,
      nodes: new Map([...whole.document.nodes].map(([path, node]) => [local(path), record(node)])),
    },
    topology: topology(whole.topology),
    states: states(whole.states),
    aliases: new Map([...(whole.aliases ?? [])].map(([ref, inner]) => [local(ref), local(inner)])),
  });
  return { local, flat };
}

/** The last of the levels, with the settings and the wires that the ones around hand down. Its wires are paths. */
function instanceAt([first, ...deeper]: readonly Level[]): NodeRecord {
  let [record, group, path] = [first.record, first.group, first.id];
  for (const level of deeper) {
    const inner = { ...level.record, inputs: mapValues(level.record.inputs, (from) => `${path}/${from}`) };
    record = nodesOfInstance({ ...group, nodes: new Map([[level.id, inner]]) }, record).get(level.id) ?? inner;
    [group, path] = [level.group, `${path}/${level.id}`];
  }
  return record;
}

/**
 * Shows the inside of an instance as an evaluation of its own: the group's nodes and its boundary, by their own ids,
 * with this instance's settings and values. The function that it returns is called for each evaluation of the file,
 * in which the path must exist, and keeps what has not changed. `editInside` takes edits the other way.
 */
export function scopeAt(path: readonly string[]): (whole: Evaluation) => Evaluation {
  if (path.length === 0) return (whole) => whole;
  const rename = renamer(`${path.join("/")}/`);
  let file: GraphDocument;
  let before: Evaluation | undefined;

  const outline = remembered((known: Catalogue, _outermost: NodeRecord) => {
    const levels = levelsOf(file, path);
    const { group } = levels[levels.length - 1];
    const instance = instanceAt(levels);
    const driven = Object.keys(group.params).filter((name) => own(instance.inputs, name));
    const definition = known.get(instance.type);
    const catalogue = catalogueOf([...known.values(), ...(definition ? boundaryDefinitions(definition, driven) : [])]);
    const settled = nodesOfInstance(group, { params: instance.params, inputs: {} });
    const nodes: Nodes = withBoundary({ ...group, nodes: settled }, driven);
    return { levels, group, instance, catalogue, nodes, topology: topologyOf(nodes) };
  });

  return (whole) => {
    file = whole.document;
    const [{ record }] = levelsOf(file, path.slice(0, 1));
    const { levels, group, instance, catalogue, nodes, topology } = outline(whole.catalogue, record);
    const [first, last] = boundaryIds(group);
    const renamed = rename.flat(flatOf(whole));
    const aliases = new Map(renamed.aliases);
    const wires = Object.entries(instance.inputs).map(([name, from]) => [name, rename.local(from)] as const);
    for (const [name, from] of wires) aliases.set(`${first}.${name}`, aliases.get(from) ?? from);
    const flat = { ...renamed, aliases };

    const states = new Map(statesOver(flat, catalogue, nodes, before?.states ?? new Map()));
    const ownFault = path
      .map((_, depth) => flat.states.get(`/${path.slice(0, depth + 1).join("/")}`))
      .findLast(Boolean);
    const [given, made] = [valuesAt(flat, wires), valuesAt(flat, Object.entries(nodes.get(last)?.inputs ?? {}))];
    const atBoundary = (id: string, error: NodeError | undefined, state: NodeState): void =>
      void states.set(id, orBefore(before?.states.get(id), error ? { error } : state));
    atBoundary(first, given.error, { outputs: given.values, wired: {}, notes: [] });
    atBoundary(last, ownFault?.error ?? made.error, { outputs: {}, wired: made.values, notes: [] });
    // A group that could not be expanded has no states of its own, and can still be mended.
    const isExpanded = [...flat.states.keys()].some((each) => rootOf(each) !== "");
    if (ownFault && !isExpanded) for (const id of group.nodes.keys()) states.set(id, ownFault);

    const main = mainOutput(whole.catalogue, file);
    const pinned = file.pinned.map((ref) => inward(levels, ref));
    const document = {
      ...file,
      nodes,
      notes: group.notes,
      output: main && inward(levels, main),
      pinned: before && sameData(before.document.pinned, pinned) ? before.document.pinned : pinned,
    };
    const old = before?.flat?.states === flat.states ? before.states : undefined;
    const isSame = old?.size === states.size && [...states].every(([id, state]) => old.get(id) === state);
    before = { catalogue, document, topology, states: isSame ? old : states, flat };
    return before;
  };
}
