import type { Note } from "../geometry/errors.ts";
import { type GraphDocument, type Nodes, nodeOfRef } from "./document.ts";
import { type Edit, setParams, together } from "./edits.ts";
import { type Catalogue, type NodeDefinition, own } from "./node.ts";
import { topologyOf, upstreamOf } from "./topology.ts";
import { definitionOf } from "./wiring.ts";

export type SourceKind = "points" | "grid";

/** A source is a node that holds its points in a parameter called `points`. */
export function sourceKindOf(definition: NodeDefinition | undefined): SourceKind | undefined {
  const kind = own(definition?.params ?? {}, "points")?.kind;
  return kind === "points" || kind === "grid" ? kind : undefined;
}

/** The sources that an output depends on; with none named, all of them. One called `data` comes first. */
export function sourcesOf(catalogue: Catalogue, nodes: Nodes, ref?: string): string[] {
  const candidates = ref === undefined ? nodes.keys() : upstreamOf(nodes, nodeOfRef(ref));
  return [...candidates]
    .filter((id) => sourceKindOf(definitionOf(catalogue, nodes, id)))
    .sort((a, b) => Number(b === "data") - Number(a === "data"));
}

/** The graph's `output`, or else the last surface, or else the last curve, that a node makes. */
export function mainOutput(catalogue: Catalogue, { output, nodes }: GraphDocument): string | undefined {
  if (output !== undefined) return output;
  const outputs = topologyOf(nodes).order.flatMap((id) =>
    Object.entries(definitionOf(catalogue, nodes, id)?.outputs ?? {}).map(([name, { types }]) => ({
      ref: `${id}.${name}`,
      type: types[0],
    })),
  );
  return (outputs.findLast(({ type }) => type === "surface") ?? outputs.findLast(({ type }) => type === "curve"))?.ref;
}

/**
 * Gives a source other data. `params` replaces all of its parameters, so that no times or weights of the old points
 * stay; what later nodes hold for each of the old points is reset, with a note.
 */
export function replaceData(
  catalogue: Catalogue,
  nodes: Nodes,
  source: string,
  params: Readonly<Record<string, unknown>>,
  note: Note,
): Edit {
  const cleared = (names: string[]): Record<string, undefined> =>
    Object.fromEntries(names.map((name) => [name, undefined]));
  const edits = [setParams(source, { ...cleared(Object.keys(nodes.get(source)?.params ?? {})), ...params })];
  for (const [id, name] of perPointParamsAfter(catalogue, nodes, source)) {
    note(`\`${id}.${name}\` belonged to the old points, and was reset.`);
    edits.push(setParams(id, cleared([name])));
  }
  return together(...edits);
}

/** The parameters, set on nodes downstream of a source, that describe its points one by one. */
export function perPointParamsAfter(
  catalogue: Catalogue,
  nodes: Nodes,
  source: string,
): [node: string, param: string][] {
  const { readers } = topologyOf(nodes);
  const downstream = new Set(readers.get(source));
  for (const id of downstream) for (const reader of readers.get(id) ?? []) downstream.add(reader);
  return [...downstream].flatMap((id) =>
    Object.entries(definitionOf(catalogue, nodes, id)?.params ?? {})
      .filter(([name, param]) => "perPoint" in param && param.perPoint && nodes.get(id)?.params[name] !== undefined)
      .map(([name]): [string, string] => [id, name]),
  );
}
