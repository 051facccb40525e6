import { html, type TemplateResult } from "lit";
import { setWire } from "../../graph/edits.ts";
import { outcomeOf } from "../../graph/evaluator.ts";
import { NEW_PORT } from "../../graph/groups/boundary.ts";
import { inletOf, own } from "../../graph/node.ts";
import { untyped } from "../../graph/ports.ts";
import { nameOfType } from "../../graph/values.ts";
import { definitionOf, refusalOf, type Wire } from "../../graph/wiring.ts";
import type { Command } from "../commands.ts";
import { openMenu } from "../controls/menu.ts";
import { below } from "../controls/popover.ts";
import { store } from "../state/store.ts";
import { describe, labelOf } from "../text.ts";
import { searchToConnect } from "./adding.ts";
import { pendingSocket, type Socket, wireBetween } from "./transient.ts";
import { connect, wiresTo } from "./wiring-flow.ts";

export type Emit = (signal: never) => unknown;

/** What an output carries now: "12 points, 2D, closed". */
export function carriedBy(ref: string): string {
  const { value, error } = outcomeOf(store.evaluation, ref);
  return error ? `No value. ${error.message}` : describe(value);
}

/** A socket, which registers itself with Rete's connection plugin, and opens a menu of wires for the keyboard. */
export function socketOf(socket: Socket, emit: Emit, focusable: boolean): TemplateResult {
  const { node, side, port } = socket;
  const { catalogue, document } = store.evaluation;
  const definition = definitionOf(catalogue, document.nodes, node);
  const declared = definition && (side === "input" ? inletOf(definition, port) : own(definition.outputs, port));
  const from = side === "input" ? own(document.nodes.get(node)?.inputs ?? {}, port) : `${node}.${port}`;
  const wanted = declared === untyped ? "anything" : (declared?.types.map(nameOfType).join(" or ") ?? "nothing");
  const isNew = declared === untyped && port === NEW_PORT;
  const pending = pendingSocket.value;
  const wire = pending && wireBetween(pending, socket);
  const isOrigin = pending?.node === node && pending.side === side && pending.port === port;
  const look = !pending || isOrigin ? "" : wire && !refusalOf(catalogue, document.nodes, wire) ? "fits" : "refuses";
  return html`<rete-ref
    class=${`socket ${side} ${look} ${from === undefined || isNew ? "free" : ""}`}
    role="button"
    tabindex=${focusable ? 0 : -1}
    aria-haspopup="menu"
    aria-label=${`${labelOf(port)} ${side} of ${node}${side === "input" && from !== undefined ? `, wired from ${from}` : ""}`}
    data-socket=${`${side}:${node}.${port}`}
    data-type=${declared && declared !== untyped ? declared.types[0] : "unknown"}
    data-tip=${isNew ? "A wire here gives the group another port" : from === undefined ? `Takes ${wanted}${declared?.optional ? ", and may stay unwired" : ""}` : carriedBy(from)}
    .data=${{ type: "socket", side, key: port, nodeId: node }}
    .emit=${emit}
    @keydown=${(event: KeyboardEvent) => onKey(event, socket)}
  ></rete-ref>`;
}

function onKey(event: KeyboardEvent, socket: Socket): void {
  if (event.key !== "Enter" && event.key !== " ") return;
  event.preventDefault();
  event.stopPropagation();
  const { catalogue, document } = store.evaluation;
  const screen = below(event.currentTarget);
  const isInput = socket.side === "input";
  const offer = (wire: Wire): Command => ({
    label: isInput ? `Wire from \`${wire.from}\`` : `Wire to \`${wire.node}.${wire.input}\``,
    enabled: () =>
      document.nodes.get(wire.node)?.inputs[wire.input] !== wire.from && !refusalOf(catalogue, document.nodes, wire),
    run: () => connect(wire),
  });
  const unwire: Command = {
    label: "Unwire",
    enabled: () => isInput && document.nodes.get(socket.node)?.inputs[socket.port] !== undefined,
    run: () => store.apply(setWire(socket.node, socket.port, undefined)),
  };
  const wires = [...document.nodes.keys()].flatMap((node) => wiresTo(socket, node));
  openMenu("Wires", screen, [
    wires.map(offer),
    [{ label: "Wire a new node…", run: () => searchToConnect(socket, { screen }) }, unwire],
  ]);
}
