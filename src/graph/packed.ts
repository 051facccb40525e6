import { TOO_DEEP } from "../geometry/json-extent.ts";
import { checkBytes, LIMITS } from "../geometry/limits.ts";
import { zeros } from "../geometry/memory.ts";
import { GraphError } from "./errors.ts";

import { allFinite } from "./values.ts";

/** Numbers to a chunk: small enough to copy on every move of a drag, large enough for few chunks. */
const CHUNK = 2048;

/**
 * A rectangular array of finite numbers in a document, such as a point list. It is immutable, and its versions share
 * the chunks that they have in common, so that an undo step for one moved point keeps one chunk alone.
 */
export class PackedArray {
  /** The length of each level: [points, coordinates] for a point list. */
  readonly shape: readonly number[];
  private readonly chunks: readonly Float64Array[];

  private constructor(shape: readonly number[], chunks: readonly Float64Array[]) {
    this.shape = shape;
    this.chunks = chunks;
  }

  /** Packs a copy of the values, in which the last level runs fastest. */
  static of(values: Float64Array, shape: readonly number[]): PackedArray {
    return PackedArray.owning(values.slice(), shape);
  }

  private static owning(values: Float64Array, shape: readonly number[]): PackedArray {
    const chunks = Array.from({ length: Math.ceil(values.length / CHUNK) }, (_, i) =>
      values.subarray(i * CHUNK, (i + 1) * CHUNK),
    );
    return new PackedArray(shape, chunks);
  }

  /** Packs nested lists. Gives nothing if they are empty or ragged, or hold anything but finite numbers. */
  static from(data: unknown): PackedArray | undefined {
    const shape: number[] = [];
    for (let level = data; isList(level) && shape.length < 3; level = level[0]) shape.push(level.length);
    checkBytes(
      shape.reduce((product, length) => product * length, Float64Array.BYTES_PER_ELEMENT),
      "The list",
    );
    if (shape.length === 0 || shape.includes(0) || !hasShape(data, shape, 0)) return undefined;
    if (data instanceof Float64Array) return PackedArray.of(data, shape);
    const values = new Float64Array(shape.reduce((product, length) => product * length));
    copyInto(values, 0, data, shape.length);
    return PackedArray.owning(values, shape);
  }

  /** The number at a flat index. */
  at(index: number): number {
    return this.chunks[Math.floor(index / CHUNK)][index % CHUNK];
  }

  /** With other numbers from a flat index on. */
  with(index: number, values: readonly number[]): PackedArray {
    const chunks = [...this.chunks];
    values.forEach((value, i) => {
      const chunk = Math.floor((index + i) / CHUNK);
      if (chunks[chunk] === this.chunks[chunk]) chunks[chunk] = chunks[chunk].slice();
      chunks[chunk][(index + i) % CHUNK] = value;
    });
    return new PackedArray(this.shape, chunks);
  }

  /** With `removed` items of the first level taken out at `index`, and the items that `added` holds put in. */
  spliced(index: number, removed: number, added: readonly number[] = []): PackedArray {
    const [length, ...inner] = this.shape;
    const size = inner.reduce((product, each) => product * each, 1);
    const old = this.flat();
    const values = new Float64Array(old.length - removed * size + added.length);
    values.set(old.subarray(0, index * size));
    values.set(added, index * size);
    values.set(old.subarray((index + removed) * size), index * size + added.length);
    return PackedArray.owning(values, [length - removed + added.length / size, ...inner]);
  }

  /** All the numbers, in a new array. */
  flat(): Float64Array {
    const values = zeros(this.chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    for (const [i, chunk] of this.chunks.entries()) values.set(chunk, i * CHUNK);
    return values;
  }

  /** As nested lists. */
  toJSON(): unknown[] {
    let next = 0;
    const nest = (level: number): unknown[] =>
      Array.from({ length: this.shape[level] }, () =>
        level + 1 < this.shape.length ? nest(level + 1) : this.at(next++),
      );
    return nest(0);
  }
}

/** An array, typed or not. */
export function isList(data: unknown): data is ArrayLike<unknown> {
  return Array.isArray(data) || (ArrayBuffer.isView(data) && "length" in data);
}

// Lists of numbers are read at other places in the code than lists of lists. Where one place reads both, V8 gives them
// one form, by boxing every number in the caller's lists.

function hasShape(data: unknown, shape: readonly number[], level: number): boolean {
  if (!isList(data) || data.length !== shape[level]) return false;
  if (level === shape.length - 1) return data instanceof Float64Array ? allFinite(data) : holdsNumbers(data);
  for (let i = 0; i < data.length; i++) if (!hasShape(data[i], shape, level + 1)) return false;
  return true;
}

function holdsNumbers(list: ArrayLike<unknown>): boolean {
  for (let i = 0; i < list.length; i++) if (!Number.isFinite(list[i])) return false;
  return true;
}

/** Copies the numbers of lists that are nested `depth` deep to `values[start]` and on, and returns where they end. */
function copyInto(values: Float64Array, start: number, data: unknown, depth: number): number {
  let next = start;
  if (!isList(data)) return next;
  if (depth === 1) for (let i = 0; i < data.length; i++) values[next++] = Number(data[i]);
  else for (let i = 0; i < data.length; i++) next = copyInto(values, next, data[i], depth - 1);
  return next;
}

function isDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeper(item, levels - 1));
}

/** A copy of data from outside. What is nested without end, as a list that holds itself is, could never be saved. */
export function copyOf(value: unknown): unknown {
  if (isDeeper(value, LIMITS.depth)) throw new GraphError(`A value in the graph ${TOO_DEEP}`);
  return structuredClone(value);
}

/** A parameter's value as a document holds it: packed if it can be, and never shared with the caller. */
export function pack(value: unknown): unknown {
  if (value instanceof PackedArray || typeof value !== "object") return value;
  return PackedArray.from(value) ?? copyOf(value);
}

/** A parameter's value as JSON holds it. */
export function unpack(value: unknown): unknown {
  return value instanceof PackedArray ? value.toJSON() : structuredClone(value);
}
