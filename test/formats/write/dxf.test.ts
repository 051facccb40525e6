import DxfParser from "dxf-parser";
import { expect, test } from "vitest";
import { bsplineCurve } from "../../../nodes/curves/bspline-curve.ts";
import { lagrangeCurve } from "../../../nodes/curves/lagrange-curve.ts";
import { c2Tangents } from "../../../nodes/tangents/c2-tangents.ts";
import { across, expectClose, range } from "../../support/measure.ts";
import { atTimes, joined, lanesOf, onKnots, pointsOf, run, scattered, subspline } from "../../support/run.ts";
import { AWKWARD_TITLE, broken, circle, cubic, curveReader, onMap, written } from "../../support/shapes.ts";

const valuesOf = (text, code) => text.split("\n").filter((_, i, lines) => i % 2 && Number(lines[i - 1]) === code);

async function dxfOf(curve, options) {
  const { text, notes } = await written("dxf", curve, options);
  const { header, entities } = new DxfParser().parseSync(text);
  // The parser passes over weights.
  const weights = text
    .split("AcDbSpline")
    .slice(1)
    .map((spline) => valuesOf(`100\n${spline}`, 41).map(Number));
  const splines = entities.map((entity, i) => {
    const points = entity.controlPoints.map(({ x, y, z }) => [x, y, z]);
    const nurbs = { degree: entity.degreeOfSplineCurve, knots: entity.knotValues, points };
    return { ...entity, at: curveReader({ ...nurbs, weights: entity.rational ? weights[i] : undefined }) };
  });
  return { text, notes, header, splines };
}

test("a loop in space is one SPLINE, by control points and with the closed flag off", async () => {
  const curve = subspline(onKnots(onMap(scattered(9, 3)), "chord", { closed: true }), 3);
  const { splines, notes, header } = await dxfOf(curve, { title: AWKWARD_TITLE });
  expect(splines).toMatchObject([{ type: "SPLINE", degreeOfSplineCurve: 5, numberOfFitPoints: 0 }]);
  expect([splines[0].closed, splines[0].planar, notes, header.$INSUNITS]).toEqual([undefined, undefined, "", 4]);
  for (const t of across(curve.domain)) expectClose(splines[0].at(t), curve.at(t), 1e-8);
});

test("a circle keeps its weights, at the size and in the unit that were asked for", async () => {
  const { splines, header } = await dxfOf(circle(), { scale: 2.5, units: "in" });
  expect([splines[0].planar, header.$INSUNITS]).toEqual([true, 1]);
  for (const t of across([0, 4])) expect(Math.hypot(...splines[0].at(t))).toBeCloseTo(2.5, 13);
});

test("handles are unique and below the seed, and every pointer has its target", async () => {
  const { text, header } = await dxfOf(broken());
  const handles = [...valuesOf(text, 5).slice(1), ...valuesOf(text, 105)];
  expect([header.$ACADVER, new Set(handles).size]).toEqual(["AC1015", handles.length]);
  expect(Math.max(...handles.map((handle) => parseInt(handle, 16)))).toBeLessThan(parseInt(header.$HANDSEED, 16));
  expect([...handles, "0"]).toEqual(
    expect.arrayContaining([330, 340, 350, 390].flatMap((code) => valuesOf(text, code))),
  );
});

test("values are drawn against t, with knots that count from the first timestamp", async () => {
  const times = range(6).map((i) => 1.7e9 + i * i);
  const curve = subspline(atTimes(scattered(6, 1), times, { weights: [1, 1.2, 1, 0.9, 1, 1] }), 2);
  const { splines, notes } = await dxfOf(curve, { scale: 2 });
  expect(notes).toContain("t as x");
  for (const t of across([0, 25], 51)) {
    const [x, y] = splines[0].at(t);
    expectClose(x, 2 * (1.7e9 + t), 1e-5);
    expectClose(y, 2 * curve.at(1.7e9 + t)[0]);
  }
});

test("knots that crowd are spread, and the shape stays", async () => {
  const curve = cubic(scattered(6).map((point) => point.map((x) => x * 1e-9)));
  const [{ knotValues, at }] = (await dxfOf(curve)).splines;
  expect(knotValues[4]).toBeGreaterThanOrEqual(1e-5);
  expectClose(at(knotValues.at(-1) / 3).slice(0, 2), curve.at(curve.domain[1] / 3), 1e-22);
});

test("lanes and the parts between gaps each get a SPLINE, in the first three coordinates", async () => {
  const curve = joined(c2Tangents, { points: lanesOf([scattered(5, 4), scattered(5, 4, 2)]) });
  const lanes = await dxfOf(curve);
  expectClose(
    lanes.splines.map(({ at }) => at(1.5)),
    curve.at(1.5).filter((_, c) => c % 4 < 3),
  );
  expect(lanes.notes).toContain("only the first three");
  const parts = await dxfOf(broken());
  expectClose(
    parts.splines.map(({ at }) => at(1).slice(0, 2)),
    scattered(6).slice(2, 4),
  );
  expect(parts.notes).toContain("2 parts");
  const dots = run(bsplineCurve, { points: pointsOf(scattered(4)) }, { order: 1 }).curve;
  await expect(dxfOf(dots)).rejects.toThrow("degree 0 is only points");
});

test.each([
  [
    run(
      lagrangeCurve,
      onKnots(
        range(28).map((i) => [i, Math.sin(i / 2)]),
        "uniform",
      ),
    ).curve,
    undefined,
    5,
  ],
  [subspline(onKnots(scattered(8)), 3), 3, 3],
])("above the reader's degree a curve is approximated, with a note (%#)", async (curve, maxDegree, degree) => {
  const { splines, notes } = await dxfOf(curve, { maxDegree, tolerance: 1e-6 });
  expect(notes).toContain(`approximated by degree ${degree}, within 0.000001`);
  expect(splines[0].degreeOfSplineCurve).toBe(degree);
  for (const t of across(curve.domain, 500)) expectClose(splines[0].at(t).slice(0, 2), curve.at(t), 1e-6);
});

test("a curve with more knots than a SPLINE can count is cut into several that meet", async () => {
  const { splines, notes } = await dxfOf(cubic(scattered(33_000)));
  expect(splines.map(({ numberOfKnots }) => numberOfKnots < 32_768)).toEqual([true, true]);
  expect(splines[0].controlPoints.at(-1)).toEqual(splines[1].controlPoints[0]);
  expect(notes).toContain("cut into 2");
});
