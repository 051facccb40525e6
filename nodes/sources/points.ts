import { counted, InputError } from "../../src/geometry/errors.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { hasClosingPoint, makePoints } from "../../src/geometry/points.ts";
import { defineNode, numbers, pointList, port, toggle } from "../../src/graph/declare.ts";

// biome-ignore format: one line reads as the path that it is
const STARTER = [[0, 0], [1, 2], [3, 3], [4, 0.5], [6, 0], [7, 2.5], [9, 2]];

export const points = defineNode({
  type: "points",
  title: "Points",
  aliases: ["data", "source", "control points", "polygon", "CSV"],
  help: "The points that a curve goes through, in order and in any dimension.",
  formula: String.raw`p_0, \dots, p_n \in \mathbb{R}^d`,
  params: {
    points: pointList({ starter: STARTER, help: "A list of points, each a list of coordinates." }),
    closed: toggle({ help: "Adds a span from the last point back to the first." }),
    weights: numbers({ perPoint: true, help: "One for each point. They make a scheme rational." }),
    times: numbers({ perPoint: true, help: "When the curve is at each point; if closed, one more for the return." }),
  },
  outputs: { points: port.points },
  evaluate({ points: { shape, values }, closed, weights, times }, { note }) {
    const [listed, dimension] = shape;
    if (listed > LIMITS.points) {
      throw new InputError(
        `There are ${counted(listed, "point")}, and the limit is ${counted(LIMITS.points, "point")}.`,
      );
    }
    const mismatch = (length: number, noun: string): InputError =>
      new InputError(`There are ${counted(listed, "point")} but ${counted(length, noun)}. Give one for each point.`);
    if (weights && weights.length !== listed) throw mismatch(weights.length, "weight");
    // The time of the return may stay while the points are open, so that closing them again finds it.
    if (times && times.length !== listed && times.length !== listed + 1) throw mismatch(times.length, "time");

    const count = hasClosingPoint(makePoints(values, { dimension, closed })) ? listed - 1 : listed;
    if (count < listed) note("The last point equals the first, so it only closes the loop.");
    if (!closed && times && times.length > count) note("The last time is for the return, and open points have none.");
    return {
      points: makePoints(values.subarray(0, count * dimension), {
        dimension,
        closed,
        weights: weights?.subarray(0, count),
        times: times?.subarray(0, closed ? count + 1 : count),
      }),
    };
  },
});
