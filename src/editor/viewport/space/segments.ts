import { restrict } from "../../../geometry/bernstein.ts";
import { offsetOf } from "../../../geometry/spans.ts";
import type { CurveMark, PolygonMark } from "../../drawing/marks.ts";

/** Past this many for one curve, its spans are halved less often than the tolerance asks. */
const MOST_SEGMENTS = 200_000;

export function polygonSegments({ coordinates, dimension, lanes, closed }: PolygonMark): Float64Array {
  const count = coordinates.length / (dimension * lanes);
  const sides = count < 2 ? 0 : closed ? count : count - 1;
  return new Float64Array(6 * sides * lanes).map((_, at) => {
    const side = Math.floor(at / 6);
    const point = ((side % sides) + (at % 6 < 3 ? 0 : 1)) % count;
    return coordinates[(point * lanes + Math.floor(side / sides)) * dimension + (at % 3)];
  });
}

/**
 * A curve as segments within a distance of it, each as its two ends in 3D. A span is halved until its coefficients lie
 * along its chord. What is left around a zero of the denominator is not drawn.
 */
export function curveSegments({ spans, dimension, lanes, rational }: CurveMark, tolerance: number): Float64Array {
  const { degree, width, coefficients } = spans;
  const spanCount = spans.breaks.length - 1;
  const deepest = Math.max(0, Math.min(10, Math.floor(Math.log2(MOST_SEGMENTS / (spanCount * lanes)))));
  const ends: number[] = [];

  const visit = (polynomial: Float64Array, depth: number): void => {
    const coordinate = (j: number, c: number): number => polynomial[4 * j + c] / polynomial[4 * j + 3];
    const chord = [0, 1, 2].map((c) => coordinate(degree, c) - coordinate(0, c));
    const squared = chord[0] ** 2 + chord[1] ** 2 + chord[2] ** 2;
    let [stray, hasPole] = [0, false];
    for (let j = 1; j <= degree; j++) {
      const [x, y, z] = [0, 1, 2].map((c) => coordinate(j, c) - coordinate(0, c));
      const along = Math.max(0, Math.min(1, (x * chord[0] + y * chord[1] + z * chord[2]) / squared || 0));
      stray = Math.max(stray, Math.hypot(x - along * chord[0], y - along * chord[1], z - along * chord[2]));
      hasPole ||= !(polynomial[4 * j + 3] * polynomial[3] > 0);
    }
    if (depth < deepest && (hasPole || stray > tolerance)) {
      for (const from of [0, 0.5]) {
        const half = polynomial.slice();
        restrict(half, 4, from, from + 0.5);
        visit(half, depth + 1);
      }
    } else if (!hasPole && squared > 0 && squared < Infinity) {
      for (const j of [0, degree]) ends.push(coordinate(j, 0), coordinate(j, 1), coordinate(j, 2));
    }
  };

  const polynomial = new Float64Array(4 * (degree + 1));
  for (let lane = 0; lane < lanes; lane++) {
    for (let span = 0; span < spanCount; span++) {
      for (let j = 0, at = offsetOf(spans, span) + (lane * width) / lanes; j <= degree; j++, at += width) {
        for (let c = 0; c < 3; c++) polynomial[4 * j + c] = coefficients[at + c];
        polynomial[4 * j + 3] = rational ? coefficients[at + dimension] : 1;
      }
      visit(polynomial, 0);
    }
  }
  return Float64Array.from(ends);
}
