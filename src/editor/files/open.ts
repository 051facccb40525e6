import { catalogue } from "../../../nodes/index.ts";
import { InputError } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { emptyDocument, type GraphDocument } from "../../graph/document.ts";
import { readDocument } from "../../graph/file.ts";
import { withPlaces } from "../canvas/arrange.ts";
import { attempt, tell } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { importData } from "./import-data.ts";

/** Starts on another document. Unsaved changes to the one before can be had back. */
export function openDocument(document: GraphDocument): void {
  const [before, { saved }] = [store.document, store.state];
  if (store.isUnsaved)
    tell("The graph before had unsaved changes.", { label: "Go back to it", run: () => store.open(before, saved) });
  store.open(withPlaces(catalogue, document));
}

export function openEmpty(): void {
  openDocument(emptyDocument);
}

export async function openExample(name: string): Promise<void> {
  const { readExample } = await import("../../examples.ts");
  openDocument(readExample(name));
}

/** Whether text claims to be a graph, even if it is a damaged one. Any other text is data. */
export function isGraphText(text: string): boolean {
  return /^\s*\{/.test(text) && /"format"\s*:\s*"knotwork"/.test(text);
}

/** Opens a graph file, or reads any other file as data for the graph's source. */
export function openFile(file: File): Promise<void> {
  return attempt(file.name, async () => {
    if (file.size > LIMITS.fileBytes)
      throw new InputError("The file is larger than the limit of 256 MB. Thin it out first.");
    const isJson = /^\s*\{/.test(await file.slice(0, 256).text());
    const text = isJson ? await file.text() : "";
    if (isGraphText(text)) openDocument(readDocument(text));
    else await importData(new Uint8Array(await file.arrayBuffer()), file.name, openExample);
  });
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && void openFile(input.files[0]));
  input.click();
}

/** Opens what the address asks for: `?example=NAME`, or with `?graph=NAME` the file that the command line serves. */
export async function openFromAddress(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const [example, served] = [query.get("example"), query.get("graph")];
  if (example !== null) await attempt("The address", () => openExample(example));
  else if (served !== null) {
    await attempt(served, async () => {
      const response = await fetch("./graph.json");
      if (!response.ok) throw new InputError("It is no longer served here. Use Open to choose the file.");
      openDocument(readDocument(await response.text()));
    });
  }
  if (store.document === emptyDocument) await openExample("subspline");
}
