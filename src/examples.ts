import type { GraphDocument } from "./graph/document.ts";
import { GraphError } from "./graph/errors.ts";
import { readDocument } from "./graph/file.ts";

// The build takes in the whole folder, so a file saved there is an example with no list to keep up.
const files = import.meta.glob<string>("../examples/*.json", { eager: true, query: "?raw", import: "default" });
const texts = new Map(Object.entries(files).map(([path, text]) => [path.replace(/^.*\/|\.json$/g, ""), text]));

export const exampleNames: readonly string[] = [...texts.keys()].sort();

export function readExample(name: string): GraphDocument {
  const text = texts.get(name);
  if (text === undefined)
    throw new GraphError(`There is no example \`${name}\`. These exist: ${exampleNames.join(", ")}.`);
  return readDocument(text);
}
