import { InputError } from "../../src/geometry/errors.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { defineNode, integer, port, text, toggle } from "../../src/graph/declare.ts";
import { compileFormula } from "./formula.ts";
import { parametersOver, sharedParams } from "./formula-range.ts";

export const formulaPoints = defineNode({
  type: "formula-points",
  title: "Formula points",
  aliases: ["function", "expression", "equation", "sample", "Chebyshev nodes", "parametric curve"],
  help: "Samples typed formulas in t, such as `exp(-t^2) * sin(a*t)`. Each t becomes its point's time. One formula alone gives values against t.",
  formula: String.raw`p_i = \bigl(x(t_i),\, y(t_i),\, z(t_i)\bigr)`,
  params: {
    x: text({ default: "t", help: "A formula in t, a and b. One that is left empty gives no coordinate." }),
    y: text({ default: "sin(a*t)", help: "The second coordinate." }),
    z: text({ default: "", help: "The third, for points in space." }),
    from: text({ default: "0", minor: true, help: "The first t: a number, or a formula in a and b." }),
    to: text({ default: "2*pi", minor: true, help: "The last t." }),
    count: integer({ default: 9, min: 2, max: LIMITS.formulaPoints, slider: [2, 50], help: "How many points." }),
    ...sharedParams,
    closed: toggle({ minor: true, help: "Returns to the first point at the last t, which is then not sampled." }),
  },
  outputs: { points: port.points },
  evaluate(args) {
    const { a, b, count, closed } = args;
    const formulas = (["x", "y", "z"] as const)
      .filter((name) => args[name].trim() !== "")
      .map((name) => compileFormula(name, args[name], ["t", "a", "b"]));
    const dimension = formulas.length;
    if (dimension === 0) throw new InputError("There is no formula. Type one for `x`, `y` or `z`, such as `sin(t)`.");
    const times = parametersOver(args, args);
    const coordinates = new Float64Array(count * dimension).map((_, at) =>
      formulas[at % dimension]([times[Math.floor(at / dimension)], a, b]),
    );
    return { points: makePoints(coordinates, { dimension, closed, times }) };
  },
});
