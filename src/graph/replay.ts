import { counted, InputError, messageOf } from "../geometry/errors.ts";
import { makePoints, type Points } from "../geometry/points.ts";
import { isCalledData, nodeOfRef, requireNode, splitRef } from "./document.ts";
import { GraphError, NodeError } from "./errors.ts";
import type { Evaluation, NodeState } from "./evaluator.ts";
import { flatOf, flatRef } from "./groups/flat.ts";
import { firstNonlinear } from "./linearity.ts";
import type { NodeDefinition } from "./node.ts";
import { outputsOf } from "./run-node.ts";
import type { OtherPoints, Scheme } from "./scheme.ts";
import { hasType, nameOfType, typeOf, type Value, type ValueOf, type ValueType } from "./values.ts";
import { definitionOf, outputType } from "./wiring.ts";

type Values = Readonly<Record<string, Value>>;

/**
 * The scheme that makes the output `ref`, which must be of the given type. Of several sources it takes the one called
 * `data`, or else the first. Throws the error of the node at fault if the output has no value. Groups are looked
 * through, so the source and the nodes that it names may be paths.
 */
export function schemeOf<T extends ValueType>(whole: Evaluation, given: string, type: T): Scheme<ValueOf[T]> {
  const value = valueAt(whole, given, type);
  const [evaluation, ref] = [flatOf(whole), resolved(whole, given)];
  const path = pathTo(evaluation, ref);
  const sources = path.filter((each) => isSource(evaluation, each));
  const source = sources.find((each) => isCalledData(nodeOfRef(each))) ?? sources.at(0);
  if (source === undefined) {
    throw new GraphError(`\`${given}\` is not made from points, so it is no scheme. Wire it from points or a grid.`);
  }
  const points = valueAt(evaluation, source, "points");

  const replayOn = ({ coordinates, dimension, lanes, weights }: OtherPoints): Evaluation => {
    const other = makePoints(coordinates, { dimension, lanes, weights, closed: points.closed, times: points.times });
    return replay(evaluation, ref, new Map([[source, other]]));
  };
  return {
    value,
    source,
    points,
    run: (other) => valueAt(replayOn(other), ref, type),
    firstNonlinear() {
      const culprit = firstNonlinear(points, (probe) => {
        const replayed = replayOn(probe);
        const moved = path.filter((each) => outputAt(replayed, each) !== outputAt(evaluation, each) || each === ref);
        return new Map(moved.map((each) => [each, outputAt(replayed, each)]));
      });
      const id = culprit && nodeOfRef(culprit);
      return id ? { id, title: definitionAt(evaluation, id).title } : undefined;
    },
  };
}

/** The scheme behind each of a node's inputs that asks for one. */
export function schemesInto(evaluation: Evaluation, id: string): Record<string, Scheme> {
  const { inputs } = definitionAt(evaluation, id);
  const wires = Object.entries(requireNode(evaluation.document.nodes, id).inputs);
  return Object.fromEntries(
    wires
      .filter(([input]) => inputs[input]?.replayable)
      .map(([input, from]) => [input, schemeOf(evaluation, from, typeOf(outputAt(evaluation, from)))]),
  );
}

/**
 * The evaluation as it would be if the given outputs held other points, as far as `ref` needs it. All knots keep their
 * values, and so does every node that those points do not reach. Throws a `NodeError` if a node refuses them.
 * The result is flat.
 */
export function replay(whole: Evaluation, given: string, others: ReadonlyMap<string, Points>): Evaluation {
  const [evaluation, ref] = [flatOf(whole), resolved(whole, given)];
  const states = new Map<string, NodeState>(evaluation.states);
  const replayed = { ...evaluation, states };
  for (const [source, other] of others) {
    const { count } = valueAt(evaluation, source, "points");
    if (other.count !== count) {
      throw new InputError(`A replay from \`${source}\` needs ${counted(count, "point")}, not ${other.count}.`);
    }
    const [id, output] = splitRef(resolved(evaluation, source));
    const state = evaluatedAt(replayed, id);
    states.set(id, { ...state, outputs: { ...state.outputs, [output]: other } });
  }

  for (const id of new Set(pathTo(evaluation, ref).map(nodeOfRef))) {
    const before = evaluatedAt(evaluation, id);
    const { inputs, params } = requireNode(evaluation.document.nodes, id);
    const wired = Object.fromEntries(Object.entries(inputs).map(([input, from]) => [input, outputAt(replayed, from)]));
    if (Object.keys(wired).every((input) => wired[input] === before.wired[input])) continue;
    const definition = definitionAt(evaluation, id);
    try {
      const outputs = outputsOf(definition, wired, params, schemesInto(replayed, id));
      states.set(id, { wired, notes: [], outputs: { ...outputs, ...knotsAmong(before.outputs) } });
    } catch (error) {
      throw new NodeError(id, definition.title, messageOf(error));
    }
  }
  return replayed;
}

function knotsAmong(outputs: Values): Values {
  return Object.fromEntries(Object.entries(outputs).filter(([, value]) => hasType(value, "knots")));
}

/** `ref` and the outputs that it is made from, in the order of evaluation. Knots are held, so the path ends before them. */
function pathTo({ catalogue, document: { nodes }, topology }: Evaluation, ref: string): string[] {
  const found = new Set([ref]);
  for (const each of found) {
    for (const from of Object.values(requireNode(nodes, nodeOfRef(each)).inputs)) {
      if (outputType(catalogue, nodes, from) !== "knots") found.add(from);
    }
  }
  const rank = new Map(topology.order.map((id, index) => [id, index]));
  const rankOf = (each: string): number => rank.get(nodeOfRef(each)) ?? 0;
  return [...found].sort((a, b) => rankOf(a) - rankOf(b));
}

/** Points begin at a node that takes in nothing but numbers. */
function isSource(evaluation: Evaluation, ref: string): boolean {
  const { wired } = evaluatedAt(evaluation, nodeOfRef(ref));
  return hasType(outputAt(evaluation, ref), "points") && Object.values(wired).every((each) => hasType(each, "number"));
}

function definitionAt({ catalogue, document }: Evaluation, id: string): NodeDefinition {
  const definition = definitionOf(catalogue, document.nodes, id);
  if (!definition) throw new GraphError(`The node \`${id}\` is of no known type.`);
  return definition;
}

function evaluatedAt({ states }: Evaluation, id: string): Extract<NodeState, { outputs: unknown }> {
  const state = states.get(id);
  if (!state || state.error) throw state?.error ?? new GraphError(`There is no node \`${id}\`.`);
  return state;
}

function outputAt(evaluation: Evaluation, ref: string): Value {
  const [id, output] = splitRef(ref);
  return evaluatedAt(evaluation, id).outputs[output];
}

function resolved(evaluation: Evaluation, ref: string): string {
  const found = flatRef(evaluation, ref);
  if (found.error) throw found.error;
  return found.ref;
}

function valueAt<T extends ValueType>(evaluation: Evaluation, ref: string, type: T): ValueOf[T] {
  const value = outputAt(flatOf(evaluation), resolved(evaluation, ref));
  if (hasType(value, type)) return value;
  throw new GraphError(`\`${ref}\` gives ${nameOfType(typeOf(value))}, not ${nameOfType(type)}.`);
}
