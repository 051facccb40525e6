import nurbs from "nurbs";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { c2Tangents } from "../../nodes/tangents/c2-tangents.ts";
import { writeValue } from "../../src/formats/write/index.ts";
import { across, range } from "./measure.ts";
import { joined, onKnots, pointsOf, run, scattered } from "./run.ts";

const MAP = [512_345, 5_234_567, 800];

export function onMap(list) {
  return list.map((point) => point.map((x, c) => x + MAP[c]));
}

/** A grid with no overhang. */
export const HILLS = range(4).map((r) => range(5).map((c) => [c + r / 7, r, Math.sin(2 * c + r * r) / 3]));

export function cubic(list = scattered(9), params = {}) {
  return joined(c2Tangents, onKnots(list, "chord", params));
}

/** The unit circle, exactly. */
export function circle() {
  // biome-ignore format: the corners and sides of a square
  const square = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1], [1, 0]];
  const points = pointsOf(square, { weights: square.map((_, i) => (i % 2 ? Math.SQRT1_2 : 1)) });
  return run(bsplineCurve, { points }, { order: 3, vector: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4] }).curve;
}

/** Two parabolas with a gap between them, at t = 1. */
export function broken() {
  return run(bsplineCurve, { points: pointsOf(scattered(6)) }, { order: 3, vector: [0, 0, 0, 1, 1, 1, 2, 2, 2] }).curve;
}

/** A value's file, with the notes as one text. */
export async function written(format, value, options = {}) {
  const notes = [];
  const chunks = await writeValue(format, value, options, (note) => notes.push(note));
  const bytes = Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk)));
  return { bytes: new Uint8Array(bytes), text: bytes.toString(), notes: notes.join(" ") };
}

/** A NURBS curve as a function of t, by the `nurbs` package. */
export function curveReader({ degree, knots, points, weights }) {
  const spline = nurbs({ degree, knots, points, weights });
  return (t) => spline.evaluate([], t);
}

export function multiplicitiesOf(knots) {
  return [...new Set(knots)].map((knot) => knots.filter((each) => each === knot).length);
}

/** How far a point lies from a surface, by Gauss–Newton steps from the nearest middle of a coarse lattice. */
export function distanceTo(surface) {
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const middles = (domain) => across(domain, 81).filter((_, i) => i % 2);
  const starts = middles(surface.domain[0]).flatMap((u) =>
    middles(surface.domain[1]).map((v) => ({ u, v, point: surface.at(u, v) })),
  );
  return (point) => {
    const gap = (other) => (other[0] - point[0]) ** 2 + (other[1] - point[1]) ** 2 + (other[2] - point[2]) ** 2;
    const inside = (t, way, [a, b]) => (way.closed ? t : Math.min(Math.max(t, a), b));
    let { u, v } = starts.reduce((best, start) => (gap(start.point) < gap(best.point) ? start : best));
    let least = gap(surface.at(u, v));
    for (let step = 0; step < 8; step++) {
      const miss = surface.at(u, v).map((x, c) => point[c] - x);
      const [Su, Sv] = [surface.at(u, v, 1, 0), surface.at(u, v, 0, 1)];
      const [E, F, G] = [dot(Su, Su), dot(Su, Sv), dot(Sv, Sv)];
      if (!(E * G > F * F)) break;
      u = inside(u + (G * dot(miss, Su) - F * dot(miss, Sv)) / (E * G - F * F), surface.u, surface.domain[0]);
      v = inside(v + (E * dot(miss, Sv) - F * dot(miss, Su)) / (E * G - F * F), surface.v, surface.domain[1]);
      least = Math.min(least, gap(surface.at(u, v)));
    }
    return Math.sqrt(least);
  };
}

export function triples(numbers) {
  return range(numbers.length / 3).map((i) => Array.from(numbers.slice(3 * i, 3 * i + 3)));
}

/** A title that would be markup or a command in one format or another. */
export const AWKWARD_TITLE = "solid </title><b> it's \\X2\\ Flügel 🛩 #1\nv 9 9 9\n0\nEOF\\";
