import { InputError } from "../geometry/errors.ts";

export { listed } from "../geometry/errors.ts";

/** Text that is no graph, or a request for a node or an output that the graph does not have. */
export class GraphError extends InputError {
  override readonly name = "GraphError";
}

/** Why a node has no value. The nodes that wait for it report this same error. */
export class NodeError extends InputError {
  override readonly name = "NodeError";
  /** The id of the node at fault. */
  readonly node: string;
  /** @internal The message without the node's name. */
  readonly reason: string;

  constructor(node: string, title: string, reason: string) {
    super(`${title} \`${node}\`: ${reason}`);
    this.node = node;
    this.reason = reason;
  }
}
