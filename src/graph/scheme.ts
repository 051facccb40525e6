import type { Points } from "../geometry/points.ts";
import type { Value } from "./values.ts";

/** As many points as a scheme's source has, in any dimension and lanes. They take its closedness and times. */
export type OtherPoints = Pick<Points, "coordinates" | "dimension" | "lanes" | "weights">;

/** The part of a graph between a source and one output, as a function of the points. */
export interface Scheme<T extends Value = Value> {
  /** What it makes of the source's own points. */
  readonly value: T;
  /** The output at which the points enter, as `node.port`. */
  readonly source: string;
  /** The points there. */
  readonly points: Points;
  /** What it makes of other points, with all knots held. Throws a `NodeError` if one of its nodes refuses them. */
  run(points: OtherPoints): T;
  /** Nothing if it is linear in unweighted points. Otherwise the first node whose output is not, found by measurement. */
  firstNonlinear(): { readonly id: string; readonly title: string } | undefined;
}
