import { messageOf } from "../geometry/errors.ts";
import { emptyDocument, type GraphDocument, groupNameOf, type NodeRecord, type Nodes, splitRef } from "./document.ts";
import { GraphError, listed, NodeError } from "./errors.ts";
import { withGroups } from "./groups/definition.ts";
import { expand } from "./groups/expand.ts";
import { flatOf, flatRef, statesOver } from "./groups/flat.ts";
import type { Catalogue } from "./node.ts";
import { schemesInto } from "./replay.ts";
import { type NodeResult, runNode } from "./run-node.ts";
import { type Topology, topologyOf } from "./topology.ts";
import { sameData, sameValues, type Value } from "./values.ts";
import { wireFault } from "./wiring.ts";

interface Evaluated extends NodeResult {
  readonly error?: undefined;
  readonly wired: Readonly<Record<string, Value>>;
  /** How long its last run took. */
  readonly milliseconds?: number;
}

/** The error is the node's own, or else that of the node it waits for. */
interface Stopped {
  readonly error: NodeError;
}

export type NodeState = Evaluated | Stopped;

/** A document with the state of each of its nodes. It is immutable, so nobody sees one that is half renewed. */
export interface Evaluation {
  readonly catalogue: Catalogue;
  readonly document: GraphDocument;
  readonly topology: Topology;
  readonly states: ReadonlyMap<string, NodeState>;
  /** If the document has groups: the graph that really ran, whose ids are paths. See `flatOf`. */
  readonly flat?: Evaluation;
  /** Of such a flat graph: the inner output that each output of an instance stands for. */
  readonly aliases?: ReadonlyMap<string, string>;
}

export type Outcome<T = Value> =
  | { readonly value: T; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: NodeError | GraphError };

export function evaluateDocument(catalogue: Catalogue, document: GraphDocument): Evaluation {
  const empty = { catalogue, document: emptyDocument, topology: topologyOf(emptyDocument.nodes), states: new Map() };
  return reevaluate(empty, document);
}

/** The evaluation of a document, which takes over from the one before whatever the changes do not reach. */
export function reevaluate(before: Evaluation, document: GraphDocument): Evaluation {
  const { aliases: _, ...ran } = flatOf(before);
  if (!document.groups?.size) return reevaluateFlat(ran, document);

  const catalogue = withGroups(ran.catalogue, document.groups);
  const { nodes, aliases } = expand(catalogue, document.nodes);
  const flat = { ...reevaluateFlat(ran, { ...document, nodes }), aliases };
  const topology = compare(before.document.nodes, document.nodes).rewired
    ? topologyOf(document.nodes)
    : before.topology;
  return { catalogue, document, topology, states: statesOver(flat, catalogue, document.nodes, before.states), flat };
}

/** Visits what lies downstream of the changes, once and in order, and stops wherever a value stays as it was. */
function reevaluateFlat(before: Evaluation, document: GraphDocument): Evaluation {
  const { nodes } = document;
  const { edited, reconnected, rewired } = compare(before.document.nodes, nodes);
  if (edited.size === 0 && !rewired) return { ...before, document };

  const topology = rewired ? topologyOf(nodes) : before.topology;
  const states = new Map<string, NodeState>();
  const after: Evaluation = { catalogue: before.catalogue, document, topology, states };
  // A wire can be mended or broken by a node that comes or goes, so after rewiring every node's wires are looked at.
  const stale = new Set(rewired ? topology.order : edited);
  // A scheme can change while its value stays, so a node that replays one runs again after any change upstream.
  const reached = new Set([...edited, ...reconnected]);
  for (const id of topology.order) {
    const record = nodes.get(id);
    const readers = topology.readers.get(id) ?? [];
    if (reached.has(id)) {
      for (const reader of readers) reached.add(reader);
      if (record && replays(before.catalogue, record)) for (const set of [edited, stale]) set.add(id);
    }
    const old = before.states.get(id);
    const state = record && stale.has(id) ? renew(after, id, record, old, edited.has(id), rewired) : old;
    if (state) states.set(id, state);
    if (state !== old) for (const reader of readers) stale.add(reader);
  }
  return after;
}

function replays(catalogue: Catalogue, { type }: NodeRecord): boolean {
  return Object.values(catalogue.get(type)?.inputs ?? {}).some((input) => input.replayable);
}

/** Moving a node is none of these. */
interface Changes {
  /** The nodes that are new or have other settings. */
  readonly edited: Set<string>;
  /** The nodes that are new or have other wires. */
  readonly reconnected: Set<string>;
  /** Whether any node or wire came or went. */
  readonly rewired: boolean;
}

function compare(before: Nodes, after: Nodes): Changes {
  const edited = new Set<string>();
  const reconnected = new Set<string>();
  for (const [id, record] of after) {
    const old = before.get(id);
    if (old === record) continue;
    if (old?.type !== record.type || !sameData(old.inputs, record.inputs)) reconnected.add(id);
    if (old?.type !== record.type || !sameData(old.params, record.params) || old.fault !== record.fault) edited.add(id);
  }
  return { edited, reconnected, rewired: reconnected.size > 0 || before.size !== after.size };
}

/** A node's state now. Whatever is as before stays the same object, which is how its readers know. */
function renew(
  now: Evaluation,
  id: string,
  record: NodeRecord,
  old: NodeState | undefined,
  edited: boolean,
  rewired: boolean,
): NodeState {
  const definition = now.catalogue.get(record.type);
  const stop = (error: NodeError): NodeState => (old?.error?.message === error.message ? old : { error });
  const group = groupNameOf(record.type);
  const title = definition?.title ?? (group === undefined ? "Node" : "Group");
  const fail = (reason: string): NodeState => stop(new NodeError(id, title, reason));

  if (record.fault) return fail(record.fault);
  if (group !== undefined)
    return fail(`The file has no group \`${group}\`. Check its spelling, or add it to \`groups\`.`);
  if (!definition) return fail(`There is no node type \`${record.type}\`. Check its spelling, or update Knotwork.`);
  const cycle = now.topology.cycles.get(id);
  if (cycle) return fail(`The wires of ${listed(cycle)} form a cycle. Remove one of them.`);

  const valid = old?.error ? undefined : old;
  const wires = Object.entries(record.inputs);
  // Wires that have carried values fit until something is rewired.
  if (rewired || !valid) {
    for (const [input, from] of wires) {
      const fault = wireFault(now.catalogue, now.document.nodes, { from, node: id, input });
      if (fault) return fail(fault);
    }
  }
  const wired: Record<string, Value> = {};
  for (const [input, from] of wires) {
    const [source, output] = splitRef(from);
    const state = now.states.get(source);
    if (state?.error) return stop(state.error);
    if (state) wired[input] = state.outputs[output];
  }

  if (valid && !edited && sameValues(valid.wired, wired)) return valid;
  try {
    const start = performance.now();
    const schemes = replays(now.catalogue, record) ? schemesInto(now, id) : undefined;
    const { outputs, notes } = runNode(definition, wired, record.params, schemes);
    const milliseconds = performance.now() - start;
    return { wired, notes, milliseconds, outputs: valid ? keepUnchanged(valid.outputs, outputs) : outputs };
  } catch (error) {
    return fail(messageOf(error));
  }
}

type Values = Readonly<Record<string, Value>>;

function keepUnchanged(before: Values, after: Values): Values {
  const kept = { ...after };
  for (const name of Object.keys(kept)) if (sameData(before[name], kept[name])) kept[name] = before[name];
  return kept;
}

/** The value of the output `node.port`, or why it has none. The node may be a path into a group. */
export function outcomeOf(evaluation: Evaluation, ref: string): Outcome {
  const found = flatRef(evaluation, ref);
  if (found.error) return { error: found.error };
  const [id, output] = splitRef(found.ref);
  const state = flatOf(evaluation).states.get(id);
  if (!state) return { error: new GraphError(`There is no node \`${id}\`.`) };
  return state.error ? { error: state.error } : { value: state.outputs[output] };
}
