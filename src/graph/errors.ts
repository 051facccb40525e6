import { InputError } from "../geometry/errors.ts";

/** Text that is no graph, or a request for a node or an output that the graph does not have. */
export class GraphError extends InputError {
  override readonly name = "GraphError";
}

/** Why a node has no value. The nodes that wait for it report this same error. */
export class NodeError extends InputError {
  override readonly name = "NodeError";
  /** The id of the node at fault. */
  readonly node: string;
  /** The message without the node's name. */
  readonly reason: string;

  constructor(node: string, title: string, reason: string) {
    super(`${title} \`${node}\`: ${reason}`);
    this.node = node;
    this.reason = reason;
  }
}

/** "`a`, `b` and `c`", cut short if there are many. */
export function listed(names: Iterable<string>, conjunction = "and"): string {
  const all = [...names].map((name) => `\`${name}\``);
  if (all.length > 12) return `${all.slice(0, 10).join(", ")} ${conjunction} ${all.length - 10} more`;
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} ${conjunction} ${all.at(-1)}` : (all[0] ?? "none");
}
