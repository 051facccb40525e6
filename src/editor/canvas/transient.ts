import { BehaviorSubject } from "rxjs";
import type { Wire } from "../../graph/wiring.ts";

/** The state of a gesture on the canvas, which nodes and wires show while it lasts. */

export interface Socket {
  readonly node: string;
  readonly side: "input" | "output";
  readonly port: string;
}

/** The socket that a new wire is being drawn from. */
export const pendingSocket = new BehaviorSubject<Socket | undefined>(undefined);

/** The wire that a dragged node would go into. */
export const targetWire = new BehaviorSubject<Wire | undefined>(undefined);

/** The wire that joins two sockets, if one is an input and the other an output. */
export function wireBetween(a: Socket, b: Socket): Wire | undefined {
  const [output, input] = a.side === "output" ? [a, b] : [b, a];
  return a.side === b.side ? undefined : { from: `${output.node}.${output.port}`, node: input.node, input: input.port };
}
