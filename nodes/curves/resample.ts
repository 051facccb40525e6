import { curveAt } from "../../src/geometry/curve.ts";
import { counted, InputError, type Note, shown } from "../../src/geometry/errors.ts";
import { allocate, LIMITS } from "../../src/geometry/limits.ts";
import { arcLengthsOf } from "../../src/geometry/measures/arc-length.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { parameterOf } from "../../src/geometry/spans.ts";
import { defineNode, integer, optionalNumber, port } from "../../src/graph/declare.ts";

/** A rest below this share of the length is within the accuracy of the length. */
const NO_REST = 1e-10;

export const resample = defineNode({
  type: "resample",
  title: "Resample",
  aliases: ["arc length", "constant speed", "divide curve", "equal spacing", "even points"],
  help: "Points at equal distances along a curve. Their times are those distances, so a curve through them runs at a speed of about 1. One-dimensional values keep the curve's own t.",
  formula: String.raw`q_i = c(t_i), \quad \int_{a}^{t_i} \lVert c'(t) \rVert \, dt = i \, \Delta s`,
  inputs: { curve: port.curve },
  params: {
    count: integer({
      default: 20,
      min: 2,
      max: LIMITS.points,
      slider: [2, 100],
      help: "How many points, unless a spacing is given. On an open curve, both ends are among them.",
    }),
    spacing: optionalNumber({ min: 0, help: "The distance along the curve between points, instead of a count." }),
  },
  outputs: { points: port.points },
  evaluate({ curve, count: asked, spacing }, { note }) {
    const { dimension, lanes, closed } = curve;
    if (spacing !== undefined && lanes > 1) {
      throw new InputError("Lanes differ in length but share their count of points. Clear `spacing`, and set `count`.");
    }
    const whole = curve.length(0);
    if (lanes === 1 && whole === 0) throw new InputError("The curve has no length to divide. Move its points apart.");
    const count = spacing === undefined ? asked : countAt(spacing, whole, closed, note);

    const coordinates = allocate(count * lanes * dimension, "The points");
    const times = new Float64Array(closed ? count + 1 : count);
    for (let lane = 0; lane < lanes; lane++) {
      const lengths = arcLengthsOf(curve, lane);
      for (let i = 0; i < count; i++) {
        const length = spacing === undefined ? (i / (times.length - 1)) * lengths.total : i * spacing;
        const place = lengths.placeAt(length);
        const point = curveAt(curve, place).slice(lane * dimension, (lane + 1) * dimension);
        coordinates.set(point, (i * lanes + lane) * dimension);
        times[i] = dimension > 1 ? length : parameterOf(curve.breaks, place);
      }
    }
    if (closed) times[count] = dimension > 1 ? whole : curve.domain[1];
    return { points: makePoints(coordinates, { dimension, lanes, closed, times: lanes === 1 ? times : undefined }) };
  },
});

/** How many points fit at exactly this spacing, from the start on. */
function countAt(spacing: number, length: number, closed: boolean, note: Note): number {
  const steps = Math.floor((length * (1 + NO_REST)) / spacing);
  const rest = length - steps * spacing;
  const fits = rest <= NO_REST * length;
  const count = closed && fits ? steps : steps + 1;
  const setting = `The curve is ${shown(length)} long, so a spacing of ${shown(spacing)} gives`;
  if (steps >= LIMITS.points) throw new InputError(`${setting} over ${counted(LIMITS.points, "point")}. Widen it.`);
  if (count < 2) throw new InputError(`${setting} only one point. Narrow it.`);
  if (!fits) note(`The last point lies ${shown(rest)} before the end. Set a count instead to divide the whole curve.`);
  return count;
}
