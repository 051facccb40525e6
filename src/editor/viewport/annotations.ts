import { polygonHull } from "d3-polygon";
import { type Basis, lowestNumberOf, subscript } from "../../geometry/basis.ts";
import type { Curve } from "../../geometry/curve.ts";
import { shown } from "../../geometry/errors.ts";
import { wrap } from "../../geometry/indices.ts";
import type { Knots } from "../../geometry/knots.ts";
import type { Points } from "../../geometry/points.ts";
import { knotsByPoint } from "../drawing/against-t.ts";
import type { Mark } from "../drawing/marks.ts";
import { seriesColour } from "../state/shown.ts";
import type { Handles } from "./handles.ts";

/** Marks that explain a scene, and are no node's output. */

const MOST_HULLS = 40;

/** "u₂ = 3.1" at each of the points that the knots were made for. */
export function knotLabels(knots: Knots, handles: readonly Handles[]): Mark[] {
  const points = handles.find(({ coordinates, dimension }) => coordinates.length === knots.pointCount * dimension);
  if (!points) return [];
  const values = knotsByPoint(knots);
  const brief = (value: number): string => shown(Math.abs(value) < 1000 ? Number(value.toPrecision(3)) : value);
  const { coordinates, dimension } = points;
  const text = (i: number): string => `u${subscript(i)} = ${brief(values[i])}`;
  return [{ shape: "labels", coordinates, dimension, text, style: { colour: "type-knots", size: 1 }, unframed: true }];
}

/** The convex hull of each span's live control points, which holds that span. */
export function spanHulls(basis: Basis, { coordinates, dimension, lanes, count }: Points): Mark[] {
  if (dimension !== 2 || lanes > 1 || basis.first.length > MOST_HULLS) return [];
  return [...basis.first].map((first, span) => {
    const live = Array.from({ length: basis.width }, (_, n): [number, number] => {
      const at = 2 * wrap(first + n - lowestNumberOf(basis), count);
      return [coordinates[at], coordinates[at + 1]];
    });
    const hull = Float64Array.from((polygonHull(live) ?? live).flat());
    const style = { colour: seriesColour(span), size: 1, opacity: 0.7, tinted: true };
    return { shape: "polygon", coordinates: hull, dimension, lanes, closed: true, style };
  });
}

interface Named {
  readonly curve: Curve;
  readonly label: string;
  readonly colour: string;
}

/** Each curve's name, where it is farthest from the other curves, so that telling them apart does not rest on colour. */
export function curveLabels(curves: readonly Named[]): Mark[] {
  if (curves.length < 2) return [];
  const outlines = curves.map(({ curve }) =>
    Array.from({ length: 61 }, (_, i) => {
      const t = curve.domain[0] + ((curve.domain[1] - curve.domain[0]) * i) / 60;
      const point = curve.at(t).slice(0, curve.dimension);
      return curve.dimension === 1 ? [t, point[0]] : point;
    }),
  );
  const sides = outlines[0][0].map((_, c) => {
    const values = outlines.flat().map((point) => point[c] ?? 0);
    return Math.max(...values) - Math.min(...values) || 1;
  });
  const scales =
    curves[0].curve.dimension === 1
      ? sides.map((side, c) => (c ? 3 * side : side))
      : sides.map(() => Math.max(...sides));
  const apart = (a: number[], b: number[]): number =>
    scales.reduce((sum, scale, c) => sum + (((a[c] ?? 0) - (b[c] ?? 0)) / scale) ** 2, 0);
  const taken: number[][] = [];
  return curves.map(({ label, colour }, n) => {
    const others = [...outlines.filter((_, m) => m !== n).flat(), ...taken];
    const room = outlines[n].map((point) => Math.min(...others.map((other) => apart(point, other))));
    const place = outlines[n][room.indexOf(Math.max(...room))];
    taken.push(place);
    const [coordinates, dimension] = [Float64Array.from(place), place.length];
    return { shape: "labels", coordinates, dimension, text: () => label, style: { colour, size: 1 }, unframed: true };
  });
}
