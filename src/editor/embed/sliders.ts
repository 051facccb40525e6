import type { Evaluation } from "../../graph/evaluator.ts";
import type { NumberParam } from "../../graph/params.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { activeParams } from "../controls/param-control.ts";
import { labelOf } from "../text.ts";

export interface Slider {
  readonly node: string;
  readonly name: string;
  readonly param: NumberParam;
  readonly label: string;
}

/** A graph's Number nodes; or, if it has none, the numeric parameters that its file sets. None that a wire drives. */
export function slidersOf({ catalogue, document: { nodes } }: Evaluation): Slider[] {
  const free = [...nodes].flatMap(([node, record]) => {
    const definition = definitionOf(catalogue, nodes, node);
    return (definition ? activeParams(definition, record) : []).flatMap(([name, param]) =>
      param.kind === "number" && !Object.hasOwn(record.inputs, name) ? [{ node, name, param, record }] : [],
    );
  });
  const numbers = free.filter(({ record, name }) => record.type === "number" && name === "value");
  if (numbers.length > 0) return numbers.map((slider) => ({ ...slider, label: slider.node }));
  return free
    .filter(({ record, name }) => record.type !== "number" && Object.hasOwn(record.params, name))
    .map((slider) => ({ ...slider, label: `${slider.node} ${labelOf(slider.name)}` }));
}
