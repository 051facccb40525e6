import type { ValueType } from "./values.ts";

/** An input or an output of a node. */
export interface Port<T extends ValueType = ValueType, Optional extends boolean = boolean> {
  /** The type that gives the socket its colour, then any others that an input takes too. */
  readonly types: readonly [T, ...T[]];
  readonly optional: Optional;
  /** Of an input: whether it gets the scheme that made the value. */
  readonly replayable?: boolean;
}

function portOf<T extends ValueType>(type: T): Port<T, false> {
  return { types: [type], optional: false };
}

export const port = {
  number: portOf("number"),
  points: portOf("points"),
  knots: portOf("knots"),
  tangents: portOf("tangents"),
  pieces: portOf("pieces"),
  basis: portOf("basis"),
  curve: portOf("curve"),
  surface: portOf("surface"),
};

/** An input that may be left unwired. */
export function optional<T extends ValueType>(input: Port<T>): Port<T, true> {
  return { ...input, optional: true };
}

/** An input that gets a `Scheme`: the value, and a way to make it again from other points. Any edit upstream renews it. */
export function replayable<T extends ValueType>(input: Port<T, false>): Port<T, false> & { readonly replayable: true } {
  return { ...input, replayable: true };
}

/** An input that takes values of two types. */
export function either<A extends ValueType, B extends ValueType>(first: Port<A>, second: Port<B>): Port<A | B, false> {
  return { types: [...first.types, ...second.types], optional: false };
}

/** A port of a group that nothing inside gives a type yet. */
export const untyped: Port = {
  types: ["points", "knots", "tangents", "pieces", "basis", "curve", "surface", "number"],
  optional: true,
};
