import {
  emptyDocument,
  type GraphDocument,
  type Group,
  memberRef,
  rootOf,
  type Surroundings,
  splitMember,
} from "../document.ts";
import { type Edit, setParams, together } from "../edits.ts";
import { GraphError } from "../errors.ts";
import { type Catalogue, own } from "../node.ts";
import { refFault } from "../wiring.ts";
import { boundaryIds, fromBoundary, withBoundary } from "./boundary.ts";
import { paramAt, withGroups } from "./definition.ts";
import { inward, type Level, levelsOf, outward } from "./levels.ts";
import { changeGroup, rewriteMembers } from "./members.ts";
import { groupsBehind, groupsIn } from "./nesting.ts";
import { keysFor } from "./settings.ts";

/**
 * Makes an edit of the file from one of the inside of an instance, which changes the definition that all instances
 * share. Only a parameter that an instance has set for itself is changed on that instance.
 */
export function editInside(catalogue: Catalogue, path: readonly string[], edit: Edit): Edit {
  return (file) => {
    const levels = levelsOf(file, path);
    const level = levels.at(-1);
    if (!level) return edit(file);
    const { name, group } = level;
    const later: Edit[] = [];
    const inside: GraphDocument = {
      ...file,
      nodes: withBoundary(group),
      notes: group.notes,
      output: file.output && inward(levels, file.output),
      pinned: file.pinned.map((ref) => inward(levels, ref)),
      surroundings: surroundingsOf(file, levels, later),
    };
    const { nodes, notes, output, pinned, surroundings: _, ...rest } = edit(inside);

    const wired = nodes === inside.nodes ? group : fromBoundary(group, nodes);
    const edited = notes === group.notes ? wired : { ...wired, notes };
    const after = levels.with(-1, { ...level, group: edited });
    const isOwn = (ref: string): boolean => !boundaryIds(group).includes(rootOf(ref));
    const lifted = {
      ...rest,
      nodes: file.nodes,
      notes: file.notes,
      output: output && output !== inside.output && isOwn(output) ? outward(after, output) : file.output,
      pinned:
        pinned === inside.pinned
          ? file.pinned
          : pinned.filter(isOwn).map((ref) => file.pinned[inside.pinned.indexOf(ref)] ?? outward(after, ref)),
      groups: edited === group ? rest.groups : new Map(rest.groups).set(name, edited),
    };
    const isNested = groupsIn(edited.nodes).length > groupsIn(group.nodes).length;
    if (isNested && groupsBehind(lifted.groups, edited.nodes).has(name)) {
      throw new GraphError(`That would put the group \`${name}\` inside itself. Leave the group first.`);
    }
    if (hasLost(group, edited)) later.push(forgetLost(catalogue, name));
    const before = new Map(Object.entries(file));
    const isSame = Object.entries(lifted).every(([key, value]) => before.get(key) === value);
    return together(...later)(isSame ? file : lifted);
  };
}

/** Gathers in `later` what has to be done to the file once the edit is lifted. */
function surroundingsOf(file: GraphDocument, levels: readonly Level[], later: Edit[]): Surroundings {
  const { name, group } = levels[levels.length - 1];
  const inGroup =
    (holder: string, edit: Edit): Edit =>
    (document) =>
      changeGroup(holder, ({ nodes }) => ({ nodes: edit({ ...document, nodes }).nodes }))(document);
  return {
    claims(path, param, value) {
      if (path.startsWith("/")) {
        later.push(setParams(path.slice(1), { [param]: value }));
        return true;
      }
      const ref = memberRef(path, param);
      for (const [depth, { id, record }] of levels.entries()) {
        const key = [...levels.slice(depth + 1).map((each) => each.id), ref].join("/");
        const held = keysFor(file.groups, record.type, key).find((each) => own(record.params, each.key) !== undefined);
        if (!held) continue;
        const set = setParams(id, { [held.key]: value });
        later.push(depth === 0 ? set : inGroup(levels[depth - 1].name, set));
        return true;
      }
      // Those that one parameter stands for stay equal.
      const linked = Object.values(group.params).find((targets) => targets.includes(ref)) ?? [];
      for (const [id, member] of linked.filter((each) => each !== ref).map(splitMember)) {
        if (group.nodes.has(id)) later.push(inGroup(name, setParams(id, { [member]: value })));
      }
      return false;
    },
    moved(rewrite) {
      later.push(rewriteMembers(name, (member) => (member.includes(".") ? rewrite(member) : [member])));
    },
  };
}

function hasLost(before: Group, after: Group): boolean {
  return [...before.nodes].some(([id, { type }]) => after.nodes.get(id)?.type !== type);
}

/** Drops the mentions of what a group no longer holds. */
function forgetLost(base: Catalogue, name: string): Edit {
  return (file) => {
    const catalogue = withGroups(base, file.groups);
    const { nodes } = file.groups?.get(name) ?? emptyDocument;
    return rewriteMembers(name, (member, side) => {
      const isUnknown = nodes.has(rootOf(member)) && !catalogue.has(nodes.get(rootOf(member))?.type ?? "");
      const isThere = side === "outlet" ? !refFault(catalogue, nodes, member) : paramAt(catalogue, nodes, member);
      return isThere || isUnknown || !member.includes(".") ? [member] : [];
    })(file);
  };
}
