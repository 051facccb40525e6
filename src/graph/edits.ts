import {
  type GraphDocument,
  memberRef,
  type NodeRecord,
  type Position,
  requireNode,
  rootOf,
  splitMember,
} from "./document.ts";
import { withSetting } from "./groups/settings.ts";
import { pack } from "./packed.ts";

/** A change to a graph: from the document before to the document after. */
export type Edit = (document: GraphDocument) => GraphDocument;

/** Several edits as one, which is evaluated once and undone at once. */
export function together(...edits: Edit[]): Edit {
  return (document) => edits.reduce((edited, edit) => edit(edited), document);
}

export function setFields(fields: Partial<Omit<GraphDocument, "nodes">>): Edit {
  return (document) => ({ ...document, ...fields });
}

export function addNode(id: string, record: NodeRecord): Edit {
  return (document) => ({ ...document, nodes: new Map(document.nodes).set(id, record) });
}

export function changeNode(id: string, change: (record: NodeRecord) => Partial<NodeRecord>): Edit {
  return (document) => {
    const record = requireNode(document.nodes, id);
    return addNode(id, { ...record, ...change(record) })(document);
  };
}

export function withoutBlanks<T>(entries: Readonly<Record<string, T | undefined>>): Record<string, T> {
  return Object.fromEntries(
    Object.entries(entries).flatMap(([key, value]) => (value === undefined || value === null ? [] : [[key, value]])),
  );
}

/**
 * Merges parameters. One that is given as undefined or null goes back to its default. A path into a group changes
 * that instance alone.
 */
export function setParams(path: string, params: Readonly<Record<string, unknown>>): Edit {
  const [id, inside] = splitMember(path);
  const packed = Object.entries(params).map(([name, value]) => [name, pack(value)] as const);
  return (document) => {
    const own = packed.filter(([name, value]) => !document.surroundings?.claims(path, name, value));
    if (own.length === 0) return document;
    return changeNode(id, ({ type, params: before }) => {
      const after = own.reduce(
        (merged, [name, value]) =>
          withSetting(document.groups, type, merged, inside ? memberRef(inside, name) : name, value),
        before,
      );
      return { params: withoutBlanks(after) };
    })(document);
  };
}

/** Feeds an input from the output `from`, or from nothing. */
export function setWire(id: string, input: string, from: string | undefined): Edit {
  return changeNode(id, (record) => ({ inputs: withoutBlanks({ ...record.inputs, [input]: from }) }));
}

export function moveNodes(positions: ReadonlyMap<string, Position>): Edit {
  return (document) => {
    const nodes = new Map(document.nodes);
    for (const [id, at] of positions) nodes.set(id, { ...requireNode(nodes, id), at });
    return { ...document, nodes };
  };
}

/** Rewrites, or drops, every mention of an output: in wires, in the pins and as the main result. */
export function rewriteRefs(document: GraphDocument, rewrite: (ref: string) => string | undefined): GraphDocument {
  const rewire = (record: NodeRecord): NodeRecord => {
    const wires = Object.entries(record.inputs);
    if (wires.every(([, from]) => rewrite(from) === from)) return record;
    return { ...record, inputs: withoutBlanks(Object.fromEntries(wires.map(([name, from]) => [name, rewrite(from)]))) };
  };
  return {
    ...document,
    output: document.output && rewrite(document.output),
    pinned: document.pinned.flatMap((ref) => rewrite(ref) ?? []),
    nodes: new Map([...document.nodes].map(([id, record]) => [id, rewire(record)])),
  };
}

export function removeNodes(ids: Iterable<string>): Edit {
  const removed = new Set(ids);
  return (document) => {
    const nodes = new Map([...document.nodes].filter(([id]) => !removed.has(id)));
    return rewriteRefs({ ...document, nodes }, (ref) => (removed.has(rootOf(ref)) ? undefined : ref));
  };
}

/** The new id must be valid and free. */
export function renameNode(from: string, to: string): Edit {
  return (document) => {
    const nodes = new Map([...document.nodes].map(([id, record]) => [id === from ? to : id, record]));
    const renamed = (ref: string): string => (rootOf(ref) === from ? to + ref.slice(from.length) : ref);
    document.surroundings?.moved((ref) => [renamed(ref)]);
    return rewriteRefs({ ...document, nodes }, renamed);
  };
}
