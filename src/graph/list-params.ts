import { counted, InputError } from "../geometry/errors.ts";
import { isList, PackedArray } from "./packed.ts";
import { type ParamOptions, quoted, type Reader } from "./params.ts";

/** A rectangular array of numbers, in which the last level runs fastest. */
export interface Table {
  readonly shape: readonly number[];
  readonly values: Float64Array;
}

export interface ListOptions extends ParamOptions {
  /** It describes the points one by one, so it is reset when they are replaced. */
  readonly perPoint?: boolean;
  /** What a node starts with when it is added in the editor. */
  readonly starter?: unknown;
}

/** `points` and `grid` mark a source: the parameter that a user's data replaces. */
export interface ListParam<T = unknown> extends Reader<T>, ListOptions {
  readonly kind: "numbers" | "matrix" | "vectors" | "vector-lists" | "points" | "grid";
}

/** Finds what keeps nested lists from being packed, and says where it is. `levels` names the items of each level. */
function faultIn(stored: unknown, name: string, levels: readonly string[]): string {
  const lengths: number[] = [];
  const visit = (item: unknown, path: readonly number[]): string | undefined => {
    const level = path.length;
    const where = (): string => [`\`${name}\``, ...path.map((index, i) => `${levels[i]} ${index}`)].join(", ");
    if (level === levels.length) {
      return Number.isFinite(item) ? undefined : `${where()} must be a finite number, not ${quoted(item)}.`;
    }
    if (!isList(item)) return `${where()} must be a list of ${levels[level]}s, not ${quoted(item)}.`;
    if (item.length === 0) return `${where()} has no ${levels[level]}s. Fill it in, or remove it.`;
    lengths[level] ??= item.length;
    if (item.length !== lengths[level]) {
      const first = `${levels[level - 1]} 0 has ${lengths[level]}`;
      return `${where()} has ${counted(item.length, levels[level])}, but ${first}. Give them all the same number.`;
    }
    for (let i = 0; i < item.length; i++) {
      const fault = visit(item[i], [...path, i]);
      if (fault) return fault;
    }
    return undefined;
  };
  return visit(stored instanceof PackedArray ? stored.toJSON() : stored, []) ?? `\`${name}\` is not a list of numbers.`;
}

/** The numbers of a list with the named levels, or nothing if it is left out or empty. */
function readTable(stored: unknown, name: string, levels: readonly string[]): Table | undefined {
  if (stored === undefined) return undefined;
  const packed = stored instanceof PackedArray ? stored : PackedArray.from(stored);
  if (packed?.shape[0] === 0 || (isList(stored) && stored.length === 0)) return undefined;
  if (packed?.shape.length === levels.length) return { shape: packed.shape, values: packed.flat() };
  throw new InputError(faultIn(stored, name, levels));
}

/** A list of numbers, which may be left out. */
export function numbers(options: ListOptions = {}): ListParam<Float64Array | undefined> {
  return { ...options, kind: "numbers", read: (stored, name) => readTable(stored, name, ["item"])?.values };
}

/** Rows of numbers, which may be left out. */
export function matrix(options: ListOptions = {}): ListParam<Table | undefined> {
  return { ...options, kind: "matrix", read: (stored, name) => readTable(stored, name, ["row", "item"]) };
}

/** Vectors by index. Some may be left out. */
export type SparseVectors = readonly (Float64Array | undefined)[];

/** The items of a list, each read by `readItem` under a name that says where it stands. A list left out has none. */
function readItems<T>(stored: unknown, name: string, noun: string, readItem: (item: unknown, name: string) => T): T[] {
  const list = stored instanceof PackedArray ? stored.toJSON() : (stored ?? []);
  if (!isList(list)) throw new InputError(`${name} must be a list of ${noun}s, not ${quoted(list)}.`);
  return Array.from(list, (item, i) => readItem(item, `${name}, ${noun} ${i}`));
}

function readCoordinate(stored: unknown, name: string): number {
  if (typeof stored === "number" && Number.isFinite(stored)) return stored;
  throw new InputError(`${name} must be a finite number, not ${quoted(stored)}.`);
}

function readVectors(stored: unknown, name: string): SparseVectors {
  return readItems(stored, name, "vector", (item, where) => {
    const coordinates = readItems(typeof item === "number" ? [item] : item, where, "coordinate", readCoordinate);
    return coordinates.length > 0 ? Float64Array.from(coordinates) : undefined;
  });
}

/** A list of vectors, in which null stands for one that is left out. Plain numbers are vectors of one dimension. */
export function vectors(options: ListOptions = {}): ListParam<SparseVectors> {
  return { ...options, kind: "vectors", read: (stored, name) => readVectors(stored, `\`${name}\``) };
}

/** Several lists of `vectors`. */
export function vectorLists(options: ListOptions = {}): ListParam<readonly SparseVectors[]> {
  const read = (stored: unknown, name: string): SparseVectors[] =>
    readItems(stored, `\`${name}\``, "list", readVectors);
  return { ...options, kind: "vector-lists", read };
}

/** The points of a source, shaped [points, coordinates]. Plain numbers are points of one dimension. */
export function pointList(options: ListOptions = {}): ListParam<Table> {
  const read = (stored: unknown, name: string): Table => {
    const packed = stored instanceof PackedArray ? stored : PackedArray.from(stored);
    if (packed?.shape.length === 1) return { shape: [packed.shape[0], 1], values: packed.flat() };
    const levels = isList(stored) && typeof stored[0] === "number" ? ["point"] : ["point", "coordinate"];
    return readTable(packed ?? stored, name, levels) ?? { shape: [0, 2], values: new Float64Array() };
  };
  return { ...options, kind: "points", read };
}

/** The points of a grid, shaped [rows, points in a row, coordinates]. */
export function pointGrid(options: ListOptions = {}): ListParam<Table> {
  const read = (stored: unknown, name: string): Table =>
    readTable(stored, name, ["row", "point", "coordinate"]) ?? { shape: [0, 0, 3], values: new Float64Array() };
  return { ...options, kind: "grid", read };
}
