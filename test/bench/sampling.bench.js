/** Every contender fills an array that it is given. A peer's parameters are worked out before the clock starts. */
import { CurveInterpolator } from "curve-interpolator";
import nurbs from "nurbs";
import { CatmullRomCurve3, Vector3 } from "three";
import { open, openScheme, path, uneven } from "./support/graphs.js";
import { fill, race, requireSame } from "./support/measure.js";

const POINTS = 1000;
const SAMPLES = 1e6;

function evenParameters({ domain: [start, end] }) {
  return new Float64Array(SAMPLES).map((_, i) => Math.min(end, start + (i * (end - start)) / (SAMPLES - 1)));
}

/** Races `curve.sample` against peers that each fill an array. The target applies to the first of them. */
async function raceSamplers(curve, peers, faster) {
  const samplers = { ours: (out) => curve.sample(SAMPLES, out), floor: fill, ...peers };
  const runs = Object.entries(samplers).map(([name, sample]) => [name, sample, new Float64Array(3 * SAMPLES)]);
  const times = await race(Object.fromEntries(runs.map(([name, sample, out]) => [name, () => sample(out)])), {
    rounds: 5,
  });
  for (const [name, , out] of runs.slice(2)) requireSame(name, out, runs[0][2]);
  const each = (name) => (times[name] * 1e6) / SAMPLES;
  const against = Object.keys(peers).map((name, i) => ({ name, value: each(name), ...(i === 0 && { faster }) }));
  return { unit: "ns a sample", ours: each("ours"), against, floor: each("floor") };
}

/** The curve is closed, since the libraries differ in how they end an open one. */
function catmullRom() {
  const points = path(POINTS, 3);
  const graph = openScheme("Catmull-Rom", { points, closed: true });
  const curve = graph.value("out.curve");
  // The peers give each span an equal share of [0, 1].
  const { values: u } = graph.value("knots.knots");
  let span = 0;
  const shares = evenParameters(curve).map((t) => {
    while (t > u[span + 1]) span++;
    return (span + (t - u[span]) / (u[span + 1] - u[span])) / POINTS;
  });

  const interpolator = new CurveInterpolator(points, { tension: 0, alpha: 0.5, closed: true });
  const vectors = points.map((point) => new Vector3(...point));
  const three = new CatmullRomCurve3(vectors, true, "centripetal");
  const peers = {
    "curve-interpolator"(out) {
      const point = [0, 0, 0];
      for (let i = 0; i < SAMPLES; i++) store(interpolator.getPointAtTime(shares[i], point), out, i);
    },
    "three.js"(out) {
      const point = new Vector3();
      for (let i = 0; i < SAMPLES; i++) three.getPoint(shares[i], point).toArray(out, 3 * i);
    },
  };
  return raceSamplers(curve, peers, 5);
}

function store(point, out, i) {
  out[3 * i] = point[0];
  out[3 * i + 1] = point[1];
  out[3 * i + 2] = point[2];
}

async function bspline(degree, names, faster) {
  const points = path(POINTS, 3);
  const inner = uneven(POINTS - degree + 1);
  const knots = [...Array(degree).fill(inner[0]), ...inner, ...Array(degree).fill(inner.at(-1))];
  const curve = open({
    data: { type: "points", params: { points } },
    out: { type: "bspline-curve", params: { order: degree + 1, vector: knots }, inputs: { points: "data.points" } },
  }).value("out.curve");
  const parameters = evenParameters(curve);

  const { default: verb } = await import("verb-nurbs/build/js/verb.es.js");
  const spline = nurbs({ points, degree, knots });
  // The plain evaluator, which spares verb the division by weights.
  const data = new verb.core.NurbsCurveData(degree, knots, points);
  const peers = {
    nurbs(out) {
      const point = [0, 0, 0];
      for (let i = 0; i < SAMPLES; i++) store(spline.evaluate(point, parameters[i]), out, i);
    },
    "verb-nurbs"(out) {
      for (let i = 0; i < SAMPLES; i++) store(verb.eval.Eval.curvePoint(data, parameters[i]), out, i);
    },
  };
  return raceSamplers(curve, Object.fromEntries(names.map((name) => [name, peers[name]])), faster);
}

export const rows = {
  "Sample centripetal Catmull-Rom: 1,000 3D points, 1e6 samples": catmullRom,
  "Sample a cubic B-spline on uneven knots": () => bspline(3, ["nurbs", "verb-nurbs"], 20),
  "Sample a B-spline of degree 7 on uneven knots": () => bspline(7, ["nurbs"], 15),
};
