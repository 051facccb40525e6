/** The public library. All of it has to keep working in every later release, so it holds only what a user needs. */
import { catalogue } from "../nodes/index.ts";
import { readExample } from "./examples.ts";
import type { GraphDocument } from "./graph/document.ts";
import { readDocument } from "./graph/file.ts";
import { type Graph, graphOf } from "./graph/graph.ts";
import { LiveGraph } from "./graph/live-graph.ts";
import { catalogueOf, type NodeDefinition } from "./graph/node.ts";

export type { GridOptions, GridReading, PointsOptions, PointsReading } from "./formats/read/index.ts";
export { readGrid, readPoints } from "./formats/read/index.ts";
export type { Curve } from "./geometry/curve.ts";
export { sitesOf } from "./geometry/sites.ts";
export type { Surface } from "./geometry/surface.ts";
export { tangentsFrom } from "./geometry/tangents.ts";
export { choice, defineNode, integer, number, optional, port, toggle } from "./graph/declare.ts";
export { GraphError, NodeError } from "./graph/errors.ts";
export type { GraphFile } from "./graph/file.ts";
export type { CurveReport, SurfaceReport } from "./graph/report/types.ts";
export type { Graph, NodeDefinition };

export interface OpenOptions {
  /** Nodes of your own, made with `defineNode`. One with the type of a built-in node takes its place. */
  readonly nodes?: readonly NodeDefinition[];
}

/** Opens a graph file, as text or parsed, and evaluates it. Throws a `GraphError` if it is no graph. */
export function openGraph(file: string | object, options?: OpenOptions): Graph {
  return open(readDocument(file), options);
}

/** Opens one of the bundled examples. Its source is the node `data`. */
export function openExample(name: string, options?: OpenOptions): Graph {
  return open(readExample(name), options);
}

function open(document: GraphDocument, { nodes = [] }: OpenOptions = {}): Graph {
  return graphOf(new LiveGraph(catalogueOf([...catalogue.values(), ...nodes]), document));
}
