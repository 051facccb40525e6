import { type Group, type Groups, splitRef, typeOfGroup } from "../document.ts";
import { GraphError } from "../errors.ts";
import { type Catalogue, inletOf, type NodeDefinition, own, type Param } from "../node.ts";
import { type Port, untyped } from "../ports.ts";
import { mapValues } from "../values.ts";
import { definitionOf, pathFault, refFault } from "../wiring.ts";
import { type Extent, extentsOf } from "./nesting.ts";
import { storedAt } from "./settings.ts";

/** A group as a kind of node. Its ports and parameters take their types from what they stand for. */
export interface GroupDefinition extends NodeDefinition {
  readonly group: Group;
  readonly extent: Extent;
  /** What is wrong with its ports or its parameters. */
  readonly fault?: string;
}

export function isGroup(definition: NodeDefinition | undefined): definition is GroupDefinition {
  return definition?.group !== undefined;
}

const catalogues = new WeakMap<Groups, { readonly base: Catalogue; readonly catalogue: Catalogue }>();

/** A catalogue with a file's groups in it. The same groups give the same catalogue. */
export function withGroups(base: Catalogue, groups: Groups | undefined): Catalogue {
  if (!groups?.size) return base;
  const known = catalogues.get(groups);
  if (known?.base === base) return known.catalogue;
  if ([...groups].every(([name, group]) => base.get(typeOfGroup(name))?.group === group)) return base;
  const catalogue = new Map(base);
  for (const [name, extent] of extentsOf(groups)) {
    const group = groups.get(name);
    if (group) catalogue.set(typeOfGroup(name), define(catalogue, groups, name, group, extent));
  }
  catalogues.set(groups, { base, catalogue });
  return catalogue;
}

function define(catalogue: Catalogue, groups: Groups, name: string, group: Group, extent: Extent): GroupDefinition {
  const params = Object.entries(group.params).flatMap(([param, targets]) => {
    const exposed = paramFor(catalogue, groups, group, targets);
    return exposed ? [[param, exposed] as const] : [];
  });
  return {
    type: typeOfGroup(name),
    title: group.title ?? name,
    help: group.help ?? "",
    aliases: group.aliases,
    inputs: mapValues(group.inputs, (targets) => inputFor(catalogue, group, targets)),
    params: Object.fromEntries(params),
    outputs: mapValues(group.outputs, (from) => {
      const [path, output] = splitRef(from ?? "");
      return own(definitionOf(catalogue, group.nodes, path)?.outputs ?? {}, output) ?? untyped;
    }),
    group,
    extent,
    fault: faultOf(catalogue, group),
    evaluate() {
      throw new GraphError("A group runs only as a part of a graph.");
    },
  };
}

/** It takes what all its targets take, and must be wired if one of them must. */
function inputFor(catalogue: Catalogue, { nodes }: Group, targets: readonly string[]): Port {
  const inlets = targets.flatMap((target) => {
    const [path, name] = splitRef(target);
    const definition = definitionOf(catalogue, nodes, path);
    const inlet = definition && inletOf(definition, name);
    if (!inlet || inlet === untyped) return [];
    return [{ ...inlet, optional: inlet.optional || !own(definition.inputs, name) }];
  });
  if (inlets.length === 0) return untyped;
  const [first = inlets[0].types[0], ...others] = inlets[0].types.filter((type) =>
    inlets.every(({ types }) => types.includes(type)),
  );
  return { types: [first, ...others], optional: inlets.every(({ optional }) => optional) };
}

export function paramAt(catalogue: Catalogue, nodes: Group["nodes"], ref: string): Param | undefined {
  const [path, name] = splitRef(ref);
  return own(definitionOf(catalogue, nodes, path)?.params ?? {}, name);
}

/** It is like its first target, and its default is what that one holds. */
function paramFor(catalogue: Catalogue, groups: Groups, group: Group, targets: readonly string[]): Param | undefined {
  const all = targets.flatMap((target) => paramAt(catalogue, group.nodes, target) ?? []);
  if (all.length === 0) return undefined;
  const [path, own] = splitRef(targets[0]);
  const stored = (name: string): unknown => storedAt(groups, group.nodes, `${path}.${name}`);
  const [other, ...values] = all[0].when ?? [];
  const switcher = Object.keys(group.params).find((name) => group.params[name].includes(`${path}.${other}`));
  const when = switcher === undefined ? undefined : ([switcher, ...values] as const);
  const param = { ...all[0], when, minor: undefined };
  const value = stored(own);

  if (param.kind === "choice") return { ...param, default: typeof value === "string" ? value : param.default };
  if (param.kind === "text") return { ...param, default: String(value ?? param.default) };
  if (param.kind === "toggle") return { ...param, default: typeof value === "boolean" ? value : param.default };
  if (param.kind !== "number") {
    const { starter: _, ...list } = param;
    return list;
  }
  const bounds = (bound: "min" | "max"): number[] =>
    all.flatMap((each) => (each.kind === "number" ? (each[bound] ?? []) : []));
  const [min, max] = [
    bounds("min")
      .sort((a, b) => b - a)
      .at(0),
    bounds("max")
      .sort((a, b) => a - b)
      .at(0),
  ];
  const [low, high, step = param.step] =
    param.sliderFrom?.map((name) => {
      const sibling = paramAt(catalogue, group.nodes, `${path}.${name}`);
      return Number(stored(name) ?? (sibling?.kind === "number" ? sibling.default : undefined));
    }) ?? [];
  const slider = low < high ? ([low, high] as const) : param.slider;
  return {
    ...param,
    default: typeof value === "number" ? value : param.default,
    min,
    max,
    slider,
    step,
    sliderFrom: undefined,
  };
}

/** A node of an unknown type gets the benefit of the doubt, since it has its own error. */
function faultOf(catalogue: Catalogue, { inputs, params, outputs, nodes }: Group): string | undefined {
  for (const [name, targets] of Object.entries({ ...inputs, ...params })) {
    for (const target of targets) {
      const [path, member] = splitRef(target);
      const definition = definitionOf(catalogue, nodes, path);
      const isThere = definition
        ? own(inputs, name)
          ? inletOf(definition, member)
          : own(definition.params, member)
        : !pathFault(catalogue, nodes, path);
      if (!isThere)
        return `Its \`${name}\` stands for \`${target}\`, which the group does not have. Mend or remove it.`;
    }
  }
  for (const [name, from] of Object.entries(outputs)) {
    if (from === null) return `The output \`${name}\` is not wired inside the group. Wire it there, or remove it.`;
    if (refFault(catalogue, nodes, from)) {
      return `Its output \`${name}\` comes from \`${from}\`, which the group does not have. Wire it anew, or remove it.`;
    }
  }
  return undefined;
}
