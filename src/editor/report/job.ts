/** What the page asks of the worker, and what it hears back. */
import type { Joint } from "../../geometry/joints.ts";
import type { GraphFile } from "../../graph/file.ts";
import type { Figures } from "../../graph/report/terms.ts";

/** An output of the graph, or a ready-made scheme that is to run on the points at `source`. */
export type Candidate = { readonly ref: string } | { readonly scheme: string; readonly source: string };

export interface Job {
  readonly graph: GraphFile;
  readonly candidates: readonly Candidate[];
}

/** The joints of one C and G order, by the one that jumps most. */
export interface JointKind extends Joint {
  readonly count: number;
}

export type Finding =
  | { readonly figures: Figures; readonly joints: readonly JointKind[]; readonly error?: undefined }
  | { readonly figures?: undefined; readonly error: string };

export interface Findings {
  /** Of the candidates that are done, which come in order. */
  readonly found: readonly Finding[];
  readonly distances?: readonly (readonly (number | null)[])[];
  /** From 0 to 1, which it is in the last message alone. */
  readonly progress: number;
}
