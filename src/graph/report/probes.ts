/** The points that a report tries a scheme on. They are seeded, so that a report is the same every time. */
import { InputError } from "../../geometry/errors.ts";
import { boxOf, extentOf, makePoints, type Points } from "../../geometry/points.ts";
import { seededRandom } from "../../geometry/random.ts";

/** Probes are as large as the data, since a scheme may hold vectors of that size. */
export function sizeOf({ coordinates, dimension }: Points): number {
  return extentOf(boxOf(coordinates, dimension)) || 1;
}

/** As many points, in no order at all, so that no term of a scheme hides below rounding. */
export function randomLike(points: Points): Points {
  const [random, size] = [seededRandom(), sizeOf(points)];
  return { ...points, coordinates: points.coordinates.map(() => size * random()) };
}

/** Points in one lane that rise unevenly in every coordinate, so that no rule meets a flat or a turn and stops there. */
export function risingLike(points: Points, count = points.count): Points {
  const { dimension, closed } = points;
  const [random, step] = [seededRandom(), sizeOf(points) / points.count];
  const coordinates = new Float64Array(count * dimension).map(
    (_, at) => step * (Math.floor(at / dimension) - count / 2 + 0.3 * random()),
  );
  const times = points.times && new Float64Array(closed ? count + 1 : count).map((_, i) => i);
  return makePoints(coordinates, { dimension, closed, times });
}

/** A node may refuse points that are not the user's. Then there is no measurement, and the rest of the report stands. */
export function unlessRefused<T>(measure: () => T): T | null {
  try {
    return measure();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
