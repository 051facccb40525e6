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
import { freePlaceFor } from "./free-place.ts";
import { CARD, FIRST_SOCKET, GAP, rectangleOf } from "./metrics.ts";
import { openSearch } from "./search.ts";
import type { Socket } from "./transient.ts";

/** Where the search opens, and where the chosen node goes: without a place, beside the selected or the last node. */
export interface Spot {
  readonly screen: ScreenPoint;
  readonly place?: Position;
}

/** A free place near the wanted one, or else beside the selected or the last node. */
function freePlace(definition: NodeDefinition, wanted: Position | undefined): Position {
  const { catalogue, document } = store.evaluation;
  const neighbour = document.nodes.get(focusedNode(store.selection) ?? "") ?? [...document.nodes.values()].at(-1);
  const beside = neighbour && rectangleOf(catalogue, neighbour);
  const at = wanted ?? (beside ? [beside.right + GAP.across, beside.top] : [0, 0]);
  return freePlaceFor(store.evaluation, rectangleOf(catalogue, { type: definition.type, params: {}, inputs: {}, at }));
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
      add(
        definition,
        place && [place[0], place[1] - FIRST_SOCKET],
        (id) => setWire(id, inlet(definition), from),
        socket.node,
      );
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
      place && [place[0] - CARD.width, place[1] - FIRST_SOCKET],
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
