import { GraphError, listed } from "./errors.ts";

/** Keys that this release does not know. They are carried along, and saved again. */
export type Extras = Readonly<Record<string, unknown>>;

export type Position = readonly [x: number, y: number];

export interface NodeRecord {
  readonly type: string;
  /** As given, valid or not, with lists of numbers packed. Those left out take their defaults. */
  readonly params: Readonly<Record<string, unknown>>;
  /** For each wired input or numeric parameter, the output that feeds it, as `node.port`. */
  readonly inputs: Readonly<Record<string, string>>;
  /** Where it stands on the canvas. */
  readonly at?: Position;
  readonly extras?: Extras;
}

export type Nodes = ReadonlyMap<string, NodeRecord>;

/** All that a graph file holds, as an immutable value. An edit makes a new one that shares whatever did not change. */
export interface GraphDocument {
  readonly title?: string;
  readonly description?: string;
  /** The main result, as `node.port`. */
  readonly output?: string;
  /** The outputs that stay in the viewport. */
  readonly pinned: readonly string[];
  readonly nodes: Nodes;
  readonly extras?: Extras;
}

export const emptyDocument: GraphDocument = { pinned: [], nodes: new Map() };

/** The two halves of `node.port`. The port is empty if there is no dot. */
export function splitRef(ref: string): [node: string, port: string] {
  const dot = ref.indexOf(".");
  return dot < 0 ? [ref, ""] : [ref.slice(0, dot), ref.slice(dot + 1)];
}

export function nodeOfRef(ref: string): string {
  return splitRef(ref)[0];
}

/** A dot ends the id in `node.port`, and a slash is for the path into a group. */
export function isValidId(id: string): boolean {
  return id !== "" && !/[./]/.test(id);
}

export function requireNode(nodes: Nodes, id: string): NodeRecord {
  const record = nodes.get(id);
  if (!record) throw new GraphError(`There is no node \`${id}\`. The graph has ${listed(nodes.keys())}.`);
  return record;
}

/** `name`, or else `name2`, `name3`…: the first that no node has. */
export function freeId(nodes: Nodes, name: string): string {
  let id = name;
  for (let suffix = 2; nodes.has(id); suffix++) id = `${name}${suffix}`;
  return id;
}
