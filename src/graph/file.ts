import stringify from "json-stringify-pretty-compact";
import * as v from "valibot";
import { jsonFault } from "../geometry/errors.ts";
import { limitPassedBy } from "../geometry/json-extent.ts";
import { LIMITS } from "../geometry/limits.ts";
import type { GraphDocument } from "./document.ts";
import { GraphError } from "./errors.ts";
import {
  check,
  extrasOf,
  type GraphFileNode,
  type GraphFileNote,
  list,
  readNodes,
  readNotes,
  record,
  ref,
  text,
  writeNodes,
  writeNotes,
} from "./file-parts.ts";
import { type GraphFileGroup, readGroups, writeGroup } from "./groups/file.ts";
import { unpack } from "./packed.ts";
import { isRecord } from "./values.ts";

const VERSION = 1;
/** The levels around the deepest value: the file, `groups`, a group, `nodes`, a node and `params`. */
const FRAME = 6;
/** Far more than the most nodes need, with their wires, their parameters and their notes. */
const MOST_OBJECTS = 50 * LIMITS.nodes;

/** A graph as JSON. */
export interface GraphFile {
  format: "knotwork";
  version: number;
  title?: string;
  description?: string;
  topic?: string;
  output?: string;
  pinned?: string[];
  nodes: Record<string, GraphFileNode>;
  notes?: GraphFileNote[];
  groups?: Record<string, GraphFileGroup>;
}

const fileSchema = v.object(
  {
    format: v.unknown(),
    version: v.unknown(),
    title: v.optional(text),
    description: v.optional(text),
    topic: v.optional(text),
    output: v.optional(ref),
    pinned: v.optional(v.array(ref, "must be a list"), []),
    nodes: record,
    notes: v.optional(list, []),
    groups: v.optional(record, {}),
  },
  "is missing",
);

function parseJson(source: string): unknown {
  const json = source.replace(/^\uFEFF/, "");
  if (json.length > LIMITS.fileBytes) {
    throw new GraphError(`The graph is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB. Thin its data.`);
  }
  const passed = limitPassedBy(json, FRAME, MOST_OBJECTS);
  if (passed) throw new GraphError(`The graph ${passed}`);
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

/** Reads a graph file, as text or parsed. Only its outline is checked: what is wrong inside a node shows on that node. */
export function readDocument(source: unknown): GraphDocument {
  const data = typeof source === "string" ? parseJson(source) : source;
  if (!isRecord(data) || data.format !== "knotwork") {
    throw new GraphError('This is not a Knotwork graph, which is a JSON object with "format": "knotwork".');
  }
  checkVersion(data.version);
  const { title, description, topic, output, pinned, nodes, notes, groups } = check(fileSchema, data, "");
  return {
    title,
    description,
    topic,
    output,
    pinned,
    nodes: readNodes(nodes, "nodes"),
    notes: readNotes(notes, "notes"),
    groups: readGroups(groups),
    extras: extrasOf(data, fileSchema.entries),
  };
}

export function writeDocument(
  { title, description, topic, output, pinned, nodes, notes, groups, extras }: GraphDocument,
  writeParam = unpack,
): GraphFile {
  return {
    format: "knotwork",
    version: VERSION,
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...(topic !== undefined && { topic }),
    ...(output !== undefined && { output }),
    ...(pinned.length > 0 && { pinned: [...pinned] }),
    nodes: writeNodes(nodes, writeParam),
    ...writeNotes(notes),
    ...(groups?.size && {
      groups: Object.fromEntries([...groups].map(([name, group]) => [name, writeGroup(group, writeParam)])),
    }),
    ...structuredClone(extras),
  };
}

/** The text of a graph file: the same for the same document, and in short lines, so that it reads well in a diff. */
export function documentText(document: GraphDocument): string {
  return `${stringify(writeDocument(document), { maxLength: 100 })}\n`;
}
