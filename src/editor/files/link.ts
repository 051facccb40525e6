/** A graph in an address: `#graph=1.` and then its JSON, compressed by zlib, in base64url. Nothing here needs a DOM. */

import { checkFileSize } from "../../formats/read/options.ts";
import { counted, InputError } from "../../geometry/errors.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { readDocument, writeDocument } from "../../graph/file.ts";

const KEY = "#graph=";
const VERSION = 1;
/** Browsers drop addresses from about this length on. */
const MOST_CHARACTERS = 1_000_000;
/** The bytes that are unpacked in one go. They can grow a thousandfold. */
const SLICE = 4096;

const DAMAGED =
  "It is damaged or cut short. Mail and chat programs may break a long link, so copy all of it, or ask for the graph's file.";

export function holdsGraph(fragment: string): boolean {
  return fragment.startsWith(KEY);
}

/** The fragment, with its `#`, that holds a graph. */
export async function fragmentOf(document: GraphDocument): Promise<string> {
  const json = new Blob([JSON.stringify(writeDocument(document))]);
  checkFileSize(json.size, "The graph is");
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  checkLength(Math.ceil((packed.byteLength * 4) / 3));
  return `${KEY}${VERSION}.${toBase64Url(new Uint8Array(packed))}`;
}

export async function readFragment(fragment: string): Promise<GraphDocument> {
  const [, version, payload] = /^(\d+)\.(.*)$/s.exec(fragment.slice(KEY.length)) ?? [];
  if (Number(version) > VERSION) throw new InputError("A newer Knotwork made it. Update Knotwork to open it.");
  if (Number(version) !== VERSION) throw new InputError(DAMAGED);
  checkLength(payload.length);
  // It is measured before it is kept, so that a link past the limit never takes the memory.
  let size = 0;
  await unpack(payload, ({ length }) => {
    size += length;
    checkFileSize(size, "Unpacked, the graph is");
  });
  const parts: Uint8Array<ArrayBuffer>[] = [];
  await unpack(payload, (part) => parts.push(part));
  return readDocument(await new Blob(parts).text());
}

function checkLength(characters: number): void {
  if (characters <= MOST_CHARACTERS) return;
  const [needed, limit] = [characters, MOST_CHARACTERS].map((count) => counted(count, "character"));
  throw new InputError(`The graph takes ${needed}, and the limit for a link is ${limit}. Share its file instead.`);
}

/** Hands over what a payload holds, part by part, until `take` throws. zlib's checksum finds what is damaged. */
async function unpack(payload: string, take: (part: Uint8Array<ArrayBuffer>) => void): Promise<void> {
  try {
    const packed = fromBase64Url(payload);
    const slices = new ReadableStream<BufferSource>({
      start(controller) {
        for (let at = 0; at < packed.length; at += SLICE) controller.enqueue(packed.subarray(at, at + SLICE));
        controller.close();
      },
    });
    await slices.pipeThrough(new DecompressionStream("deflate")).pipeTo(new WritableStream({ write: take }));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
}
