import {
  emptyDocument,
  freeId,
  type GraphDocument,
  type NodeRecord,
  type Position,
  splitRef,
} from "../../graph/document.ts";
import { store } from "../state/store.ts";
import { withPlaces } from "./arrange.ts";
import { around, positionOf, rectangleOf } from "./metrics.ts";

/** The selected nodes as a graph of their own. Their wires from other nodes stay, for a paste into the same graph. */
export function selectedPart(): GraphDocument {
  const nodes = new Map([...store.evaluation.document.nodes].filter(([id]) => store.selection.nodes.includes(id)));
  return { ...emptyDocument, nodes };
}

/** Adds a copy of some nodes, under free ids, and selects it. Without a place it goes a little off where they were. */
export function pasteNodes(part: GraphDocument, place?: Position): void {
  const { catalogue, document } = store.evaluation;
  const copied = withPlaces(catalogue, part).nodes;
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
  store.apply((before) => ({ ...before, nodes }));
  store.select({ nodes: [...ids.values()] });
}
