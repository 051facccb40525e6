import stringify from "json-stringify-pretty-compact";
import * as v from "valibot";
import { counted, jsonFault } from "../geometry/errors.ts";
import { LIMITS } from "../geometry/limits.ts";
import { type Extras, type GraphDocument, isValidId, type NodeRecord } from "./document.ts";
import { GraphError } from "./errors.ts";
import { pack, unpack } from "./packed.ts";
import { isRecord } from "./values.ts";

const VERSION = 1;

export interface GraphFileNode {
  type: string;
  params?: Record<string, unknown>;
  inputs?: Record<string, string>;
  at?: [number, number];
}

/** A graph as JSON. */
export interface GraphFile {
  format: "knotwork";
  version: number;
  title?: string;
  description?: string;
  output?: string;
  pinned?: string[];
  nodes: Record<string, GraphFileNode>;
}

const text = v.string("must be text");
const ref = v.string('must name an output, as in "out.curve"');
// Not valibot's `record`, which drops keys such as `constructor`, and those are fine ids.
const record = v.custom<Record<string, unknown>>(isRecord, "must be an object");
const coordinate = v.pipe(v.number("must be a number"), v.finite("must be finite"));

const fileSchema = v.object(
  {
    format: v.unknown(),
    version: v.unknown(),
    title: v.optional(text),
    description: v.optional(text),
    output: v.optional(ref),
    pinned: v.optional(v.array(ref, "must be a list"), []),
    nodes: record,
  },
  "is missing",
);

const nodeSchema = v.object(
  {
    type: text,
    params: v.optional(record, {}),
    inputs: v.optional(record, {}),
    at: v.optional(v.strictTuple([coordinate, coordinate], "must be [x, y]")),
  },
  "is missing",
);

function check<Schema extends v.GenericSchema>(schema: Schema, data: unknown, path: string): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new GraphError(`In the graph, \`${[path, v.getDotPath(issue)].filter(Boolean).join(".")}\` ${issue.message}.`);
}

function mapValues<A, B>(values: Readonly<Record<string, A>>, change: (value: A, key: string) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, change(value, key)]));
}

function extrasOf(data: Record<string, unknown>, known: object): Extras {
  return structuredClone(Object.fromEntries(Object.entries(data).filter(([key]) => !Object.hasOwn(known, key))));
}

function parseJson(source: string): unknown {
  const json = source.replace(/^\uFEFF/, "");
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new GraphError(`This is not a Knotwork graph, since it is not valid JSON: ${jsonFault(json, error)}.`);
  }
}

function checkVersion(version: unknown): void {
  if (version === VERSION) return;
  throw new GraphError(
    typeof version === "number" && version > VERSION
      ? `The graph is of version ${version}, and this Knotwork reads up to version ${VERSION}. Update Knotwork to open it.`
      : `In the graph, \`version\` must be the number ${VERSION}.`,
  );
}

function readNode(id: string, data: unknown): NodeRecord {
  if (!isValidId(id)) throw new GraphError(`The node id "${id}" is empty, or holds a dot or a slash. Rename it.`);
  const fields = check(record, data, `nodes.${id}`);
  const { type, params, inputs, at } = check(nodeSchema, fields, `nodes.${id}`);
  return {
    type,
    params: mapValues(params, pack),
    inputs: mapValues(inputs, (wire, name) => check(ref, wire, `nodes.${id}.inputs.${name}`)),
    at,
    extras: extrasOf(fields, nodeSchema.entries),
  };
}

/** Reads a graph file, as text or parsed. Only its outline is checked: what is wrong inside a node shows on that node. */
export function readDocument(source: unknown): GraphDocument {
  const data = typeof source === "string" ? parseJson(source) : source;
  if (!isRecord(data) || data.format !== "knotwork") {
    throw new GraphError('This is not a Knotwork graph, which is a JSON object with "format": "knotwork".');
  }
  checkVersion(data.version);
  const { title, description, output, pinned, nodes } = check(fileSchema, data, "");
  const entries = Object.entries(nodes);
  if (entries.length > LIMITS.nodes) {
    throw new GraphError(
      `The graph has ${counted(entries.length, "node")}, and the limit is ${counted(LIMITS.nodes, "node")}.`,
    );
  }
  const records = new Map(entries.map(([id, node]) => [id, readNode(id, node)]));
  return { title, description, output, pinned, nodes: records, extras: extrasOf(data, fileSchema.entries) };
}

function writeNode({ type, params, inputs, at, extras }: NodeRecord, writeParam: typeof unpack): GraphFileNode {
  return {
    type,
    ...(at && { at: [at[0], at[1]] }),
    ...(Object.keys(inputs).length > 0 && { inputs: { ...inputs } }),
    ...(Object.keys(params).length > 0 && { params: mapValues(params, writeParam) }),
    ...structuredClone(extras),
  };
}

/** `writeParam` is for a store that can hold lists of numbers in a better form than JSON can. */
export function writeDocument(
  { title, description, output, pinned, nodes, extras }: GraphDocument,
  writeParam = unpack,
): GraphFile {
  return {
    format: "knotwork",
    version: VERSION,
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...(output !== undefined && { output }),
    ...(pinned.length > 0 && { pinned: [...pinned] }),
    nodes: Object.fromEntries([...nodes].map(([id, node]) => [id, writeNode(node, writeParam)])),
    ...structuredClone(extras),
  };
}

/** The text of a graph file: the same for the same document, and in short lines, so that it reads well in a diff. */
export function documentText(document: GraphDocument): string {
  return `${stringify(writeDocument(document), { maxLength: 100 })}\n`;
}
