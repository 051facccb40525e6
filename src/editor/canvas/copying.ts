import {
  emptyDocument,
  type GraphDocument,
  type NodeRecord,
  type Nodes,
  type Position,
  splitRef,
} from "../../graph/document.ts";
import { isBoundary } from "../../graph/groups/boundary.ts";
import { withGroups } from "../../graph/groups/definition.ts";
import { adopted, retyped } from "../../graph/groups/library.ts";
import { groupsBehind } from "../../graph/groups/nesting.ts";
import { store } from "../state/store.ts";
import { withPlaces } from "./arrange.ts";
import { around, positionOf, rectangleOf } from "./metrics.ts";

/** The selected nodes, but for a group's Inputs and Outputs, which cannot be copied or removed. */
export function selectedIds(): string[] {
  const { nodes } = store.evaluation.document;
  return store.selection.nodes.filter((id) => !isBoundary(nodes.get(id) ?? { type: "" }));
}

/** The selected nodes as a graph of their own, with the groups that they need. Their wires from other nodes stay, for a paste into the same graph. */
export function selectedPart(): GraphDocument {
  const ids = new Set(selectedIds());
  const nodes = new Map([...store.evaluation.document.nodes].filter(([id]) => ids.has(id)));
  return { ...emptyDocument, nodes, groups: groupsBehind(store.document.groups, nodes) };
}

/** An id for each copy: its own if that is free, or else its stem with the next free number. */
function freeIds(nodes: Nodes, wanted: Iterable<string>): Map<string, string> {
  const taken = new Set(nodes.keys());
  // Counting from the start for each of ten thousand copies would take a minute.
  const counts = new Map<string, number>();
  const ids = new Map<string, string>();
  for (const id of wanted) {
    const stem = id.replace(/(?<=\D)\d+$/, "");
    let free = id;
    for (let n = counts.get(stem) ?? 1; taken.has(free); counts.set(stem, ++n)) free = n === 1 ? stem : `${stem}${n}`;
    taken.add(free);
    ids.set(id, free);
  }
  return ids;
}

/** Adds a copy of some nodes, under free ids, and selects it. Without a place it goes a little off where they were. */
export function pasteNodes(part: GraphDocument, place?: Position): void {
  const { document } = store.evaluation;
  const placed = withPlaces(store.whole.catalogue, part);
  const { groups, names } = adopted(document.groups, groupsBehind(placed.groups, placed.nodes));
  const catalogue = withGroups(store.whole.catalogue, groups);
  const copied = retyped(placed.nodes, names);
  const box = around([...copied.values()].map((record) => rectangleOf(catalogue, record)));
  if (!box) return;
  const [dx, dy] = place ? [place[0] - box.left, place[1] - box.top] : [32, 32];

  const ids = freeIds(document.nodes, copied.keys());
  const rewired = ({ inputs }: NodeRecord): NodeRecord["inputs"] =>
    Object.fromEntries(
      Object.entries(inputs).flatMap(([input, from]) => {
        const [source, port] = splitRef(from);
        return ids.has(source) || document.nodes.has(source) ? [[input, `${ids.get(source) ?? source}.${port}`]] : [];
      }),
    );
  const added = [...copied].map(([id, record]): [string, NodeRecord] => {
    const [x, y] = positionOf(record);
    return [ids.get(id) ?? id, { ...record, inputs: rewired(record), at: [Math.round(x + dx), Math.round(y + dy)] }];
  });
  store.apply((before) => ({ ...before, groups, nodes: new Map([...before.nodes, ...added]) }));
  if (store.evaluation.document === document) return;
  store.select({ nodes: [...ids.values()].filter((id) => store.evaluation.document.nodes.has(id)) });
}
