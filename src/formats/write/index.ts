/** The table of output formats, for the command line and the editor alike. A writer is loaded when it is first used. */
import { InputError, listed, type Note } from "../../geometry/errors.ts";
import type { Chunk, Exportable, WriteOptions, Writer } from "./writer.ts";

export type { Chunk, Exportable, WriteOptions };

type Kind = Exportable["kind"];

export interface Format {
  readonly title: string;
  readonly mediaType: string;
  /** The types of value that it can hold. */
  readonly suits: readonly string[];
  /** The options that it heeds. */
  readonly options: readonly (keyof WriteOptions)[];
  /** Gives nothing for a value that it does not suit. */
  write(value: unknown, options: WriteOptions, note: Note): Promise<Iterable<Chunk> | undefined>;
}

interface Declaration<K extends Kind> extends Omit<Format, "write"> {
  readonly suits: readonly K[];
  load(): Promise<Writer<Extract<Exportable, { kind: K }>>>;
}

/** Ties `suits` to the type of value that the writer takes. */
function format<K extends Kind>({ load, ...traits }: Declaration<K>): Format {
  const isSuited = (value: unknown): value is Extract<Exportable, { kind: K }> =>
    traits.suits.some((kind) => kind === typeOf(value));
  return {
    ...traits,
    write: async (value, options, note) => (isSuited(value) ? (await load())(value, options, note) : undefined),
  };
}

function typeOf(value: unknown): string {
  return typeof value === "object" && value !== null && "kind" in value ? String(value.kind) : typeof value;
}

/** By name, which is also the extension. */
export const formats: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    csv: format({
      title: "Table (CSV)",
      mediaType: "text/csv",
      suits: ["curve", "surface", "points", "knots", "tangents"],
      options: ["samples", "at", "tolerance"],
      load: async () => (await import("./csv.ts")).writeCsv,
    }),
  }),
);

/** The names of the formats that can hold a type of value. */
export function formatsFor(type: string): string[] {
  return [...formats].flatMap(([name, { suits }]) => (suits.includes(type) ? [name] : []));
}

/** A value as the chunks of a file. */
export async function writeValue(
  name: string,
  value: unknown,
  options: WriteOptions,
  note: Note,
): Promise<Iterable<Chunk>> {
  const chunks = await formats.get(name)?.write(value, options, note);
  if (chunks) return chunks;
  const type = typeOf(value);
  const others = formatsFor(type);
  const remedy = others.length > 0 ? `Use ${listed(others, "or")}.` : "Choose another output, such as a curve.";
  throw new InputError(`A value of type \`${type}\` cannot be written as \`${name}\`. ${remedy}`);
}
