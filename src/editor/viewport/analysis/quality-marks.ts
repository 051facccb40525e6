import { type Curve, curveAt } from "../../../geometry/curve.ts";
import { jointTest } from "../../../geometry/joints.ts";
import { bendAt } from "../../../geometry/measures/curvature.ts";
import { boxOf, extentOf } from "../../../geometry/points.ts";
import { locate, type Place } from "../../../geometry/spans.ts";
import { orderText } from "../../../graph/report/terms.ts";
import type { Mark } from "../../drawing/marks.ts";
import { drawnAt, packed, runsOf, typicalPeak } from "./places.ts";
import type { Overlay } from "./state.ts";

/** The longest tooth of a comb, as a share of the curve's size. */
const TOOTH = 0.1;
/** More joints than this could not be told apart, and would slow a drag. */
const MOST_JOINTS = 2000;

/** Teeth as long as the curvature, away from its centre. A step in their outline is a jump in curvature. Against t, they show f″. */
function comb(curve: Curve): Mark[] {
  const places = runsOf(curve, Math.min(Math.max(24 * (curve.breaks.length - 1), 160), 900)).flat();
  const bend = (place: Place): number[] => {
    if (curve.dimension === 1) return [0, curveAt(curve, place, 2)[0]];
    const { curvature = 0, normal = new Array<number>(curve.dimension).fill(0) } = bendAt(curve, place) ?? {};
    return normal.map((x) => x * curvature);
  };
  const roots = places.map((place) => drawnAt(curve, place));
  const bends = places.map(bend);
  const { coordinates, dimension } = packed(roots);
  const box = boxOf(coordinates, dimension);
  const size = curve.dimension === 1 ? 2 * (box.max[1] - box.min[1]) : extentOf(box);
  const peak = typicalPeak(bends.map((each) => Math.hypot(...each)));
  const tips = roots.map((root, i) =>
    root.map((x, c) => x - (TOOTH * size * bends[i][c]) / (Math.max(peak, Math.hypot(...bends[i]) / 2) || 1)),
  );
  const style = { colour: "series-3", size: 1 };
  return [
    {
      shape: "polygon",
      ...packed([...roots, ...tips]),
      lanes: roots.length,
      closed: false,
      style: { ...style, opacity: 0.35 },
    },
    { shape: "polygon", ...packed(tips), lanes: 1, closed: curve.closed, style },
  ];
}

/** Dots at equal steps of t: they spread where the curve is fast. */
function ticks(curve: Curve): Mark[] {
  const { breaks, domain } = curve;
  const steps = Math.min(Math.max(8 * (breaks.length - 1), 48), 400);
  const at = (i: number): number[] =>
    drawnAt(curve, locate(breaks, false, domain[0] + ((domain[1] - domain[0]) * i) / steps));
  return [
    {
      shape: "dots",
      ...packed(Array.from({ length: steps + 1 }, (_, i) => at(i))),
      style: { colour: "ink", size: 1.75 },
    },
  ];
}

/** Each joint with its orders of continuity, which are worked out only for the labels that are in view. */
function joints(curve: Curve): Mark[] {
  const first = curve.closed ? 0 : 1;
  const count = Math.min(curve.breaks.length - 1 - first, MOST_JOINTS);
  if (count === 0) return [];
  const placed = packed(Array.from({ length: count }, (_, i) => drawnAt(curve, { span: first + i, s: 0 })));
  const jointAt = jointTest(curve);
  const text = (i: number): string => {
    const { continuity, geometricContinuity } = jointAt(first + i);
    return [orderText("C", continuity), ...(curve.dimension > 1 ? [orderText("G", geometricContinuity)] : [])].join(
      " ",
    );
  };
  return [
    { shape: "dots", ...placed, style: { colour: "ink", size: 3 } },
    { shape: "labels", ...placed, text, style: { colour: "ink", size: 1 } },
  ];
}

const MAKERS = { comb, ticks, joints };
const made = new WeakMap<Curve, Partial<Record<Overlay, Mark[]>>>();

/** Kept with the curve, since a moving cursor draws them again on every frame. */
export function overlayMarks(curve: Curve, overlay: Overlay): Mark[] {
  const known = made.get(curve) ?? {};
  made.set(curve, known);
  known[overlay] ??= MAKERS[overlay](curve);
  return known[overlay];
}
