import { blender } from "../../nodes/curves/blender.ts";
import { hermite } from "../../nodes/curves/hermite.ts";
import { parametrization } from "../../nodes/knots/parametrization.ts";
import { bsplineBasis } from "../../nodes/pieces/bspline-basis.ts";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { points as source } from "../../nodes/sources/points.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { runNode } from "../../src/graph/run-node.ts";
import { range } from "./measure.ts";

/** A node's outputs, with its notes as one text. */
export function run(node, inputs = {}, params = {}) {
  const { outputs, notes } = runNode(node, inputs, params);
  return { ...outputs, notes: notes.join(" ") };
}

export function pointsOf(list, params = {}) {
  return run(source, {}, { points: list, ...params }).points;
}

/** Lists of equal length as the lanes of one value. */
export function lanesOf(lists, options = {}) {
  const coordinates = Float64Array.from(lists[0].flatMap((_, i) => lists.flatMap((list) => list[i])));
  return makePoints(coordinates, { dimension: lists[0][0].length, lanes: lists.length, ...options });
}

/** Points with their knots, as a scheme's inputs. `params` are the source's. */
export function onKnots(list, method = "chord", params = {}) {
  const points = pointsOf(list, params);
  return { points, knots: run(parametrization, { points }, { method }).knots };
}

export function atTimes(list, times, params = {}) {
  return onKnots(list, "given", { times, ...params });
}

/** Unevenly spaced points in general position: the same for the same seed. */
export function scattered(count, dimension = 2, seed = 1) {
  let state = seed * 7919;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return range(count).map((i) => range(dimension).map((c) => (c === 0 ? i + 0.8 * random() : 3 * random())));
}

/** The list with one point moved. */
export function nudged(list, index) {
  return list.with(
    index,
    list[index].map((x) => x + 1),
  );
}

/** The tangents of a rule, one list for each point. */
export function tangentsOf(rule, inputs, params = {}) {
  const { derivatives, dimension, lanes } = run(rule, inputs, params).tangents;
  const width = dimension * lanes;
  return range(derivatives[0].length / width).map((i) => [...derivatives[0].subarray(i * width, (i + 1) * width)]);
}

/** The curve of a tangent rule. */
export function joined(rule, inputs, params = {}) {
  return run(hermite, { points: inputs.points, tangents: run(rule, inputs, params).tangents }).curve;
}

export function blended(pieces, order) {
  return run(blender, { pieces, basis: run(bsplineBasis, { knots: pieces.knots }, { order }).basis }).curve;
}

export function subspline(inputs, order, params = {}) {
  return blended(run(lagrange, inputs, { degree: order, ...params }).pieces, order);
}
