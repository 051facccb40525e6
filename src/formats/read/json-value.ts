/** Parses JSON within the limits, and looks at what comes out. */
import { jsonFault } from "../../geometry/errors.ts";
import { limitPassedBy } from "../../geometry/json-extent.ts";
import { ReadError } from "./options.ts";
import type { Cell } from "./table.ts";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function listIn(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function cellOf(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "string") return value.trim();
  return value === undefined || value === null ? "" : JSON.stringify(value);
}

function checkExtent(json: string): void {
  const passed = limitPassedBy(json);
  if (passed) throw new ReadError(`The JSON ${passed}`);
}

/**
 * Takes out comments and trailing commas, as people type them. Python's tuples become lists, and its NaN and Infinity
 * become text, which is then refused with the point that it is in, or filled as a missing height.
 */
function tidied(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/.*|,(?=\s*[\]}])|[()]|NaN|-?Infinity/g, (token) => {
    if (token.startsWith('"')) return token;
    if (token === "(" || token === ")") return token === "(" ? "[" : "]";
    return /^[/,]/.test(token) ? " " : `"${token}"`;
  });
}

function parseLines(json: string): unknown[] {
  return json.split("\n").flatMap((line, i) => {
    try {
      return line.trim() === "" ? [] : [JSON.parse(line.replace(/,\s*$/, ""))];
    } catch {
      throw new ReadError(`Line ${i + 1} is not valid JSON. Correct it, or remove it.`);
    }
  });
}

/** One value, or a list of the values of JSON Lines. */
export function parseJson(text: string): unknown {
  checkExtent(text);
  try {
    return JSON.parse(text);
  } catch {
    const json = tidied(text);
    if (json !== text) checkExtent(json);
    if (/^\s*(?:\{.*\},?[ \t]*\n\s*\{|\[.*\][ \t]*\n\s*\[)/.test(json.slice(0, 10_000))) return parseLines(json);
    try {
      return JSON.parse(json);
    } catch (error) {
      throw new ReadError(`This is not valid JSON: ${jsonFault(json, error)}.`);
    }
  }
}
