import type { Evaluation } from "../../graph/evaluator.ts";
import { mainOutput } from "../../graph/sources.ts";

const SERIES = 7;

/** The n-th of the colours that tell things apart. None of them is the accent, which is the main result's. */
export function seriesColour(n: number): string {
  return `series-${(((n % SERIES) + SERIES) % SERIES) + 1}`;
}

/** The colour that comes `steps` after another in the series. One that is not of the series gives way to its start. */
export function colourAfter(colour: string, steps: number): string {
  return seriesColour(Number(/^series-(\d)$/.exec(colour)?.[1] ?? 1) - 1 + steps);
}

const cache = new WeakMap<Evaluation, ReadonlyMap<string, string>>();

/** The outputs that stay in the viewport, each with its colour: the main result, then what is pinned. */
export function shownOutputs(evaluation: Evaluation): ReadonlyMap<string, string> {
  const known = cache.get(evaluation);
  if (known) return known;
  const main = mainOutput(evaluation.catalogue, evaluation.document);
  const pinned = evaluation.document.pinned.filter((ref) => ref !== main);
  const shown = new Map<string, string>(main ? [[main, "accent"]] : []);
  for (const [n, ref] of pinned.entries()) shown.set(ref, seriesColour(n));
  cache.set(evaluation, shown);
  return shown;
}
