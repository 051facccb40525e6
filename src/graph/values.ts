import type { Basis } from "../geometry/basis.ts";
import type { Curve } from "../geometry/curve.ts";
import type { Knots } from "../geometry/knots.ts";
import { sameNumbers } from "../geometry/knots.ts";
import type { Pieces } from "../geometry/pieces.ts";
import type { Points } from "../geometry/points.ts";
import type { Surface } from "../geometry/surface.ts";
import type { Tangents } from "../geometry/tangents.ts";

/** What can flow along a wire. Values are immutable, plain data. */
export interface ValueOf {
  number: number;
  points: Points;
  knots: Knots;
  tangents: Tangents;
  pieces: Pieces;
  basis: Basis;
  curve: Curve;
  surface: Surface;
}

export type ValueType = keyof ValueOf;
export type Value = ValueOf[ValueType];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function mapValues<A, B>(
  values: Readonly<Record<string, A>>,
  change: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, change(value, key)]));
}

export function typeOf(value: Value): ValueType {
  return typeof value === "number" ? "number" : value.kind;
}

export function hasType<T extends ValueType>(value: unknown, type: T): value is ValueOf[T] {
  return type === "number" ? typeof value === "number" : isRecord(value) && value.kind === type;
}

/** "a curve", "points": a type as a sentence names it. */
export function nameOfType(type: ValueType): string {
  return type.endsWith("s") && type !== "basis" ? type : `a ${type}`;
}

function isNumbers(value: unknown): value is Float64Array | Int32Array | Uint32Array {
  return value instanceof Float64Array || value instanceof Int32Array || value instanceof Uint32Array;
}

/** Whether two pieces of plain data hold the same, so that nothing after them need run again. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNumbers(a) || isNumbers(b)) return isNumbers(a) && isNumbers(b) && sameNumbers(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => sameData(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameData(a[key], b[key]));
}

/** Sampling and exports take differences and multiples of a value's numbers, which need room to stay finite. */
const LARGEST = 1e280;

export function isFiniteData(data: unknown): boolean {
  if (typeof data === "number") return Number.isFinite(data);
  if (isNumbers(data)) return !(data instanceof Float64Array) || allFinite(data, LARGEST);
  return typeof data !== "object" || data === null || Object.values(data).every(isFiniteData);
}

/** Every output passes here. A sum of sizes is within a bound only if all are, and takes no branch for each of them. */
export function allFinite(numbers: Float64Array, most = Number.MAX_VALUE): boolean {
  const { abs } = Math;
  let sum = 0;
  let i = 0;
  for (; i + 4 <= numbers.length; i += 4) {
    sum += abs(numbers[i]) + abs(numbers[i + 1]) + (abs(numbers[i + 2]) + abs(numbers[i + 3]));
  }
  for (; i < numbers.length; i++) sum += abs(numbers[i]);
  return sum <= most || numbers.every((x) => abs(x) <= most);
}

/** Whether two records hold the very same objects. */
export function sameValues(a: Readonly<Record<string, unknown>>, b: Readonly<Record<string, unknown>>): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => a[name] === b[name]);
}
