import { type NodeRecord, type Nodes, nodeOfRef, splitMember, splitRef } from "./document.ts";
import { listed } from "./errors.ts";
import { type Catalogue, inletOf, type NodeDefinition, own } from "./node.ts";
import { untyped } from "./ports.ts";
import { upstreamOf } from "./topology.ts";
import { nameOfType, type ValueType } from "./values.ts";

/** The node with an id, or at the end of a path into groups, as its group defines it. */
export function recordAt(catalogue: Catalogue, nodes: Nodes, path: string): NodeRecord | undefined {
  let [level, rest]: [Nodes | undefined, string] = [nodes, path];
  while (level && !level.has(rest)) {
    const [id, inside] = splitMember(rest);
    [level, rest] = [catalogue.get(level.get(id)?.type ?? "")?.group?.nodes, inside];
  }
  return level?.get(rest);
}

/** Why a path names no node. */
export function pathFault(catalogue: Catalogue, nodes: Nodes, path: string): string | undefined {
  if (recordAt(catalogue, nodes, path)) return undefined;
  const parent = path.slice(0, Math.max(path.lastIndexOf("/"), 0));
  const group = definitionOf(catalogue, nodes, parent)?.group;
  const known = group ? `\`${parent}\` holds ${listed(group.nodes.keys())}` : `The graph has ${listed(nodes.keys())}`;
  return `There is no node \`${path}\`. ${known}.`;
}

/** Nothing, for a node that does not exist or is of an unknown type. */
export function definitionOf(catalogue: Catalogue, nodes: Nodes, id: string): NodeDefinition | undefined {
  const record = recordAt(catalogue, nodes, id);
  return record && catalogue.get(record.type);
}

/** The declared type of the output `node.port`. */
export function outputType(catalogue: Catalogue, nodes: Nodes, ref: string): ValueType | undefined {
  const [id, name] = splitRef(ref);
  const output = own(definitionOf(catalogue, nodes, id)?.outputs ?? {}, name);
  return output === untyped ? undefined : output?.types[0];
}

/** Why `ref` names no output. A node of an unknown type gets the benefit of the doubt, since it has its own error. */
export function refFault(catalogue: Catalogue, nodes: Nodes, ref: string): string | undefined {
  const [id, name] = splitRef(ref);
  const outputs = definitionOf(catalogue, nodes, id)?.outputs;
  if (!outputs) return pathFault(catalogue, nodes, id);
  if (own(outputs, name)) return undefined;
  return `\`${ref}\` is not an output. Use ${listed(
    Object.keys(outputs).map((each) => `${id}.${each}`),
    "or",
  )}.`;
}

export interface Wire {
  /** The output, as `node.port`. */
  readonly from: string;
  readonly node: string;
  readonly input: string;
}

/** Why a wire's two ends do not fit. */
export function wireFault(catalogue: Catalogue, nodes: Nodes, { from, node, input }: Wire): string | undefined {
  const definition = definitionOf(catalogue, nodes, node);
  if (!definition) return undefined;
  const inlet = inletOf(definition, input);
  if (!inlet) {
    const names = Object.keys({ ...definition.inputs, ...definition.params }).filter((name) =>
      inletOf(definition, name),
    );
    return `There is no input \`${input}\`. This node takes ${names.length > 0 ? `wires into ${listed(names)}` : "no wires"}.`;
  }
  const missing = refFault(catalogue, nodes, from);
  if (missing) return `The wire into \`${input}\` comes from nowhere. ${missing}`;
  const given = outputType(catalogue, nodes, from);
  if (!given || inlet.types.includes(given)) return undefined;
  return `The input \`${input}\` takes ${inlet.types.map(nameOfType).join(" or ")}, but \`${from}\` gives ${nameOfType(given)}.`;
}

/** Why a new wire is refused. */
export function refusalOf(catalogue: Catalogue, nodes: Nodes, wire: Wire): string | undefined {
  const source = nodeOfRef(wire.from);
  const fault = wireFault(catalogue, nodes, wire);
  if (fault || !upstreamOf(nodes, source).has(wire.node)) return fault;
  return source === wire.node
    ? "That would close a cycle: a node cannot feed itself."
    : `That would close a cycle: \`${source}\` already depends on \`${wire.node}\`.`;
}
