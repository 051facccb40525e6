/** CSV with a header. Each number has the shortest digits that read back exactly, and is the same in every locale. */
import { checkWhole } from "../../geometry/arguments.ts";
import { mix } from "../../geometry/bernstein.ts";
import type { Curve } from "../../geometry/curve.ts";
import { counted, type Note, shown } from "../../geometry/errors.ts";
import type { Knots } from "../../geometry/knots.ts";
import { checkBytes } from "../../geometry/limits.ts";
import { Lattice, placesOf } from "../../geometry/mesh/lattice.ts";
import type { Layout, Points } from "../../geometry/points.ts";
import { polylineParameters } from "../../geometry/polyline.ts";
import type { Surface } from "../../geometry/surface.ts";
import type { Tangents } from "../../geometry/tangents.ts";
import { latticeFor, toleranceFor } from "./tolerance.ts";
import { chunked, type Exportable, item, type WriteOptions } from "./writer.ts";

/** Names for each lane: `x_0, y_0, x_1, y_1`. */
function inLanes(names: readonly string[], lanes: number): string[] {
  return Array.from({ length: lanes }, (_, lane) => names.map((name) => (lanes > 1 ? `${name}_${lane}` : name))).flat();
}

function axesOf({ dimension, lanes }: Layout): string[] {
  const axes = Array.from({ length: dimension }, (_, c) => (dimension > 3 ? `x${c + 1}` : "xyz"[c]));
  return inLanes(axes, lanes);
}

function noteOutside(at: NonNullable<WriteOptions["at"]>, c: number, [start, end]: number[], note: Note): void {
  const outside = at.filter((place) => place[c] < start || place[c] > end).length;
  if (outside === 0) return;
  const domain = `${shown(start)} to ${shown(end)}`;
  note(`Outside the domain, ${domain}, the end point was written: ${counted(outside, "parameter")} of ${at.length}.`);
}

function* curveLines(curve: Curve, options: WriteOptions, note: Note): Iterable<string> {
  const { at, samples } = options;
  const [start, end] = curve.domain;
  const width = curve.lanes * curve.dimension;
  yield ["t", ...axesOf(curve)].join();
  if (at && !curve.closed) noteOutside(at, 0, curve.domain, note);
  if (at || samples === undefined) {
    const parameters = at?.map(([t]) => t) ?? polylineParameters(curve, toleranceFor(curve, options));
    for (const t of parameters) yield `${t},${curve.at(t).join()}`;
    return;
  }
  checkWhole("The number of samples", samples, 2);
  checkBytes(samples * (width + 1) * Float64Array.BYTES_PER_ELEMENT, `A table of ${counted(samples, "sample")}`);
  // Each point is taken at the t that is written beside it, which on timestamps is not quite the even one.
  for (let i = 0; i < samples; i++) {
    const t = mix(start, end, i / (samples - 1));
    yield `${t},${curve.at(t).join()}`;
  }
}

function* surfaceLines(surface: Surface, options: WriteOptions, note: Note): Iterable<string> {
  yield "u,v,x,y,z";
  if (options.at) {
    if (!surface.u.closed) noteOutside(options.at, 0, surface.domain[0], note);
    if (!surface.v.closed) noteOutside(options.at, 1, surface.domain[1], note);
    for (const [u, v] of options.at) yield `${u},${v},${surface.at(u, v).join()}`;
    return;
  }
  // A crease is listed twice for the sake of its normals, and a table has none.
  const [us, vs] = latticeFor(surface, options, note).map((list) => list.filter((value, i) => value !== list[i - 1]));
  const lattice = new Lattice(surface, placesOf(surface.u, us), placesOf(surface.v, vs), 1);
  for (let j = 0; j < vs.length; j++) {
    lattice.moveTo(j);
    for (let i = 0; i < us.length; i++) yield `${us[i]},${vs[j]},${item(lattice.partials[0], i, 3)}`;
  }
}

function* pointLines(points: Points): Iterable<string> {
  const { count, lanes, dimension, coordinates, times, weights } = points;
  yield [...(times ? ["t"] : []), ...axesOf(points), ...(weights ? inLanes(["weight"], lanes) : [])].join();
  // The time of the return needs a row, which then repeats the first point.
  for (let row = 0; row < (times?.length ?? count); row++) {
    const point = item(coordinates, row % count, lanes * dimension);
    yield `${times ? `${times[row]},` : ""}${point}${weights ? `,${item(weights, row % count, lanes)}` : ""}`;
  }
}

function* knotLines({ values }: Knots): Iterable<string> {
  yield "t";
  for (const t of values) yield String(t);
}

function* tangentLines(tangents: Tangents): Iterable<string> {
  const { knots, anchors, derivatives } = tangents;
  const axes = axesOf(tangents);
  const slopes = derivatives.flatMap((_, r) => axes.map((axis) => `d${r === 0 ? "" : r + 1}${axis}`));
  yield ["t", ...axes, ...slopes].join();
  for (let i = 0; i < anchors.length / axes.length; i++) {
    yield [knots.values[i], ...[anchors, ...derivatives].map((values) => item(values, i, axes.length))].join();
  }
}

export function writeCsv(value: Exportable, options: WriteOptions, note: Note): Iterable<string> {
  if (value.kind === "curve") return chunked(curveLines(value, options, note));
  if (value.kind === "surface") return chunked(surfaceLines(value, options, note));
  if ((options.samples ?? options.at ?? options.tolerance) !== undefined) {
    note(`The ${value.kind} are written as they are: only a curve or a surface is sampled.`);
  }
  if (value.kind === "points") return chunked(pointLines(value));
  return chunked(value.kind === "knots" ? knotLines(value) : tangentLines(value));
}
