import { type GraphDocument, type Group, groupNameOf, groupOf, type NodeRecord, splitMember } from "../document.ts";
import { own } from "../node.ts";

/** One of the instances on the way into a group. */
export interface Level {
  readonly id: string;
  /** As the file, or the group before, holds it. */
  readonly record: NodeRecord;
  readonly name: string;
  readonly group: Group;
}

/** The instances that a path goes through, as far as they exist. */
export function levelsOf(file: GraphDocument, path: readonly string[]): Level[] {
  const levels: Level[] = [];
  for (const id of path) {
    const record = (levels.at(-1)?.group ?? file).nodes.get(id);
    const [name, group] = [groupNameOf(record?.type), groupOf(file.groups, record)];
    if (!record || !group || name === undefined) break;
    levels.push({ id, record, name, group });
  }
  return levels;
}

/** A ref of the file, as it is written inside the last level. What lies outside starts with a slash. */
export function inward(levels: readonly Level[], ref: string): string {
  let inner: string | null | undefined = ref;
  for (const { id, group } of levels) {
    const [root, member] = splitMember(inner);
    inner = root !== id ? undefined : member.includes(".") ? member : own(group.outputs, member);
    if (!inner) return `/${ref}`;
  }
  return inner;
}

/** The other way. Where a group gives the output, the ref names that port. */
export function outward(levels: readonly Level[], ref: string): string {
  if (ref.startsWith("/")) return ref.slice(1);
  return levels.reduceRight((inner, { id, group: { outputs } }) => {
    const port = Object.keys(outputs).find((name) => outputs[name] === inner);
    return port === undefined ? `${id}/${inner}` : `${id}.${port}`;
  }, ref);
}
