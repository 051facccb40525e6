import type { SocketData } from "rete-connection-plugin";
import { splitRef } from "../../graph/document.ts";
import { setWire } from "../../graph/edits.ts";
import { own } from "../../graph/node.ts";
import { refusalOf, type Wire } from "../../graph/wiring.ts";
import type { Gesture } from "../state/history.ts";
import { refuse } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { layoutOf } from "./metrics.ts";
import { pendingSocket, type Socket, wireBetween } from "./transient.ts";

/** Makes a wire, or says why not. */
export function connect(wire: Wire | undefined, gesture?: Gesture): boolean {
  const { catalogue, document } = store.evaluation;
  const refusal = wire
    ? refusalOf(catalogue, document.nodes, wire)
    : "A wire runs from an output, on the right of a node, to an input, on the left.";
  if (refusal) refuse(refusal);
  else if (wire) store.apply(setWire(wire.node, wire.input, wire.from), gesture);
  return !refusal;
}

/** The wires that could join a socket to a node: to its free inputs first. Those that would be refused come last. */
export function wiresTo(socket: Socket, node: string): Wire[] {
  const { catalogue, document } = store.evaluation;
  const record = document.nodes.get(node);
  if (!record) return [];
  const { inputs, outputs, params } = layoutOf(catalogue, record);
  const side = socket.side === "input" ? "output" : "input";
  const ports =
    side === "output"
      ? outputs
      : [...inputs, ...params.flatMap(([name, { kind }]) => (kind === "number" ? [name] : []))];
  const cost = (wire: Wire): number =>
    (refusalOf(catalogue, document.nodes, wire) ? 2 : 0) + (side === "input" && own(record.inputs, wire.input) ? 1 : 0);
  return ports.flatMap((port) => wireBetween(socket, { node, side, port }) ?? []).sort((a, b) => cost(a) - cost(b));
}

interface Surroundings {
  /** The node under the pointer. */
  nodeUnderPointer(): string | undefined;
  /** A new wire was let go over nothing. */
  droppedOnCanvas(socket: Socket): void;
}

/**
 * One wiring gesture, for Rete's connection plugin: a drag from socket to socket, or a click on each. It changes the
 * document and never Rete's own graph, which follows. A wire that is picked up at its input is moved, or removed.
 */
export class WiringFlow {
  private picked?: SocketData;
  private lifted?: Socket;
  private readonly surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
  }

  getPickedSocket(): SocketData | undefined {
    return this.picked;
  }

  async pick({ socket: data, event }: { socket: SocketData; event: "up" | "down" }): Promise<void> {
    const socket = { node: data.nodeId, side: data.side, port: data.key };
    const start = pendingSocket.value;
    if (!start) {
      if (event === "down") this.begin(data, socket);
    } else if (this.lifted && isSame(socket, this.lifted)) this.cancel();
    else if (!isSame(socket, start)) this.finish(wireBetween(start, socket));
    else if (event === "down") this.cancel();
  }

  drop(): void {
    const start = pendingSocket.value;
    if (!start) return;
    const node = this.surroundings.nodeUnderPointer();
    if (node !== undefined && node !== this.lifted?.node) {
      if (node === start.node) this.cancel();
      else this.finish(wiresTo(start, node)[0]);
      return;
    }
    this.end();
    if (!this.lifted) this.surroundings.droppedOnCanvas(start);
  }

  cancel(): void {
    store.cancel(this);
    this.end();
  }

  private begin(data: SocketData, socket: Socket): void {
    const from =
      socket.side === "input"
        ? own(store.evaluation.document.nodes.get(socket.node)?.inputs ?? {}, socket.port)
        : undefined;
    const [node, port] = from === undefined ? [socket.node, socket.port] : splitRef(from);
    const side = from === undefined ? socket.side : "output";
    if (from !== undefined) {
      this.lifted = socket;
      store.apply(setWire(socket.node, socket.port, undefined), this);
    }
    this.picked = { ...data, nodeId: node, side, key: port };
    pendingSocket.next({ node, side, port });
  }

  private finish(wire: Wire | undefined): void {
    if (connect(wire, this)) this.end();
    else this.cancel();
  }

  private end(): void {
    this.picked = undefined;
    pendingSocket.next(undefined);
  }
}

function isSame(a: Socket, b: Socket): boolean {
  return a.node === b.node && a.side === b.side && a.port === b.port;
}
