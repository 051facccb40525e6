import { statSync } from "node:fs";
import { extname } from "node:path";
import { formats, type WriteOptions, writeValue } from "../formats/write/index.ts";
import { listed } from "../geometry/errors.ts";
import { spanMatricesOf } from "../graph/span-matrices.ts";
import { hasType } from "../graph/values.ts";
import { evaluate } from "./evaluate.ts";
import { flagOf, type GraphFlags } from "./flags.ts";
import { checkStandardInput, fromFile } from "./input.ts";
import { printNote, UsageError } from "./messages.ts";
import { print, save } from "./output.ts";
import { showProgress } from "./progress.ts";

export interface RunFlags extends GraphFlags, Omit<WriteOptions, "at" | "scheme" | "title"> {
  readonly scheme?: boolean;
  readonly at?: string;
  readonly format?: string;
  readonly out?: string;
}

function formatOf({ format, out = "" }: RunFlags): string {
  const name = (format ?? (extname(out).slice(1) || "csv")).toLowerCase().replace(/^stp$/, "step");
  if (formats.has(name)) return name;
  const remedy = format === undefined ? "Use the extension, or --format," : "Use";
  throw new UsageError(`There is no format \`${name}\`. ${remedy} ${listed(formats.keys(), "or")}.`);
}

function checkSchemeFlags(format: string, { scale }: RunFlags): void {
  const languages = [...formats].flatMap(([name, { options }]) => (options.includes("scheme") ? [name] : []));
  if (!languages.includes(format)) {
    throw new UsageError(`--scheme writes code. Use the extension, or --format, ${listed(languages, "or")}.`);
  }
  if (scale !== undefined) printNote("--scale has no effect beside --scheme.");
}

function checkFiles(inputs: readonly (string | undefined)[], out: string | undefined): void {
  checkStandardInput(inputs);
  const identity = (path: string | undefined): string | undefined => {
    const stats = path && path !== "-" ? statSync(path, { throwIfNoEntry: false, bigint: true }) : undefined;
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  const target = identity(out);
  if (target && inputs.map(identity).includes(target)) {
    throw new UsageError(`${out} is an input of this run, and would be lost. Write to another file.`);
  }
}

async function parametersIn(path: string, count: 1 | 2, { decimal, dates }: RunFlags): Promise<number[][]> {
  const { readParameters } = await import("../formats/read/parameters.ts");
  return fromFile(path, (bytes) => readParameters(bytes, count, { name: path, decimal, dates }, printNote));
}

export async function run(graph: string, flags: RunFlags): Promise<void> {
  const { samples, tolerance, out } = flags;
  const format = formatOf(flags);
  if (flags.scheme) checkSchemeFlags(format, flags);
  checkFiles([graph, flags.data, flags.at], out);
  for (const option of ["samples", "at", "tolerance", "maxDegree", "scale", "units"] as const) {
    const isHeeded = formats.get(format)?.options.includes(option);
    if (option in flags && !isHeeded) printNote(`${flagOf(option)} has no effect on \`${format}\`.`);
  }
  if (tolerance !== undefined && (samples ?? flags.at) !== undefined) {
    printNote(`--tolerance has no effect beside --${samples ? "samples" : "at"}.`);
  }

  const { value, evaluation, output } = await evaluate(graph, flags, printNote);
  const at =
    flags.at === undefined ? undefined : await parametersIn(flags.at, hasType(value, "surface") ? 2 : 1, flags);
  showProgress(`Making the ${format}`);
  const scheme = flags.scheme ? spanMatricesOf(evaluation, output, printNote) : undefined;
  const chunks = await writeValue(format, value, { ...flags, at, scheme, title: evaluation.document.title }, printNote);
  await (out === undefined || out === "-" ? print(chunks) : save(out, chunks));
}
