import { type NodeRecord, type Nodes, type Position, splitRef } from "../../graph/document.ts";
import type { Catalogue, NodeDefinition } from "../../graph/node.ts";
import { activeParams, isRowParam, type RowParam } from "../controls/param-control.ts";

/**
 * A node's rows have fixed heights, which canvas.css repeats. So the places of its sockets follow from the document
 * alone, and no wire ever waits for the browser to lay a node out.
 */
export const CARD = { width: 184, header: 30, thumbnail: 48, port: 20, param: 24, padding: 4 };
/** The room that is left between nodes when they are placed for the user. */
export const GAP = { across: 56, down: 20 };

export interface CardLayout {
  /** The declared inputs, and any others that the file wires, so that those can be unwired. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly params: readonly (readonly [name: string, param: RowParam])[];
  readonly height: number;
}

const layouts = new WeakMap<NodeRecord, { definition?: NodeDefinition; layout: CardLayout }>();
const PORTS_TOP = CARD.header + CARD.thumbnail + CARD.padding;
/** How far below a card's top its first sockets are. */
export const FIRST_SOCKET = PORTS_TOP + CARD.port / 2;

export function layoutOf(catalogue: Catalogue, record: NodeRecord): CardLayout {
  const definition = catalogue.get(record.type);
  const known = layouts.get(record);
  if (known && known.definition === definition) return known.layout;
  const params = (definition ? activeParams(definition, record) : []).flatMap(([name, param]) =>
    isRowParam(param) && (!param.minor || Object.hasOwn(record.inputs, name)) ? [[name, param] as const] : [],
  );
  const isParam = (name: string): boolean => params.some(([own, { kind }]) => own === name && kind === "number");
  const inputs = Object.keys({ ...definition?.inputs, ...record.inputs }).filter((name) => !isParam(name));
  const outputs = Object.keys(definition?.outputs ?? {});
  const height =
    PORTS_TOP + Math.max(inputs.length, outputs.length) * CARD.port + params.length * CARD.param + CARD.padding;
  const layout = { inputs, outputs, params, height };
  layouts.set(record, { definition, layout });
  return layout;
}

export function positionOf(record: NodeRecord | undefined): Position {
  return record?.at ?? [0, 0];
}

/** The middle of the socket that a wire to `node.input` ends in. */
export function inputPosition(catalogue: Catalogue, nodes: Nodes, node: string, input: string): Position | undefined {
  const record = nodes.get(node);
  if (!record) return undefined;
  const { inputs, outputs, params } = layoutOf(catalogue, record);
  const [x, y] = positionOf(record);
  if (inputs.includes(input)) return [x, y + PORTS_TOP + (inputs.indexOf(input) + 0.5) * CARD.port];
  const row = params.findIndex(([name]) => name === input);
  return [x, y + PORTS_TOP + Math.max(inputs.length, outputs.length) * CARD.port + (row + 0.5) * CARD.param];
}

/** The middle of an output's socket; of the header's edge, if the node has no such output. */
export function outputPosition(catalogue: Catalogue, nodes: Nodes, ref: string): Position | undefined {
  const [node, output] = splitRef(ref);
  const record = nodes.get(node);
  if (!record) return undefined;
  const row = layoutOf(catalogue, record).outputs.indexOf(output);
  const [x, y] = positionOf(record);
  return [x + CARD.width, y + (row < 0 ? CARD.header / 2 : PORTS_TOP + (row + 0.5) * CARD.port)];
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function rectangleOf(catalogue: Catalogue, record: NodeRecord): Rectangle {
  const [left, top] = positionOf(record);
  return { left, top, right: left + CARD.width, bottom: top + layoutOf(catalogue, record).height };
}

export function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function around(rectangles: readonly Rectangle[]): Rectangle | undefined {
  if (rectangles.length === 0) return undefined;
  return rectangles.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

/** The Bézier points of a wire, which leaves an output to the right and enters an input from the left. */
export function wirePoints([x0, y0]: Position, [x1, y1]: Position): [Position, Position, Position, Position] {
  const reach = Math.max(Math.abs(x1 - x0) / 2, Math.min(Math.abs(y1 - y0) / 3, 40));
  return [
    [x0, y0],
    [x0 + reach, y0],
    [x1 - reach, y1],
    [x1, y1],
  ];
}
