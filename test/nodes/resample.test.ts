import { expect, test } from "vitest";
import { bsplineCurve } from "../../nodes/curves/bspline-curve.ts";
import { resample } from "../../nodes/curves/resample.ts";
import { distance } from "../../src/geometry/points.ts";
import { expectClose, range } from "../support/measure.ts";
import { lanesOf, pointsOf, run } from "../support/run.ts";
import { circle } from "../support/shapes.ts";

const polygon = (points) => run(bsplineCurve, { points }, { order: 2 }).curve;
// biome-ignore format: a path
const CORNER = [[0, 0], [3, 0], [3, 4]];

test("the NURBS circle is divided into equal chords, timed by their arcs", () => {
  const { points } = run(resample, { curve: circle() }, { count: 14 });
  for (const i of range(13)) {
    expectClose(distance(points, i, i + 1, 0), 2 * Math.sin(Math.PI / 13), 1e-13);
    expectClose(points.times[i], (2 * Math.PI * i) / 13, 1e-13);
  }
});

test("a spacing is kept exactly, and what is left over is noted", () => {
  const curve = polygon(pointsOf(CORNER));
  const { points, notes } = run(resample, { curve }, { spacing: 2 });
  expectClose(points.coordinates, [0, 0, 2, 0, 3, 1, 3, 3]);
  expect(notes).toContain("lies 1 before the end");
  expect(run(resample, { curve }, { spacing: 0.1 })).toMatchObject({ points: { count: 71 }, notes: "" });
});

test("a closed curve gives closed points, the first only once", () => {
  const curve = polygon(pointsOf(CORNER, { closed: true }));
  for (const params of [{ count: 4 }, { spacing: 3 }]) {
    const { points } = run(resample, { curve }, params);
    expect(points.closed).toBe(true);
    expectClose([points.coordinates, points.times], [0, 0, 3, 0, 3, 3, 1.8, 2.4, 0, 3, 6, 9, 12]);
  }
});

test("one-dimensional values keep the t at which the curve has them", () => {
  const { points } = run(resample, { curve: polygon(pointsOf([[0], [3], [2]])) }, { count: 3 });
  expectClose([points.coordinates, points.times], [0, 2, 2, 0, 2 / 3, 2]);
});

test("each lane is divided by its own length", () => {
  const curve = polygon(lanesOf([CORNER, CORNER.map(([x, y]) => [2 * x, y / 2])]));
  expectClose(run(resample, { curve }, { count: 3 }).points.coordinates, [0, 0, 0, 0, 3, 0.5, 4, 0, 3, 4, 6, 2]);
  expect(() => run(resample, { curve }, { spacing: 1 })).toThrow("set `count`");
});

test("a spacing that gives too many points or too few is refused, as is a curve that stands still", () => {
  const curve = polygon(pointsOf(CORNER));
  for (const spacing of [0, 1e-9]) expect(() => run(resample, { curve }, { spacing })).toThrow("over 5,000,000 points");
  expect(() => run(resample, { curve }, { spacing: 8 })).toThrow("only one point");
  expect(() => run(resample, { curve: polygon(pointsOf([CORNER[1], CORNER[1]])) })).toThrow("no length");
});
