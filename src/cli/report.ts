import { InputError, messageOf, type Note } from "../geometry/errors.ts";
import { distancesAmong } from "../graph/report/comparing.ts";
import { reportOf } from "../graph/report/report.ts";
import { figure, summaryOf, termsOf } from "../graph/report/terms.ts";
import type { Report } from "../graph/report/types.ts";
import type { Value } from "../graph/values.ts";
import { evaluate } from "./evaluate.ts";
import type { GraphFlags } from "./flags.ts";
import { checkStandardInput } from "./input.ts";
import { aligned, printNote } from "./messages.ts";
import { print } from "./output.ts";
import { printable } from "./printable.ts";
import { showProgress } from "./progress.ts";

export interface ReportFlags extends GraphFlags {
  readonly json?: boolean;
}

interface Measured {
  readonly graph: string;
  readonly value: Value;
  readonly report: Report;
}

async function measured(graph: string, flags: GraphFlags, note: Note): Promise<Measured> {
  const { evaluation, output, value } = await evaluate(graph, flags, note);
  showProgress(`Measuring ${graph}`);
  return { graph, value, report: reportOf(evaluation, output) };
}

/** A note is given once, under the first graph that has it: those on the data would else come for each. */
async function measuredInTurn(graphs: readonly string[], flags: GraphFlags): Promise<Measured[]> {
  const all: Measured[] = [];
  const said = new Set<string>();
  for (const graph of graphs) {
    const note = (message: string): void => {
      if (!said.has(message)) printNote(`${graph}: ${message}`);
      said.add(message);
    };
    try {
      all.push(await measured(graph, flags, note));
    } catch (error) {
      if (error instanceof InputError) error.message = `${graph}: ${messageOf(error)}`;
      throw error;
    }
  }
  return all;
}

function alone(report: Report): string[] {
  const rows = termsOf([report]).map((term) => [term.label, term.text(report), term.help]);
  return [summaryOf(report), "", ...aligned(rows)];
}

function sideBySide(all: readonly Measured[], distances: readonly (number | null)[][]): string[] {
  const reports = all.map(({ report }) => report);
  const names = all.map(({ graph }) => printable(graph));
  const apart = distances.flatMap((row, i) =>
    row.some((distance, j) => j !== i && distance !== null)
      ? [[`Distance from ${names[i]}`, ...row.map((distance) => (distance === null ? "–" : figure(distance)))]]
      : [],
  );
  const rows = termsOf(reports).map((term) => [term.label, ...reports.map((report) => term.text(report) || "–")]);
  return aligned([["", ...names], ...rows, ...apart]);
}

export async function report(graphs: readonly string[], flags: ReportFlags): Promise<void> {
  checkStandardInput([...graphs, flags.data]);
  const write = (data: unknown, lines: () => string[]): Promise<void> =>
    print([`${flags.json ? JSON.stringify(data, null, 2) : lines().join("\n")}\n`]);
  if (graphs.length === 1) {
    const only = await measured(graphs[0], flags, printNote);
    return write(only.report, () => alone(only.report));
  }
  const all = await measuredInTurn(graphs, flags);
  showProgress("Comparing");
  const distances = distancesAmong(all.map(({ value }) => value));
  const data = all.map(({ graph, report: fields }, i) => ({ graph, ...fields, distances: distances[i] }));
  return write(data, () => sideBySide(all, distances));
}
