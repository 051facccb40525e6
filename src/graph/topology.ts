import { type NodeRecord, type Nodes, nodeOfRef, rootOf } from "./document.ts";

export interface Topology {
  /** Every node, after those that feed it. Only the nodes of a cycle cannot be. */
  readonly order: readonly string[];
  /** For each node, the nodes that it feeds. */
  readonly readers: ReadonlyMap<string, readonly string[]>;
  /** For each node that lies on a cycle, the nodes of that cycle. */
  readonly cycles: ReadonlyMap<string, readonly string[]>;
}

/** The nodes that feed a node, as far as they exist. */
export function feedersOf(nodes: Nodes, record: NodeRecord | undefined): string[] {
  // A wire may come from a path into an instance.
  const feederOf = (ref: string): string => (nodes.has(nodeOfRef(ref)) ? nodeOfRef(ref) : rootOf(ref));
  return [...new Set(Object.values(record?.inputs ?? {}).map(feederOf))].filter((id) => nodes.has(id));
}

/** Sorts by depth-first search, on a stack of its own, since a chain can be deeper than the call stack. */
export function topologyOf(nodes: Nodes): Topology {
  const order: string[] = [];
  const readers = new Map<string, string[]>([...nodes.keys()].map((id) => [id, []]));
  const cycles = new Map<string, string[]>();
  const seen = new Set<string>();
  const path: { id: string; pending: string[] }[] = [];
  const depthOf = new Map<string, number>();
  const enter = (id: string): void => {
    seen.add(id);
    depthOf.set(id, path.length);
    path.push({ id, pending: feedersOf(nodes, nodes.get(id)).reverse() });
  };

  for (const root of nodes.keys()) {
    if (!seen.has(root)) enter(root);
    while (path.length > 0) {
      const { id, pending } = path[path.length - 1];
      const feeder = pending.pop();
      if (feeder === undefined) {
        path.pop();
        depthOf.delete(id);
        order.push(id);
        continue;
      }
      readers.get(feeder)?.push(id);
      const depth = depthOf.get(feeder);
      if (!seen.has(feeder)) enter(feeder);
      else if (depth !== undefined && !cycles.has(id)) {
        const cycle = path.slice(depth).map((step) => step.id);
        for (const member of cycle) cycles.set(member, cycle);
      }
    }
  }
  return { order, readers, cycles };
}

/** Some nodes, and all that feed them, however far back. */
export function upstreamOf(nodes: Nodes, ...ids: string[]): Set<string> {
  const found = new Set(ids);
  for (const each of found) for (const feeder of feedersOf(nodes, nodes.get(each))) found.add(feeder);
  return found;
}

/** All that some nodes feed, however far on. */
export function downstreamOf(nodes: Nodes, ids: Iterable<string>): Set<string> {
  const { readers } = topologyOf(nodes);
  const found = new Set([...ids].flatMap((id) => readers.get(id) ?? []));
  for (const each of found) for (const reader of readers.get(each) ?? []) found.add(reader);
  return found;
}
