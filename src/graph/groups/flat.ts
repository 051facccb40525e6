/** Between an evaluation as the user wrote it, with instances, and the flat one that ran. */
import { type Nodes, nodeOfRef, rootOf, splitRef } from "../document.ts";
import { GraphError, type NodeError } from "../errors.ts";
import type { Evaluation, NodeState } from "../evaluator.ts";
import type { Catalogue } from "../node.ts";
import { sameData, sameValues, type Value } from "../values.ts";
import { refFault } from "../wiring.ts";

/** The graph that ran: no instances, and paths for ids. Without groups, that is the evaluation itself. */
export function flatOf(evaluation: Evaluation): Evaluation {
  return evaluation.flat ?? evaluation;
}

type Found = { readonly ref: string; readonly error?: undefined } | { readonly error: GraphError | NodeError };

/** The output of the flat graph that a ref stands for. */
export function flatRef(evaluation: Evaluation, given: string): Found {
  const { catalogue, document, states, aliases } = flatOf(evaluation);
  const ref = aliases?.get(given) ?? given;
  if (!refFault(catalogue, document.nodes, ref)) return { ref };
  const fault = refFault(evaluation.catalogue, evaluation.document.nodes, given);
  // What is left is a path into an instance that could not be expanded, or an input of a group that nothing feeds.
  const around = fault ? undefined : states.get(rootOf(given))?.error;
  return { error: around ?? new GraphError(fault ?? "Nothing is wired to it from outside the group.") };
}

/** The nodes of the flat graph that a node stands for: itself, or all that it holds. */
export function pathsOf(evaluation: Evaluation, id: string): string[] {
  const { nodes } = flatOf(evaluation).document;
  return nodes.has(id) ? [id] : [...nodes.keys()].filter((path) => path.startsWith(`${id}/`));
}

/** The values at some refs, by name, and the first error among them. */
export function valuesAt(
  { states, aliases }: Evaluation,
  refs: Iterable<readonly [name: string, ref: string]>,
): { values: Record<string, Value>; error?: NodeError } {
  const values: [string, Value][] = [];
  let error: NodeError | undefined;
  for (const [name, given] of refs) {
    const ref = aliases?.get(given) ?? given;
    const state = states.get(nodeOfRef(ref));
    const value = state && !state.error ? state.outputs[splitRef(ref)[1]] : undefined;
    error ??= state?.error;
    if (value !== undefined) values.push([name, value]);
  }
  return { values: Object.fromEntries(values), error };
}

/**
 * The state of each of some nodes. An instance stops if one of its outputs does; else it remarks what the nodes inside
 * do, and has taken as long as they all have. What is as before stays the same object.
 */
export function statesOver(
  flat: Evaluation,
  catalogue: Catalogue,
  nodes: Nodes,
  before: ReadonlyMap<string, NodeState>,
): ReadonlyMap<string, NodeState> {
  const insides = new Map<string, { notes: string[]; milliseconds: number }>();
  for (const [path, state] of flat.states) {
    const slash = path.indexOf("/");
    if (slash <= 0) continue;
    const inside = insides.get(path.slice(0, slash)) ?? { notes: [], milliseconds: 0 };
    insides.set(path.slice(0, slash), inside);
    const said = !state.error ? state.notes : state.error.node === path ? [state.error.reason] : [];
    for (const note of said) inside.notes.push(`\`${path.slice(slash + 1)}\`: ${note}`);
    inside.milliseconds += state.error ? 0 : (state.milliseconds ?? 0);
  }

  const states = new Map<string, NodeState>();
  for (const [id, { type, inputs }] of nodes) {
    const ofInstance = (): NodeState => {
      const names = Object.keys(catalogue.get(type)?.outputs ?? {});
      const { values, error } = valuesAt(
        flat,
        names.map((name) => [name, `${id}.${name}`]),
      );
      const wired = valuesAt(flat, Object.entries(inputs)).values;
      return orBefore(before.get(id), error ? { error } : { outputs: values, wired, notes: [], ...insides.get(id) });
    };
    states.set(id, flat.states.get(id) ?? ofInstance());
  }
  return states.size === before.size && [...states].every(([id, state]) => before.get(id) === state) ? before : states;
}

export function orBefore(old: NodeState | undefined, state: NodeState): NodeState {
  if (!old || old.error || state.error) return old && old.error === state.error ? old : state;
  const isSame =
    sameValues(old.outputs, state.outputs) &&
    sameValues(old.wired, state.wired) &&
    sameData(old.notes, state.notes) &&
    old.milliseconds === state.milliseconds;
  return isSame ? old : state;
}
