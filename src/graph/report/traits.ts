/** What a scheme does with any points, found by replaying it. */
import type { Curve } from "../../geometry/curve.ts";
import { Arc } from "../../geometry/measures/arc.ts";
import { rangeOf } from "../../geometry/measures/range.ts";
import { boxOf, laneOf, type Points } from "../../geometry/points.ts";
import { seededRandom } from "../../geometry/random.ts";
import { type Influence, influenceOf } from "../influence.ts";
import type { Rerun } from "../rerun.ts";
import type { Scheme } from "../scheme.ts";
import { middleOf } from "./fit.ts";
import { randomLike, risingLike, sizeOf, unlessRefused } from "./probes.ts";
import { reproducedDegree } from "./reproduces.ts";
import type { SchemeTraits } from "./types.ts";

/** On a long list, so many points at each end and in the middle are probed, since a replay for each is quadratic. */
const PROBED = 12;

/** The second length leaves room for the widest support that the limit on degrees allows. */
const LONG_LISTS = [60, 200];

export function traitsOf(scheme: Scheme<Curve>, linear: boolean | null, degree: number, rerun: Rerun): SchemeTraits {
  const affineInvariant = unlessRefused(() => isAffineInvariant(scheme));
  const middle = unlessRefused(() => middleInfluence(scheme, !!linear));
  const isScalar = !!middle?.exact;
  return {
    linear,
    affineInvariant,
    convexHull: linear && affineInvariant && isScalar && unlessRefused(() => isNeverNegative(scheme, middle)),
    support: middle?.spans[0].length ?? null,
    local: unlessRefused(() => isLocal(rerun, scheme.points, !!linear)),
    reproduces: unlessRefused(() =>
      reproducedDegree(scheme, linear ? degree : scheme.value.degree, isScalar ? 1 : scheme.points.dimension),
    ),
  };
}

/** A rule that is not linear may ignore a point where the data is flat, so it is asked on points where none is. */
export function middleInfluence(scheme: Scheme<Curve>, linear: boolean): Influence {
  const middle = [middleOf(scheme.value, scheme.points)];
  if (linear) return influenceOf(scheme, middle, true);
  const points = risingLike(scheme.points);
  return influenceOf({ ...scheme, points, value: scheme.run(points) }, middle, false);
}

/** On a short list even a local scheme moves every span, so this runs the graph on long ones. */
function isLocal(rerun: Rerun, points: Points, linear: boolean): boolean {
  const isLocalOn = (count: number): boolean => {
    const { curve, spans } = middleInfluence(rerun.on(risingLike(points, count)), linear);
    return spans[0].length <= (curve.breaks.length - 1) / 2;
  };
  return isLocalOn(LONG_LISTS[0]) || !!unlessRefused(() => isLocalOn(LONG_LISTS[1]));
}

/** Tests f(A·p + b) = A·f(p) + b, for random points, A and b. */
function isAffineInvariant(scheme: Scheme<Curve>): boolean {
  const points = randomLike(laneOf(scheme.points, 0));
  const { dimension } = points;
  const random = seededRandom(77);
  const A = new Float64Array(dimension * dimension).map(() => 2 * random());
  const size = sizeOf(points);
  const b = new Float64Array(dimension).map(() => size * random());
  /** On (w·p, w), the shift is w·b, and w stays. */
  const mapped = (vectors: Float64Array, width: number): Float64Array =>
    vectors.map((x, at) => {
      const c = at % width;
      if (c === dimension) return x;
      let sum = b[c] * (width > dimension ? vectors[at - c + dimension] : 1);
      for (let k = 0; k < dimension; k++) sum += A[c * dimension + k] * vectors[at - c + k];
      return sum;
    });

  const before = scheme.run(points);
  const after = scheme.run({ ...points, coordinates: mapped(points.coordinates, dimension) }).coefficients;
  if (before.dimension !== dimension || before.coefficients.length !== after.length) return false;
  const { min, max } = boxOf(after, 1);
  const slack = 1e-8 * Math.max(-min[0], max[0]);
  return mapped(before.coefficients, before.width / before.lanes).every((x, at) => Math.abs(x - after[at]) <= slack);
}

function isNeverNegative(scheme: Scheme<Curve>, middle: Influence | null): boolean {
  if (middle && goesNegative(middle)) return false;
  const { count } = scheme.points;
  const starts = [0, Math.floor((count - PROBED) / 2), count - PROBED];
  const indices = starts.flatMap((start) => Array.from({ length: PROBED }, (_, i) => start + i));
  const probed = [...new Set(indices)].filter((index) => index >= 0 && index < count);
  // A few at a time, which keeps the memory small on a long list.
  while (probed.length > 0) if (goesNegative(influenceOf(scheme, probed.splice(0, 4), true))) return false;
  return true;
}

function goesNegative({ curve, spans }: Influence): boolean {
  return spans.some((reached, lane) => {
    const arc = new Arc(curve, lane);
    return reached.some((span) => rangeOf(arc.load(span, [0]), 0)[0] < -1e-12);
  });
}
