/** Inside a group, its inputs and its outputs are two nodes more, so that they are wired as any others are. */
import {
  freeId,
  type Group,
  memberRef,
  type NodeRecord,
  type Nodes,
  nodeOfRef,
  splitMember,
  splitRef,
} from "../document.ts";
import { GraphError } from "../errors.ts";
import { type NodeDefinition, own } from "../node.ts";
import { type Port, port, untyped } from "../ports.ts";
import { mapValues } from "../values.ts";
import { takenNames } from "./members.ts";

const INPUTS = "boundary:inputs";
const OUTPUTS = "boundary:outputs";
/** The last socket of both. A wire to it makes a port. */
export const NEW_PORT = "new…";
/** How far they stand from the outermost nodes, until they are moved. */
const STEP = 240;

export function isBoundary({ type }: { readonly type: string }): boolean {
  return type === INPUTS || type === OUTPUTS;
}

export function boundaryIds({ nodes }: Group): [inputs: string, outputs: string] {
  return [freeId(nodes, "inputs"), freeId(nodes, "outputs")];
}

/** `driven` names the parameters that wires drive from outside. */
export function boundaryDefinitions({ inputs, outputs }: NodeDefinition, driven: readonly string[]): NodeDefinition[] {
  const common = { inputs: {}, params: {}, outputs: {}, evaluate: () => ({}) };
  const numbers = Object.fromEntries(driven.map((name): [string, Port] => [name, port.number]));
  return [
    {
      ...common,
      type: INPUTS,
      title: "Inputs",
      help: "What comes into the group. Draw a wire from the last socket to make another input.",
      outputs: { ...inputs, ...numbers, [NEW_PORT]: untyped },
    },
    {
      ...common,
      type: OUTPUTS,
      title: "Outputs",
      help: "What the group gives. Draw a wire to the last socket to make another output.",
      inputs: { ...outputs, [NEW_PORT]: untyped },
    },
  ];
}

/** A group's nodes, between those of its boundary. */
export function withBoundary(group: Group, driven: readonly string[] = []): Nodes {
  const [first, last] = boundaryIds(group);
  const places = [...group.nodes.values()].map(({ at }) => at ?? [0, 0]).sort((a, b) => a[0] - b[0]);
  const [[left, leftY] = [0, 0], [right, rightY] = [0, 0]] = [places.at(0), places.at(-1)];
  const nodes = new Map<string, NodeRecord>([
    [first, { type: INPUTS, params: {}, inputs: {}, at: group.inputsAt ?? [left - STEP, leftY] }],
    ...group.nodes,
  ]);
  for (const name of [...driven, ...Object.keys(group.inputs)]) {
    for (const [id, input] of (own(group.inputs, name) ?? group.params[name]).map(splitMember)) {
      const record = group.nodes.has(id) ? nodes.get(id) : undefined;
      if (record) nodes.set(id, { ...record, inputs: { ...record.inputs, [input]: `${first}.${name}` } });
    }
  }
  const wired = Object.entries(group.outputs).flatMap(([name, from]) => (from === null ? [] : [[name, from]]));
  const at = group.outputsAt ?? [right + STEP, rightY];
  return nodes.set(last, { type: OUTPUTS, params: {}, inputs: Object.fromEntries(wired), at });
}

/** The other way: the group that these nodes show, now that they have been edited. */
export function fromBoundary(group: Group, edited: Nodes): Group {
  const [first, last] = boundaryIds(group);
  const [start, end] = [edited.get(first), edited.get(last)];
  if (start?.type !== INPUTS || end?.type !== OUTPUTS) {
    throw new GraphError(
      "A group keeps its Inputs and its Outputs. Their ports are renamed and removed in the inspector.",
    );
  }
  const inputs = new Map<string, string[]>(Object.keys(group.inputs).map((name) => [name, []]));
  const params = new Map(Object.entries(group.params));
  const inlets = takenNames(group, "inputs");
  const nodes = new Map<string, NodeRecord>();
  for (const [id, record] of edited) {
    if (isBoundary(record)) continue;
    const wires = Object.entries(record.inputs);
    const inner = wires.filter(([, from]) => nodeOfRef(from) !== first);
    nodes.set(id, inner.length === wires.length ? record : { ...record, inputs: Object.fromEntries(inner) });
    for (const [input, from] of wires.filter((wire) => !inner.includes(wire))) {
      const name = splitRef(from)[1] === NEW_PORT ? freeId(inlets, input) : splitRef(from)[1];
      const target = memberRef(id, input);
      inlets.add(name);
      if (params.has(name)) params.set(name, [...new Set(params.get(name)).add(target)]);
      else inputs.set(name, [...(inputs.get(name) ?? []), target]);
    }
  }

  if (Object.values(end.inputs).some((from) => nodeOfRef(from) === first)) {
    throw new GraphError("An input cannot go straight to an output. Draw that wire outside the group.");
  }
  const added = own(end.inputs, NEW_PORT);
  const outputs = {
    ...mapValues(group.outputs, (_, name) => own(end.inputs, name) ?? null),
    ...(added && { [freeId(takenNames(group, "outputs"), splitRef(added)[1])]: added }),
  };
  const ports = { inputs: Object.fromEntries(inputs), params: Object.fromEntries(params), outputs };
  return { ...group, ...ports, nodes, inputsAt: start.at, outputsAt: end.at };
}
