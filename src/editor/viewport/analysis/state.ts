import { BehaviorSubject } from "rxjs";
import type { Curve } from "../../../geometry/curve.ts";
import { clamp } from "../../../geometry/indices.ts";
import { nodeOfRef } from "../../../graph/document.ts";
import { type Evaluation, outcomeOf } from "../../../graph/evaluator.ts";
import { hasType, isRecord } from "../../../graph/values.ts";
import { shownOutputs } from "../../state/shown.ts";
import { focusedNode, type HandleRef, store } from "../../state/store.ts";

const OVERLAYS = ["comb", "ticks", "joints"] as const;
export type Overlay = (typeof OVERLAYS)[number];

export const PLOTS = [
  "influence",
  "coordinates",
  "first derivative",
  "second derivative",
  "third derivative",
  "speed",
  "curvature",
] as const;
export type PlotKind = (typeof PLOTS)[number];

/** How the user is looking at the curve. Like the selection, it is neither saved nor undone. */
export interface Analysis {
  readonly overlays: readonly Overlay[];
  /** With none chosen, the plot shows the selected node's basis, if it has one. */
  readonly plot?: PlotKind;
  /** The t that the viewport, the strip and the plot all mark. */
  readonly cursor?: number;
  readonly playing?: boolean;
  /** The point that is pointed at, in the viewport or by its function in the plot. */
  readonly lit?: HandleRef;
}

export const analysis = new BehaviorSubject<Analysis>({ overlays: [] });

export function analyse(change: Partial<Analysis>): void {
  analysis.next({ ...analysis.value, ...change });
}

/** A graph file may say how it is to be looked at first, in its `view`. */
store
  .changes(() => [store.document.extras?.view])
  .subscribe(([view]) => {
    const { show, plot, cursor } = isRecord(view) ? view : {};
    analysis.next({
      overlays: OVERLAYS.filter((overlay) => Array.isArray(show) && show.includes(overlay)),
      plot: PLOTS.find((kind) => kind === plot),
      cursor: typeof cursor === "number" ? cursor : undefined,
    });
  });

/** The curve that is analysed. */
export interface Subject {
  readonly evaluation: Evaluation;
  readonly ref: string;
  readonly curve: Curve;
}

/** The selected node's curve, or else the main result, if that is a single curve. */
export function currentSubject(): Subject | undefined {
  const { evaluation } = store;
  const focus = focusedNode(store.selection);
  const state = focus === undefined ? undefined : evaluation.states.get(focus);
  const own = Object.keys(state && !state.error ? state.outputs : {}).map((port) => `${focus}.${port}`);
  const [main] = shownOutputs(evaluation).keys();
  for (const ref of main === undefined ? own : [...own, main]) {
    const { value } = outcomeOf(evaluation, ref);
    if (hasType(value, "curve") && value.lanes === 1) return { evaluation, ref, curve: value };
  }
  return undefined;
}

export function nameOf({ ref }: Subject): string {
  return nodeOfRef(ref);
}

/** The cursor, kept within a curve's domain. */
export function cursorOn({ domain }: Curve): number | undefined {
  const { cursor } = analysis.value;
  return cursor === undefined ? undefined : clamp(cursor, ...domain);
}

const LAP_MS = 8000;
let frame = 0;

/** Runs the cursor along the curve, evenly in t and round and round, until it is stopped or moved by hand. */
export function togglePlaying(): void {
  cancelAnimationFrame(frame);
  analyse({ playing: !analysis.value.playing });
  let last = performance.now();
  const advance = (): void => {
    const curve = currentSubject()?.curve;
    if (!curve) analyse({ playing: false });
    if (!curve || !analysis.value.playing) return;
    const [start, end] = curve.domain;
    const now = performance.now();
    const share = ((cursorOn(curve) ?? start) - start) / (end - start) + (now - last) / LAP_MS;
    last = now;
    analyse({ cursor: start + (share % 1) * (end - start) });
    frame = requestAnimationFrame(advance);
  };
  advance();
}
