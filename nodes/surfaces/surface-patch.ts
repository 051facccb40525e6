import { stepPolynomial } from "../../src/geometry/bernstein.ts";
import type { Curve } from "../../src/geometry/curve.ts";
import { InputError } from "../../src/geometry/errors.ts";
import { type Knots, knotsOrBreaks } from "../../src/geometry/knots.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { type Direction, emptyCoefficients, lengthOf } from "../../src/geometry/patches.ts";
import { boxOf, equalitySlack } from "../../src/geometry/points.ts";
import { elevated, emptySpans, mergedBreaks, offsetOf, refined, type Spans, spanAt } from "../../src/geometry/spans.ts";
import { Surface } from "../../src/geometry/surface.ts";
import { choice, defineNode, integer, port } from "../../src/graph/declare.ts";

const INSTEAD = "Wire a scheme that passes through every point, or use a tensor surface.";

export const surfacePatch = defineNode({
  type: "surface-patch",
  title: "Surface patch",
  aliases: ["Pobegailo", "Coons", "Boolean sum", "transfinite"],
  help: "Fills each cell of a grid from its four border curves, by Pobegailo's smooth step. The surface has no twist at the grid's points, so it flattens a little there.",
  formula: String.raw`\begin{aligned} S ={} & \textstyle\sum_j V_j(v)\,a_j(u) + \sum_i U_i(u)\,b_i(v) \\ {}-{} & \textstyle\sum_i \sum_j U_i(u)\,V_j(v)\,q_{ij} \end{aligned}`,
  inputs: { rows: port.curve, columns: port.curve },
  params: {
    continuity: integer({
      default: 2,
      min: 1,
      max: LIMITS.degree / 2 - 1,
      slider: [1, 5],
      help: "How many derivatives are continuous across the borders, if the borders have as many.",
    }),
    blend: choice(["smooth", "published"], {
      help: "The published step has one vanishing derivative too few, so its surface is one order less smooth.",
    }),
  },
  outputs: { surface: port.surface },
  evaluate({ rows, columns, continuity, blend }) {
    const step = stepPolynomial(blend === "smooth" ? continuity : continuity - 1);
    const u = bordersOf(rows, "rows", step);
    const v = bordersOf(columns, "columns", step);
    requireOneGrid(u, v);
    const corners = cornersOf(u, v);

    const { dimension } = rows;
    const [across, down] = [lengthOf(u.direction), lengthOf(v.direction)];
    const coefficients = emptyCoefficients(u.direction, v.direction, dimension);
    // Written in one degree, a product of a polynomial in u and one in v has the products of their coefficients.
    for (let j = 0, at = 0; j < down; j++) {
      const [r0, r1, V] = [v.start[j], v.end[j], v.step[j]];
      for (let i = 0; i < across; i++) {
        const [c0, c1, U] = [u.start[i], u.end[i], u.step[i]];
        for (let x = 0; x < dimension; x++) {
          const a = (1 - V) * border(u, i, r0, x) + V * border(u, i, r1, x);
          const b = (1 - U) * border(v, j, c0, x) + U * border(v, j, c1, x);
          const q0 = (1 - U) * corners(r0, c0, x) + U * corners(r0, c1, x);
          const q1 = (1 - U) * corners(r1, c0, x) + U * corners(r1, c1, x);
          coefficients[at++] = a + (b - ((1 - V) * q0 + V * q1));
        }
      }
    }
    return { surface: new Surface({ u: u.direction, v: v.direction, dimension, rational: false, coefficients }) };
  },
});

/** The curves of one direction and the step across each cell, written on the same breaks and in the same degree. */
interface Borders {
  readonly curve: Curve;
  readonly knots: Knots;
  readonly direction: Direction;
  readonly spans: Spans;
  /** For each coefficient along the direction: the step's coefficient, and the grid lines at which its cell starts and ends. */
  readonly step: Float64Array;
  readonly start: Uint32Array;
  readonly end: Uint32Array;
}

function border({ spans, curve }: Borders, coefficient: number, lane: number, x: number): number {
  return spans.coefficients[coefficient * spans.width + lane * curve.dimension + x];
}

/** The grid line that stands at a knot. */
function lineAt({ values, closed, kept }: Knots, knot: number): number {
  const index = closed ? knot % (values.length - 1) : knot;
  return kept ? kept[index] : index;
}

function bordersOf(curve: Curve, name: string, step: Float64Array): Borders {
  const { closed, breaks: ownBreaks } = curve;
  const knots = knotsOrBreaks(curve);
  const cells = knots.values;
  if (curve.rational) throw new InputError(`The ${name} are rational. Remove the weights, or use a tensor surface.`);
  if (curve.domain[0] !== cells[0] || curve.domain[1] !== cells[cells.length - 1]) {
    throw new InputError(`The ${name} are trimmed, and do not reach the edge of the grid. ${INSTEAD}`);
  }

  const steps = emptySpans(cells, step.length - 1, 1, "The surface");
  for (let cell = 0; cell < cells.length - 1; cell++) steps.coefficients.set(step, offsetOf(steps, cell));
  const breaks = mergedBreaks(cells, ownBreaks);
  const degree = Math.max(curve.degree, steps.degree);
  const direction = { breaks, degree, closed };
  const cellOf = Uint32Array.from({ length: lengthOf(direction) }, (_, i) =>
    spanAt(cells, breaks[Math.floor(i / (degree + 1))]),
  );
  return {
    curve,
    knots,
    direction,
    spans: elevated(refined(curve, breaks), degree),
    step: elevated(refined(steps, breaks), degree).coefficients,
    start: cellOf.map((cell) => lineAt(knots, cell)),
    end: cellOf.map((cell) => lineAt(knots, cell + 1)),
  };
}

function requireOneGrid(u: Borders, v: Borders): void {
  const fits = (a: Borders, b: Borders): boolean => a.curve.lanes === b.knots.pointCount;
  if (fits(u, v) && fits(v, u) && u.curve.dimension === v.curve.dimension) return;
  if (!u.curve.knots || !v.curve.knots) throw new InputError(`The borders miss the grid's points. ${INSTEAD}`);
  throw new InputError(
    `The rows (${u.curve.lanes} of ${u.knots.pointCount} points) and the columns (${v.curve.lanes} of ${v.knots.pointCount}) ` +
      "are not of one grid. Wire the curves made of a grid's `rows`, and those made of the same grid's `columns`.",
  );
}

/** The points where the borders cross, by row, column and coordinate. Refuses borders that pass each other by. */
function cornersOf(u: Borders, v: Borders): (row: number, column: number, x: number) => number {
  const crossings = ({ curve, knots }: Borders): number[][] => {
    const byLine: number[][] = [];
    for (const [i, t] of knots.values.entries()) byLine[lineAt(knots, i)] ??= curve.at(t);
    return byLine;
  };
  const [onRows, onColumns] = [crossings(u), crossings(v)];
  const { dimension } = u.curve;
  // A border comes out of some arithmetic, so it gets more slack than a typed point.
  const slack = equalitySlack(boxOf(u.curve.coefficients, dimension)).map((each) => 1000 * each);
  onRows.forEach((ofRows, column) => {
    onColumns.forEach((ofColumns, row) => {
      if (slack.every((most, x) => Math.abs(ofRows[row * dimension + x] - ofColumns[column * dimension + x]) <= most))
        return;
      throw new InputError(
        `Row ${row} and column ${column} do not meet: the borders miss the grid's points, or come from different grids. ` +
          "Wire both from one grid, through schemes that pass through every point; or use a tensor surface.",
      );
    });
  });
  return (row, column, x) => onRows[column][row * dimension + x];
}
