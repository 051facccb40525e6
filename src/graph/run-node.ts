import { InputError, type Note } from "../geometry/errors.ts";
import { swingNote } from "../geometry/swing.ts";
import { listed } from "./errors.ts";
import { type NodeDefinition, own } from "./node.ts";
import type { Port } from "./ports.ts";
import type { Scheme } from "./scheme.ts";
import { hasType, isFiniteData, nameOfType, type Value } from "./values.ts";

export interface NodeResult {
  readonly outputs: Readonly<Record<string, Value>>;
  readonly notes: readonly string[];
}

/**
 * Runs one node by itself, with the checks and the remarks that hold for all of them. `wired` holds the values of its
 * inputs, and of the numeric parameters that wires drive; `schemes` holds what its replayable inputs get instead.
 * Throws what the node throws.
 */
export function runNode(
  definition: NodeDefinition,
  wired: Readonly<Record<string, Value>>,
  params: Readonly<Record<string, unknown>> = {},
  schemes: Readonly<Record<string, Scheme>> = {},
): NodeResult {
  const notes = new Set<string>();
  const outputs = outputsOf(definition, wired, params, schemes, (text) => notes.add(text));
  // Knots are no place for weights, so a node that makes nothing else has lost none.
  const losesWeights = !definition.weighted && Object.values(outputs).some((value) => !hasType(value, "knots"));
  if (losesWeights && Object.values(wired).some((value) => hasType(value, "points") && value.weights)) {
    notes.add("The points' weights are ignored here.");
  }
  for (const value of Object.values(outputs)) {
    const swing = hasType(value, "curve") && swingNote(value);
    if (swing) notes.add(swing);
  }
  return { outputs, notes: [...notes] };
}

/** As `runNode`, but without the work of making remarks: for a replay, whose points nobody sees. */
export function outputsOf(
  definition: NodeDefinition,
  wired: Readonly<Record<string, Value>>,
  params: Readonly<Record<string, unknown>>,
  schemes: Readonly<Record<string, Scheme>>,
  note: Note = () => {},
): Record<string, Value> {
  return checkedOutputs(definition, definition.evaluate(argumentsOf(definition, wired, params, schemes), { note }));
}

export function noSuchParam(name: string, { params }: NodeDefinition): string {
  return `There is no parameter \`${name}\`. This node has ${listed(Object.keys(params))}.`;
}

export function notWired(name: string, { types }: Port): string {
  return `The input \`${name}\` is not wired. Connect ${nameOfType(types[0])} to it.`;
}

function argumentsOf(
  definition: NodeDefinition,
  wired: Readonly<Record<string, Value>>,
  params: Readonly<Record<string, unknown>>,
  schemes: Readonly<Record<string, Scheme>>,
): object {
  for (const name of Object.keys(params)) {
    if (own(definition.params, name)) continue;
    throw new InputError(noSuchParam(name, definition));
  }
  const args: Record<string, unknown> = {};
  for (const name of Object.keys(definition.params)) {
    args[name] = definition.params[name].read(own(wired, name) ?? own(params, name) ?? undefined, name);
  }
  for (const name of Object.keys(definition.inputs)) {
    const input = definition.inputs[name];
    args[name] = input.replayable ? own(schemes, name) : own(wired, name);
    if (args[name] === undefined && !input.optional) throw new InputError(notWired(name, input));
  }
  return args;
}

function checkedOutputs(
  definition: NodeDefinition,
  returned: Readonly<Record<string, unknown>>,
): Record<string, Value> {
  const outputs: Record<string, Value> = {};
  for (const name of Object.keys(definition.outputs)) {
    const { types } = definition.outputs[name];
    const value = returned?.[name];
    if (!hasType(value, types[0])) {
      throw new InputError(`The node's \`evaluate\` must return ${nameOfType(types[0])} as \`${name}\`.`);
    }
    if (!isFiniteData(value)) {
      throw new InputError(
        `The output \`${name}\` is not finite: a number overflowed, or was divided by zero. ` +
          "Check the inputs for extreme sizes and spacings.",
      );
    }
    outputs[name] = value;
  }
  return outputs;
}
