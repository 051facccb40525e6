import { test } from "vitest";
import { deformation } from "../nodes/curves/deformation.ts";
import { besselTangents } from "../nodes/tangents/bessel-tangents.ts";
import { expectSameCurve } from "./support/measure.ts";
import { joined, onKnots, run, scattered, subspline } from "./support/run.ts";

test.each(["uniform", "centripetal", "chord"])("three wirings give one Overhauser curve on %s knots", (method) => {
  for (const closed of [false, true]) {
    for (const count of [2, 3, 4, 9]) {
      const inputs = onKnots(scattered(count, 3), method, { closed });
      const blend = subspline(inputs, 2);
      const pieces = run(besselTangents, inputs).parabolas;
      expectSameCurve(joined(besselTangents, inputs), blend, 1e-12);
      expectSameCurve(run(deformation, { pieces }, { continuity: 1 }).curve, blend, 1e-12);
    }
  }
});
