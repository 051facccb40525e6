import type { Note } from "../geometry/errors.ts";
import { type GraphDocument, isCalledData, type Nodes, nodeOfRef } from "./document.ts";
import { changeNode, type Edit, setParams, together, withoutBlanks } from "./edits.ts";
import { withGroups } from "./groups/definition.ts";
import { expand } from "./groups/expand.ts";
import { type Catalogue, type NodeDefinition, own } from "./node.ts";
import { downstreamOf, topologyOf, upstreamOf } from "./topology.ts";
import { sameData } from "./values.ts";
import { definitionOf, outputType } from "./wiring.ts";

export type SourceKind = "points" | "grid";

/** A source is a node that holds its points in a parameter called `points`. An instance is none, but may hold one. */
export function sourceKindOf(definition: NodeDefinition | undefined): SourceKind | undefined {
  const kind = definition?.group ? undefined : own(definition?.params ?? {}, "points")?.kind;
  return kind === "points" || kind === "grid" ? kind : undefined;
}

/** Of a node that works out its points from parameters alone, as from formulas: the kind of source it stands for. */
export function computedKindOf(definition: NodeDefinition | undefined): SourceKind | undefined {
  if (!definition || definition.group || sourceKindOf(definition) || Object.keys(definition.inputs).length > 0)
    return undefined;
  const outputs = Object.keys(definition.outputs).join();
  return outputs === "points" ? "points" : outputs === "rows,columns" ? "grid" : undefined;
}

/**
 * The sources that an output depends on; with none named, all of them. One called `data` comes first. Those in groups
 * are found too, as paths, if the catalogue has the groups, as an evaluation's does.
 */
export function sourcesOf(catalogue: Catalogue, given: Nodes, ref?: string): string[] {
  return targetsOf(catalogue, given, ref).flatMap(({ id, isComputed }) => (isComputed ? [] : [id]));
}

/** A node that data can go into. */
export interface Target {
  readonly id: string;
  readonly kind: SourceKind;
  readonly isComputed: boolean;
}

/** As `sourcesOf`, but with the nodes that compute their points too. Data replaces such a node, so none is in a group. */
export function targetsOf(catalogue: Catalogue, given: Nodes, ref?: string): Target[] {
  const { nodes, aliases } = expand(catalogue, given);
  const candidates = ref === undefined ? nodes.keys() : upstreamOf(nodes, nodeOfRef(aliases.get(ref) ?? ref));
  const rank = (path: string): number => (path === "data" ? 0 : isCalledData(path) ? 1 : 2);
  return [...candidates]
    .flatMap((id) => {
      const definition = definitionOf(catalogue, nodes, id);
      const computed = id.includes("/") ? undefined : computedKindOf(definition);
      const kind = computed ?? sourceKindOf(definition);
      return kind ? [{ id, kind, isComputed: computed !== undefined }] : [];
    })
    .sort((a, b) => rank(a.id) - rank(b.id));
}

/** The graph's `output`, or else the last surface, or else the last curve, that a node makes. */
export function mainOutput(known: Catalogue, { output, nodes, groups }: GraphDocument): string | undefined {
  if (output !== undefined) return output;
  const catalogue = withGroups(known, groups);
  const outputs = topologyOf(nodes).order.flatMap((id) =>
    Object.keys(definitionOf(catalogue, nodes, id)?.outputs ?? {}).map((name) => ({
      ref: `${id}.${name}`,
      type: outputType(catalogue, nodes, `${id}.${name}`),
    })),
  );
  return (outputs.findLast(({ type }) => type === "surface") ?? outputs.findLast(({ type }) => type === "curve"))?.ref;
}

/**
 * Gives a source other data. `params` replaces all of its parameters, so that no times or weights of the old points
 * stay; what later nodes hold for each of the old points is reset, with a note. A node that computed its points becomes
 * one that holds them.
 */
export function replaceData(
  catalogue: Catalogue,
  given: Nodes,
  source: string,
  params: Readonly<Record<string, unknown>>,
  note: Note,
): Edit {
  const { nodes } = expand(catalogue, given);
  const cleared = (path: string, names: string[]): Record<string, unknown> =>
    Object.fromEntries(names.map((name) => [name, blankOf(catalogue, nodes, path, name)]));
  const blanks = cleared(source, Object.keys(nodes.get(source)?.params ?? {}));
  const edits = [setParams(source, { ...blanks, ...withoutBlanks(params) })];
  const computed = computedKindOf(definitionOf(catalogue, nodes, source));
  const holder = computed && [...catalogue.values()].find((definition) => sourceKindOf(definition) === computed);
  if (holder) {
    note(`\`${source}\` computed its points, and now holds the data instead.`);
    edits.unshift(changeNode(source, () => ({ type: holder.type, inputs: {} })));
  }
  for (const [id, name] of perPointParamsAfter(catalogue, nodes, source)) {
    note(`\`${id}.${name}\` belonged to the old points, and was reset.`);
    edits.push(setParams(id, cleared(id, [name])));
  }
  return together(...edits);
}

/** What clears a parameter. In an instance, a setting that is merely taken away lets the group's own show through. */
export function blankOf(catalogue: Catalogue, nodes: Nodes, path: string, name: string): unknown {
  const param = own(definitionOf(catalogue, nodes, path)?.params ?? {}, name);
  if (!param || path.lastIndexOf("/") <= 0) return undefined;
  return "default" in param ? param.default : [];
}

/** The parameters, set on nodes downstream of a source, that describe its points one by one. The graph is flat. */
export function perPointParamsAfter(
  catalogue: Catalogue,
  nodes: Nodes,
  source: string,
): [node: string, param: string][] {
  return [...downstreamOf(nodes, [source])].flatMap((id) =>
    Object.entries(definitionOf(catalogue, nodes, id)?.params ?? {})
      .filter(
        ([name, param]) => "perPoint" in param && param.perPoint && !sameData(nodes.get(id)?.params[name] ?? [], []),
      )
      .map(([name]): [string, string] => [id, name]),
  );
}
