import { nodeOfRef, type Position } from "../../graph/document.ts";
import { type Edit, setWire, together } from "../../graph/edits.ts";
import { inletOf, type NodeDefinition } from "../../graph/node.ts";
import { untyped } from "../../graph/ports.ts";
import { definitionOf, outputType, type Wire } from "../../graph/wiring.ts";
import type { ScreenPoint } from "../controls/popover.ts";
import { focusedNode, store } from "../state/store.ts";
import {
  canReplace,
  createNode,
  idFor,
  inletFor,
  insertion,
  outletFor,
  passageOf,
  replaceNode,
  wireObvious,
} from "./building.ts";
import { CARD, GAP, layoutOf, overlap, rectangleOf } from "./metrics.ts";
import { openSearch } from "./search.ts";
import type { Socket } from "./transient.ts";

/** Where the search opens, and where the chosen node goes: without a place, beside the selected or the last node. */
export interface Spot {
  readonly screen: ScreenPoint;
  readonly place?: Position;
}

/** The first place at or below the wanted one where a new node covers no other. */
function freePlace(definition: NodeDefinition, wanted: Position | undefined): Position {
  const { catalogue, document } = store.evaluation;
  const taken = [...document.nodes.values()].map((record) => rectangleOf(catalogue, record));
  const neighbour = taken[[...document.nodes.keys()].indexOf(focusedNode(store.selection) ?? "")] ?? taken.at(-1);
  const [left, start] = wanted ?? (neighbour ? [neighbour.right + GAP.across, neighbour.top] : [0, 0]);
  const { height } = layoutOf(catalogue, { type: definition.type, params: {}, inputs: {} });
  let top = start;
  for (const other of taken.sort((a, b) => a.top - b.top)) {
    if (overlap(other, { left, top, right: left + CARD.width, bottom: top + height })) top = other.bottom + GAP.down;
  }
  return [Math.round(left), Math.round(top)];
}

function add(
  definition: NodeDefinition,
  place: Position | undefined,
  connect?: (id: string) => Edit,
  near = focusedNode(store.selection),
): void {
  const { catalogue, document } = store.evaluation;
  const id = idFor(document.nodes, definition);
  const steps = [createNode(id, definition, freePlace(definition, place)), ...(connect ? [connect(id)] : [])];
  store.apply(together(...steps, wireObvious(catalogue, id, near)));
  store.reveal(id);
}

export function searchToAdd({ screen, place }: Spot): void {
  openSearch({ at: screen, title: "Add a node", choose: (definition) => add(definition, place) });
}

/** Offers the nodes that fit a socket, and connects the choice. */
export function searchToConnect(socket: Socket, { screen, place }: Spot): void {
  const { catalogue, document } = store.evaluation;
  if (socket.side === "output") {
    const from = `${socket.node}.${socket.port}`;
    const type = outputType(catalogue, document.nodes, from);
    const inlet = (definition: NodeDefinition): string =>
      (type ? inletFor(definition, type) : Object.keys(definition.inputs)[0]) ?? "";
    const choose = (definition: NodeDefinition): void =>
      add(definition, place && [place[0], place[1] - 92], (id) => setWire(id, inlet(definition), from), socket.node);
    openSearch({
      at: screen,
      title: type ? `Add a node that takes ${type}` : "Add a node",
      fits: (definition) => inlet(definition) !== "",
      choose,
    });
    return;
  }
  const target = definitionOf(catalogue, document.nodes, socket.node);
  const port = target && inletOf(target, socket.port);
  const outlet = (definition: NodeDefinition): string | undefined => port && outletFor(definition, port);
  const choose = (definition: NodeDefinition): void =>
    add(
      definition,
      place && [place[0] - CARD.width, place[1] - 92],
      (id) => setWire(socket.node, socket.port, `${id}.${outlet(definition)}`),
      socket.node,
    );
  openSearch({
    at: screen,
    title: port === untyped ? "Add a node" : `Add a node that gives ${port?.types[0]}`,
    fits: (definition) => outlet(definition) !== undefined,
    choose,
  });
}

export function searchToInsert(wire: Wire, { screen, place }: Spot): void {
  const { catalogue, document } = store.evaluation;
  const insert =
    (id: string): Edit =>
    (edited) =>
      insertion(store.evaluation.catalogue, edited.nodes, id, wire)?.(edited) ?? edited;
  openSearch({
    at: screen,
    title: "Insert a node into the wire",
    fits: (definition) => passageOf(catalogue, document.nodes, definition, wire) !== undefined,
    choose: (definition) => add(definition, place, insert, nodeOfRef(wire.from)),
  });
}

export function searchToReplace(id: string, at: ScreenPoint): void {
  openSearch({
    at,
    title: `Replace ${id} with`,
    fits: (definition) => canReplace(store.evaluation, id, definition),
    choose: (definition) => store.apply(replaceNode(store.evaluation, id, definition)),
  });
}
