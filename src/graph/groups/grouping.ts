import {
  freeId,
  type Group,
  groupOf,
  memberRef,
  type NodeRecord,
  type Nodes,
  type Position,
  requireNode,
  rootOf,
  splitMember,
  splitRef,
  typeOfGroup,
} from "../document.ts";
import { type Edit, rewriteRefs } from "../edits.ts";
import { GraphError, listed } from "../errors.ts";
import { type Catalogue, own } from "../node.ts";
import { downstreamOf, topologyOf, upstreamOf } from "../topology.ts";
import { mapValues } from "../values.ts";
import { nodesOfInstance } from "./settings.ts";

/** The top left corner of some nodes. */
function cornerOf(nodes: Nodes): Position {
  const places = [...nodes.values()].flatMap(({ at }) => (at ? [at] : []));
  const least = (c: number): number => places.reduce((low, place) => Math.min(low, place[c]), places[0]?.[c] ?? 0);
  return [least(0), least(1)];
}

function shifted<T extends { readonly at?: Position }>(thing: T, [x0, y0]: Position, [x1, y1]: Position): T {
  return thing.at ? { ...thing, at: [thing.at[0] - x0 + x1, thing.at[1] - y0 + y1] } : thing;
}

/** The nodes with others in the place of some, where the first of those stood in the order. */
function replaced(nodes: Nodes, gone: ReadonlySet<string>, others: Nodes): Nodes {
  const first = [...nodes.keys()].find((id) => gone.has(id));
  return new Map([...nodes].flatMap((entry) => (entry[0] === first ? [...others] : gone.has(entry[0]) ? [] : [entry])));
}

/** An instance that fed a node and was fed by it would look like a cycle. */
function requireUnbroken(nodes: Nodes, chosen: ReadonlySet<string>): void {
  const downstream = downstreamOf(nodes, chosen);
  const between = [...upstreamOf(nodes, ...chosen)].filter((id) => downstream.has(id) && !chosen.has(id));
  if (between.length > 0) {
    throw new GraphError(`Wires leave the selection and come back through ${listed(between)}. Select that too.`);
  }
}

/** Names for the wires that cross a group's edge: one port for each output that they come from. */
class PortNames {
  private readonly names = new Map<string, string>();
  /** The output behind each port. */
  readonly refs = new Map<string, string>();

  nameOf(ref: string, wanted: string): string {
    const name = this.names.get(ref) ?? freeId(this.refs, wanted.replace(/[./]/g, "-") || "port");
    this.names.set(ref, name);
    this.refs.set(name, ref);
    return name;
  }
}

/** Collapses some nodes into the instance `id` of a new group, with a port for each wire that enters or leaves them. */
export function groupNodes(
  catalogue: Catalogue,
  ids: Iterable<string>,
  name: string,
  id: string,
  title?: string,
): Edit {
  const chosen = new Set(ids);
  return (document) => {
    requireUnbroken(document.nodes, chosen);
    const isInside = (ref: string): boolean => chosen.has(rootOf(ref));
    const taken = new Map([...document.nodes].filter(([each]) => chosen.has(each)));
    const at = cornerOf(taken);

    const [inlets, outlets] = [new PortNames(), new PortNames()];
    const inputs = new Map<string, string[]>();
    const nodes = new Map<string, NodeRecord>();
    for (const [each, record] of taken) {
      const wires = Object.entries(record.inputs);
      for (const [input, from] of wires.filter(([, from]) => !isInside(from))) {
        const port = inlets.nameOf(from, input);
        inputs.set(port, [...(inputs.get(port) ?? []), memberRef(each, input)]);
      }
      const inner = Object.fromEntries(wires.filter(([, from]) => isInside(from)));
      nodes.set(each, shifted({ ...record, inputs: inner }, at, [0, 0]));
    }

    const outletOf = (ref: string): string => `${id}.${outlets.nameOf(ref, splitRef(ref)[1])}`;
    const instance = { type: typeOfGroup(name), params: {}, inputs: Object.fromEntries(inlets.refs), at };
    const outer = { ...document, nodes: replaced(document.nodes, chosen, new Map([[id, instance]])), pinned: [] };
    const rewired = rewriteRefs(outer, (ref) => (isInside(ref) ? outletOf(ref) : ref));
    // What nothing reads yet is what the user is making, so it comes out too.
    for (const [each, readers] of topologyOf(document.nodes).readers) {
      const [port] = Object.keys(catalogue.get(taken.get(each)?.type ?? "")?.outputs ?? {});
      if (port !== undefined && readers.length === 0) outletOf(`${each}.${port}`);
    }
    const byPath = (ref: string): string => (isInside(ref) ? `${id}/${ref}` : ref);
    const pinned = document.pinned.map((ref) =>
      [...outlets.refs.values()].includes(ref) ? outletOf(ref) : byPath(ref),
    );
    document.surroundings?.moved((ref) => [byPath(ref)]);

    const group: Group = {
      title,
      inputs: Object.fromEntries(inputs),
      params: {},
      outputs: Object.fromEntries(outlets.refs),
      nodes,
    };
    return { ...rewired, pinned, groups: new Map(document.groups).set(name, group) };
  };
}

/** Puts an instance's nodes in its place, with its settings, under free ids. The definition stays in the file. */
export function ungroup(id: string): Edit {
  return (document) => {
    const instance = requireNode(document.nodes, id);
    const group = groupOf(document.groups, instance);
    if (!group) throw new GraphError(`\`${id}\` is not a group of this file, so it cannot be ungrouped.`);
    const taken = new Set(document.nodes.keys());
    const ids = new Map<string, string>();
    // A wire from a node that the group lacks must not find one of that name outside.
    const renamed = (ref: string): string => {
      const inner = rootOf(ref);
      const free = ids.get(inner) ?? freeId(taken, inner);
      ids.set(inner, free);
      taken.add(free);
      return free + ref.slice(inner.length);
    };
    for (const inner of group.nodes.keys()) renamed(inner);

    const place = <T extends { readonly at?: Position }>(thing: T): T => shifted(thing, corner, instance.at ?? [0, 0]);
    const corner = cornerOf(group.nodes);
    const rewired = new Map(
      [...group.nodes].map(([inner, record]) => [inner, { ...record, inputs: mapValues(record.inputs, renamed) }]),
    );
    const settled = [...nodesOfInstance({ ...group, nodes: rewired }, instance)];
    const nodes = replaced(
      document.nodes,
      new Set([id]),
      new Map(settled.map(([inner, record]) => [renamed(inner), place(record)])),
    );

    const standsFor = (ref: string, named: (member: string) => readonly string[]): readonly string[] => {
      const [root, member] = splitMember(ref);
      return root === id ? (member.includes(".") ? [member] : named(member)).map(renamed) : [ref];
    };
    const outputOf = (member: string): string[] => [own(group.outputs, member) ?? []].flat();
    document.surroundings?.moved((ref) => standsFor(ref, (member) => own(group.params, member) ?? outputOf(member)));
    const notes = group.notes?.length ? [...(document.notes ?? []), ...group.notes.map(place)] : document.notes;
    return rewriteRefs({ ...document, nodes, notes }, (ref) => standsFor(ref, outputOf).at(0));
  };
}
