import { expect, test } from "vitest";
import { besselTangents } from "../../nodes/tangents/bessel-tangents.ts";
import { neighbourTangents } from "../../nodes/tangents/neighbour-tangents.ts";
import { expectClose } from "../support/measure.ts";
import { onKnots, pointsOf, run, scattered, tangentsOf } from "../support/run.ts";
import { minus, scaled } from "../support/textbook.ts";

const unit = (vector) => scaled(vector, 1 / Math.hypot(...vector));

test.each([1e-9, 1, 1e6])(
  "at the scale %d, tangents are unit vectors between the neighbours, or along Bessel's",
  (size) => {
    const list = scattered(5, 3).map((point) => scaled(point, size));
    const inputs = onKnots(list);
    const bessel = tangentsOf(besselTangents, inputs);
    const expected = list.map((_, i) => unit(i === 0 || i === 4 ? bessel[i] : minus(list[i + 1], list[i - 1])));
    expectClose(tangentsOf(neighbourTangents, inputs), expected);
  },
);

test("where the path turns straight back, if only within rounding, the tangent is zero", () => {
  const points = pointsOf([0.3, 1, 0.1 + 0.2]);
  expectClose(tangentsOf(neighbourTangents, { points }), [1, 0, -1]);
  expect(run(neighbourTangents, { points }).notes).toMatch(/no direction/);
});
