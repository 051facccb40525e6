import { counted, InputError } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";

/** A file's bytes, or text that was pasted. */
export type FileData = Uint8Array | ArrayBuffer | string;

/** A column, by its name or by its number from 1. */
export type ColumnRef = string | number;

/** Choices about any file. What is left out is found from the file, and told in a note. */
export interface TableOptions {
  /** The file's name. It is only a hint: the contents decide the kind. */
  readonly name?: string;
  /** The sheet, track or segment, by its name or by its number from 1. "all" joins tracks. */
  readonly part?: string | number;
  /** The columns that hold the coordinates, in order. */
  readonly columns?: readonly ColumnRef[];
  /** The character between cells. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  readonly decimal?: "." | ",";
  /** How to read a date such as 01/02/2024. */
  readonly dates?: "dmy" | "mdy";
  /** How many lines to pass over at the top. */
  readonly skip?: number;
  /** Leaves out the rows that are no points, with a note, where the first would otherwise be an error. */
  readonly skipBadRows?: boolean;
  /** Whether the first two coordinates are longitude and latitude, to be projected to metres. */
  readonly geographic?: boolean;
}

export interface PointsOptions extends TableOptions {
  /** The column of times, or false for none. */
  readonly time?: ColumnRef | false;
  /** The column of weights, or false for none. */
  readonly weight?: ColumnRef | false;
  /** True takes y against x as values at the times x; false, as a curve in the plane. */
  readonly asFunction?: boolean;
  readonly closed?: boolean;
}

export interface GridOptions extends TableOptions {
  /** True for a matrix of heights, false for rows of x, y and z. */
  readonly matrix?: boolean;
  /** Whether a matrix has x along its top and y down its side. If not, those cells are heights too. */
  readonly axes?: boolean;
  /** The distance between a matrix's columns and between its rows, or one for both. */
  readonly spacing?: number | readonly [x: number, y: number];
  /** The number that stands for a missing height. */
  readonly nodata?: number;
}

export interface ReadOptions extends PointsOptions, GridOptions {
  /** Whether the file is to be read as a grid. */
  readonly grid?: boolean;
}

/** The place on Earth, in degrees on WGS 84, that a projection took to (0, 0). */
export interface Origin {
  readonly longitude: number;
  readonly latitude: number;
}

export interface PointsReading {
  points: number[][];
  times?: number[];
  weights?: number[];
  origin?: Origin;
  closed: boolean;
  /** What was guessed, skipped or converted. */
  notes: string[];
}

export interface GridReading {
  /** Rows of [x, y, z]. */
  points: number[][][];
  origin?: Origin;
  notes: string[];
}

/** A file that cannot be read as it is. */
export class ReadError extends InputError {
  override readonly name = "ReadError";
  /** The choice that may mend it, so that a dialog can point to its control and a command to its flag. */
  readonly option?: keyof ReadOptions;

  constructor(message: string, option?: keyof ReadOptions) {
    super(message);
    this.option = option;
  }
}

/** Checks what a program passed, so that a slip gives a message and never a misreading. */
export function checkOptions({ columns, delimiter, decimal, dates, skip, spacing, nodata }: ReadOptions): void {
  const check = (option: keyof ReadOptions, given: unknown, valid: boolean, wanted: string): void => {
    if (given !== undefined && !valid) throw new ReadError(`\`${option}\` must be ${wanted}.`, option);
  };
  const steps = [spacing ?? 1].flat();
  const isSpacing = [1, 2].includes(steps.length) && steps.every((step) => Number.isFinite(step) && step > 0);
  check("columns", columns, Array.isArray(columns) && columns.length > 0, "a list of names or numbers");
  check("delimiter", delimiter, /^[^\d\r\n".]$/.test(String(delimiter)), "one character, and no digit, point or quote");
  check("decimal", decimal, decimal === "." || decimal === ",", '"." or ","');
  check("dates", dates, dates === "dmy" || dates === "mdy", '"dmy" or "mdy"');
  check("skip", skip, Number.isInteger(skip) && Number(skip) >= 0, "a whole number of lines");
  check("spacing", spacing, isSpacing, "one or two positive numbers");
  check("nodata", nodata, Number.isFinite(nodata), "a number");
}

/** `what` starts the message. */
export function checkFileSize(bytes: number, what = "The file is"): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ReadError(`${what} over the limit of ${LIMITS.fileBytes / 2 ** 20} MB. Thin the data, or split the file.`);
}

/** The most rows that a table may have, and how a refusal names that limit. */
export type RowLimit = readonly [rows: number, name: string];

export const LIST_LIMIT: RowLimit = [LIMITS.points, counted(LIMITS.points, "point")];

/** For rows that each hold `width` points of a grid. */
export function gridLimit(width: number): RowLimit {
  return [Math.floor(LIMITS.gridPoints / width), `${counted(LIMITS.gridPoints, "point")} in a grid`];
}

export function tooManyPoints([, name] = LIST_LIMIT): ReadError {
  return new ReadError(`The file has more rows than the limit of ${name}. Thin the data, or split the file.`);
}
