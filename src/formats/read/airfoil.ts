/** Airfoils are told by their shape, since their files have no mark of their own. */
import { extentOf } from "../../geometry/points.ts";
import { ReadError } from "./options.ts";
import { boxAround } from "./shape.ts";

type Outline = readonly number[][];

/** Selig's order: from a sharp trailing edge on the right, along one side to the nose, and back along the other. */
export function isAirfoil(points: Outline): boolean {
  if (points.length < 7 || points[0].length !== 2) return false;
  const box = boxAround(points);
  const chord = extentOf(box);
  const nose = points.findIndex(([x]) => x === box.min[0]);
  const goesRound = points.every(([x], i) => i === 0 || (i <= nose ? -1 : 1) * (x - points[i - 1][0]) > -1e-3 * chord);
  const [first, second, beforeLast, last] = [points[0], points[1], ...points.slice(-2)];
  const endsMeet = Math.hypot(first[0] - last[0], first[1] - last[1]) < 0.1 * chord;
  const slope = (from: number[], to: number[]): number => Math.atan2(to[1] - from[1], from[0] - to[0]);
  const isSharp = Math.abs(slope(first, second) - slope(last, beforeLast)) < Math.PI / 3;
  return goesRound && endsMeet && isSharp && box.max[1] - box.min[1] < 0.6 * chord;
}

/**
 * Lednicer's layout has a row of two counts, then each side from the nose to the trailing edge.
 * Gives its points in Selig's order, or nothing for any other list. `place` names the first row.
 */
export function fromLednicer(rows: Outline, place: string): number[][] | undefined {
  const [counts] = rows;
  if (counts.length !== 2 || !counts.every((count) => Number.isInteger(count) && count >= 2)) return undefined;
  const points = rows.slice(1);
  const box = boxAround(points);
  const chord = box.max[0] - box.min[0];
  const restarts = points.flatMap(([x], i) => (i > 0 && points[i - 1][0] - x > 0.9 * chord ? [i] : []));
  if (restarts.length !== 1 || points[0][0] - box.min[0] > 0.1 * chord) return undefined;

  const [upper, lower] = [points.slice(0, restarts[0]), points.slice(restarts[0])];
  const sharesNose = upper[0].every((value, c) => value === lower[0][c]);
  const outline = [...upper.toReversed(), ...lower.slice(sharesNose ? 1 : 0)];
  if (upper.length === counts[0] && lower.length === counts[1]) return outline;
  if (counts[1] <= box.max[1] || !isAirfoil(outline)) return undefined;
  throw new ReadError(
    `${place} announces an airfoil with ${counts.join(" and ")} points on its sides, but they have ` +
      `${upper.length} and ${lower.length}. Check that the file is whole, and correct the counts.`,
  );
}
