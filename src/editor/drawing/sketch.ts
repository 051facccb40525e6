import { evenIndices } from "../../geometry/indices.ts";
import { type Pieces, pointCountOf, pointEntry } from "../../geometry/pieces.ts";
import { makePoints, type Points } from "../../geometry/points.ts";
import { project } from "../../geometry/sampling.ts";
import { select } from "../../geometry/sites.ts";
import { hasType, type Value } from "../../graph/values.ts";
import type { Mark, Style } from "./marks.ts";
import { marksOf, polygonOf } from "./value-marks.ts";

/** Far more points than a thumbnail has pixels along a line. */
const MOST_POINTS = 5000;

/** A value as marks for a small picture. A long list is thinned, since all of it would take seconds to look the same. */
export function sketchOf(value: Value, style: Style): Mark[] {
  if (hasType(value, "points")) return marksOf(thinnedPoints(value), style);
  if (hasType(value, "pieces") && pointCountOf(value) > MOST_POINTS) return [polygonOf(thinnedSites(value), style)];
  if (hasType(value, "tangents") && value.knots.values.length > MOST_POINTS) {
    // Arrows between so many points are too short to show, which leaves the line of their tails.
    const points = makePoints(value.anchors, { ...value, times: value.knots.values });
    return [polygonOf(thinnedPoints(points), style)];
  }
  return marksOf(value, style);
}

export function thinnedPoints(points: Points): Points {
  const { count, coordinates, dimension, lanes, closed, times } = points;
  if (count <= MOST_POINTS) return points;
  const kept = evenIndices(count, MOST_POINTS);
  const keptTimes = times ? select(times, kept, 1) : Float64Array.from(kept);
  return makePoints(select(coordinates, kept, dimension * lanes), { dimension, lanes, closed, times: keptTimes });
}

/** Some of the points that the pieces pass through. */
function thinnedSites(pieces: Pieces): Points {
  const { differences, width, dimension, lanes, closed, rational, knots } = pieces;
  const kept = evenIndices(pointCountOf(pieces), MOST_POINTS);
  const entries = kept.map((i) => pointEntry(pieces, i));
  const lifted = select(differences, entries, width);
  if (rational) project(lifted, dimension, lifted);
  const coordinates = lifted.subarray(0, kept.length * lanes * dimension);
  return makePoints(coordinates, { dimension, lanes, closed, times: select(knots.values, kept, 1) });
}
