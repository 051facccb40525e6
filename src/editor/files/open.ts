import { catalogue } from "../../../nodes/index.ts";
import { checkFileSize } from "../../formats/read/options.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { readDocument } from "../../graph/file.ts";
import { withPlaces } from "../canvas/arrange.ts";
import { type Origin, startWork } from "../drafts/work.ts";
import { attempt, tell } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { type AddressedGraph, exampleGraph, newGraph } from "./address.ts";
import { importData } from "./import-data.ts";
import { picked } from "./pickers.ts";

/** Starts on another document. */
export function openDocument(document: GraphDocument, origin: Origin = {}): void {
  if (store.isUnsaved) tell(`Your unsaved work on “${store.document.title || "Untitled"}” is in Drafts.`);
  startWork(withPlaces(catalogue, document), origin);
}

export async function openAddressed({ read, address }: AddressedGraph): Promise<void> {
  openDocument(await read(), { address });
}

export function openEmpty(): void {
  void openAddressed(newGraph);
}

export function openExample(name: string): Promise<void> {
  return openAddressed(exampleGraph(name));
}

/** Whether text claims to be a graph, even if it is a damaged one. Any other text is data. */
export function isGraphText(text: string): boolean {
  return /^\s*\{/.test(text) && /"format"\s*:\s*"knotwork"/.test(text);
}

/** Opens a graph file, or reads any other file as data for the graph's source. Only a graph's file is written back to. */
export function openFile(file: File, handle?: FileSystemFileHandle): Promise<void> {
  return attempt(file.name, async () => {
    checkFileSize(file.size);
    const isJson = /^\s*\{/.test(await file.slice(0, 256).text());
    const text = isJson ? await file.text() : "";
    const source = { name: file.name, handle, modified: file.lastModified };
    if (isGraphText(text)) openDocument(readDocument(text), { file: source });
    else await importData(new Uint8Array(await file.arrayBuffer()), file.name, openExample);
  });
}

/** Call it within the drop event: its items are gone afterwards. */
export async function openDropped({ files: [file], items }: DataTransfer): Promise<void> {
  const item = [...items].find(({ kind }) => kind === "file");
  const handle = isSecureContext ? await item?.getAsFileSystemHandle?.().catch(() => null) : null;
  await openFile(file, handle?.kind === "file" && handle instanceof FileSystemFileHandle ? handle : undefined);
}

export function chooseFile(): void {
  void attempt("Opening", async () => {
    const choice = await picked(() => showOpenFilePicker());
    if (choice === "unavailable") chooseByInput();
    else if (choice !== "cancelled") await openFile(await choice[0].getFile(), choice[0]);
  });
}

function chooseByInput(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && void openFile(input.files[0]));
  input.click();
}
