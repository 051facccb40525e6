import { Curve } from "../../geometry/curve.ts";
import { jointsOf, lowestOrder } from "../../geometry/joints.ts";
import { areaOf } from "../../geometry/measures/area.ts";
import { type Direction, patchOf, spansInU, spansInV, transposed, widthOf } from "../../geometry/patches.ts";
import type { Points } from "../../geometry/points.ts";
import { Sites } from "../../geometry/sites.ts";
import { derivativeAt, type Spans, spanAt } from "../../geometry/spans.ts";
import type { Surface } from "../../geometry/surface.ts";
import { trueDegree } from "../../geometry/true-degree.ts";
import { nodeOfRef, requireNode } from "../document.ts";
import { type Evaluation, outcomeOf } from "../evaluator.ts";
import { flatOf, flatRef } from "../groups/flat.ts";
import { replay, schemeOf } from "../replay.ts";
import type { Scheme } from "../scheme.ts";
import { upstreamOf } from "../topology.ts";
import { hasType } from "../values.ts";
import { knotsFor, knotsWithin, middleOf, missAllowed } from "./fit.ts";
import { randomLike, sizeOf, unlessRefused } from "./probes.ts";
import { middleInfluence } from "./traits.ts";
import type { SurfaceReport } from "./types.ts";

/** The two schemes that a surface is made of, on the two ways through one grid. */
interface Net {
  readonly rows: Scheme<Curve>;
  readonly columns: Scheme<Curve>;
  readonly linear: boolean;
  /** The surface on another grid, which is laid out as the rows' points are. */
  on(coordinates: Float64Array): Surface | undefined;
}

export function surfaceReport(evaluation: Evaluation, ref: string, surface: Surface): SurfaceReport {
  const net = unlessRefused(() => netOf(evaluation, ref));
  const isHidden = net?.linear && !surface.rational;
  const rough = (isHidden && unlessRefused(() => net.on(randomLike(net.rows.points).coordinates))) || surface;
  const [u, v] = [along(rough, rough.u, spansInV(rough)), along(rough, rough.v, spansInU(rough))];
  return {
    degree: [u.degree, v.degree],
    continuity: [u.continuity, v.continuity],
    interpolates: !!net && meetsGrid(surface, net),
    support: net && unlessRefused(() => supportOf(surface, net)),
    area: areaOf(surface),
  };
}

/** From the nearest node, at the surface or before it, that takes two curves. */
function netOf(whole: Evaluation, given: string): Net | null {
  const evaluation = flatOf(whole);
  const { nodes } = evaluation.document;
  const found = flatRef(whole, given);
  if (found.error) throw found.error;
  for (const id of upstreamOf(nodes, nodeOfRef(found.ref))) {
    const { type, inputs } = requireNode(nodes, id);
    const wires = Object.keys(evaluation.catalogue.get(type)?.inputs ?? {}).flatMap((name) => inputs[name] ?? []);
    const curves = wires.filter((wire) => hasType(outcomeOf(evaluation, wire).value, "curve"));
    if (curves.length !== 2) continue;
    const [rows, columns] = curves.map((wire) => schemeOf(evaluation, wire, "curve"));
    const { count, lanes, dimension } = rows.points;
    if (columns.points.count !== lanes || columns.points.lanes !== count) return null;
    const on = (coordinates: Float64Array): Surface | undefined => {
      const others = new Map<string, Points>([
        [rows.source, { ...rows.points, coordinates }],
        [columns.source, { ...columns.points, coordinates: transposed(coordinates, lanes, dimension) }],
      ]);
      const { value } = outcomeOf(replay(evaluation, found.ref, others), found.ref);
      return hasType(value, "surface") ? value : undefined;
    };
    return { rows, columns, linear: !rows.firstNonlinear() && !columns.firstNonlinear(), on };
  }
  return null;
}

/** Measures a curve through each strip of patches, at a place where no symmetry makes a jump vanish. */
function along(surface: Surface, way: Direction, across: Spans): { degree: number; continuity: number | null } {
  const { dimension, rational } = surface;
  const orders: (number | null)[] = [];
  let degree = 0;
  for (let span = 0; span < across.breaks.length - 1; span++) {
    const spans = { ...way, width: widthOf(surface), coefficients: derivativeAt(across, { span, s: 0.382 }, 0) };
    const curve = new Curve(spans, { dimension, rational, lanes: 1, closed: way.closed });
    degree = Math.max(degree, trueDegree(curve));
    orders.push(lowestOrder(jointsOf(curve).map(({ continuity }) => continuity)));
  }
  return { degree, continuity: lowestOrder(orders) };
}

function meetsGrid(surface: Surface, { rows, columns }: Net): boolean {
  const [inU, inV] = [knotsFor(rows.value, rows.points), knotsFor(columns.value, columns.points)];
  if (!inU || !inV) return false;
  const [sites, slack] = [new Sites(rows.points, inU), missAllowed(rows.points)];
  const us = knotsWithin(inU, surface.domain[0]);
  return knotsWithin(inV, surface.domain[1]).every(([j, v]) => {
    const kept = j % (inV.kept?.length ?? inV.pointCount);
    const first = (inV.kept?.[kept] ?? kept) * sites.dimension;
    return us.every(([i, u]) => surface.at(u, v).every((x, c) => Math.abs(x - sites.point(i, first + c)) <= slack[c]));
  });
}

/** The patches that change when the middle point is moved. Outside the reach of its two curves, a change is rounding. */
function supportOf(surface: Surface, { rows, columns, linear, on }: Net): number | null {
  const { points } = rows;
  const { dimension, lanes } = points;
  // Among zeros, even the faintest influence shows.
  const coordinates = linear ? new Float64Array(points.coordinates.length) : points.coordinates.slice();
  const first = (middleOf(rows.value, points) * lanes + middleOf(columns.value, columns.points)) * dimension;
  for (let c = 0; c < dimension; c++) coordinates[first + c] += linear ? 1 : sizeOf(points) * (0.7 - 0.6 * c);
  const moved = on(coordinates);
  if (!moved) return null;

  const reach = (scheme: Scheme<Curve>, { breaks }: Direction): number[] => {
    const spans = new Set(middleInfluence(scheme, linear).spans[0]);
    return [...breaks.keys()].slice(0, -1).filter((span) => spans.has(spanAt(scheme.value.breaks, breaks[span])));
  };
  const width = widthOf(surface);
  const spansU = reach(rows, surface.u);
  let support = 0;
  for (const spanV of reach(columns, surface.v)) {
    for (const spanU of spansU) {
      const before = linear ? undefined : patchOf(surface, spanU, spanV);
      if (patchOf(moved, spanU, spanV).some((x, at) => at % width < dimension && x !== (before?.[at] ?? 0))) support++;
    }
  }
  return support;
}
