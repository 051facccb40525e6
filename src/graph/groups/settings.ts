/**
 * An instance's `params` hold two kinds of key: the name of a parameter of its group, such as `order`, and the path to
 * any parameter inside, such as `arcs.degree`. Where both reach one parameter, the narrower one holds.
 */
import {
  type Group,
  type Groups,
  groupNameOf,
  memberRef,
  type NodeRecord,
  type Nodes,
  splitMember,
  type Targets,
} from "../document.ts";
import { own } from "../node.ts";

type Params = NodeRecord["params"];

interface Key {
  readonly key: string;
  /** Whether it reaches nothing else. */
  readonly alone: boolean;
}

/** The keys by which a node of a type can set what `key` names: from that one itself to the widest. */
export function keysFor(groups: Groups | undefined, type: string | undefined, key: string): Key[] {
  const group = groups?.get(groupNameOf(type) ?? "");
  if (!group || !key.includes(".")) return [{ key, alone: true }];
  const [id, member] = splitMember(key);
  const inner = keysFor(groups, group.nodes.get(id)?.type, member).map((each) => ({
    ...each,
    key: memberRef(id, each.key),
  }));
  const named = Object.entries(group.params).flatMap(([name, targets]) => {
    const reached = inner.find((each) => targets.includes(each.key));
    return reached ? [{ key: name, alone: reached.alone && targets.length === 1 }] : [];
  });
  return [...inner, ...named];
}

/** A node's parameters with one more, under its plainest key, and without the narrower ones that would hide it. */
export function withSetting(
  groups: Groups | undefined,
  type: string,
  params: Params,
  key: string,
  value: unknown,
): Params {
  const plainest = keysFor(groups, type, key).findLast(({ alone }) => alone)?.key ?? key;
  const hides = (other: string): boolean =>
    other !== plainest && keysFor(groups, type, other).some((each) => each.key === plainest);
  return { ...Object.fromEntries(Object.entries(params).filter(([other]) => !hides(other))), [plainest]: value };
}

/** The nodes of a group as one instance has them: with its settings, and with its wires, which are left as they are. */
export function nodesOfInstance(group: Group, { params, inputs }: Pick<NodeRecord, "params" | "inputs">): Nodes {
  const nodes = new Map(group.nodes);
  const handDown = (field: "params" | "inputs", given: Params, named: Targets): void => {
    const entries = Object.entries(given).sort(([a], [b]) => Number(a.includes(".")) - Number(b.includes(".")));
    for (const [key, value] of entries) {
      for (const target of key.includes(".") ? [key] : (own(named, key) ?? [])) {
        const [id, member] = splitMember(target);
        const record = nodes.get(id);
        if (record) nodes.set(id, { ...record, [field]: { ...record[field], [member]: value } });
      }
    }
  };
  handDown("params", params, group.params);
  handDown("inputs", inputs, { ...group.params, ...group.inputs });
  return nodes;
}

/** What a node, or a node inside it, holds for a parameter. */
export function storedAt(groups: Groups | undefined, nodes: Nodes, ref: string): unknown {
  const [id, member] = splitMember(ref);
  const record = nodes.get(id);
  const group = groups?.get(groupNameOf(record?.type) ?? "");
  if (record && group && member.includes(".")) return storedAt(groups, nodesOfInstance(group, record), member);
  return record && own(record.params, member);
}
