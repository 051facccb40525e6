import { counted } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { type Groups, groupNameOf, type Nodes } from "../document.ts";
import { topologyOf, upstreamOf } from "../topology.ts";

/** How large a group is once expanded, or why it cannot be. */
export interface Extent {
  readonly size: number;
  readonly depth: number;
  readonly fault?: string;
}

/** The group's name for each instance among some nodes. */
export function groupsIn(nodes: Nodes): string[] {
  return [...nodes.values()].flatMap(({ type }) => groupNameOf(type) ?? []);
}

/** The groups as a graph of their own, in which each is fed by those that it holds. */
function containment(groups: Groups): Nodes {
  const wires = (nodes: Nodes): Record<string, string> =>
    Object.fromEntries(groupsIn(nodes).map((name) => [name, name]));
  return new Map([...groups].map(([name, { nodes }]) => [name, { type: "", params: {}, inputs: wires(nodes) }]));
}

/** The groups that some nodes need, however deep. */
export function groupsBehind(groups: Groups = new Map(), nodes: Nodes): Groups {
  const needed = upstreamOf(containment(groups), ...groupsIn(nodes));
  return new Map([...groups].filter(([name]) => needed.has(name)));
}

export function tooMany(): string {
  return `With its groups expanded, the graph would pass the limit of ${counted(LIMITS.nodes, "node")}. Use fewer instances.`;
}

/** Counts without expanding. Each group comes after those that it holds. */
export function extentsOf(groups: Groups): Map<string, Extent> {
  const extents = new Map<string, Extent>();
  for (const name of topologyOf(containment(groups)).order) {
    let [size, depth] = [0, 1];
    let fault: string | undefined;
    for (const { type } of groups.get(name)?.nodes.values() ?? []) {
      const held = groupNameOf(type) ?? "";
      const inner = extents.get(held);
      if (groups.has(held) && !inner) {
        fault ??= `The group \`${held}\` contains itself. Remove its instance from \`${name}\`.`;
      }
      fault ??= inner?.fault;
      size += inner?.size ?? 1;
      depth = Math.max(depth, 1 + (inner?.depth ?? 0));
    }
    if (depth > LIMITS.nesting) fault ??= `Its groups nest deeper than the limit of ${LIMITS.nesting}. Ungroup some.`;
    if (size > LIMITS.nodes) fault ??= tooMany();
    // An empty group counts too, or there would be no limit to the instances of it.
    extents.set(name, { size: Math.max(size, 1), depth, fault });
  }
  return extents;
}
