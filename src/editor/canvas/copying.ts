import {
  emptyDocument,
  freeId,
  type GraphDocument,
  type NodeRecord,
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

  const nodes = new Map(document.nodes);
  const ids = new Map<string, string>();
  for (const [id, record] of copied) {
    const free = nodes.has(id) ? freeId(nodes, id.replace(/(?<=\D)\d+$/, "")) : id;
    ids.set(id, free);
    nodes.set(free, record);
  }
  const rewired = ({ inputs }: NodeRecord): NodeRecord["inputs"] =>
    Object.fromEntries(
      Object.entries(inputs).flatMap(([input, from]) => {
        const [source, port] = splitRef(from);
        return ids.has(source) || document.nodes.has(source) ? [[input, `${ids.get(source) ?? source}.${port}`]] : [];
      }),
    );
  for (const [id, record] of copied) {
    const [x, y] = positionOf(record);
    nodes.set(ids.get(id) ?? id, { ...record, inputs: rewired(record), at: [Math.round(x + dx), Math.round(y + dy)] });
  }
  const added = [...nodes].slice(document.nodes.size);
  store.apply((before) => ({ ...before, groups, nodes: new Map([...before.nodes, ...added]) }));
  store.select({ nodes: [...ids.values()].filter((id) => store.evaluation.document.nodes.has(id)) });
}
