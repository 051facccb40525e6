/** How a curve lies to its own points. */
import { Curve } from "../../geometry/curve.ts";
import { ROUNDING } from "../../geometry/jumps.ts";
import { type Knots, knotsOrBreaks } from "../../geometry/knots.ts";
import { Arc } from "../../geometry/measures/arc.ts";
import { rangeOf } from "../../geometry/measures/range.ts";
import { type Box, boxOf, equalitySlack, type Points } from "../../geometry/points.ts";
import { Sites } from "../../geometry/sites.ts";
import { mergedBreaks, refined } from "../../geometry/spans.ts";

/** The knots at which a curve is meant to meet these points, if it has as many. */
export function knotsFor(curve: Curve, { count }: Points): Knots | undefined {
  const found = knotsOrBreaks(curve);
  return found.pointCount === count ? found : undefined;
}

/** The index in the source of the middle one of the points that were kept. */
export function middleOf(curve: Curve, points: Points): number {
  const kept = knotsFor(curve, points)?.kept;
  return kept ? kept[Math.floor(kept.length / 2)] : Math.floor(points.count / 2);
}

/** For each coordinate, by how much a shape may miss a point. It comes out of some arithmetic, so more than a typed one. */
export function missAllowed({ coordinates, dimension }: Points): number[] {
  return equalitySlack(boxOf(coordinates, dimension)).map((slack) => 100 * slack);
}

/** Each knot within a domain, with its index. */
export function knotsWithin({ values }: Knots, [start, end]: readonly number[]): [i: number, t: number][] {
  return [...values.entries()].filter(([, t]) => t >= start && t <= end);
}

function sitesFor(curve: Curve, points: Points): Sites | undefined {
  const knots = knotsFor(curve, points);
  return knots && curve.dimension === points.dimension && curve.lanes === points.lanes
    ? new Sites(points, knots)
    : undefined;
}

/** Whether c(uᵢ) = pᵢ for every knot in the domain. */
export function interpolates(curve: Curve, points: Points): boolean {
  const sites = sitesFor(curve, points);
  if (!sites) return false;
  const slack = missAllowed(points);
  return knotsWithin(sites.knots, curve.domain).every(([i, t]) =>
    curve.at(t).every((x, c) => Math.abs(x - sites.point(i, c)) <= slack[c % curve.dimension]),
  );
}

/**
 * How far any coordinate leaves the range between the two points that the curve is passing between. One that does not
 * pass through its points is held to the box of all of them.
 */
export function overshootOf(whole: Curve, points: Points, passesThrough: boolean): number {
  const { dimension, domain } = whole;
  if (dimension !== points.dimension) return 0;
  const sites = passesThrough ? sitesFor(whole, points) : undefined;
  const knots = sites?.knots.values ?? whole.breaks;
  const breaks = mergedBreaks(whole.breaks, knots).filter((t) => t >= domain[0] && t <= domain[1]);
  const curve = new Curve(refined(whole, breaks), whole);
  const box: Box = boxOf(points.coordinates, dimension);
  const slack = box.min.map((low, c) => ROUNDING * Math.max(-low, box.max[c]));

  let overshoot = 0;
  for (let lane = 0; lane < curve.lanes; lane++) {
    const arc = new Arc(curve, lane);
    for (let span = 0, i = 0; span < breaks.length - 1; span++) {
      while (knots[i + 1] <= breaks[span]) i++;
      for (let c = 0; sites && c < dimension; c++) {
        const [from, to] = [sites.point(i, lane * dimension + c), sites.point(i + 1, lane * dimension + c)];
        box.min[c] = Math.min(from, to);
        box.max[c] = Math.max(from, to);
      }
      arc.load(span, box.min);
      for (let c = 0; c < dimension; c++) {
        const [low, high] = rangeOf(arc, c);
        const beyond = Math.max(-low, high - (box.max[c] - box.min[c]));
        if (beyond > slack[c]) overshoot = Math.max(overshoot, beyond);
      }
    }
  }
  return overshoot;
}
