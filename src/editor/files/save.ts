import { documentText } from "../../graph/file.ts";
import { store } from "../state/store.ts";

/** The graph's title as the stem of a file name. */
export function fileStem(): string {
  const words = (store.document.title ?? "").toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.join("-").slice(0, 60) ?? "graph";
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function save(): void {
  download(`${fileStem()}.json`, new Blob([documentText(store.document)], { type: "application/json" }));
  store.markSaved(store.document);
}
