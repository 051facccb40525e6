import { expect, test } from "vitest";
import { curveSegments } from "../src/editor/viewport/space/segments.ts";

/** The ends of the segments of one rational span in the plane z = 0, whose coefficients are [x, y, w]. */
function endsOf(coefficients, tolerance) {
  const spans = {
    breaks: Float64Array.of(0, 1),
    degree: coefficients.length - 1,
    width: 4,
    coefficients: Float64Array.from(coefficients.flatMap(([x, y, w]) => [x, y, 0, w])),
  };
  const ends = curveSegments({ spans, dimension: 3, lanes: 1, rational: true }, tolerance);
  return Array.from({ length: ends.length / 6 }, (_, i) => [0, 1, 3, 4].map((c) => ends[6 * i + c]));
}

test("the segments of a quarter circle stay within the tolerance, and join its ends", () => {
  const w = Math.SQRT1_2;
  // biome-ignore format: one line for one span
  const segments = endsOf([[1, 0, 1], [w, w, w], [0, 1, 1]], 1e-3);
  for (const [x0, y0, x1, y1] of segments) expect(1 - Math.hypot(x0 + x1, y0 + y1) / 2).toBeLessThan(1e-3);
  const length = segments.reduce((sum, [x0, y0, x1, y1]) => sum + Math.hypot(x1 - x0, y1 - y0), 0);
  expect(length).toBeCloseTo(Math.PI / 2, 2);
});

test("no segment bridges the two branches of a hyperbola", () => {
  // (t², 1)/t for t from −1 to 2.
  // biome-ignore format: one line for one span
  const segments = endsOf([[1, 1, -1], [-2, 1, 0.5], [4, 1, 2]], 1e-3);
  expect(new Set(segments.map(([x]) => Math.sign(x)))).toEqual(new Set([-1, 1]));
  for (const [x0, y0, x1] of segments) {
    expect(x0 * y0).toBeCloseTo(1, 9);
    expect(x0 * x1).toBeGreaterThan(0);
  }
});
