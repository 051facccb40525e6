/** What all writers have in common. */
import type { Curve } from "../../geometry/curve.ts";
import type { Note } from "../../geometry/errors.ts";
import type { Knots } from "../../geometry/knots.ts";
import type { Points } from "../../geometry/points.ts";
import type { SpanMatrices } from "../../geometry/span-matrices.ts";
import type { Surface } from "../../geometry/surface.ts";
import type { Tangents } from "../../geometry/tangents.ts";
import type { Unit } from "./units.ts";

export type Exportable = Curve | Surface | Points | Knots | Tangents;

export interface WriteOptions {
  /** How many points to take, at equal steps of the parameter; on a surface, each way. */
  readonly samples?: number;
  /** The parameters to take points at: each [t], or [u, v]. */
  readonly at?: readonly (readonly number[])[];
  /** How far an approximation may lie from the shape, once that is scaled. By default 1e-4 of its extent. */
  readonly tolerance?: number;
  /** The highest degree that the reader takes, at least 3. A shape above it is approximated. */
  readonly maxDegree?: number;
  /** What the coordinates are multiplied by. A writer gets its value scaled already. */
  readonly scale?: number;
  /** What 1 stands for, after the scale. */
  readonly units?: Unit;
  /** The scheme that made the curve, to be written as code for any points in place of the curve itself. */
  readonly scheme?: SpanMatrices;
  /** The name of the shape, where a format has a place for one. */
  readonly title?: string;
}

/** Text is written as UTF-8. */
export type Chunk = string | Uint8Array;

/** Makes a file piece by piece, so that it is never whole in memory. Its notes and refusals come before the first. */
export type Writer<T extends Exportable> = (value: T, options: WriteOptions, note: Note) => Iterable<Chunk>;

/** Item i of an array of `width` numbers to an item. */
export function item(values: Float64Array, i: number, width: number, separator = ","): string {
  return values.subarray(i * width, (i + 1) * width).join(separator);
}

/** Lines, gathered into chunks that are worth a write each. */
export function* chunked(lines: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}
