/** Edits to the file's set of groups. */
import {
  freeId,
  type GraphDocument,
  type Group,
  type Groups,
  groupNameOf,
  type Nodes,
  typeOfGroup,
} from "../document.ts";
import type { Edit } from "../edits.ts";
import { sameData } from "../values.ts";
import { extentsOf, groupsIn } from "./nesting.ts";

/** Some nodes, with their instances turned to the groups' new names. */
export function retyped(nodes: Nodes, names: ReadonlyMap<string, string>): Nodes {
  return new Map(
    [...nodes].map(([id, record]) => {
      const name = names.get(groupNameOf(record.type) ?? "");
      return [id, name === undefined ? record : { ...record, type: typeOfGroup(name) }];
    }),
  );
}

/** All but where things stand. */
function essenceOf({ title, help, inputs, params, outputs, nodes }: Group): unknown {
  const sorted = Object.entries(inputs).map(([name, targets]) => [name, targets.toSorted()]);
  const records = [...nodes].map(([id, node]) => [id, node.type, node.inputs, node.params]);
  return [title, help, sorted, params, outputs, records];
}

/** The name of the file's group that is the same as this one; of several, its namesake. */
export function twinOf(groups: Groups | undefined, name: string, group: Group): string | undefined {
  const essence = essenceOf(group);
  const twins = [...(groups ?? [])].flatMap(([each, other]) => (sameData(essenceOf(other), essence) ? [each] : []));
  return twins.includes(name) ? name : twins.at(0);
}

/** A file's groups with some from elsewhere, and the name that each of those has now: its twin's, its own, or a free one. */
export function adopted(
  own: Groups | undefined,
  others: Groups,
): { groups?: Groups; names: ReadonlyMap<string, string> } {
  const groups = new Map(own);
  const names = new Map<string, string>();
  for (const name of extentsOf(others).keys()) {
    const given = others.get(name);
    if (!given) continue;
    const free = freeId(groups, name);
    const group = { ...given, nodes: retyped(given.nodes, names) };
    names.set(name, twinOf(own, name, group) ?? free);
    if (names.get(name) === free) groups.set(free, group);
  }
  return { groups: groups.size === (own?.size ?? 0) ? own : groups, names };
}

/** The new name must be valid and free. */
export function renameGroup(from: string, to: string): Edit {
  const names = new Map([[from, to]]);
  return (document) => ({
    ...document,
    nodes: retyped(document.nodes, names),
    groups: new Map(
      [...(document.groups ?? [])].map(([name, group]) => [
        names.get(name) ?? name,
        { ...group, nodes: retyped(group.nodes, names) },
      ]),
    ),
  });
}

/** The group of each instance, in the file and in its definitions. */
export function groupsUsed({ nodes, groups }: GraphDocument): string[] {
  return [nodes, ...[...(groups?.values() ?? [])].map((group) => group.nodes)].flatMap(groupsIn);
}

/** How many nodes of the file, and of its definitions, are instances of a group. */
export function usesOf(document: GraphDocument, name: string): number {
  return groupsUsed(document).filter((each) => each === name).length;
}

/** Removes a definition, unless it still has an instance. */
export function removeIfUnused(name: string): Edit {
  return (document) =>
    usesOf(document, name) > 0
      ? document
      : { ...document, groups: new Map([...(document.groups ?? [])].filter(([each]) => each !== name)) };
}
