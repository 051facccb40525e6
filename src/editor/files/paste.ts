import type { Position } from "../../graph/document.ts";
import { readDocument } from "../../graph/file.ts";
import { pasteNodes } from "../canvas/copying.ts";
import { graphAt } from "./address.ts";
import { importData } from "./import-data.ts";
import { isGraphText, openAddressed, openExample } from "./open.ts";

/** A link opens, copied nodes go onto the canvas, and any other text is data for the graph's source. */
export async function pasteText(text: string, place?: Position): Promise<void> {
  const linked = /^\s*https?:\S+\s*$/.test(text) && URL.canParse(text) ? graphAt(new URL(text)) : undefined;
  if (linked) await openAddressed(linked);
  else if (isGraphText(text)) pasteNodes(readDocument(text), place);
  else if (text.trim() !== "") await importData(new TextEncoder().encode(text), "Pasted text", openExample);
}
