/** All that a node's file needs from the graph layer. */
export { matrix, numbers, pointGrid, pointList, vectorLists, vectors } from "./list-params.ts";
export { defineNode } from "./node.ts";
export { choice, integer, number, optionalInteger, optionalNumber, text, toggle } from "./params.ts";
export { either, optional, port, replayable } from "./ports.ts";
export type { Scheme } from "./scheme.ts";
