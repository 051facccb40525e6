import { Subject } from "rxjs";
import { freeId, groupNameOf, typeOfGroup } from "../../graph/document.ts";
import { changeNode, moveNodes } from "../../graph/edits.ts";
import { groupNodes, ungroup } from "../../graph/groups/grouping.ts";
import { removeIfUnused, usesOf } from "../../graph/groups/library.ts";
import type { Command } from "../commands.ts";
import { focusedNode, store } from "../state/store.ts";
import { selectedIds } from "./copying.ts";
import { around, overlap, positionOf, rectangleOf } from "./metrics.ts";

/** The one selected node, if it is an instance of a group that the file has. */
function selectedInstance(): { id: string; name: string } | undefined {
  const id = focusedNode(store.selection) ?? "";
  const name = groupNameOf(store.evaluation.document.nodes.get(id)?.type);
  return name !== undefined && store.document.groups?.has(name) ? { id, name } : undefined;
}

function onInstance(label: string, keys: Command["keys"], run: (id: string, name: string) => void): Command {
  return {
    label,
    keys,
    enabled: () => selectedInstance() !== undefined,
    run() {
      const instance = selectedInstance();
      if (instance) run(instance.id, instance.name);
    },
  };
}

function groupSelected(): void {
  const { catalogue, document } = store.evaluation;
  const name = freeId(document.groups ?? new Set(), "group");
  const id = freeId(document.nodes, name);
  store.apply(groupNodes(catalogue, selectedIds(), name, id, name.replace("group", "Group ").trim()));
  if (store.evaluation.document.nodes.has(id)) store.reveal(id);
}

/** If the freed nodes cover others, those to the right of the instance make way. */
function ungroupInPlace(id: string, name: string): void {
  const { catalogue, document: before } = store.evaluation;
  const others = [...before.nodes].filter(([each]) => each !== id);
  const instance = before.nodes.get(id);
  store.inOneStep(() => {
    store.apply(ungroup(id));
    const freed = [...store.evaluation.document.nodes].filter(([each]) => !before.nodes.has(each));
    const box = around(freed.map(([, record]) => rectangleOf(catalogue, record)));
    if (instance && box && others.some(([, record]) => overlap(box, rectangleOf(catalogue, record)))) {
      const { right } = rectangleOf(catalogue, instance);
      const after = others
        .map(([each, record]) => ({ each, at: positionOf(record) }))
        .filter(({ at }) => at[0] >= right);
      store.apply(moveNodes(new Map(after.map(({ each, at }) => [each, [at[0] + box.right - right, at[1]]]))));
    }
    store.applyToFile(removeIfUnused(name));
    store.select({ nodes: freed.map(([each]) => each) });
  });
}

function detach(id: string, name: string): void {
  store.apply((document) => {
    const groups = new Map(document.groups);
    const [group, copy] = [groups.get(name), freeId(groups, name)];
    if (group) groups.set(copy, { ...group, title: `${group.title ?? name} ${copy.slice(name.length)}` });
    return changeNode(id, () => ({ type: typeOfGroup(copy) }))({ ...document, groups });
  });
}

/** Goes out to the level with this many instances around it, and to the instance that was entered from there. */
export function leaveTo(depth: number): void {
  const { path } = store.state;
  if (depth < path.length) store.reveal(`/${path.slice(0, depth + 1).join("/")}`);
}

/** Asks for the field that holds the title of the group in the inspector. */
export const renamings = new Subject<void>();

export const groupCommands = {
  group: { label: "Group", keys: ["Mod+G"], enabled: () => selectedIds().length > 0, run: groupSelected },
  enter: onInstance("Enter the group", ["Enter"], (id) => store.enter([...store.state.path, id])),
  leave: {
    label: "Leave the group",
    keys: ["U"],
    enabled: () => store.state.path.length > 0,
    run: () => leaveTo(store.state.path.length - 1),
  },
  rename: onInstance("Rename the group", ["F2"], () => renamings.next()),
  ungroup: onInstance("Ungroup", ["Mod+Shift+G"], ungroupInPlace),
  detach: {
    ...onInstance("Detach from the other instances", undefined, detach),
    enabled: () => usesOf(store.document, selectedInstance()?.name ?? "") > 1,
  },
} satisfies Record<string, Command>;
