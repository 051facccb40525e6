import type { Observable } from "rxjs";
import { setParams } from "./edits.ts";
import { GraphError } from "./errors.ts";
import { type Outcome, outcomeOf } from "./evaluator.ts";
import { type GraphFile, writeDocument } from "./file.ts";
import { flatOf } from "./groups/flat.ts";
import type { LiveGraph } from "./live-graph.ts";
import { reportOf } from "./report/report.ts";
import type { CurveReport, Report, SurfaceReport } from "./report/types.ts";
import { isRecord, type Value, type ValueOf, type ValueType } from "./values.ts";
import { pathFault } from "./wiring.ts";

/** The type of an output, as far as its name tells: `"out.curve"` is a curve. */
type ValueAt<Ref extends string> = Ref extends `${string}.${infer Name extends ValueType}` ? ValueOf[Name] : Value;

type ReportAt<Ref extends string> = Ref extends `${string}.curve`
  ? CurveReport
  : Ref extends `${string}.surface`
    ? SurfaceReport
    : Report;

/** An open graph, as a program uses it. An output is named `node.port`, and a node in a group by its path, as `scheme/arcs`. */
export interface Graph {
  /** The current value of an output. Throws the `NodeError` of the node at fault if it has none. */
  value<Ref extends string>(ref: Ref): ValueAt<Ref>;
  /** Merges parameters into a node, and re-evaluates what lies downstream. `undefined` restores a default. A path changes that instance alone. */
  set(node: string, params: Readonly<Record<string, unknown>>): void;
  /** `{ value }` or `{ error }`: now, then once for each edit that changes it. */
  watch<Ref extends string>(ref: Ref): Observable<Outcome<ValueAt<Ref>>>;
  /** Measures a curve or a surface, and the scheme behind it: anew for each call, in time linear in the points. */
  report<Ref extends string>(ref: Ref): ReportAt<Ref>;
  /** What the nodes remark about their results, such as a repeated point that was dropped. */
  notes(): { node: string; message: string }[];
  /** The graph file. */
  toJSON(): GraphFile;
}

/** @internal */
export function graphOf(live: LiveGraph): Graph {
  function value<Ref extends string>(ref: Ref): ValueAt<Ref>;
  function value(ref: string): Value {
    const outcome = outcomeOf(live.current, ref);
    if (outcome.error) throw outcome.error;
    return outcome.value;
  }

  function watch<Ref extends string>(ref: Ref): Observable<Outcome<ValueAt<Ref>>>;
  function watch(ref: string): Observable<Outcome> {
    return live.watch(ref);
  }

  function report<Ref extends string>(ref: Ref): ReportAt<Ref>;
  function report(ref: string): Report {
    return reportOf(live.current, ref);
  }

  return {
    value,
    watch,
    report,
    set(node, params) {
      const fault = pathFault(live.current.catalogue, live.current.document.nodes, node);
      if (fault) throw new GraphError(fault);
      if (!isRecord(params)) throw new GraphError("Parameters are set with an object, as in `{ degree: 2 }`.");
      live.apply(setParams(node, params));
    },
    notes: () =>
      [...flatOf(live.current).states].flatMap(([node, state]) =>
        state.error ? [] : state.notes.map((message) => ({ node, message })),
      ),
    toJSON: () => writeDocument(live.current.document),
  };
}
