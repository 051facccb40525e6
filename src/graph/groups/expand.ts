import { LIMITS } from "../../geometry/limits.ts";
import { type NodeRecord, type Nodes, nodeOfRef } from "../document.ts";
import { type Catalogue, own } from "../node.ts";
import { noSuchParam, notWired } from "../run-node.ts";
import { mapValues, sameValues } from "../values.ts";
import { pathFault, refFault, wireFault } from "../wiring.ts";
import { type GroupDefinition, isGroup } from "./definition.ts";
import { tooMany } from "./nesting.ts";
import { nodesOfInstance } from "./settings.ts";

export interface Expansion {
  /** By their paths. An instance is among them only if it is at fault: then it holds the error, and its readers wait. */
  readonly nodes: Nodes;
  /** The inner output that each output of an instance stands for. */
  readonly aliases: ReadonlyMap<string, string>;
}

interface Part extends Expansion {
  readonly nodes: Map<string, NodeRecord>;
  readonly aliases: Map<string, string>;
}

/** A drag changes one record, so what was made of each of the others is kept, and stays the same object. */
const parts = new WeakMap<NodeRecord, { readonly key: readonly unknown[]; readonly part: Part }>();
const rewired = new WeakMap<NodeRecord, NodeRecord>();

/** The flat graph of some nodes, by the groups that the catalogue has. */
export function expand(catalogue: Catalogue, top: Nodes): Expansion {
  const flat: Part = { nodes: new Map(), aliases: new Map() };
  let room = LIMITS.nodes - top.size;
  let hasInstances = false;
  for (const [id, record] of top) {
    const definition = catalogue.get(record.type);
    if (!isGroup(definition)) {
      flat.nodes.set(id, record);
      continue;
    }
    hasInstances = true;
    const { size, fault = size - 1 > room ? tooMany() : undefined } = definition.extent;
    if (fault) {
      flat.nodes.set(id, { ...record, fault });
      continue;
    }
    room -= size - 1;
    const part = partOf(catalogue, top, id, record, definition);
    for (const [path, inner] of part.nodes) flat.nodes.set(path, inner);
    for (const [ref, inner] of part.aliases) flat.aliases.set(ref, inner);
  }
  if (!hasInstances) return { ...flat, nodes: top };
  for (const [path, record] of flat.nodes) flat.nodes.set(path, resolved(catalogue, top, flat, record));
  return flat;
}

function partOf(catalogue: Catalogue, top: Nodes, id: string, record: NodeRecord, definition: GroupDefinition): Part {
  const key = [id, definition, instanceFault(catalogue, top, id, record, definition)];
  const known = parts.get(record);
  if (known?.key.every((each, i) => each === key[i])) return known.part;

  const part: Part = { nodes: new Map(), aliases: new Map() };
  const visit = (path: string, node: NodeRecord): void => {
    const kind = catalogue.get(node.type);
    if (!isGroup(kind)) return void part.nodes.set(path, node);
    const { group } = kind;
    const inPlace = (inner: NodeRecord): NodeRecord => ({
      ...inner,
      inputs: mapValues(inner.inputs, (from) => `${path}/${from}`),
    });
    const nodes = new Map([...group.nodes].map(([name, inner]) => [name, inPlace(inner)]));
    for (const [name, inner] of nodesOfInstance({ ...group, nodes }, node)) visit(`${path}/${name}`, inner);

    const fault = instanceFault(catalogue, top, path, node, kind);
    if (fault) return void part.nodes.set(path, { ...node, fault });
    for (const [name, from] of Object.entries(group.outputs)) {
      part.aliases.set(`${path}.${name}`, part.aliases.get(`${path}/${from}`) ?? `${path}/${from}`);
    }
  };
  visit(id, record);
  parts.set(record, { key, part });
  return part;
}

/** What is wrong with an instance itself, and not with a node inside. */
function instanceFault(
  catalogue: Catalogue,
  top: Nodes,
  path: string,
  { inputs, params }: NodeRecord,
  definition: GroupDefinition,
): string | undefined {
  if (definition.fault) return definition.fault;
  const { group } = definition;
  for (const key of Object.keys(params)) {
    const missing = key.includes(".") && pathFault(catalogue, top, `${path}/${nodeOfRef(key)}`);
    if (missing) return `The setting \`${key}\` has nowhere to go. ${missing}`;
    if (!key.includes(".") && !own(group.params, key)) return noSuchParam(key, definition);
  }
  for (const [input, from] of Object.entries(inputs)) {
    const fault = input.includes(".") ? undefined : wireFault(catalogue, top, { from, node: path, input });
    if (fault) return fault;
  }
  const free = Object.entries(definition.inputs).find(([name, { optional }]) => !optional && !own(inputs, name));
  return free && notWired(...free);
}

/** A node with its wires from instances led on to the nodes inside them. */
function resolved(catalogue: Catalogue, top: Nodes, { nodes, aliases }: Expansion, record: NodeRecord): NodeRecord {
  let { inputs, fault } = record;
  for (const [input, from] of Object.entries(record.inputs)) {
    const inner = aliases.get(from);
    if (inner) inputs = { ...inputs, [input]: inner };
    if (nodes.has(nodeOfRef(inner ?? from))) continue;
    const missing = refFault(catalogue, top, from) ?? `The group around \`${nodeOfRef(from)}\` is at fault.`;
    fault ??= `The wire into \`${input}\` comes from nowhere. ${missing}`;
  }
  if (inputs === record.inputs && fault === record.fault) return record;
  const known = rewired.get(record);
  if (known && known.fault === fault && sameValues(known.inputs, inputs)) return known;
  const made = { ...record, inputs, fault };
  rewired.set(record, made);
  return made;
}
