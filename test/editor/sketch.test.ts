import { test } from "vitest";
import { lagrange } from "../../nodes/pieces/lagrange.ts";
import { cardinalTangents } from "../../nodes/tangents/cardinal-tangents.ts";
import { sketchOf } from "../../src/editor/drawing/sketch.ts";
import { expectClose, range } from "../support/measure.ts";
import { pointsOf, run } from "../support/run.ts";

test("a long list is sketched by some of its own points, from its first to its last", () => {
  const list = range(9999).map((i) => [i, Math.sin(i)]);
  const points = pointsOf(list, { weights: list.map((_, i) => 1 + (i % 3)) });
  const values = [points, run(lagrange, { points }).pieces, run(cardinalTangents, { points }).tangents];
  for (const value of values) {
    const [{ coordinates }] = sketchOf(value, { colour: "ink", size: 1 });
    expectClose([...coordinates], list.filter((_, i) => i % 2 === 0).flat(), 1e-12);
  }
});
