import { mix } from "../../geometry/bernstein.ts";
import type { Position } from "../../graph/document.ts";
import { type Edit, moveNodes } from "../../graph/edits.ts";
import type { Wire } from "../../graph/wiring.ts";
import { drag, within } from "../pointer.ts";
import { store } from "../state/store.ts";
import { insertion } from "./building.ts";
import type { Camera } from "./camera.ts";
import {
  inputPosition,
  outputPosition,
  overlap,
  positionOf,
  type Rectangle,
  rectangleOf,
  wirePoints,
} from "./metrics.ts";
import { targetWire } from "./transient.ts";

function adds({ shiftKey, ctrlKey, metaKey }: PointerEvent): boolean {
  return shiftKey || ctrlKey || metaKey;
}

/** Moves the selected nodes by an offset from where they are now. */
export function mover(): (dx: number, dy: number) => Edit {
  const starts = store.selection.nodes.map((id) => ({ id, at: positionOf(store.evaluation.document.nodes.get(id)) }));
  return (dx, dy) =>
    moveNodes(new Map(starts.map(({ id, at }) => [id, [Math.round(at[0] + dx), Math.round(at[1] + dy)]])));
}

/** A press on a node selects it, and a drag moves all that is selected. Let go over a wire, a loose node goes into it. */
export function dragNodes(down: PointerEvent, id: string, camera: Camera): void {
  const { nodes } = store.selection;
  const wasSelected = nodes.includes(id);
  if (!wasSelected) store.select({ nodes: adds(down) ? [...nodes, id] : [id] });
  const moveBy = mover();
  drag(down, {
    move: ({ clientX, clientY }) => {
      store.apply(moveBy((clientX - down.clientX) / camera.scale, (clientY - down.clientY) / camera.scale), down);
      const wire = store.selection.nodes.length === 1 ? wireUnder(id) : undefined;
      if (wire || targetWire.value) targetWire.next(wire);
    },
    end: (moved) => {
      const { catalogue, document } = store.evaluation;
      const insert = targetWire.value && insertion(catalogue, document.nodes, id, targetWire.value);
      if (insert) store.apply(insert, down);
      if (targetWire.value) targetWire.next(undefined);
      if (!moved && wasSelected) store.select({ nodes: adds(down) ? nodes.filter((other) => other !== id) : [id] });
    },
    cancel: () => {
      store.cancel(down);
      targetWire.next(undefined);
    },
  });
}

/** A wire that passes behind a node, and that the node could go into, if it feeds nothing yet. */
function wireUnder(id: string): Wire | undefined {
  const { catalogue, document, topology } = store.evaluation;
  const { nodes } = document;
  const record = nodes.get(id);
  if (!record || topology.readers.get(id)?.length) return undefined;
  const card = rectangleOf(catalogue, record);
  const passesBehind = ({ from, node, input }: Wire): boolean => {
    const [start, end] = [outputPosition(catalogue, nodes, from), inputPosition(catalogue, nodes, node, input)];
    if (!start || !end) return false;
    const points = wirePoints(start, end);
    return Array.from({ length: 15 }, (_, i) => pointOn(points, (i + 1) / 16)).some(([x, y]) =>
      overlap(card, { left: x, right: x, top: y, bottom: y }),
    );
  };
  return [...nodes]
    .flatMap(([node, { inputs }]) => Object.entries(inputs).map(([input, from]) => ({ from, node, input })))
    .find((wire) => wire.node !== id && passesBehind(wire) && insertion(catalogue, nodes, id, wire));
}

function pointOn(points: readonly Position[], s: number): Position {
  if (points.length === 1) return points[0];
  return pointOn(
    points.slice(1).map(([x, y], i) => [mix(points[i][0], x, s), mix(points[i][1], y, s)]),
    s,
  );
}

/** A drag on the bare canvas selects the nodes that its box touches, and a click selects none. */
export function selectByBox(down: PointerEvent, pane: HTMLElement, camera: Camera): void {
  const before = store.selection;
  const kept = adds(down) ? before.nodes : [];
  const box = Object.assign(document.createElement("div"), { className: "selection-box" });
  const corners = (a: Position, b: Position): Rectangle => ({
    left: Math.min(a[0], b[0]),
    top: Math.min(a[1], b[1]),
    right: Math.max(a[0], b[0]),
    bottom: Math.max(a[1], b[1]),
  });
  drag(down, {
    move: (event) => {
      const { left, top, right, bottom } = corners(within(pane, down), within(pane, event));
      Object.assign(box.style, {
        left: `${left}px`,
        top: `${top}px`,
        width: `${right - left}px`,
        height: `${bottom - top}px`,
      });
      if (!box.isConnected) pane.append(box);
      const area = corners(
        camera.placeAt([down.clientX, down.clientY]),
        camera.placeAt([event.clientX, event.clientY]),
      );
      const { catalogue, document } = store.evaluation;
      const touched = [...document.nodes]
        .filter(([, record]) => overlap(area, rectangleOf(catalogue, record)))
        .map(([id]) => id);
      store.select({ nodes: [...new Set([...kept, ...touched])] });
    },
    end: (moved) => {
      box.remove();
      if (!moved) store.select({ nodes: kept });
    },
    cancel: () => {
      box.remove();
      store.select(before);
    },
  });
}
