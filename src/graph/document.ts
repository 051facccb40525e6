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
  /** Only once groups are expanded: what was found on the way that keeps it from running. */
  readonly fault?: string;
}

export type Nodes = ReadonlyMap<string, NodeRecord>;

/** Plain text on the canvas. */
export interface CanvasNote {
  readonly text: string;
  readonly at?: Position;
  readonly size?: readonly [width: number, height: number];
  readonly extras?: Extras;
}

/** For each name on the outside of a group, the `node.name` that it stands for inside. */
export type Targets = Readonly<Record<string, readonly string[]>>;

/** What all the instances of a group share. */
export interface Group {
  readonly title?: string;
  readonly help?: string;
  readonly aliases?: readonly string[];
  readonly inputs: Targets;
  readonly params: Targets;
  /** The inner output behind each. Null while it is unwired. */
  readonly outputs: Readonly<Record<string, string | null>>;
  readonly nodes: Nodes;
  readonly notes?: readonly CanvasNote[];
  /** Where the cards of its inputs and of its outputs stand on the canvas. */
  readonly inputsAt?: Position;
  readonly outputsAt?: Position;
  readonly extras?: Extras;
}

export type Groups = ReadonlyMap<string, Group>;

/** How an edit that is made inside a group reaches the rest of the file. */
export interface Surroundings {
  /** Whether a setting belongs elsewhere than in the group's definition. If so, it is made there. */
  claims(path: string, param: string, value: unknown): boolean;
  /** Tells what has become of each `node.name` inside, so that the instances' settings can follow. */
  moved(rewrite: (ref: string) => readonly string[]): void;
}

/** All that a graph file holds, as an immutable value. An edit makes a new one that shares whatever did not change. */
export interface GraphDocument {
  readonly title?: string;
  readonly description?: string;
  /** The heading that it stands under in a gallery. */
  readonly topic?: string;
  /** The main result, as `node.port`. */
  readonly output?: string;
  /** The outputs that stay in the viewport. */
  readonly pinned: readonly string[];
  readonly nodes: Nodes;
  readonly notes?: readonly CanvasNote[];
  readonly groups?: Groups;
  readonly extras?: Extras;
  /** Only while the inside of a group is handed to an edit as a document. */
  readonly surroundings?: Surroundings;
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

/**
 * The first id of a path or a ref, and the member of that node which the rest names: a port, as `curve` in
 * `scheme.curve`, or something inside, as `arcs.degree` in `scheme/arcs.degree`.
 */
export function splitMember(ref: string): [id: string, member: string] {
  const end = ref.search(/[./]/);
  return end < 0 ? [ref, ""] : [ref.slice(0, end), ref.slice(end + 1)];
}

export function memberRef(id: string, member: string): string {
  return `${id}${member.includes(".") ? "/" : "."}${member}`;
}

export function rootOf(ref: string): string {
  return splitMember(ref)[0];
}

/** Whether a path ends in the id that marks a graph's main source. */
export function isCalledData(path: string): boolean {
  return /(^|\/)data$/.test(path);
}

/** No built-in type holds a colon. */
const GROUP = "group:";

export function typeOfGroup(name: string): string {
  return GROUP + name;
}

/** The name of the group that a type stands for, if it stands for one. */
export function groupNameOf(type: string | undefined): string | undefined {
  return type?.startsWith(GROUP) ? type.slice(GROUP.length) : undefined;
}

export function groupOf(groups: Groups | undefined, record: NodeRecord | undefined): Group | undefined {
  return groups?.get(groupNameOf(record?.type) ?? "");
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

/** `name`, or else `name2`, `name3`…: the first that is not taken. */
export function freeId(taken: { has(id: string): boolean }, name: string): string {
  let id = name;
  for (let suffix = 2; taken.has(id); suffix++) id = `${name}${suffix}`;
  return id;
}
