/** From GRAPH, --data, --set and --output to a result. */
import { catalogue as builtIn } from "../../nodes/index.ts";
import { readGrid, readPoints } from "../formats/read/index.ts";
import { InputError, listed, type Note } from "../geometry/errors.ts";
import { type GraphDocument, type Nodes, nodeOfRef, rootOf } from "../graph/document.ts";
import { setParams } from "../graph/edits.ts";
import { type Evaluation, evaluateDocument, outcomeOf } from "../graph/evaluator.ts";
import { withGroups } from "../graph/groups/definition.ts";
import { expand } from "../graph/groups/expand.ts";
import { flatOf } from "../graph/groups/flat.ts";
import { own } from "../graph/node.ts";
import { mainOutput, replaceData, targetsOf } from "../graph/sources.ts";
import { upstreamOf } from "../graph/topology.ts";
import type { Value } from "../graph/values.ts";
import { definitionOf, pathFault, recordAt, refFault } from "../graph/wiring.ts";
import { checkDataFlags, type GraphFlags, type Setting } from "./flags.ts";
import { loadGraph } from "./graph-argument.ts";
import { fromFile } from "./input.ts";
import { clearProgress, showProgress } from "./progress.ts";

export interface Result {
  /** Of the output's node and those that feed it. */
  readonly evaluation: Evaluation;
  readonly output: string;
  readonly value: Value;
  /** Whether the data was longitude and latitude, and so is in metres now. */
  readonly isProjected: boolean;
}

async function withData(
  document: GraphDocument,
  output: string,
  path: string,
  flags: GraphFlags,
  note: Note,
): Promise<{ document: GraphDocument; isProjected: boolean }> {
  const catalogue = withGroups(builtIn, document.groups);
  const [target, ...rest] = targetsOf(catalogue, document.nodes, output);
  if (target === undefined)
    throw new InputError(`No source of points feeds \`${output}\`, so the data has nowhere to go.`);
  const [{ id: source, kind }, others] = [target, rest.map(({ id }) => id)];
  if (others.length > 0) note(`The data went into \`${source}\`, and not into ${listed(others, "or")}.`);
  checkDataFlags(flags, kind);

  const options = { ...flags, name: path };
  const { notes, origin, ...params } = await fromFile(path, async (bytes) =>
    kind === "grid" ? await readGrid(bytes, options) : await readPoints(bytes, options),
  );
  for (const message of notes) note(message);
  const replace = replaceData(catalogue, document.nodes, source, params, note);
  return { document: replace(document), isProjected: origin !== undefined };
}

/** The nodes that an output is made from, with groups expanded. */
function behind({ nodes, groups }: GraphDocument, output: string): Nodes {
  const flat = expand(withGroups(builtIn, groups), nodes);
  const needed = upstreamOf(flat.nodes, nodeOfRef(flat.aliases.get(output) ?? output));
  return new Map([...flat.nodes].filter(([path]) => needed.has(path)));
}

/** A setting that can have no effect is never passed over in silence. */
function withSetting(
  document: GraphDocument,
  output: string,
  { node, param, value }: Setting,
  note: Note,
): GraphDocument {
  const catalogue = withGroups(builtIn, document.groups);
  const fault = pathFault(catalogue, document.nodes, node);
  if (fault) throw new InputError(fault);
  const params = definitionOf(catalogue, document.nodes, node)?.params;
  if (params && !own(params, param)) {
    throw new InputError(`The node \`${node}\` has no parameter \`${param}\`. It has ${listed(Object.keys(params))}.`);
  }
  const needed = behind(document, output);
  const wire = own((needed.get(node) ?? recordAt(catalogue, document.nodes, node))?.inputs ?? {}, param);
  if (wire) note(`\`${node}.${param}\` is driven by \`${wire}\`, so setting it has no effect.`);
  if (![...needed.keys()].some((path) => path === node || path.startsWith(`${node}/`))) {
    note(`\`${node}\` does not feed \`${output}\`, so setting it has no effect.`);
  }
  return setParams(node, { [param]: value })(document);
}

export async function evaluate(graph: string, flags: GraphFlags, note: Note): Promise<Result> {
  let document = await loadGraph(graph);
  const catalogue = withGroups(builtIn, document.groups);
  const output = flags.output ?? mainOutput(catalogue, document);
  if (output === undefined)
    throw new InputError("The graph makes no curve or surface. Name a result with --output NODE.PORT.");
  const fault = refFault(catalogue, document.nodes, output);
  if (fault) throw new InputError(fault);

  let isProjected = false;
  if (flags.data === undefined) checkDataFlags(flags, undefined);
  else ({ document, isProjected } = await withData(document, output, flags.data, flags, note));
  for (const setting of flags.set ?? []) document = withSetting(document, output, setting, note);

  // A branch beside the result costs no time, and has nothing to say about it.
  const needed = behind(document, output);
  const roots = [output, ...needed.keys()].map(rootOf);
  const kept = upstreamOf(document.nodes, ...roots);
  const nodes = new Map([...document.nodes].filter(([id]) => kept.has(id)));
  showProgress(`Evaluating ${graph}`);
  const evaluation = evaluateDocument(builtIn, { ...document, nodes });
  clearProgress();
  for (const [id, state] of flatOf(evaluation).states) {
    for (const message of state.error || !needed.has(id) ? [] : state.notes) note(`\`${id}\`: ${message}`);
  }
  const { value, error } = outcomeOf(evaluation, output);
  if (error) throw error;
  return { evaluation, output, value, isProjected };
}
