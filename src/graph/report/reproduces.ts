import { type Curve, curveAt } from "../../geometry/curve.ts";
import { allocate } from "../../geometry/limits.ts";
import { laneOf } from "../../geometry/points.ts";
import { seededRandom } from "../../geometry/random.ts";
import type { Scheme } from "../scheme.ts";
import { knotsFor } from "./fit.ts";
import { sizeOf } from "./probes.ts";

const TOLERANCE = 1e-6;
const PLACES = [0, 0.13, 0.37, 0.71, 0.94, 1];

/**
 * The highest m ≤ `degree` for which the scheme gives back 1, s, …, sᵐ, where s is the own parameter of the first, the
 * middle and the last span, each compared on that span. Powers of t itself would lose every digit on timestamps.
 */
export function reproducedDegree(scheme: Scheme<Curve>, degree: number, dimension: number): number {
  const { breaks } = scheme.value;
  const { count, weights } = laneOf(scheme.points, 0);
  const knots = knotsFor(scheme.value, scheme.points);
  const spans = [0, Math.floor((breaks.length - 1) / 2), breaks.length - 2];
  // Far from its span a power is huge, and so is its rounding. A second lane, with random signs, shows how much arrives.
  const lanes = 2 * spans.length;
  const size = sizeOf(scheme.points);
  const heights = Array.from({ length: dimension }, (_, c) => size * (0.7 + 0.6 * c));
  const coordinates = allocate(count * lanes * dimension, "The test polynomials");
  const shared = weights && new Float64Array(count * lanes).map((_, at) => weights[Math.floor(at / lanes)]);
  const random = seededRandom();

  const comesBack = (m: number): boolean => {
    for (let i = 0; i < (knots?.kept?.length ?? count); i++) {
      for (let n = 0; n < spans.length; n++) {
        const s = ((knots?.values[i] ?? 0) - breaks[spans[n]]) / (breaks[spans[n] + 1] - breaks[spans[n]]);
        const [power, at] = [
          Math.min(Math.abs(s) ** m, 1e250) * (s < 0 && m % 2 ? -1 : 1),
          (knots?.kept?.[i] ?? i) * lanes + 2 * n,
        ];
        for (let c = 0; c < dimension; c++) {
          coordinates[at * dimension + c] = heights[c] * power;
          coordinates[(at + 1) * dimension + c] = heights[c] * power * random();
        }
      }
    }
    const curve = scheme.run({ coordinates: coordinates.slice(), dimension, lanes, weights: shared });
    return spans.every((span, n) =>
      heights.every((height, c) => {
        const values = PLACES.map((s) => curveAt(curve, { span, s }));
        const noise = 1e-13 * Math.max(...values.map((value) => Math.abs(value[(2 * n + 1) * dimension + c])));
        const isRight = (s: number, k: number): boolean =>
          Math.abs(values[k][2 * n * dimension + c] - height * s ** m) <= TOLERANCE * height + noise;
        return PLACES.every(isRight);
      }),
    );
  };

  // Control points belong to no t, so only a constant can be given to them.
  let m = 0;
  while (m <= (knots ? degree : 0) && comesBack(m)) m++;
  return m - 1;
}
