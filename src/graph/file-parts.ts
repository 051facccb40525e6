/** The parts of a graph file that its groups have too: nodes and notes. `path` says where they stand, for messages. */
import * as v from "valibot";
import { counted } from "../geometry/errors.ts";
import { LIMITS } from "../geometry/limits.ts";
import { type CanvasNote, type Extras, isValidId, type NodeRecord, type Nodes } from "./document.ts";
import { GraphError } from "./errors.ts";
import { copyOf, pack, type unpack } from "./packed.ts";
import { isRecord, mapValues } from "./values.ts";

export interface GraphFileNode {
  type: string;
  params?: Record<string, unknown>;
  inputs?: Record<string, string>;
  at?: [number, number];
}

export interface GraphFileNote {
  text: string;
  at?: [number, number];
  size?: [number, number];
}

export const text = v.string("must be text");
export const ref = v.string('must name an output, as in "out.curve"');
// Not valibot's `record`, which drops keys such as `constructor`, and those are fine ids.
export const record = v.custom<Record<string, unknown>>(isRecord, "must be an object");
export const list = v.array(v.unknown(), "must be a list");
const coordinate = v.pipe(v.number("must be a number"), v.finite("must be finite"));
const length = v.pipe(coordinate, v.gtValue(0, "must be above 0"));
export const place = v.optional(v.strictTuple([coordinate, coordinate], "must be [x, y]"));

const nodeSchema = v.object(
  { type: text, params: v.optional(record, {}), inputs: v.optional(record, {}), at: place },
  "is missing",
);

const noteSchema = v.object(
  { text, at: place, size: v.optional(v.strictTuple([length, length], "must be [width, height]")) },
  "is missing",
);

export function check<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
  path: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new GraphError(`In the graph, \`${[path, v.getDotPath(issue)].filter(Boolean).join(".")}\` ${issue.message}.`);
}

/** `what` starts the message: "The node id". */
export function checkName(name: string, what: string, path: string): void {
  if (!isValidId(name)) {
    throw new GraphError(`${what} "${name}" in \`${path}\` is empty, or holds a dot or a slash. Rename it.`);
  }
}

export function extrasOf(data: Record<string, unknown>, known: object): Extras {
  return mapValues(Object.fromEntries(Object.entries(data).filter(([key]) => !Object.hasOwn(known, key))), copyOf);
}

function readNode(data: unknown, path: string): NodeRecord {
  const fields = check(record, data, path);
  const { type, params, inputs, at } = check(nodeSchema, fields, path);
  return {
    type,
    params: mapValues(params, pack),
    inputs: mapValues(inputs, (wire, name) => check(ref, wire, `${path}.inputs.${name}`)),
    at,
    extras: extrasOf(fields, nodeSchema.entries),
  };
}

export function readNodes(data: Record<string, unknown>, path: string): Nodes {
  const entries = Object.entries(data);
  if (entries.length > LIMITS.nodes) {
    throw new GraphError(
      `In the graph, \`${path}\` has ${counted(entries.length, "node")}, and the limit is ${counted(LIMITS.nodes, "node")}.`,
    );
  }
  for (const [id] of entries) checkName(id, "The node id", path);
  return new Map(entries.map(([id, node]) => [id, readNode(node, `${path}.${id}`)]));
}

export function readNotes(data: readonly unknown[], path: string): CanvasNote[] {
  return data.map((note, index) => {
    const fields = check(record, note, `${path}.${index}`);
    return { ...check(noteSchema, fields, `${path}.${index}`), extras: extrasOf(fields, noteSchema.entries) };
  });
}

function writeNode({ type, params, inputs, at, extras }: NodeRecord, writeParam: typeof unpack): GraphFileNode {
  return {
    type,
    ...(at && { at: [...at] }),
    ...(Object.keys(inputs).length > 0 && { inputs: { ...inputs } }),
    ...(Object.keys(params).length > 0 && { params: mapValues(params, writeParam) }),
    ...structuredClone(extras),
  };
}

export function writeNodes(nodes: Nodes, writeParam: typeof unpack): Record<string, GraphFileNode> {
  return Object.fromEntries([...nodes].map(([id, node]) => [id, writeNode(node, writeParam)]));
}

export function writeNotes(notes: readonly CanvasNote[] = []): { notes?: GraphFileNote[] } {
  const writeNote = ({ text, at, size, extras }: CanvasNote): GraphFileNote => ({
    text,
    ...(at && { at: [...at] }),
    ...(size && { size: [...size] }),
    ...structuredClone(extras),
  });
  return notes.length > 0 ? { notes: notes.map(writeNote) } : {};
}
