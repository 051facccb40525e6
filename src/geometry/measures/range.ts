import type { Arc } from "./arc.ts";
import { risingRoots, scalarAt } from "./roots.ts";

/** The least and the greatest value of one coordinate on an arc, from its origin: at an end, or where it turns. */
export function rangeOf(arc: Arc, c: number): [low: number, high: number] {
  const valueAt = (s: number): number => scalarAt(arc.position[c], s) / scalarAt(arc.weight, s);
  const velocity = arc.velocity[c];
  const ends = [valueAt(0), valueAt(1)];
  return [
    Math.min(...ends, ...risingRoots(velocity).map(valueAt)),
    Math.max(...ends, ...risingRoots(velocity.map((x) => -x)).map(valueAt)),
  ];
}
