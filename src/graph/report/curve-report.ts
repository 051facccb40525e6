import type { Curve } from "../../geometry/curve.ts";
import { type Joint, jointsOf, lowestOrder } from "../../geometry/joints.ts";
import { bendingOf } from "../../geometry/measures/bending.ts";
import { laneOf } from "../../geometry/points.ts";
import { trueDegree } from "../../geometry/true-degree.ts";
import type { Evaluation } from "../evaluator.ts";
import { schemeOf } from "../replay.ts";
import { rerunOf } from "../rerun.ts";
import { interpolates, overshootOf } from "./fit.ts";
import { holdOutErrorOf } from "./hold-out.ts";
import { randomLike, unlessRefused } from "./probes.ts";
import { traitsOf } from "./traits.ts";
import type { CurveReport } from "./types.ts";

export function curveReport(evaluation: Evaluation, ref: string): CurveReport {
  const scheme = schemeOf(evaluation, ref, "curve");
  const { value: curve, points } = scheme;
  const rerun = rerunOf(evaluation, ref, scheme.source);
  const linear = unlessRefused(() => !scheme.firstNonlinear());

  // Dense, smooth data hides a scheme's degree and its jumps below rounding, and random points bring them out. But
  // weights are chosen to suit their points, as a circle's are, so a rational curve speaks for itself.
  const rough = linear && !curve.rational ? unlessRefused(() => scheme.run(randomLike(laneOf(points, 0)))) : null;
  const joints = jointsOf(curve);
  const telling = rough ? jointsOf(rough) : joints;
  // The G order depends on these very points, as at a cusp, so it is this curve's. Where that shows no jump, rounding may
  // have hidden one, unless the speed itself jumps: that is too large to hide a corner.
  const isSure = lowest(joints, "geometricContinuity") !== null || lowest(joints, "continuity") === 0;
  const degree = trueDegree(rough ?? curve);
  const passesThrough = interpolates(curve, points);

  return {
    degree,
    continuity: lowest(telling, "continuity"),
    geometricContinuity: lowest(isSure ? joints : telling, "geometricContinuity"),
    interpolates: passesThrough,
    ...traitsOf(scheme, linear, degree, rerun),
    ...sizesOf(curve),
    overshoot: overshootOf(curve, points, passesThrough),
    holdOutError: unlessRefused(() => holdOutErrorOf(rerun, points)),
    joints,
  };
}

function lowest(joints: readonly Joint[], order: "continuity" | "geometricContinuity"): number | null {
  return lowestOrder(joints.map((joint) => joint[order]));
}

/** Lanes add up. */
function sizesOf(curve: Curve): Pick<CurveReport, "length" | "bendingEnergy" | "maxCurvature"> {
  let [length, energy, greatest] = [0, 0, 0];
  for (let lane = 0; lane < curve.lanes; lane++) {
    const bending = bendingOf(curve, lane);
    length += curve.length(lane);
    energy += bending.energy;
    greatest = Math.max(greatest, bending.greatest);
  }
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return { length, bendingEnergy: finite(energy), maxCurvature: finite(greatest) };
}
