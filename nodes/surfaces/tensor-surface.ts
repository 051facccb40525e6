import type { Curve } from "../../src/geometry/curve.ts";
import { InputError } from "../../src/geometry/errors.ts";
import { sameNumbers } from "../../src/geometry/knots.ts";
import { type Direction, transposed } from "../../src/geometry/patches.ts";
import { homogeneous } from "../../src/geometry/points.ts";
import { Surface } from "../../src/geometry/surface.ts";
import { defineNode, port, replayable, type Scheme } from "../../src/graph/declare.ts";

export const tensorSurface = defineNode({
  type: "tensor-surface",
  title: "Tensor surface",
  aliases: ["tensor product", "bicubic", "NURBS surface", "B-spline surface", "loft"],
  help: "Runs the columns' scheme across the row curves, as if each whole row were one point. Any two schemes that are linear in their points will do, and the surface is as smooth as they are.",
  formula: String.raw`S(u, v) = \sum_r \varphi_r(v)\,a_r(u)`,
  weighted: true,
  inputs: { rows: replayable(port.curve), columns: replayable(port.curve) },
  outputs: { surface: port.surface },
  evaluate({ rows, columns }) {
    requireOneGrid(rows, columns);
    requireLinear(rows, "rows");
    requireLinear(columns, "columns");
    // With weights, both schemes run on (w·p, w) as on plain points, and the surface divides last.
    const rational = rows.points.weights !== undefined;
    const a = rational ? rows.run(homogeneous(rows.points)) : rows.value;
    // The i-th coefficients of all the aᵣ make a column, and Σᵣ φᵣ(v)·aᵣ is the columns' scheme run on each of those.
    const lanes = a.coefficients.length / a.width;
    const S = columns.run({
      coordinates: transposed(a.coefficients, a.lanes, a.dimension),
      dimension: a.dimension,
      lanes,
    });
    if (a.rational || S.rational || S.lanes !== lanes || S.dimension !== a.dimension) {
      throw new InputError(
        "The schemes must keep the lanes and the dimension of their points, and add no weights. Put weights on the grid.",
      );
    }
    const dimension = rational ? a.dimension - 1 : a.dimension;
    const [u, v] = [directionOf(a), directionOf(S)];
    return { surface: new Surface({ u, v, dimension, rational, coefficients: S.coefficients }) };
  },
});

function directionOf({ breaks, degree, closed }: Curve): Direction {
  return { breaks, degree, closed };
}

function requireOneGrid(rows: Scheme<Curve>, columns: Scheme<Curve>): void {
  const [ofRows, ofColumns] = [homogeneous(rows.points), homogeneous(columns.points)];
  const { coordinates, lanes, dimension } = ofRows;
  const fits = lanes === ofColumns.count && ofRows.count === ofColumns.lanes && rows.value.lanes === lanes;
  if (fits && sameNumbers(transposed(coordinates, lanes, dimension), ofColumns.coordinates)) return;
  throw new InputError(
    `The rows come from \`${rows.source}\` and the columns from \`${columns.source}\`, which are not the two ways ` +
      "through one grid. Wire the curves made of a grid's `rows`, and those made of the same grid's `columns`.",
  );
}

function requireLinear(scheme: Scheme<Curve>, name: string): void {
  const node = scheme.firstNonlinear();
  if (!node) return;
  throw new InputError(
    `The scheme of the ${name} must be linear in its points, and ${node.title} \`${node.id}\` is not. ` +
      "Replace that node, clear any vectors that it is given, or use a surface patch.",
  );
}
