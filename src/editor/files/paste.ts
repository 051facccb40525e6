import type { Position } from "../../graph/document.ts";
import { readDocument } from "../../graph/file.ts";
import { pasteNodes } from "../canvas/copying.ts";
import { importData } from "./import-data.ts";
import { isGraphText, openExample } from "./open.ts";

/** Copied nodes go onto the canvas, and any other text is data for the graph's source. */
export async function pasteText(text: string, place?: Position): Promise<void> {
  if (isGraphText(text)) pasteNodes(readDocument(text), place);
  else if (text.trim() !== "") await importData(new TextEncoder().encode(text), "Pasted text", openExample);
}
