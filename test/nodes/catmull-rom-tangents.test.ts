import { CatmullRomCurve3, Vector3 } from "three";
import { expect, test } from "vitest";
import { catmullRomTangents } from "../../nodes/tangents/catmull-rom-tangents.ts";
import { across, changedSpans, continuityOf, expectClose, range } from "../support/measure.ts";
import { joined, nudged, onKnots, pointsOf, scattered, tangentsOf } from "../support/run.ts";

const list = scattered(9, 3);

test("on uniform knots a tangent is τ times the step between the neighbours, and at an end τ times the secant", () => {
  expectClose(tangentsOf(catmullRomTangents, { points: pointsOf([0, 1, 5, 15]) }, { tau: 0.8 }), [0.8, 4, 11.2, 8]);
});

test.each([
  ["centripetal", "centripetal"],
  ["chord", "chordal"],
  ["uniform", "catmullrom"],
])("on %s knots it is three.js's curve, on every span that has both neighbours", (method, type) => {
  const vectors = list.map((point) => new Vector3(...point));
  for (const closed of [false, true]) {
    const curve = joined(catmullRomTangents, onKnots(list, method, { closed }));
    const peer = new CatmullRomCurve3(vectors, closed, type);
    const u = curve.breaks;
    for (const i of closed ? range(9) : range(6, 1)) {
      for (const s of across([0, 1], 6)) {
        expectClose(curve.at(u[i] + s * (u[i + 1] - u[i])), peer.getPoint((i + s) / (u.length - 1)).toArray(), 1e-12);
      }
    }
  }
});

test("the curve is exactly C¹, and a point moves four spans", () => {
  const [curve, moved] = [list, nudged(list, 4)].map((each) => joined(catmullRomTangents, { points: pointsOf(each) }));
  expect([continuityOf(curve), changedSpans(curve, moved)]).toEqual([1, [2, 3, 4, 5]]);
});
