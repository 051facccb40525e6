import { InputError } from "../../geometry/errors.ts";
import { emptyDocument, type GraphDocument } from "../../graph/document.ts";
import { readDocument } from "../../graph/file.ts";
import { holdsGraph, readFragment } from "./link.ts";

export const FIRST_EXAMPLE = "subspline";

export interface AddressedGraph {
  /** What a message calls it. */
  readonly subject: string;
  /** The part of the address that asks for it. */
  readonly address: string;
  read(): Promise<GraphDocument> | GraphDocument;
}

export function exampleGraph(name: string): AddressedGraph {
  return {
    subject: "The address",
    address: `?example=${encodeURIComponent(name)}`,
    read: async () => (await import("../../examples.ts")).readExample(name),
  };
}

export const newGraph: AddressedGraph = { subject: "New", address: "?new", read: () => emptyDocument };

function servedGraph(name: string): AddressedGraph {
  const read = async (): Promise<GraphDocument> => {
    const response = await fetch("./graph.json");
    if (!response.ok) throw new InputError("It is no longer served here. Use Open to choose the file.");
    return readDocument(await response.text());
  };
  return { subject: name, address: `?graph=${encodeURIComponent(name)}`, read };
}

/** What an address asks for: a link's graph, `?example=NAME`, `?new`, or with `?graph=NAME` the command line's file. */
export function graphAt({ search, hash }: Pick<URL, "search" | "hash">): AddressedGraph | undefined {
  if (holdsGraph(hash)) return { subject: "The link", address: hash, read: () => readFragment(hash) };
  const query = new URLSearchParams(search);
  const [example, served] = [query.get("example"), query.get("graph")];
  if (example !== null) return exampleGraph(example);
  if (served !== null) return servedGraph(served);
  return query.has("new") ? newGraph : undefined;
}

/** The whole address of this editor, with a query or a fragment. */
export function editorAddress(ending = ""): string {
  return location.origin + location.pathname + ending;
}
