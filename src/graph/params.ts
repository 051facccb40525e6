import { InputError } from "../geometry/errors.ts";
import { listed } from "./errors.ts";
import { isList, PackedArray } from "./packed.ts";

/** What every kind of parameter may declare. */
export interface ParamOptions {
  /** One sentence for the inspector and the node reference. */
  readonly help?: string;
  /** The parameter matters, and is shown, only while another one has one of these values. */
  readonly when?: readonly [param: string, ...values: unknown[]];
  /** It is seldom changed, so it shows in the inspector and not on the node. */
  readonly minor?: boolean;
}

export interface Reader<T> extends ParamOptions {
  /** Turns what a document holds (undefined, if nothing) into what `evaluate` gets, or says what is wrong with it. */
  read(stored: unknown, name: string): T;
}

export interface NumberOptions extends ParamOptions {
  readonly min?: number;
  readonly max?: number;
  /** The range of a slider, which typed values may leave. With `min` and `max` both given, that is the default. */
  readonly slider?: readonly [low: number, high: number];
  readonly step?: number;
  /** @internal The parameters of the same node in which the user sets the slider's range and step. */
  readonly sliderFrom?: readonly [low: string, high: string, step: string];
}

export interface NumberParam<T = number | undefined> extends Reader<T>, NumberOptions {
  readonly kind: "number";
  readonly integer: boolean;
  readonly default: T;
}

export interface ChoiceParam<T extends string = string> extends Reader<T> {
  readonly kind: "choice";
  readonly options: readonly T[];
  readonly default: T;
}

export interface ToggleParam extends Reader<boolean> {
  readonly kind: "toggle";
  readonly default: boolean;
}

export interface TextParam extends Reader<string> {
  readonly kind: "text";
  readonly default: string;
}

/** What a document holds, as a message quotes it. */
export function quoted(stored: unknown): string {
  if (stored instanceof PackedArray || isList(stored)) return "a list";
  if (typeof stored === "object" && stored !== null) return "an object";
  return typeof stored === "string" ? JSON.stringify(stored.slice(0, 40)) : String(stored);
}

function rangeOf({ min, max }: NumberOptions): string {
  if (min === undefined) return max === undefined ? "" : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

function numeric<T extends number | undefined>(
  options: NumberOptions,
  fallback: T,
  integer: boolean,
): NumberParam<number | T> {
  const { min = -Infinity, max = Infinity } = options;
  const read = (stored: unknown, name: string): number | T => {
    if (stored === undefined) return fallback;
    const isValid = integer ? Number.isInteger : Number.isFinite;
    if (typeof stored === "number" && isValid(stored) && stored >= min && stored <= max) return stored;
    const wanted = `${integer ? "a whole number" : "a number"}${rangeOf(options)}`;
    throw new InputError(`\`${name}\` must be ${wanted}, not ${quoted(stored)}.`);
  };
  return { ...options, kind: "number", integer, default: fallback, read };
}

/** A real number. Like every numeric parameter, it can be driven by a wire. */
export function number(options: NumberOptions & { readonly default: number }): NumberParam<number> {
  return numeric(options, options.default, false);
}

export function integer(options: NumberOptions & { readonly default: number }): NumberParam<number> {
  return numeric(options, options.default, true);
}

/** A real number that may be left out. */
export function optionalNumber(options: NumberOptions): NumberParam {
  return numeric(options, undefined, false);
}

/** A whole number that may be left out. */
export function optionalInteger(options: NumberOptions): NumberParam {
  return numeric(options, undefined, true);
}

/** One of some names. The first is the default. */
export function choice<const T extends string>(options: readonly [T, ...T[]], more: ParamOptions = {}): ChoiceParam<T> {
  const read = (stored: unknown, name: string): T => {
    const chosen = stored === undefined ? options[0] : options.find((option) => option === stored);
    if (chosen === undefined)
      throw new InputError(`\`${name}\` must be ${listed(options, "or")}, not ${quoted(stored)}.`);
    return chosen;
  };
  return { ...more, kind: "choice", options, default: options[0], read };
}

/** True or false; false by default. */
export function toggle(options: ParamOptions = {}): ToggleParam {
  const read = (stored: unknown = false, name: string): boolean => {
    if (typeof stored !== "boolean") throw new InputError(`\`${name}\` must be true or false, not ${quoted(stored)}.`);
    return stored;
  };
  return { ...options, kind: "toggle", default: false, read };
}

/** One line of text. A number counts as its digits, since that is what `--set` makes of `0`. */
export function text(options: ParamOptions & { readonly default: string }): TextParam {
  const read = (stored: unknown = options.default, name: string): string => {
    if (typeof stored === "string" || typeof stored === "number") return String(stored);
    throw new InputError(`\`${name}\` must be text, not ${quoted(stored)}.`);
  };
  return { ...options, kind: "text", read };
}
