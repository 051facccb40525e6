/** What a list of points looks like. */
import { type Box, equalitySlack } from "../../geometry/points.ts";

type List = readonly (readonly number[])[];

export function boxAround(points: List): Box {
  const bound = (pick: (a: number, b: number) => number): number[] =>
    (points.at(0) ?? []).map((start, c) => points.reduce((most, point) => pick(most, point[c]), start));
  return { min: bound(Math.min), max: bound(Math.max) };
}

/** A loop needs three points besides the one that closes it, and room to go round in. */
function couldLoop(points: List): boolean {
  return points.length >= 4 && points[0].length >= 2;
}

export function endsWhereItStarts(points: List): boolean {
  if (!couldLoop(points)) return false;
  const slack = equalitySlack(boxAround(points));
  return points[0].every((value, c) => Math.abs(value - points[points.length - 1][c]) <= slack[c]);
}

/** Whether the way back to the start is no longer than a step, and short beside the whole path. */
export function nearlyCloses(points: List): boolean {
  if (!couldLoop(points)) return false;
  const step = (from: number, to: number): number =>
    Math.sqrt(points[from].reduce((sum, value, c) => sum + (points[to][c] - value) ** 2, 0));
  let [length, longest] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    length += step(i - 1, i);
    longest = Math.max(longest, step(i - 1, i));
  }
  return step(points.length - 1, 0) <= Math.min(1.5 * longest, 0.34 * length);
}
