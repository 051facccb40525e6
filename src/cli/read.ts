import { type GridReading, type PointsReading, readGrid, readPoints } from "../formats/read/index.ts";
import { ReadError, type ReadOptions } from "../formats/read/options.ts";
import { chunked } from "../formats/write/writer.ts";
import { checkDataFlags, hasGridFlag } from "./flags.ts";
import { fromFile } from "./input.ts";
import { print } from "./output.ts";

/** JSON with a line for each item of a list, so that it can be read, and never has to be one string. */
function* jsonLines(reading: object): Iterable<string> {
  const fields = Object.entries(reading);
  const comma = (i: number, list: readonly unknown[]): string => (i < list.length - 1 ? "," : "");
  yield "{";
  for (const [field, [name, value]] of fields.entries()) {
    if (Array.isArray(value) && value.length > 0) {
      yield `  "${name}": [`;
      for (let i = 0; i < value.length; i++) yield `    ${JSON.stringify(value[i])}${comma(i, value)}`;
      yield `  ]${comma(field, fields)}`;
    } else yield `  "${name}": ${JSON.stringify(value)}${comma(field, fields)}`;
  }
  yield "}";
}

async function readingOf(bytes: Uint8Array, options: ReadOptions): Promise<PointsReading | GridReading> {
  if (options.grid) return readGrid(bytes, options);
  try {
    return await readPoints(bytes, options);
  } catch (error) {
    // A file that says it is a grid needs no flag to say so again.
    if (error instanceof ReadError && error.option === "grid") return readGrid(bytes, options);
    throw error;
  }
}

export async function read(path: string, flags: ReadOptions): Promise<void> {
  const grid = flags.grid ?? hasGridFlag(flags);
  checkDataFlags(flags, grid ? "grid" : "points");
  await print(chunked(jsonLines(await fromFile(path, (bytes) => readingOf(bytes, { ...flags, grid, name: path })))));
}
