import { expect, test } from "vitest";
import { Curve } from "../../src/geometry/curve.ts";
import { loweredCurve, loweredSurface } from "../../src/geometry/lower-degree.ts";
import { elevated } from "../../src/geometry/spans.ts";
import { Surface } from "../../src/geometry/surface.ts";
import { across, continuityOf, expectClose, range } from "../support/measure.ts";
import { onKnots, scattered, subspline } from "../support/run.ts";
import { circle, cubic, onMap } from "../support/shapes.ts";
import { bumpy, over, subsplineScheme, tensorOf } from "../support/surfaces.ts";

const distance = (a, b) => Math.hypot(...a.map((x, c) => x - b[c]));

test.each([3, 5])("degree %i keeps the tolerance without much to spare, and stays smooth", (degree) => {
  for (const curve of [subspline(onKnots(scattered(9)), 4), circle()]) {
    const low = loweredCurve(curve, degree, 1e-4);
    const worst = Math.max(...across(curve.domain, 2000).map((t) => distance(low.at(t), curve.at(t))));
    expect([low.degree, low.rational, worst < 1e-4, worst > 1e-6]).toEqual([degree, false, true, true]);
    expect(continuityOf(low)).toBe(curve.rational ? 1 : (degree - 1) / 2);
  }
});

test("a cubic that is written as a quintic comes back as it was", () => {
  const curve = cubic();
  expectClose(loweredCurve(new Curve(elevated(curve, 5), curve), 3, 1e-12).coefficients, curve.coefficients);
});

test("a tolerance below the rounding of the coordinates ends at that rounding", () => {
  const curve = subspline(onKnots(onMap(scattered(5))), 3);
  const low = loweredCurve(curve, 3, 1e-30);
  for (const t of across(curve.domain)) expectClose(low.at(t), curve.at(t), 1e-7);
});

test("a surface keeps the tolerance, with weights and on a map too", () => {
  const weights = range(4).map((r) => range(5).map((c) => 0.01 + ((r * c) % 3) / 200));
  for (const data of [{ points: bumpy(4, 5) }, { points: bumpy(4, 5).map(onMap), weights }]) {
    const surface = tensorOf(data, subsplineScheme(3));
    const low = new Surface(loweredSurface(surface, 3, 3, 1e-3));
    expect([low.u.degree, low.v.degree]).toEqual([3, 3]);
    for (const [u, v] of over(surface, 30)) expect(distance(low.at(u, v), surface.at(u, v))).toBeLessThan(1e-3);
  }
});
