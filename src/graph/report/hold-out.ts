import { mix } from "../../geometry/bernstein.ts";
import type { Curve } from "../../geometry/curve.ts";
import { nearestTo } from "../../geometry/measures/closest.ts";
import { makePoints, type Points } from "../../geometry/points.ts";
import { select } from "../../geometry/sites.ts";
import type { Rerun } from "../rerun.ts";
import { knotsFor } from "./fit.ts";
import type { HoldOutError } from "./types.ts";

/** Leaves out the points 1, 3, 5…, but no open end, and measures how far the curve through the rest misses them. */
export function holdOutErrorOf(rerun: Rerun, points: Points): HoldOutError | null {
  const { count, closed, dimension, lanes, coordinates, weights, times } = points;
  const kept = new Uint32Array(count).map((_, i) => i).filter((i) => i % 2 === 0 || (!closed && i === count - 1));
  const left = count - kept.length;
  if (left === 0 || kept.length < (closed ? 3 : 2) || rerun.dropsSettings) return null;
  const rest = makePoints(select(coordinates, kept, dimension * lanes), {
    ...points,
    weights: weights && select(weights, kept, lanes),
    times: times && select(times, times.length > count ? Uint32Array.from([...kept, count]) : kept, 1),
  });
  const curve = rerun.on(rest).value;
  if (curve.dimension !== dimension || curve.lanes !== lanes) return null;

  const parameters = parametersOf(curve, rest);
  let [squares, max] = [0, 0];
  for (let j = 0, i = 1; j < left; j++, i += 2) {
    // Where the knots are the times, this t is the point's own time.
    const share = times && i + 1 < times.length ? (times[i] - times[i - 1]) / (times[i + 1] - times[i - 1]) : 0.5;
    const t = mix(parameters[j], parameters[j + 1], share >= 0 && share <= 1 ? share : 0.5);
    for (let lane = 0; lane < lanes; lane++) {
      const point = coordinates.subarray((i * lanes + lane) * dimension, (i * lanes + lane + 1) * dimension);
      const miss = dimension === 1 ? Math.abs(curve.at(t)[lane] - point[0]) : nearestTo(curve, point, lane).distance;
      squares += miss * miss;
      max = Math.max(max, miss);
    }
  }
  return { rms: Math.sqrt(squares / (left * lanes)), max };
}

/** The t of each point, and of the return if closed. A skipped repeat has that of its twin; control points lie evenly. */
function parametersOf(curve: Curve, points: Points): Float64Array {
  const knots = knotsFor(curve, points);
  const parameters = new Float64Array(points.count + (points.closed ? 1 : 0));
  if (!knots) return parameters.map((_, i) => mix(...curve.domain, i / (parameters.length - 1)));
  const { kept, values } = knots;
  let knot = 0;
  return kept ? parameters.map((_, i) => values[i === (kept[knot + 1] ?? points.count) ? ++knot : knot]) : values;
}
