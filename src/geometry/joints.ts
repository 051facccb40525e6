import { contactOrder } from "./contact.ts";
import type { Curve } from "./curve.ts";
import { type Jump, jumpTest } from "./jumps.ts";
import { magnitudesOf } from "./magnitudes.ts";
import { OneSided } from "./one-sided.ts";

/** Where two spans meet. An order is −1 at a gap, and null where nothing jumps. Of several lanes the lowest counts. */
export interface Joint {
  readonly t: number;
  /** The C order: how many derivatives by t are continuous. */
  readonly continuity: number | null;
  /** The G order: the same by arc length. One-dimensional values are a graph over t, so theirs is the C order. */
  readonly geometricContinuity: number | null;
  /** By how much derivative `continuity` + 1 jumps, in the coordinate where it jumps most. */
  readonly jump: number;
}

/** Every joint in the order of t, so the seam of a closed curve comes first. */
export function jointsOf(curve: Curve): Joint[] {
  const jointAt = jointTest(curve);
  const first = curve.closed ? 0 : 1;
  return Array.from({ length: curve.breaks.length - 1 - first }, (_, i) => jointAt(first + i));
}

/** The joint at which a span starts; span 0 starts at the seam. After one pass over the curve, each takes constant time. */
export function jointTest(curve: Curve): (span: number) => Joint {
  const { breaks, lanes, rational, dimension } = curve;
  const sizes = new Float64Array(curve.width / lanes);
  const magnitude = magnitudesOf(curve, sizes.length);
  const jumpAt = rational ? undefined : jumpTest(curve, sizes.length);
  const [left, right] = [new OneSided(curve), new OneSided(curve)];
  return (span) => {
    const before = (span || breaks.length - 1) - 1;
    const [a, b] = [breaks[before + 1] - breaks[before], breaks[span + 1] - breaks[span]];
    for (let c = 0; c < sizes.length; c++) sizes[c] = Math.max(magnitude(c, before, before), magnitude(c, span, span));
    let first = jumpAt?.(span);
    let geometric = Infinity;
    for (let lane = 0; lane < lanes; lane++) {
      left.expand(before, 1, lane, sizes);
      right.expand(span, 0, lane, sizes);
      if (rational) first = earlier(first, quotientJump(left, right, a, b));
      const known = (first?.order ?? Infinity) - 1;
      geometric = Math.min(geometric, known < 0 || dimension === 1 ? known : contactOrder(left, right, known));
    }
    return {
      t: breaks[span],
      continuity: first ? first.order - 1 : null,
      geometricContinuity: geometric === Infinity ? null : geometric,
      jump: first?.size ?? 0,
    };
  };
}

/** The lowest of some orders, where null is above all. */
export function lowestOrder(orders: Iterable<number | null>): number | null {
  let lowest: number | null = null;
  for (const order of orders) if (order !== null && (lowest === null || order < lowest)) lowest = order;
  return lowest;
}

function earlier(a: Jump | undefined, b: Jump | undefined): Jump | undefined {
  if (!a || !b) return a ?? b;
  return a.order < b.order || (a.order === b.order && a.size > b.size) ? a : b;
}

/** A quotient can be smoother than its numerator and denominator, as a circle is. The spans have the widths a and b. */
function quotientJump(left: OneSided, right: OneSided, a: number, b: number): Jump | undefined {
  const { dimension } = left;
  const shorter = Math.min(a, b);
  for (let order = 0, shared = 1; order <= left.top; shared *= ++order / shorter) {
    const [onLeft, onRight] = [(shorter / a) ** order, (shorter / b) ** order];
    let jump = 0;
    for (let at = order * dimension; at < (order + 1) * dimension; at++) {
      jump = Math.max(jump, Math.abs(right.terms[at] * onRight - left.terms[at] * onLeft));
    }
    if (jump > left.errors[order] * onLeft + right.errors[order] * onRight) return { order, size: jump * shared };
  }
  return undefined;
}
