import { existsSync, statSync } from "node:fs";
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

function noteUnheeded(format: string, flags: RunFlags): void {
  const given = (["samples", "at", "tolerance", "maxDegree", "scale", "units"] as const).filter(
    (option) => option in flags,
  );
  const heeded = given.filter((option) => formats.get(format)?.options.includes(option));
  for (const option of given)
    if (!heeded.includes(option)) printNote(`${flagOf(option)} has no effect on \`${format}\`.`);
  const sampling = heeded.find((option) => option === "samples" || option === "at");
  if (sampling && heeded.includes("tolerance")) printNote(`--tolerance has no effect beside --${sampling}.`);
}

function checkFiles(inputs: readonly (string | undefined)[], out: string | undefined): void {
  checkStandardInput(inputs);
  const identity = (path: string | undefined): string | undefined => {
    const stats = path && path !== "-" && existsSync(path) ? statSync(path, { bigint: true }) : undefined;
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  const target = identity(out);
  if (target && inputs.map(identity).includes(target)) {
    throw new UsageError(`${out} is an input of this run, and would be lost. Write to another file.`);
  }
}

async function parametersIn(
  path: string,
  count: 1 | 2,
  { decimal, dates, skipBadRows }: RunFlags,
): Promise<number[][]> {
  const { readParameters } = await import("../formats/read/parameters.ts");
  return fromFile(path, (bytes) =>
    readParameters(bytes, count, { name: path, decimal, dates, skipBadRows }, printNote),
  );
}

export async function run(graph: string, flags: RunFlags): Promise<void> {
  const { out } = flags;
  const format = formatOf(flags);
  if (flags.scheme) checkSchemeFlags(format, flags);
  const isPrinted = out === undefined || out === "-";
  if (isPrinted && process.stdout.isTTY && formats.get(format)?.binary) {
    throw new UsageError(`\`${format}\` is binary, and would garble the terminal. Name a file with -o.`);
  }
  checkFiles([graph, flags.data, flags.at], out);
  noteUnheeded(format, flags);

  const { value, evaluation, output, isProjected } = await evaluate(graph, flags, printNote);
  if (isProjected && formats.get(format)?.unit === "mm" && (flags.units ?? flags.scale) === undefined) {
    printNote("The file takes each metre of the data as a millimetre. For the true size, add --units m.");
  }
  const at =
    flags.at === undefined ? undefined : await parametersIn(flags.at, hasType(value, "surface") ? 2 : 1, flags);
  showProgress(`Making the ${format}`);
  const scheme = flags.scheme ? spanMatricesOf(evaluation, output, printNote) : undefined;
  const chunks = await writeValue(format, value, { ...flags, at, scheme, title: evaluation.document.title }, printNote);
  await (isPrinted ? print(chunks) : save(out, chunks));
}
