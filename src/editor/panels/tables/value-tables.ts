import { type Basis, subscript } from "../../../geometry/basis.ts";
import type { Curve } from "../../../geometry/curve.ts";
import type { Knots } from "../../../geometry/knots.ts";
import { lengthOf } from "../../../geometry/patches.ts";
import { type Pieces, pointCountOf } from "../../../geometry/pieces.ts";
import type { Layout, Points } from "../../../geometry/points.ts";
import type { Surface } from "../../../geometry/surface.ts";
import type { Tangents } from "../../../geometry/tangents.ts";
import type { Value } from "../../../graph/values.ts";
import { functionName } from "../../drawing/basis-marks.ts";
import { axisName } from "../../text.ts";
import type { TableModel } from "./table.ts";

export type Column = readonly [name: string, value: (row: number) => string | number | undefined];

export function tableOf(label: string, rowCount: number, columns: readonly Column[]): TableModel {
  return { label, rowCount, columns: columns.map(([name]) => name), cell: (row, column) => columns[column][1](row) };
}

/** Lanes multiply the rows and not the columns, so that the table stays narrow. */
function inLanes(
  label: string,
  count: number,
  lanes: number,
  columns: (item: (row: number) => number, lane: (row: number) => number) => Column[],
): TableModel {
  const lane = (row: number): number => Math.floor(row / count);
  return tableOf(label, count * lanes, [
    ...(lanes > 1 ? [["lane", lane] as const] : []),
    ...columns((row) => row % count, lane),
  ]);
}

/** A column for each coordinate of the vector that starts at `start(row)`. Weighted ones are (w·p, w). */
export function vectorColumns(
  values: Float64Array,
  dimension: number,
  start: (row: number) => number,
  rational = false,
  suffix = "",
): Column[] {
  const names = Array.from(
    { length: dimension },
    (_, c) => `${rational ? "w·" : ""}${axisName(c, dimension)}${suffix}`,
  );
  return [...names, ...(rational ? ["w"] : [])].map((name, c) => [name, (row) => values[start(row) + c]]);
}

function laneWidth({ dimension, rational }: Layout & { rational?: boolean }): number {
  return dimension + (rational ? 1 : 0);
}

function pointsTable({ count, lanes, dimension, coordinates, weights, times }: Points): TableModel {
  return inLanes("Points", count, lanes, (i, lane) => [
    ["i", i],
    ...vectorColumns(coordinates, dimension, (row) => (i(row) * lanes + lane(row)) * dimension),
    ...(weights ? [["weight", (row: number) => weights[i(row) * lanes + lane(row)]] as const] : []),
    ...(times ? [["time", (row: number) => times[i(row)]] as const] : []),
  ]);
}

function knotsTable({ values, kept }: Knots): TableModel {
  return tableOf("Knots", values.length, [
    ["i", (i) => i],
    ...(kept ? [["point", (i: number) => kept[i % kept.length]] as const] : []),
    ["uᵢ", (i) => values[i]],
    ["hᵢ", (i) => (i + 1 < values.length ? values[i + 1] - values[i] : undefined)],
  ]);
}

function tangentsTable({ derivatives, anchors, knots, dimension, lanes }: Tangents): TableModel {
  return inLanes("Tangents", anchors.length / (dimension * lanes), lanes, (i, lane) => [
    ["i", i],
    ["uᵢ", (row) => knots.values[i(row)]],
    ...derivatives.flatMap((values, r) =>
      vectorColumns(values, dimension, (row) => (i(row) * lanes + lane(row)) * dimension, false, "′".repeat(r + 1)),
    ),
  ]);
}

function curveTable(curve: Curve): TableModel {
  const { breaks, degree, width, lanes, dimension, rational, coefficients } = curve;
  return inLanes("Bézier points of each span", (breaks.length - 1) * (degree + 1), lanes, (item, lane) => {
    const span = (row: number): number => Math.floor(item(row) / (degree + 1));
    const j = (row: number): number => item(row) % (degree + 1);
    return [
      ["span", (row) => `${span(row)}: b${subscript(j(row))}`],
      ["t", (row) => (j(row) === 0 ? breaks[span(row)] : j(row) === degree ? breaks[span(row) + 1] : undefined)],
      ...vectorColumns(coefficients, dimension, (row) => item(row) * width + lane(row) * laneWidth(curve), rational),
    ];
  });
}

/** Piece i in Newton's form has the divided differences of the points from i on as its coefficients. */
function piecesTable(pieces: Pieces): TableModel {
  const { actualDegree: d, width, lanes, dimension, rational, differences, unit } = pieces;
  const windows = pieces.closed ? pointCountOf(pieces) : Math.max(0, pointCountOf(pieces) - d);
  return inLanes(
    "Divided differences: the Newton coefficients of each piece, before any sweep",
    windows * (d + 1),
    lanes,
    (item, lane) => {
      const i = (row: number): number => Math.floor(item(row) / (d + 1));
      const order = (row: number): number => item(row) % (d + 1);
      const start = (row: number): number => (item(row) + d * (d + 1)) * width + lane(row) * laneWidth(pieces);
      return [
        [
          "piece",
          (row) => `${i(row)}: [p${subscript(i(row))}${order(row) > 0 ? `…p${subscript(i(row) + order(row))}` : ""}]`,
        ],
        ...vectorColumns(differences, dimension, start, rational).map(
          ([name, value]): Column => [name, (row) => Number(value(row)) / unit ** order(row)],
        ),
      ];
    },
  );
}

function basisTable(basis: Basis): TableModel {
  const { first, width, degree, coefficients } = basis;
  const span = (row: number): number => Math.floor(row / width);
  return tableOf("Bernstein coefficients of the live functions on each span", first.length * width, [
    ["span", (row) => `${span(row)}: ${functionName(basis, first[span(row)] + (row % width))}`],
    ...Array.from(
      { length: degree + 1 },
      (_, j): Column => [
        `b${subscript(j)}`,
        (row) => coefficients[(span(row) * (degree + 1) + j) * width + (row % width)],
      ],
    ),
  ]);
}

function surfaceTable({ u, v, dimension, rational, coefficients }: Surface): TableModel {
  const patch = (u.degree + 1) * (v.degree + 1);
  const across = u.breaks.length - 1;
  const cell = (row: number): number[] => [Math.floor(row / patch) % across, Math.floor(row / patch / across)];
  const net = (row: number): number[] => [row % (u.degree + 1), Math.floor((row % patch) / (u.degree + 1))];
  const start = (row: number): number => {
    const [[cellU, cellV], [i, j]] = [cell(row), net(row)];
    return ((cellV * (v.degree + 1) + j) * lengthOf(u) + cellU * (u.degree + 1) + i) * (dimension + (rational ? 1 : 0));
  };
  return tableOf("Bézier points of each patch", lengthOf(u) * lengthOf(v), [
    ["patch", (row) => `${cell(row).join(", ")}: b${net(row).map(subscript).join(",")}`],
    ...vectorColumns(coefficients, dimension, start, rational),
  ]);
}

/** The numbers that a value is made of. */
export function valueTable(value: Value): TableModel {
  if (typeof value === "number")
    return tableOf("The number", 1, [
      ["i", () => 0],
      ["value", () => value],
    ]);
  switch (value.kind) {
    case "points":
      return pointsTable(value);
    case "knots":
      return knotsTable(value);
    case "tangents":
      return tangentsTable(value);
    case "pieces":
      return piecesTable(value);
    case "basis":
      return basisTable(value);
    case "curve":
      return curveTable(value);
    case "surface":
      return surfaceTable(value);
  }
}
