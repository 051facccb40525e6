import { Graph, layout } from "@dagrejs/dagre";
import { type GraphDocument, type Nodes, nodeOfRef, type Position } from "../../graph/document.ts";
import { moveNodes } from "../../graph/edits.ts";
import type { NodeState } from "../../graph/evaluator.ts";
import { withGroups } from "../../graph/groups/definition.ts";
import type { Catalogue } from "../../graph/node.ts";
import { feedersOf, topologyOf } from "../../graph/topology.ts";
import { around, CARD, GAP, inputPosition, layoutOf, outputPosition, positionOf, rectangleOf } from "./metrics.ts";
import { type Link, untangle } from "./untangle.ts";

/** Dagre takes seconds past a few hundred nodes, and recurses along chains. */
const MOST_FOR_DAGRE = 200;
/** Past this, a search that is quick enough finds little. */
const MOST_TO_UNTANGLE = 40;
/** A remark under a node, as canvas.css sets it, with a low guess at the letters that fit a line. */
const REMARK = { padding: 11, line: 15, mostLines: 4, letters: 22 };

/** Each group's layout takes a moment, and a file may hold thousands. */
const MOST_GROUPS = 20;

interface Arranging {
  /** They leave room for remarks. */
  readonly states?: ReadonlyMap<string, NodeState>;
  /** Plain columns will do. */
  readonly inHaste?: boolean;
}

/** Places for the nodes, flowing from left to right, with their top left corner at `origin`. */
export function arrange(
  catalogue: Catalogue,
  nodes: Nodes,
  [left, top]: Position,
  { states, inHaste }: Arranging = {},
): Map<string, Position> {
  const heights = new Map(
    [...nodes].map(([id, record]) => [id, layoutOf(catalogue, record).height + remarksHeight(states?.get(id))]),
  );
  const isLarge = inHaste || nodes.size > MOST_FOR_DAGRE;
  const layered = isLarge ? inColumns(nodes, heights) : byDagre(nodes, heights);
  const places = isLarge || nodes.size > MOST_TO_UNTANGLE ? layered : untangled(catalogue, nodes, layered, heights);
  const least = (c: number): number => [...places.values()].reduce((low, place) => Math.min(low, place[c]), Infinity);
  const [x0, y0] = [least(0), least(1)];
  return new Map([...places].map(([id, [x, y]]) => [id, [Math.round(left + x - x0), Math.round(top + y - y0)]]));
}

function remarksHeight(state: NodeState | undefined): number {
  const remarks = !state || state.error ? [] : state.notes;
  const linesOf = (text: string): number => Math.min(Math.ceil(text.length / REMARK.letters), REMARK.mostLines);
  return remarks.reduce((sum, text) => sum + REMARK.padding + REMARK.line * linesOf(text), 0);
}

/** The same columns, with the nodes moved up and down out of the way of the wires. */
function untangled(
  catalogue: Catalogue,
  nodes: Nodes,
  places: ReadonlyMap<string, Position>,
  heights: ReadonlyMap<string, number>,
): Map<string, Position> {
  const ids = [...places.keys()];
  const cards = [...places].map(([id, [left, top]]) => ({ left, top, height: heights.get(id) ?? 0 }));
  const belowTop = (id: string, socket: Position): number => socket[1] - positionOf(nodes.get(id))[1];
  const links = [...nodes].flatMap(([id, { inputs }]) =>
    Object.entries(inputs).flatMap(([input, ref]): Link[] => {
      const feeder = nodeOfRef(ref);
      const [from, to] = [ids.indexOf(feeder), ids.indexOf(id)];
      const [start, end] = [outputPosition(catalogue, nodes, ref), inputPosition(catalogue, nodes, id, input)];
      // A wire from a node that is not here, or one that runs back along a cycle, cannot be helped.
      if (!start || !end || cards[from].left >= cards[to].left) return [];
      return [{ from, start: belowTop(feeder, start), to, end: belowTop(id, end) }];
    }),
  );
  return new Map(untangle(cards, links).map((top, i) => [ids[i], [cards[i].left, top]]));
}

function byDagre(nodes: Nodes, heights: ReadonlyMap<string, number>): Map<string, Position> {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: GAP.across, nodesep: GAP.down, edgesep: 8 });
  // Dagre keeps its nodes in plain objects, so it gets numbers for names, and never a user's `__proto__`.
  const names = new Map([...nodes.keys()].map((id, i) => [id, `n${i}`]));
  const nameOf = (id: string): string => names.get(id) ?? "";
  for (const id of nodes.keys()) graph.setNode(nameOf(id), { width: CARD.width, height: heights.get(id) });
  for (const [id, record] of nodes) {
    for (const feeder of feedersOf(nodes, record)) graph.setEdge(nameOf(feeder), nameOf(id), {});
  }
  layout(graph);
  return new Map(
    [...nodes.keys()].map((id) => {
      const { x, y, height } = graph.node(nameOf(id));
      return [id, [x, y - height / 2]];
    }),
  );
}

/** Each node one column after its last feeder, and under the nodes that are there already. */
function inColumns(nodes: Nodes, heights: ReadonlyMap<string, number>): Map<string, Position> {
  const columns = new Map<string, number>();
  const filled: number[] = [];
  const places = new Map<string, Position>();
  for (const id of topologyOf(nodes).order) {
    const column = Math.max(-1, ...feedersOf(nodes, nodes.get(id)).map((feeder) => columns.get(feeder) ?? -1)) + 1;
    const y = filled[column] ?? 0;
    columns.set(id, column);
    places.set(id, [column * (CARD.width + GAP.across), y]);
    filled[column] = y + (heights.get(id) ?? 0) + GAP.down;
  }
  return places;
}

/** Gives a place to the nodes that have none, below those that have; in the file's groups too. */
export function withPlaces(known: Catalogue, document: GraphDocument): GraphDocument {
  const catalogue = withGroups(known, document.groups);
  const unplaced = [...(document.groups ?? [])].filter(([, { nodes }]) => [...nodes.values()].some(({ at }) => !at));
  if (unplaced.length === 0) return withOwnPlaces(catalogue, document);
  const groups = new Map(document.groups);
  for (const [name, group] of unplaced) {
    const { nodes } = withOwnPlaces(catalogue, { ...document, nodes: group.nodes }, unplaced.length > MOST_GROUPS);
    groups.set(name, { ...group, nodes });
  }
  return withOwnPlaces(catalogue, { ...document, groups });
}

function withOwnPlaces(catalogue: Catalogue, document: GraphDocument, inHaste = false): GraphDocument {
  const unplaced = new Map([...document.nodes].filter(([, { at }]) => !at));
  if (unplaced.size === 0) return document;
  const taken = around(
    [...document.nodes.values()].filter(({ at }) => at).map((record) => rectangleOf(catalogue, record)),
  );
  const corner: Position = taken ? [taken.left, taken.bottom + 2 * GAP.down] : [0, 0];
  return moveNodes(arrange(catalogue, unplaced, corner, { inHaste }))(document);
}
