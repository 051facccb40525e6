/** The flags that several commands share, and the parsers of their values. */
import { type Command, InvalidArgumentError } from "commander";
import { checkOptions, ReadError, type ReadOptions } from "../formats/read/options.ts";
import { messageOf } from "../geometry/errors.ts";
import { UsageError } from "./messages.ts";

export interface Setting {
  readonly node: string;
  readonly param: string;
  readonly value: unknown;
}

/** What chooses a graph's result. The flags for reading `data` have the names of the readers' options. */
export interface GraphFlags extends ReadOptions {
  readonly data?: string;
  readonly set?: readonly Setting[];
  readonly output?: string;
}

function numberIn(text: string, isValid: (value: number) => boolean, wanted: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (Number.isFinite(value) && isValid(value)) return value;
  throw new InvalidArgumentError(`Give ${wanted}.`);
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  const wanted = `a whole number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}`;
  return (text) => numberIn(text, (value) => Number.isInteger(value) && value >= least && value <= most, wanted);
}

export function positiveNumber(text: string): number {
  return numberIn(text, (value) => value > 0, "a positive number");
}

/** JSON, or a number as people type it (.5), or else the text itself, so that a name needs no quotes. */
function valueOfSetting(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (/^\s*[[{]/.test(text)) throw new InvalidArgumentError("A list must be valid JSON, as in [[0,0],[1,2]].");
    return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

function addSetting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, node, param, value] = /^([^.]+)\.([^=]+)=(.*)$/s.exec(text) ?? [];
  if (node === undefined) throw new InvalidArgumentError("Write it as NODE.PARAM=VALUE, as in data.closed=true.");
  return [...earlier, { node, param, value: valueOfSetting(value) }];
}

export function addGraphFlags(command: Command): Command {
  return command
    .option("--data <file>", "replace the source's points with this file's; - is standard input")
    .option("--set <node.param=value>", "set a parameter, after --data; may be repeated", addSetting)
    .option("--output <node.port>", "the result to take (default: the graph's own)");
}

const SPELLED: ReadonlyMap<string, string> = new Map(
  Object.entries({ comma: ",", point: ".", semicolon: ";", tab: "\t", "\\t": "\t", space: " " }),
);

function character(text: string): string {
  return SPELLED.get(text) ?? text;
}

interface DataFlag {
  readonly help: string;
  readonly value?: string;
  readonly parse?: (text: string) => unknown;
  /** The help of its `--no-` form, if it has one. */
  readonly negated?: string;
  /** The kind of source that alone has a use for it. */
  readonly only?: "points" | "grid";
  /** Whether it steers the reading of the file of --at too. */
  readonly alsoAt?: boolean;
}

const DATA_FLAGS: ReadonlyMap<string, DataFlag> = new Map(
  Object.entries({
    columns: {
      value: "list",
      parse: (text) => text.split(","),
      help: "the coordinates, by name or by number from 1: x,y or 2,3,4",
    },
    time: { value: "column", only: "points", help: "the column of times", negated: "take no times" },
    weight: { value: "column", only: "points", help: "the column of weights", negated: "take no weights" },
    asFunction: {
      only: "points",
      help: "take y against x as values at the times x",
      negated: "take values against time as a curve in the plane",
    },
    closed: {
      only: "points",
      help: "take the points as a loop",
      negated: "leave them open, even if they end where they start",
    },
    part: { value: "name", help: "the sheet, track or segment, by name or by number from 1; all joins tracks" },
    geographic: { help: "project the first two coordinates, as longitude and latitude", negated: "project nothing" },
    delimiter: {
      value: "character",
      parse: character,
      help: "what stands between cells: comma, semicolon, tab, space or any character",
    },
    decimal: { value: "mark", alsoAt: true, parse: character, help: "the decimal mark: point or comma" },
    dates: { value: "order", alsoAt: true, help: "the order of a date such as 01/02/2024: dmy or mdy" },
    skip: { value: "n", parse: wholeNumber(0), help: "pass over this many lines at the top" },
    skipBadRows: { alsoAt: true, help: "leave out the rows that are no points, with a note" },
    matrix: { only: "grid", help: "read a grid as a matrix of heights", negated: "read a grid as rows of x, y and z" },
    axes: {
      only: "grid",
      help: "take a matrix's top row for x, and its first column for y",
      negated: "take them for heights",
    },
    spacing: {
      value: "dx[,dy]",
      only: "grid",
      parse: (text) => text.split(",").map(positiveNumber),
      help: "the distance between a matrix's columns, and its rows",
    },
    nodata: {
      value: "number",
      only: "grid",
      parse: (text) => numberIn(text, () => true, "a number"),
      help: "the number that stands for a missing height",
    },
  } satisfies Partial<Record<keyof ReadOptions, DataFlag>>),
);

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function addDataFlags(command: Command): void {
  command.optionsGroup("Reading the data (what is left out is found from the file):");
  for (const [option, { value, help, parse, negated }] of DATA_FLAGS) {
    const usage = value ? `${flagOf(option)} <${value}>` : flagOf(option);
    if (parse) command.option(usage, help, parse);
    else command.option(usage, help);
    if (negated) command.option(flagOf(option).replace("--", "--no-"), negated);
  }
}

export function hasGridFlag(flags: ReadOptions): boolean {
  return Object.keys(flags).some((option) => DATA_FLAGS.get(option)?.only === "grid");
}

/** Refuses flags that would have no effect on data of this kind, or with no data at all. */
export function checkDataFlags(flags: ReadOptions, kind: "points" | "grid" | undefined): void {
  for (const option of Object.keys(flags)) {
    const flag = DATA_FLAGS.get(option);
    if (!flag || (flag.alsoAt && "at" in flags) || (kind && (flag.only ?? kind) === kind)) continue;
    const use = kind
      ? `is for ${flag.only === "grid" ? "a grid, not a list of points" : "a list of points, not a grid"}`
      : "needs --data";
    throw new UsageError(`${flagOf(option)} ${use}.`);
  }
  try {
    checkOptions(flags);
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/^`(\w+)`/, (_, option) => flagOf(option)));
  }
}

/** The flag that may mend an error in reading. */
export function flagFor(error: unknown): string | undefined {
  return error instanceof ReadError && error.option && DATA_FLAGS.has(error.option) ? flagOf(error.option) : undefined;
}
