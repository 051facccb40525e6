import { expect, test } from "vitest";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { emptyPiece, pieceOnSpan } from "../../src/geometry/pieces.ts";
import { expectClose, range } from "../support/measure.ts";
import { atTimes, onKnots, pointsOf, run, scattered } from "../support/run.ts";
import { bezierAt, lagrangeAt } from "../support/textbook.ts";

const list = scattered(6);
const times = [0, 1, 3, 3.5, 5, 8];

/** Piece i is the polynomial through `window` at `knots`, on every span: outside its window too. */
function expectPiece(pieces, i, window, knots) {
  const { values } = pieces.knots;
  const out = emptyPiece(pieces);
  for (const span of range(values.length - 1)) {
    pieceOnSpan(pieces, i, span, out);
    const polygon = range(pieces.actualDegree + 1).map((j) => [...out.slice(j * pieces.width, (j + 1) * pieces.width)]);
    for (const s of [0, 0.3, 1]) {
      const t = values[span] + s * (values[span + 1] - values[span]);
      expectClose(bezierAt(polygon, s), lagrangeAt(window, knots, t), 1e-10);
    }
  }
}

test.each([0, 1, 2, 3, 5])("a piece of degree %d is the polynomial through its window", (degree) => {
  const { pieces } = run(lagrange, atTimes(list, times), { degree });
  for (const i of range(6 - degree)) {
    expectPiece(pieces, i, list.slice(i, i + degree + 1), times.slice(i, i + degree + 1));
  }
});

test("clamp takes the nearest whole window", () => {
  const { pieces } = run(lagrange, atTimes(list, times), { degree: 2 });
  expectPiece(pieces, -2, list.slice(0, 3), times.slice(0, 3));
  expectPiece(pieces, 5, list.slice(3), times.slice(3));
});

test("repeat repeats the end point on the continued knots", () => {
  const { pieces } = run(lagrange, atTimes(list, times), { degree: 2, ends: "repeat" });
  expectPiece(pieces, -1, [list[0], list[0], list[1]], [-1, 0, 1]);
  expectPiece(pieces, 4, [list[4], list[5], list[5]], [5, 8, 11]);
  expectPiece(pieces, -7, [list[0]], [0]);
});

test("closed windows wrap as often as they need, and never lower the degree", () => {
  const [a, b] = list;
  const { pieces, notes } = run(lagrange, atTimes([a, b], [0, 1, 3], { closed: true }), { degree: 4 });
  expectPiece(pieces, -1, [b, a, b, a, b], [-2, 0, 1, 3, 4]);
  expect(notes).toBe("");
});

test.each([2, 3])("%d open points lower the degree, with a note", (count) => {
  const { pieces, notes } = run(lagrange, { points: pointsOf(list.slice(0, count)) });
  expect(pieces.degree).toBe(3);
  expectPiece(pieces, 0, list.slice(0, count), range(count));
  expect(notes).toContain(`the pieces have degree ${count - 1}`);
});

test("weighted points give pieces through (w·p, w)", () => {
  const { pieces, notes } = run(lagrange, { points: pointsOf([3, 5], { weights: [2, 4] }) }, { degree: 1 });
  // biome-ignore format: two points
  expectPiece(pieces, 0, [[6, 2], [20, 4]], [0, 1]);
  expect([pieces.rational, pieces.dimension, notes]).toEqual([true, 1, ""]);
});

test("it refuses fewer than two points, foreign knots and too high a degree", () => {
  for (const few of [[], [1]]) expect(() => run(lagrange, { points: pointsOf(few) })).toThrow(/at least 2 points/);
  const { knots } = onKnots(list);
  expect(() => run(lagrange, { points: pointsOf(scattered(5)), knots })).toThrow(/made on different points/);
  expect(() => run(lagrange, { points: pointsOf(list, { closed: true }), knots })).toThrow(/6 open points/);
  expect(() => run(lagrange, onKnots(list), { degree: 65 })).toThrow(/from 0 to 64, not 65/);
});
