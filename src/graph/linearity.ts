import { clamp } from "../geometry/indices.ts";
import { boxOf, type Points } from "../geometry/points.ts";
import { seededRandom } from "../geometry/random.ts";
import { NodeError } from "./errors.ts";
import type { OtherPoints } from "./scheme.ts";
import { sameData, type Value } from "./values.ts";

/** The outputs that follow from some points, by name and in the order of evaluation. The last is the scheme's result. */
type Trace = (points: OtherPoints) => ReadonlyMap<string, Value>;

/** The signs differ, for rules that look at signs. Both are tiny, so that any constant term stands out. */
const ALPHA = 0.7 * 2 ** -40;
const BETA = -1.3 * 2 ** -40;

/** Relative to the largest number in an output. */
const TOLERANCE = 1e-8;

/** A rule with cases can be linear on a few points by chance, so short lists are probed until this many numbers were. */
const NUMBERS_PROBED = 256;

/**
 * Tests f(αa + βb) = α·f(a) + β·f(b) on seeded random points of the size of the given ones. If the result fails that,
 * this gives the first output that does.
 */
export function firstNonlinear(points: Points, trace: Trace): string | undefined {
  try {
    return probe(points, 1, trace);
  } catch (error) {
    // One lane is enough, and cheap, unless a node holds a vector for each lane.
    if (error instanceof NodeError && points.lanes > 1) return probe(points, points.lanes, trace);
    throw error;
  }
}

function probe({ count, dimension, coordinates }: Points, lanes: number, trace: Trace): string | undefined {
  const { min, max } = boxOf(coordinates, 1);
  const size = Math.max(-min[0], max[0]) || 1;
  const random = seededRandom();
  const length = count * lanes * dimension;
  const draw = (): Float64Array => new Float64Array(length).map(() => size * random());

  for (let round = clamp(Math.ceil(NUMBERS_PROBED / length), 1, 32); round > 0; round--) {
    const [a, b] = [draw(), draw()];
    const mixed = a.map((x, at) => ALPHA * x + BETA * b[at]);
    const [ofA, ofB, ofMixed] = [a, b, mixed].map((each) => trace({ coordinates: each, dimension, lanes }));
    const holds = (ref: string): boolean => superposes(ofA.get(ref), ofB.get(ref), ofMixed.get(ref));
    const refs = [...ofMixed.keys()];
    if (!holds(refs[refs.length - 1])) return refs.find((ref) => !holds(ref));
  }
  return undefined;
}

function superposes(a: Value | undefined, b: Value | undefined, mixed: Value | undefined): boolean {
  const [ofA, ofB, ofMixed] = [a, b, mixed].map(vectorsOf);
  // What holds no vectors, such as a basis, multiplies those that do. So it must not depend on the points at all.
  if (ofMixed.length === 0) return sameData(a, mixed) && sameData(b, mixed);
  return ofMixed.every((actual, n) => {
    if (ofA[n]?.length !== actual.length || ofB[n]?.length !== actual.length) return false;
    let [largest, error] = [0, 0];
    for (let at = 0; at < actual.length; at++) {
      largest = Math.max(largest, Math.abs(ALPHA * ofA[n][at]) + Math.abs(BETA * ofB[n][at]));
      error = Math.max(error, Math.abs(ALPHA * ofA[n][at] + BETA * ofB[n][at] - actual[at]));
    }
    return error <= TOLERANCE * largest;
  });
}

/** The numbers of a value that are coordinates in the space of the points. */
function vectorsOf(value: Value | undefined): readonly Float64Array[] {
  if (typeof value !== "object") return [];
  switch (value.kind) {
    case "points":
      return [value.coordinates];
    case "tangents":
      return value.derivatives;
    case "pieces":
      return [value.differences];
    case "curve":
    case "surface":
      return [value.coefficients];
    case "knots":
    case "basis":
      return [];
  }
}
