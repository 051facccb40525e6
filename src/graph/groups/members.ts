/**
 * A member of a group is what the file can name on one of its instances: a port or a parameter, as `order`, or
 * something inside, as `arcs.degree`. When one is renamed or goes, every mention of it has to follow.
 */
import { type Group, groupNameOf, groupOf, memberRef, type NodeRecord, type Nodes, splitMember } from "../document.ts";
import { type Edit, together, withoutBlanks } from "../edits.ts";
import { GraphError } from "../errors.ts";
import { mapValues, sameData, sameValues } from "../values.ts";

/** Inputs and parameters share their names, and outputs have their own. */
export type Side = "inlet" | "outlet";
export type PortKind = "inputs" | "params" | "outputs";

export function changeGroup(name: string, change: (group: Group) => Partial<Group>): Edit {
  return (document) => {
    const group = document.groups?.get(name);
    if (!group) throw new GraphError(`The file has no group \`${name}\`.`);
    return { ...document, groups: new Map(document.groups).set(name, { ...group, ...change(group) }) };
  };
}

function withKeys<T>(
  entries: Readonly<Record<string, T>>,
  keysOf: (key: string) => readonly string[],
): Record<string, T> {
  return Object.fromEntries(
    Object.entries(entries).flatMap(([key, value]) => keysOf(key).map((each) => [each, value])),
  );
}

/** Replaces each mention of a group's members by what `rewrite` gives: another, several, or none. */
export function rewriteMembers(name: string, rewrite: (member: string, side: Side) => readonly string[]): Edit {
  return (document) => {
    const membersOf = (record: NodeRecord | undefined, member: string, side: Side): readonly string[] => {
      if (groupNameOf(record?.type) === name) return rewrite(member, side);
      const group = groupOf(document.groups, record);
      return group && member.includes(".") ? refsIn(group.nodes, member, side) : [member];
    };
    const refsIn = (nodes: Nodes, ref: string, side: Side): string[] => {
      const [id, member] = splitMember(ref);
      return membersOf(nodes.get(id), member, side).map((each) => (each === member ? ref : memberRef(id, each)));
    };
    const inRecord = (nodes: Nodes, record: NodeRecord): NodeRecord => {
      const keysOf = (key: string): readonly string[] => membersOf(record, key, "inlet");
      const wires = withoutBlanks(mapValues(record.inputs, (from) => refsIn(nodes, from, "outlet").at(0)));
      const [inputs, params] = [withKeys(wires, keysOf), withKeys(record.params, keysOf)];
      return sameValues(inputs, record.inputs) && sameValues(params, record.params)
        ? record
        : { ...record, inputs, params };
    };
    const inNodes = (nodes: Nodes): Nodes => new Map([...nodes].map(([id, record]) => [id, inRecord(nodes, record)]));

    const emptied: Edit[] = [];
    const inGroup = (own: string, group: Group): Group => {
      const follow = (ref: string): readonly string[] => refsIn(group.nodes, ref, "inlet");
      const params = mapValues(group.params, (targets, param) => {
        const left = targets.flatMap((ref) => (own === name ? rewrite(ref, "inlet") : follow(ref)));
        if (left.length === 0 && targets.length > 0) emptied.push(renamePort(own, "params", param, undefined));
        return left;
      });
      const inputs = mapValues(group.inputs, (targets) => targets.flatMap(follow));
      const outputs = mapValues(group.outputs, (from) => from && (refsIn(group.nodes, from, "outlet").at(0) ?? null));
      const nodes = inNodes(group.nodes);
      const isSame =
        sameData([inputs, params, outputs], [group.inputs, group.params, group.outputs]) &&
        [...nodes].every(([id, record]) => group.nodes.get(id) === record);
      return isSame ? group : { ...group, inputs, params, outputs, nodes };
    };
    const rewritten = {
      ...document,
      output: document.output && refsIn(document.nodes, document.output, "outlet").at(0),
      pinned: document.pinned.flatMap((ref) => refsIn(document.nodes, ref, "outlet").slice(0, 1)),
      nodes: inNodes(document.nodes),
      groups: new Map([...(document.groups ?? [])].map(([own, group]) => [own, inGroup(own, group)])),
    };
    return together(...emptied)(rewritten);
  };
}

/** The names that a new port or parameter cannot have. */
export function takenNames({ inputs, params, outputs }: Group, kind: PortKind): Set<string> {
  return new Set(Object.keys(kind === "outputs" ? outputs : { ...inputs, ...params }));
}

/** Renames a port or a parameter of a group, to a valid and free name; or removes it, with its wires and settings. */
export function renamePort(name: string, kind: PortKind, from: string, to: string | undefined): Edit {
  const renamed = (key: string): string[] => (key !== from ? [key] : to === undefined ? [] : [to]);
  return together(
    changeGroup(name, (group) => ({ [kind]: withKeys<unknown>(group[kind], renamed) })),
    rewriteMembers(name, (member, side) => ((side === "outlet") === (kind === "outputs") ? renamed(member) : [member])),
  );
}

/** Makes an inner parameter one of those that `param` stands for, which may be new; or of none. */
export function exposeParam(name: string, target: string, param: string | undefined): Edit {
  return (document) => {
    const before = document.groups?.get(name)?.params ?? {};
    const left = mapValues(before, (targets) => targets.filter((each) => each !== target));
    const isNew = param !== undefined && !Object.hasOwn(before, param);
    const params = param === undefined ? left : { ...left, [param]: [...(isNew ? [] : left[param]), target] };
    const emptied = Object.keys(params).filter((each) => params[each].length === 0);
    return together(
      // What an instance has set by its path shows from now on as the value of the new parameter.
      ...(isNew ? [rewriteMembers(name, (member) => [member === target ? param : member])] : []),
      changeGroup(name, () => ({ params })),
      ...emptied.map((each) => renamePort(name, "params", each, undefined)),
    )(document);
  };
}
