import {
  freeId,
  groupNameOf,
  type NodeRecord,
  type Nodes,
  nodeOfRef,
  type Position,
  splitRef,
} from "../../graph/document.ts";
import { addNode, changeNode, type Edit, rewriteRefs, setParams, setWire, together } from "../../graph/edits.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { isBoundary } from "../../graph/groups/boundary.ts";
import { type Catalogue, inletOf, type NodeDefinition, own } from "../../graph/node.ts";
import type { Port } from "../../graph/ports.ts";
import { sourceKindOf } from "../../graph/sources.ts";
import { upstreamOf } from "../../graph/topology.ts";
import type { ValueType } from "../../graph/values.ts";
import { definitionOf, outputType, refusalOf, type Wire } from "../../graph/wiring.ts";

/** The edits that build a graph with few gestures: each works out the wires that the user would have drawn next. */

/** The first input that takes a type, or else the first numeric parameter; one that is free, if there is one. */
export function inletFor(
  definition: NodeDefinition,
  type: ValueType,
  wired: NodeRecord["inputs"] = {},
): string | undefined {
  const fitting = Object.keys({ ...definition.inputs, ...definition.params }).filter((name) =>
    inletOf(definition, name)?.types.includes(type),
  );
  return fitting.find((name) => !Object.hasOwn(wired, name)) ?? fitting[0];
}

/** The output that best fits an input. */
export function outletFor({ outputs }: NodeDefinition, { types }: Port): string | undefined {
  return types.flatMap((type) => Object.keys(outputs).filter((name) => outputs[name].types[0] === type))[0];
}

export function idFor(nodes: Nodes, definition: NodeDefinition): string {
  return freeId(
    nodes,
    sourceKindOf(definition) ? "data" : (groupNameOf(definition.type) ?? definition.type).replace(/[./]/g, "-"),
  );
}

export function createNode(id: string, definition: NodeDefinition, at: Position): Edit {
  const starters = Object.entries(definition.params).flatMap(([name, param]) =>
    "starter" in param ? [[name, param.starter]] : [],
  );
  return together(
    addNode(id, { type: definition.type, params: {}, inputs: {}, at }),
    setParams(id, Object.fromEntries(starters)),
  );
}

/**
 * Wires each free input whose source is obvious: what the node `near` makes or is made from, the nearest first; or
 * else the only node in the graph that makes such a value.
 */
export function wireObvious(catalogue: Catalogue, id: string, near?: string): Edit {
  return (document) => {
    const { nodes } = document;
    const mainOutputOf = (node: string): string[] =>
      Object.keys(definitionOf(catalogue, nodes, node)?.outputs ?? {})
        .map((port) => `${node}.${port}`)
        // A grid's rows and columns are equals, so neither is obvious.
        .filter(
          (ref, i, all) => i === 0 && outputType(catalogue, nodes, all[1] ?? "") !== outputType(catalogue, nodes, ref),
        );
    const chain = [id, ...(near === undefined ? [] : [near])].flatMap((start) => [...upstreamOf(nodes, start)]);
    const nearby = [
      ...(near === undefined ? [] : mainOutputOf(near)),
      ...chain.flatMap((node) => Object.values(nodes.get(node)?.inputs ?? {})),
    ];
    const everywhere = [...nodes.keys()].flatMap(mainOutputOf);

    const inputs = { ...nodes.get(id)?.inputs };
    for (const [input, { types }] of Object.entries(definitionOf(catalogue, nodes, id)?.inputs ?? {})) {
      const fits = (from: string): boolean =>
        outputType(catalogue, nodes, from) === types[0] &&
        !Object.values(inputs).includes(from) &&
        !refusalOf(catalogue, nodes, { from, node: id, input });
      const candidates = everywhere.filter(fits);
      const from = own(inputs, input) ?? nearby.find(fits) ?? (candidates.length === 1 ? candidates[0] : undefined);
      if (from !== undefined) inputs[input] = from;
    }
    return changeNode(id, () => ({ inputs }))(document);
  };
}

/** The input and the output by which a kind of node could go into a wire. */
export function passageOf(
  catalogue: Catalogue,
  nodes: Nodes,
  definition: NodeDefinition,
  wire: Wire,
): { inlet: string; outlet: string } | undefined {
  const type = outputType(catalogue, nodes, wire.from);
  const target = definitionOf(catalogue, nodes, wire.node);
  const port = target && inletOf(target, wire.input);
  const inlet = type && inletFor(definition, type);
  const outlet = type && port && outletFor(definition, { ...port, types: [type] });
  return inlet && outlet ? { inlet, outlet } : undefined;
}

/** Puts a node into a wire. Nothing, if it does not fit there. */
export function insertion(catalogue: Catalogue, nodes: Nodes, id: string, wire: Wire): Edit | undefined {
  const definition = definitionOf(catalogue, nodes, id);
  const passage = definition && passageOf(catalogue, nodes, definition, wire);
  if (!passage) return undefined;
  const wires = [
    { from: wire.from, node: id, input: passage.inlet },
    { ...wire, from: `${id}.${passage.outlet}` },
  ];
  if (wires.some((each) => refusalOf(catalogue, nodes, each))) return undefined;
  return together(...wires.map(({ node, input, from }) => setWire(node, input, from)));
}

/** Whether a kind of node makes what a node makes, from something that it is given. */
export function canReplace({ catalogue, document }: Evaluation, id: string, candidate: NodeDefinition): boolean {
  const current = definitionOf(catalogue, document.nodes, id);
  if (!current) return true;
  if (isBoundary(current)) return false;
  const [made] = Object.values(current.outputs);
  const given = Object.values(current.inputs).map(({ types }) => types[0]);
  const taken = Object.values(candidate.inputs).flatMap(({ types }) => types);
  const sharesInput = given.length + taken.length === 0 || given.some((type) => taken.includes(type));
  return candidate !== current && sharesInput && made?.types[0] === Object.values(candidate.outputs)[0]?.types[0];
}

/** Makes a node one of another kind, and keeps each wire and parameter that still has a place. */
export function replaceNode(
  { catalogue, document: { nodes } }: Evaluation,
  id: string,
  definition: NodeDefinition,
): Edit {
  const record = nodes.get(id);
  const inputs: Record<string, string> = {};
  for (const [name, from] of Object.entries(record?.inputs ?? {})) {
    const type = outputType(catalogue, nodes, from);
    const byType = type && type !== "number" ? inletFor(definition, type, inputs) : undefined;
    const inlet = type && inletOf(definition, name)?.types.includes(type) ? name : byType;
    if (inlet) inputs[inlet] = own(inputs, inlet) ?? from;
  }
  const params = Object.entries(record?.params ?? {}).filter(([name, value]) => accepts(definition, name, value));
  const reroute = (ref: string): string | undefined => {
    const type = outputType(catalogue, nodes, ref);
    const isKept = nodeOfRef(ref) !== id || own(definition.outputs, splitRef(ref)[1]);
    const outlet = type && outletFor(definition, { types: [type], optional: false });
    return isKept ? ref : outlet && `${id}.${outlet}`;
  };
  return together(
    createNode(id, definition, record?.at ?? [0, 0]),
    changeNode(id, (created) => ({
      inputs,
      params: { ...created.params, ...Object.fromEntries(params) },
      extras: record?.extras,
    })),
    (document) => rewriteRefs(document, reroute),
    wireObvious(catalogue, id),
  );
}

function accepts({ params }: NodeDefinition, name: string, value: unknown): boolean {
  try {
    return own(params, name)?.read(value, name) !== undefined;
  } catch {
    return false;
  }
}
