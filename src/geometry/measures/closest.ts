import type { Curve } from "../curve.ts";
import type { Place } from "../spans.ts";
import { Arc, dotProduct, perLane } from "./arc.ts";
import { Capsules, middleOf } from "./capsules.ts";
import { risingRoots } from "./roots.ts";

export interface Nearest extends Place {
  readonly distance: number;
}

const searchOf = perLane((curve, lane) => {
  const arc = new Arc(curve, lane);
  const approach = new Float64Array(arc.position[0].length + arc.velocity[0].length - 1);
  return { arc, approach, capsules: new Capsules(curve, lane) };
});

/**
 * The place on one lane that is nearest to a point, over the whole curve; of several equally near, any one. Runs of
 * spans that cannot beat the best so far are skipped. On the others, the distance is least at an end or where
 * (c − point)·c′ rises through zero, and all those roots are found.
 */
export function nearestTo(curve: Curve, point: ArrayLike<number>, lane = 0): Nearest {
  const { arc, approach, capsules } = searchOf(curve, lane);
  const target = Float64Array.from(point);
  let best: Nearest = { span: 0, s: 0, distance: Infinity };
  // Without this allowance, a value that a curve meets a thousand times would be looked for at each of them.
  let rounding = 0;

  const search = (first: number, last: number): void => {
    if (first === last) {
      arc.load(first, target);
      for (const s of [0, ...risingRoots(dotProduct(arc.position, arc.velocity, approach)), 1]) {
        const distance = arc.distance(s);
        if (distance >= best.distance) continue;
        best = { span: first, s, distance };
        rounding = arc.rounding / arc.weight[0];
      }
      return;
    }
    const middle = middleOf(first, last);
    const left = capsules.leastDistance(target, first, middle);
    const right = capsules.leastDistance(target, middle + 1, last);
    if (right < left && right < best.distance - rounding) search(middle + 1, last);
    if (left < best.distance - rounding) search(first, middle);
    if (right >= left && right < best.distance - rounding) search(middle + 1, last);
  };
  search(0, curve.breaks.length - 2);
  return best;
}
