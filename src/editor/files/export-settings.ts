/** What the user has typed and chosen in the Export dialog, and the options of a writer that follow from it. */
import type { Exportable, Format, WriteOptions } from "../../formats/write/index.ts";
import { boxAround } from "../../formats/write/size.ts";
import type { Unit } from "../../formats/write/units.ts";
import { InputError } from "../../geometry/errors.ts";
import type { Box } from "../../geometry/points.ts";
import { parseNumber } from "../text.ts";

export type Sampling = "tolerance" | "samples" | "at";

/** Numbers are kept as they were typed. An empty one takes its default. */
export interface Settings {
  readonly sampling: Sampling;
  readonly tolerance: string;
  readonly samples: string;
  readonly times: string;
  readonly maxDegree: string;
  /** Of these two, the one that was typed last holds, and the other is empty. */
  readonly scale: string;
  readonly side: string;
  readonly units?: Unit;
  /** Whether code is of the scheme, and not of this curve. */
  readonly forAnyPoints?: boolean;
}

export const FIRST_SETTINGS: Settings = {
  sampling: "tolerance",
  tolerance: "",
  samples: "",
  times: "",
  maxDegree: "",
  scale: "",
  side: "",
};

export const DEFAULT_SAMPLES = 100;

/** A value, and the format that it is to be written in. */
export interface Target {
  readonly value: Exportable;
  readonly format: Format;
}

/** Only a curve or a surface is sampled, and knots have no size. */
export function heeds({ value, format }: Target, option: keyof WriteOptions): boolean {
  const isShape = value.kind === "curve" || value.kind === "surface";
  return format.options.includes(option) && (isShape || (option === "scale" && value.kind !== "knots"));
}

export function offersScheme(target: Target): boolean {
  return target.value.kind === "curve" && heeds(target, "scheme");
}

export function writesScheme(target: Target, { forAnyPoints = false }: Settings): boolean {
  return forAnyPoints && offersScheme(target);
}

export function samplingOf(target: Target, { sampling }: Settings): Sampling | undefined {
  return [sampling, "tolerance" as const].find((option) => heeds(target, option));
}

const boxes = new WeakMap<Exportable, Box>();

/** The sides of the box around what is written, before it is scaled. */
export function sidesOf({ value, format }: Target): number[] {
  if (value.kind === "knots") return [];
  const box = boxes.get(value) ?? boxAround(value);
  boxes.set(value, box);
  const sides = box.max.map((high, c) => Math.max(high - box.min[c], 0)).slice(0, format.dimension);
  const isGraph = value.kind === "curve" && value.dimension === 1 && format.dimension !== undefined;
  return isGraph ? [value.domain[1] - value.domain[0], ...sides] : sides;
}

function typed(text: string, name: string, least?: number): number | undefined {
  if (text.trim() === "") return undefined;
  const value = parseNumber(text) ?? 0;
  if (least === undefined ? value > 0 : Number.isInteger(value) && value >= least) return value;
  const wanted = least === undefined ? "a positive number, such as 2.5 or 1e-3" : `a whole number of at least ${least}`;
  throw new InputError(`${name} must be ${wanted}, not “${text}”.`);
}

export function scaleOf(target: Target, settings: Settings): number {
  const [side, longest] = [typed(settings.side, "The longest side"), Math.max(0, ...sidesOf(target))];
  return side !== undefined && longest > 0 ? side / longest : (typed(settings.scale, "The scale") ?? 1);
}

/** Refuses what was typed wrongly, in the fields that this target has. */
export function optionsOf(target: Target, settings: Settings): WriteOptions {
  if (writesScheme(target, settings)) return {};
  const sampling = samplingOf(target, settings);
  return {
    tolerance: sampling === "tolerance" ? typed(settings.tolerance, "The tolerance") : undefined,
    samples:
      sampling === "samples" ? (typed(settings.samples, "The number of samples", 2) ?? DEFAULT_SAMPLES) : undefined,
    maxDegree: heeds(target, "maxDegree") ? typed(settings.maxDegree, "The highest degree", 3) : undefined,
    scale: heeds(target, "scale") ? scaleOf(target, settings) : undefined,
    units: settings.units,
  };
}
