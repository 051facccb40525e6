import { InputError } from "../../src/geometry/errors.ts";
import { choice, defineNode, number, port } from "../../src/graph/declare.ts";

export const math = defineNode({
  type: "math",
  title: "Math",
  aliases: ["add", "subtract", "multiply", "divide", "min", "max", "arithmetic"],
  help: "Makes one number of two, so that a parameter can follow another at a distance: a degree one below an order, say.",
  formula: String.raw`x = a \circ b`,
  params: {
    op: choice(["add", "subtract", "multiply", "divide", "min", "max"], { help: "The ∘ of the formula." }),
    a: number({ default: 0, help: "The first number, typed or wired." }),
    b: number({ default: 0, help: "The second number, typed or wired." }),
  },
  outputs: { value: port.number },
  evaluate({ op, a, b }) {
    if (op === "divide" && b === 0) throw new InputError("`b` is 0, and nothing can be divided by that. Change `b`.");
    const results = {
      add: a + b,
      subtract: a - b,
      multiply: a * b,
      divide: a / b,
      min: Math.min(a, b),
      max: Math.max(a, b),
    };
    return { value: results[op] };
  },
});
