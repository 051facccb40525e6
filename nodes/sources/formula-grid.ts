import { counted, InputError } from "../../src/geometry/errors.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { defineNode, integer, port, text, toggle } from "../../src/graph/declare.ts";
import { compileFormula } from "./formula.ts";
import { parametersOver, sharedParams } from "./formula-range.ts";

export const formulaGrid = defineNode({
  type: "formula-grid",
  title: "Formula grid",
  aliases: ["function", "expression", "equation", "height field", "parametric surface"],
  help: "Samples typed formulas in u and v as a grid. The values of u become the rows' times, and those of v the columns'.",
  formula: String.raw`q_{r,c} = \bigl(x(u_c, v_r),\, y(u_c, v_r),\, z(u_c, v_r)\bigr)`,
  params: {
    x: text({ default: "u", help: "A formula in u, v, a and b." }),
    y: text({ default: "v", help: "The second coordinate." }),
    z: text({ default: "a*exp(-u^2 - v^2)", help: "The third." }),
    countU: integer({ default: 7, min: 2, slider: [2, 40], help: "How many points in a row." }),
    countV: integer({ default: 7, min: 2, slider: [2, 40], help: "How many rows." }),
    fromU: text({ default: "-2", minor: true, help: "The first u: a number, or a formula in a and b." }),
    toU: text({ default: "2", minor: true, help: "The last u." }),
    fromV: text({ default: "-2", minor: true, help: "The first v." }),
    toV: text({ default: "2", minor: true, help: "The last v." }),
    ...sharedParams,
    closedU: toggle({ minor: true, help: "Closes each row at the last u, which is then not sampled." }),
    closedV: toggle({ minor: true, help: "Closes each column likewise." }),
  },
  outputs: { rows: port.points, columns: port.points },
  evaluate(args) {
    const { a, b, countU, countV, closedU, closedV } = args;
    if (countU * countV > LIMITS.formulaPoints) {
      const limit = counted(LIMITS.formulaPoints, "point");
      throw new InputError(`The grid would have ${counted(countU * countV, "point")}, and the limit is ${limit}.`);
    }
    const formulas = (["x", "y", "z"] as const).map((name) => compileFormula(name, args[name], ["u", "v", "a", "b"]));
    const us = parametersOver({ suffix: "U", from: args.fromU, to: args.toU, count: countU, closed: closedU }, args);
    const vs = parametersOver({ suffix: "V", from: args.fromV, to: args.toV, count: countV, closed: closedV }, args);

    const [rows, columns] = [new Float64Array(3 * countU * countV), new Float64Array(3 * countU * countV)];
    for (let r = 0; r < countV; r++) {
      for (let c = 0; c < countU; c++) {
        const point = formulas.map((formula) => formula([us[c], vs[r], a, b]));
        rows.set(point, 3 * (c * countV + r));
        columns.set(point, 3 * (r * countU + c));
      }
    }
    return {
      rows: makePoints(rows, { dimension: 3, lanes: countV, closed: closedU, times: us }),
      columns: makePoints(columns, { dimension: 3, lanes: countU, closed: closedV, times: vs }),
    };
  },
});
