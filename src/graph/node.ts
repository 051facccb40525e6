import type { Note } from "../geometry/errors.ts";
import type { Group } from "./document.ts";
import type { ListParam } from "./list-params.ts";
import type { ChoiceParam, NumberParam, TextParam, ToggleParam } from "./params.ts";
import { type Port, port } from "./ports.ts";
import type { Scheme } from "./scheme.ts";
import type { ValueOf } from "./values.ts";

export type Param = NumberParam | ChoiceParam | ToggleParam | TextParam | ListParam;

type Ports = Readonly<Record<string, Port>>;
type Params = Readonly<Record<string, Param>>;
type Nothing = Record<never, never>;

type Carried<P extends Port> = P extends { readonly replayable: true }
  ? Scheme<ValueOf[P["types"][number]]>
  : ValueOf[P["types"][number]] | (P["optional"] extends true ? undefined : never);
type PortValues<P extends Ports> = { readonly [Name in keyof P]: Carried<P[Name]> };
type ParamValues<P extends Params> = { readonly [Name in keyof P]: ReturnType<P[Name]["read"]> };

interface Context {
  readonly note: Note;
}

interface Description {
  /** The name in a graph file. */
  readonly type: string;
  readonly title: string;
  /** Other names under which a user might look for it. */
  readonly aliases?: readonly string[];
  /** One or two sentences on what the node does. */
  readonly help: string;
  /** In TeX. */
  readonly formula?: string;
  /** Whether it acts on the weights of its points. If not, and they have some, a note says so. */
  readonly weighted?: boolean;
}

interface Declaration<I extends Ports, P extends Params, O extends Ports> extends Description {
  readonly inputs?: I;
  readonly params?: P;
  readonly outputs: O;
  /** Pure: the same arguments give the same outputs, and are left as they were. To refuse them, throw an error that says why. */
  evaluate(args: PortValues<I> & ParamValues<P>, context: Context): PortValues<O>;
}

/** A node as the evaluator and the editor see it. `runNode` checks the arguments that `evaluate` was declared with. */
export interface NodeDefinition extends Description {
  readonly inputs: Ports;
  readonly params: Params;
  readonly outputs: Ports;
  /** @internal Of a group's instances, which are expanded and never run. */
  readonly group?: Group;
  evaluate(args: object, context: Context): Readonly<Record<string, unknown>>;
}

/** The node types that a graph may use, by their names. */
export type Catalogue = ReadonlyMap<string, NodeDefinition>;

/** Declares a node. Its controls, its validation and the types of its `evaluate` all follow from the declaration. */
export function defineNode<O extends Ports, I extends Ports = Nothing, P extends Params = Nothing>(
  declaration: Declaration<I, P, O>,
): NodeDefinition {
  return { ...declaration, inputs: declaration.inputs ?? {}, params: declaration.params ?? {} };
}

/** A later definition replaces an earlier one of the same type. */
export function catalogueOf(definitions: readonly NodeDefinition[]): Catalogue {
  return new Map(definitions.map((definition) => [definition.type, definition]));
}

/** Looks up a name from a file, which may be `constructor` or `__proto__`. */
export function own<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** What a wire to this name goes into: an input, or a numeric parameter. */
export function inletOf(definition: NodeDefinition, name: string): Port | undefined {
  return own(definition.inputs, name) ?? (own(definition.params, name)?.kind === "number" ? port.number : undefined);
}
