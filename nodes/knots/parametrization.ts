import { counted, InputError, type Note, shown } from "../../src/geometry/errors.ts";
import { type Knots, requireTwoPoints, uniformKnots } from "../../src/geometry/knots.ts";
import { zeros } from "../../src/geometry/memory.ts";
import { distance, equalityOf, type Points } from "../../src/geometry/points.ts";
import { choice, defineNode, number, port, toggle } from "../../src/graph/declare.ts";

export const parametrization = defineNode({
  type: "parametrization",
  title: "Parametrization",
  aliases: ["knots", "centripetal", "chord length", "uniform", "parameterization", "times"],
  help: "Chooses the knots: the value of t at which the curve meets each point. The farther apart two points lie, the more time it can allow between them.",
  formula: String.raw`u_0 = 0, \quad u_{i+1} = u_i + \lVert p_{i+1} - p_i \rVert^{e}`,
  inputs: { points: port.points },
  params: {
    method: choice(["auto", "uniform", "centripetal", "chord", "exponential", "given"], {
      help: "Uniform is e = 0, centripetal ½ and chord 1. Given takes the points' times. Auto is given where there are times, else centripetal.",
    }),
    exponent: number({
      default: 0.5,
      min: 0,
      max: 1,
      step: 0.01,
      when: ["method", "exponential"],
      help: "The e of the formula.",
    }),
    normalize: toggle({ help: "Maps the knots to [0, 1]." }),
  },
  outputs: { knots: port.knots },
  evaluate({ points, method, exponent, normalize }, { note }) {
    requireTwoPoints(points);
    const hasAllTimes = points.times?.length === points.count + (points.closed ? 1 : 0);
    if (method === "auto" && points.times && !hasAllTimes) {
      note("The points have no time for the return to the first, so the knots are centripetal.");
    }
    const rule = method === "auto" ? (hasAllTimes ? "given" : "centripetal") : method;
    const exponents = { uniform: 0, centripetal: 0.5, chord: 1, exponential: exponent };
    const knots = rule === "given" ? givenKnots(points) : spacedKnots(points, exponents[rule], note);
    return { knots: normalize ? normalized(knots) : knots };
  },
});

function givenKnots({ times, count, closed }: Points): Knots {
  if (!times) throw new InputError("The points have no times. Give them some, or choose another method.");
  if (closed && times.length === count) {
    throw new InputError(
      `Closed points need one more time, for the return to the first: ${count + 1}, not ${count}. Add it, or choose another method.`,
    );
  }
  for (let i = 1; i < times.length; i++) {
    if (times[i] > times[i - 1]) continue;
    throw new InputError(
      `Times must rise, but row ${i - 1} has ${shown(times[i - 1])} and row ${i} has ${shown(times[i])} (counting from 0). ` +
        "Correct them, or choose another method.",
    );
  }
  return { kind: "knots", values: times, closed, pointCount: count };
}

/** hᵢ = |pᵢ₊₁ − pᵢ|ᵉ, averaged over the lanes. A point that would make an interval zero is dropped. */
function spacedKnots(points: Points, e: number, note: Note): Knots {
  if (e === 0) return uniformKnots(points);
  const { count, lanes, closed } = points;
  const equal = equalityOf(points);
  const interval = (from: number, to: number): number => {
    let sum = 0;
    for (let lane = 0; lane < lanes; lane++) sum += distance(points, from, to, lane) ** e;
    return equal(from, to) ? 0 : sum / lanes;
  };

  const kept = new Uint32Array(count);
  const values = zeros(count + 1);
  let last = 0;
  for (let i = 1; i < count; i++) {
    values[last + 1] = values[last] + interval(kept[last], i);
    if (values[last + 1] > values[last]) kept[++last] = i;
  }
  // Closed points return to the first, and those at the end that are already there are repeats too.
  for (; closed && last > 0; last--) {
    values[last + 1] = values[last] + interval(kept[last], 0);
    if (values[last + 1] > values[last]) break;
  }

  if (last === 0) throw new InputError("All the points are equal, so they make no curve. Move them apart.");
  const knots: Knots = {
    kind: "knots",
    values: values.subarray(0, last + (closed ? 2 : 1)),
    closed,
    pointCount: count,
  };
  if (last + 1 === count) return knots;
  const gap = kept.subarray(0, last + 1).findIndex((index, i) => index !== i);
  note(`Skipped ${counted(count - last - 1, "repeated point")}, starting with point ${gap < 0 ? last + 1 : gap}.`);
  return { ...knots, kept: kept.subarray(0, last + 1) };
}

function normalized(knots: Knots): Knots {
  const [start, end] = [knots.values[0], knots.values[knots.values.length - 1]];
  return { ...knots, values: knots.values.map((u) => (u - start) / (end - start)) };
}
