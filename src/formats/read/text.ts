import type { Note } from "../../geometry/errors.ts";
import { ReadError } from "./options.ts";

/** Without a byte-order mark, UTF-16 shows by the zero in every other byte: a table is mostly ASCII. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > start.length / 4) return "utf-16le";
  return zeros(0) > start.length / 4 ? "utf-16be" : undefined;
}

function decode(bytes: Uint8Array, note: Note): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    note("The text is not UTF-8, so it was read as Windows-1252.");
    // Unless it streams, Node 20 decodes this as Latin-1, which lacks the dashes and the curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** A file's text, with no byte-order mark, and "\n" at the end of its lines. */
export function textOf(data: Uint8Array | string, note: Note): string {
  const text = typeof data === "string" ? data : decode(data, note);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells other files from text
  if (/[\x00-\x08\x0e-\x19]/.test(text.slice(0, 4096))) {
    throw new ReadError("This is neither text nor an .xlsx workbook. Save it as CSV, and open that.");
  }
  // DOS programs end a file with Ctrl+Z.
  const body = text.slice(text.startsWith("\uFEFF") ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
  return body.includes("\r") ? body.replace(/\r\r?\n|\r/g, "\n") : body;
}

/** A piece of a file as a message quotes it: short, on one line, and with nothing that a terminal would act on. */
export function excerpt(text: string | number): string {
  const line = String(text)
    .slice(0, 200)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return line.length > 48 ? `${line.slice(0, 47)}…` : line;
}
