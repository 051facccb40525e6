/** The export worker loads this, and with it all the nodes, only when a scheme is asked for. */
import { catalogue } from "../../../nodes/index.ts";
import type { Note } from "../../geometry/errors.ts";
import type { SpanMatrices } from "../../geometry/span-matrices.ts";
import { evaluateDocument } from "../../graph/evaluator.ts";
import type { GraphFile } from "../../graph/file.ts";
import { scopeAt } from "../../graph/groups/scope.ts";
import { spanMatricesOf } from "../../graph/span-matrices.ts";
import { readStoredGraph } from "../drafts/stored-graph.ts";

/** A curve of a graph, by its name within the instances that were entered. */
export interface SchemeRequest {
  readonly graph: GraphFile;
  readonly path: readonly string[];
  readonly ref: string;
}

export function measureScheme({ graph, path, ref }: SchemeRequest, note: Note): SpanMatrices {
  return spanMatricesOf(scopeAt(path)(evaluateDocument(catalogue, readStoredGraph(graph))), ref, note);
}
