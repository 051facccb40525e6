/** The fields of a report. They are public, and plain data that JSON holds whole. */
import type { Joint } from "../../geometry/joints.ts";

/** What holds for the scheme, with its knots and weights held. A field is null if the scheme refuses the replay. */
export interface SchemeTraits {
  readonly linear: boolean | null;
  readonly affineInvariant: boolean | null;
  /** Whether no point's influence is ever negative, so that the curve stays within the convex hull of its points. */
  readonly convexHull: boolean | null;
  /** How many spans the middle point moves. */
  readonly support: number | null;
  /** Whether that number is bounded, however many points there are. */
  readonly local: boolean | null;
  /** The highest degree up to which all polynomials in t come back exactly, ends included; −1 if not even constants do. */
  readonly reproduces: number | null;
}

/** The distances from the points that were left out to the curve through the others. */
export interface HoldOutError {
  readonly rms: number;
  readonly max: number;
}

export interface CurveReport extends SchemeTraits {
  readonly degree: number;
  /** The lowest C order of a joint: −1 at a gap, and null if nothing jumps. */
  readonly continuity: number | null;
  readonly geometricContinuity: number | null;
  readonly interpolates: boolean;
  readonly length: number;
  /** ∫ κ² ds. This and the next are null where a cusp makes them infinite. */
  readonly bendingEnergy: number | null;
  readonly maxCurvature: number | null;
  /** How far a coordinate leaves the range between two neighbouring points. */
  readonly overshoot: number;
  /** Null if there are too few points, or the graph cannot run on fewer. */
  readonly holdOutError: HoldOutError | null;
  readonly joints: readonly Joint[];
}

export interface SurfaceReport {
  readonly degree: readonly [u: number, v: number];
  readonly continuity: readonly [u: number | null, v: number | null];
  readonly interpolates: boolean;
  /** How many patches the middle point moves. */
  readonly support: number | null;
  readonly area: number;
}

export type Report = CurveReport | SurfaceReport;
