import { existsSync, statSync } from "node:fs";
import { exampleNames, readExample } from "../examples.ts";
import { textOf } from "../formats/read/text.ts";
import { InputError } from "../geometry/errors.ts";
import type { GraphDocument } from "../graph/document.ts";
import { readDocument } from "../graph/file.ts";
import { fromFile } from "./input.ts";

/** Whether GRAPH names an example. A file of the same name comes first. */
export function isExample(graph: string): boolean {
  if (graph === "-" || (existsSync(graph) && !statSync(graph).isDirectory())) return false;
  if (exampleNames.includes(graph)) return true;
  throw new InputError(`There is no graph file or example \`${graph}\`. \`knotwork examples\` lists the examples.`);
}

export async function loadGraph(graph: string): Promise<GraphDocument> {
  return isExample(graph) ? readExample(graph) : fromFile(graph, (bytes) => readDocument(textOf(bytes, () => {})));
}
