/**
 * A graph as a draft holds it: its file, with `{ shape, values }` in the place of each list of numbers, where `values`
 * is a Float64Array. It carries the file's version, so every release that reads that file reads the draft.
 */
import type { GraphDocument } from "../../graph/document.ts";
import { type GraphFile, readDocument, writeDocument } from "../../graph/file.ts";
import { PackedArray, unpack } from "../../graph/packed.ts";
import { isRecord } from "../../graph/values.ts";

export interface StoredGraph {
  readonly graph: GraphFile;
  /** How many numbers its lists hold. */
  readonly numbers: number;
}

export function storedGraph(document: GraphDocument): StoredGraph {
  let numbers = 0;
  const graph = writeDocument(document, (value) => {
    if (!(value instanceof PackedArray)) return unpack(value);
    const values = value.flat();
    numbers += values.length;
    return { shape: value.shape, values };
  });
  return { graph, numbers };
}

export function readStoredGraph(graph: unknown): GraphDocument {
  return readDocument(repacked(graph));
}

/** JSON has no typed arrays, so nothing that came from a user's file is taken for a list. */
function repacked(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(repacked);
  if (!isRecord(value)) return value;
  const { shape, values } = value;
  if (values instanceof Float64Array && Array.isArray(shape)) return PackedArray.of(values, shape);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, repacked(item)]));
}
