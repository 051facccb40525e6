import * as v from "valibot";
import type { Group, Groups, Targets } from "../document.ts";
import { GraphError } from "../errors.ts";
import {
  check,
  checkName,
  extrasOf,
  type GraphFileNode,
  type GraphFileNote,
  list,
  place,
  readNodes,
  readNotes,
  record,
  ref,
  text,
  writeNodes,
  writeNotes,
} from "../file-parts.ts";
import type { unpack } from "../packed.ts";
import { mapValues } from "../values.ts";

export interface GraphFileGroup {
  title?: string;
  help?: string;
  aliases?: string[];
  inputs?: Record<string, string[]>;
  params?: Record<string, string[]>;
  outputs?: Record<string, string | null>;
  nodes: Record<string, GraphFileNode>;
  notes?: GraphFileNote[];
  inputsAt?: [number, number];
  outputsAt?: [number, number];
}

const groupSchema = v.object(
  {
    title: v.optional(text),
    help: v.optional(text),
    aliases: v.optional(v.array(text, "must be a list")),
    inputs: v.optional(record, {}),
    params: v.optional(record, {}),
    outputs: v.optional(record, {}),
    nodes: record,
    notes: v.optional(list, []),
    inputsAt: place,
    outputsAt: place,
  },
  "is missing",
);

const target = 'must name an input or a parameter inside, as in "arcs.points"';
const targets = v.array(
  v.pipe(v.string(target), v.regex(/^[^.]+\../, target)),
  'must be a list, as in ["arcs.points"]',
);

function readGroup(data: unknown, path: string): Group {
  const fields = check(record, data, path);
  const { inputs, params, outputs, nodes, notes, ...rest } = check(groupSchema, fields, path);
  const named = <T>(key: string, entries: Record<string, unknown>, schema: v.GenericSchema<T>): Record<string, T> =>
    mapValues(entries, (entry, name) => {
      checkName(name, "The name", `${path}.${key}`);
      return check(schema, entry, `${path}.${key}.${name}`);
    });
  const both = Object.keys(inputs).find((name) => Object.hasOwn(params, name));
  if (both !== undefined) {
    throw new GraphError(`In the graph, \`${path}\` has both an input and a parameter \`${both}\`. Rename one.`);
  }
  return {
    ...rest,
    inputs: named("inputs", inputs, targets),
    params: named("params", params, targets),
    outputs: named("outputs", outputs, v.nullable(ref)),
    nodes: readNodes(nodes, `${path}.nodes`),
    notes: readNotes(notes, `${path}.notes`),
    extras: extrasOf(fields, groupSchema.entries),
  };
}

/** Only their outline is checked: what is wrong inside a group shows on its instances. */
export function readGroups(data: Record<string, unknown>): Groups {
  for (const name of Object.keys(data)) checkName(name, "The name", "groups");
  return new Map(Object.entries(data).map(([name, group]) => [name, readGroup(group, `groups.${name}`)]));
}

export function writeGroup(group: Group, writeParam: typeof unpack): GraphFileGroup {
  const { title, help, aliases, inputs, params, outputs, nodes, notes, inputsAt, outputsAt, extras } = group;
  const copied = (all: Targets): Record<string, string[]> => mapValues(all, (each) => [...each]);
  return {
    ...(title !== undefined && { title }),
    ...(help !== undefined && { help }),
    ...(aliases && { aliases: [...aliases] }),
    ...(Object.keys(inputs).length > 0 && { inputs: copied(inputs) }),
    ...(Object.keys(params).length > 0 && { params: copied(params) }),
    ...(Object.keys(outputs).length > 0 && { outputs: { ...outputs } }),
    nodes: writeNodes(nodes, writeParam),
    ...writeNotes(notes),
    ...(inputsAt && { inputsAt: [...inputsAt] }),
    ...(outputsAt && { outputsAt: [...outputsAt] }),
    ...structuredClone(extras),
  };
}
