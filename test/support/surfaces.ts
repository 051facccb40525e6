import { grid } from "../../nodes/sources/grid.ts";
import { partialsAt } from "../../src/geometry/patches.ts";
import { openGraph } from "../../src/index.ts";
import { fileOf } from "./graphs.ts";
import { across, differenceOf, range } from "./measure.ts";
import { run, scattered } from "./run.ts";

/** `point(c, r)` for each column and row. */
export function gridOf(rows, columns, point) {
  return range(rows).map((r) => range(columns).map((c) => point(c, r)));
}

/** A grid in general position: the same for the same seed. */
export function bumpy(rows, columns, seed = 1) {
  return range(rows).map((r) => scattered(columns, 3, seed + 31 * r).map(([x, y, z]) => [x, r + y / 6, z / 2]));
}

/** Each [radius, height] of a profile as a ring about the z axis. */
export function revolved(profile, columns) {
  return gridOf(profile.length, columns, (c, r) => {
    const [radius, z] = profile[r];
    const angle = (2 * Math.PI * c) / columns;
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });
}

export function torus(rows, columns) {
  const angles = range(rows).map((r) => (2 * Math.PI * r) / rows);
  return revolved(
    angles.map((angle) => [3 + Math.cos(angle), Math.sin(angle)]),
    columns,
  );
}

/** The grid with one point moved up. */
export function raised(points, row, column) {
  return points.with(row, points[row].with(column, points[row][column].with(2, points[row][column][2] + 1)));
}

/** The outputs `rows` and `columns`. */
export function linesOf(points, params = {}) {
  return run(grid, {}, { points, ...params });
}

/*
 * A scheme here is a function from an output of points and a suffix for its ids to some nodes, of which `curve` plus
 * the suffix is the last.
 */

export function subsplineScheme(k, { method = "chord", ...pieces } = {}) {
  return (points, way) => ({
    [`knots${way}`]: { type: "parametrization", params: { method }, inputs: { points } },
    [`arcs${way}`]: {
      type: "lagrange",
      params: { degree: k, ...pieces },
      inputs: { points, knots: `knots${way}.knots` },
    },
    [`basis${way}`]: { type: "bspline-basis", params: { order: k }, inputs: { knots: `knots${way}.knots` } },
    [`curve${way}`]: { type: "blender", inputs: { pieces: `arcs${way}.pieces`, basis: `basis${way}.basis` } },
  });
}

export function tangentScheme(type, params = {}) {
  return (points, way) => ({
    [`rule${way}`]: { type, params, inputs: { points } },
    [`curve${way}`]: { type: "hermite", inputs: { points, tangents: `rule${way}.tangents` } },
  });
}

export function wholeScheme(type, params = {}) {
  return (points, way) => ({ [`curve${way}`]: { type, params, inputs: { points } } });
}

/** The nodes of a tensor surface `out` on a grid `data`. */
export function tensorNodes(data, inU, inV = inU) {
  return {
    data: { type: "grid", params: data },
    ...inU("data.rows", "U"),
    ...inV("data.columns", "V"),
    out: { type: "tensor-surface", inputs: { rows: "curveU.curve", columns: "curveV.curve" } },
  };
}

export function tensorOf(data, inU, inV = inU, options = {}) {
  return openGraph(fileOf(tensorNodes(data, inU, inV)), options).value("out.surface");
}

/** Pairs [u, v] spread over the domain, its edges included. */
export function over({ domain }, count = 9) {
  return across(domain[0], count).flatMap((u) => across(domain[1], count + 2).map((v) => [u, v]));
}

/** How many derivatives agree across all the breaks of the direction "u" or "v", a closed seam included. */
function continuityAcross(surface, name) {
  const { breaks, closed, degree } = surface[name];
  const others = range(surface[name === "u" ? "v" : "u"].breaks.length - 1).map((span) => ({ span, s: 0.37 }));
  const partial = (place, other, order) =>
    name === "u" ? partialsAt(surface, place, other)(order, 0) : partialsAt(surface, other, place)(0, order);
  const jumps = (order, span, other) => {
    const left = partial({ span: (span || breaks.length - 1) - 1, s: 1 }, other, order);
    return differenceOf(left, partial({ span, s: 0 }, other, order)) > 1e-7 * Math.max(1, ...left.map(Math.abs));
  };
  const joints = range(breaks.length - 1).slice(closed ? 0 : 1);
  const first = range(degree + 1).find((order) => joints.some((span) => others.some((at) => jumps(order, span, at))));
  return (first ?? Infinity) - 1;
}

/** [in u, in v]. */
export function continuitiesOf(surface) {
  return [continuityAcross(surface, "u"), continuityAcross(surface, "v")];
}

/** On how many patches two surfaces with the same breaks differ. */
export function changedPatches(surface, other) {
  const inside = ({ breaks }) => range(breaks.length - 1).map((i) => 0.63 * breaks[i] + 0.37 * breaks[i + 1]);
  const places = inside(surface.u).flatMap((u) => inside(surface.v).map((v) => [u, v]));
  return places.filter((place) => differenceOf(surface.at(...place), other.at(...place)) > 1e-12).length;
}
