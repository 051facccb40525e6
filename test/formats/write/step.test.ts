import occtImport from "occt-import-js";
import { expect, test } from "vitest";
import { openExample } from "../../../src/index.ts";
import { across, expectClose, range } from "../../support/measure.ts";
import { onKnots, scattered, subspline } from "../../support/run.ts";
import { AWKWARD_TITLE, circle, distanceTo, HILLS, onMap, triples, written } from "../../support/shapes.ts";
import {
  bumpy,
  revolved,
  subsplineScheme,
  tangentScheme,
  tensorOf,
  torus,
  wholeScheme,
} from "../../support/surfaces.ts";

const occt = await occtImport();
const spline = tangentScheme("c2-tangents");

/** The one face that Open CASCADE finds, in millimetres. */
function faceIn(text) {
  const fineness = { linearDeflectionType: "bounding_box_ratio", linearDeflection: 0.002, angularDeflection: 0.5 };
  const { success, meshes, root } = occt.ReadStepFile(Buffer.from(text), fineness);
  expect([success, meshes.length, meshes[0].brep_faces.length]).toEqual([true, 1, 1]);
  const [points, triangles] = [triples(meshes[0].attributes.position.array), triples(meshes[0].index.array)];
  return { points, triangles, name: root.children[0].name };
}

/** The area of triangles, and the volume under them, whose sign tells which way they face. */
function measuresOf(points, triangles) {
  let [area, flux] = [0, 0];
  for (const [a, b, c] of triangles.map((corners) => corners.map((i) => points[i]))) {
    const [p, q] = [b, c].map((corner) => corner.map((x, i) => x - a[i]));
    const normal = range(3).map((i) => (p[(i + 1) % 3] * q[(i + 2) % 3] - p[(i + 2) % 3] * q[(i + 1) % 3]) / 2);
    area += Math.hypot(...normal);
    flux += (normal[2] * (a[2] + b[2] + c[2])) / 3;
  }
  return { area, flux };
}

const ball = across([0, Math.PI], 5).map((angle, i) => [i % 4 ? Math.sin(angle) : 0, -Math.cos(angle)]);
const weights = range(4).map((r) => range(5).map((c) => 1 + ((r * c) % 3) / 4));

test.each([
  ["a patch", openExample("surface-patch").value("out.surface")],
  ["a rational surface", tensorOf({ points: HILLS, weights }, subsplineScheme(2))],
  ["a terrain on a map", tensorOf({ points: HILLS.map(onMap) }, spline)],
  ["a tube", tensorOf({ points: torus(8, 6).slice(0, 3), closedU: true }, spline)],
  ["a torus", tensorOf({ points: torus(5, 6), closedU: true, closedV: true }, spline)],
  ["a ball, with two poles", tensorOf({ points: revolved(ball, 6), closedU: true }, spline)],
])("Open CASCADE reads %s as one whole face that faces the right way", async (_, surface) => {
  const { points, triangles } = faceIn((await written("step", surface)).text);
  const some = points.filter((_, i) => i % Math.ceil(points.length / 100) === 0);
  expect(Math.max(...some.map(distanceTo(surface)))).toBeLessThan(1e-6);
  const { positions, indices } = surface.mesh(80, 80);
  const [read, own] = [measuresOf(points, triangles), measuresOf(triples(positions), triples(indices))];
  expectClose([read.area / own.area, read.flux / own.flux], [1, 1], 0.02);
});

test("a surface above the reader's degree is approximated, rational or not", async () => {
  const wave = range(3).map((r) => range(28).map((c) => [c, r, Math.sin(c / 3 + r)]));
  const cases = [
    [tensorOf({ points: wave }, wholeScheme("lagrange-curve")), undefined, "degree 27 and the limit is 25"],
    [tensorOf({ points: HILLS.map(onMap), weights }, subsplineScheme(3)), 3, "approximated by degree 3"],
  ];
  for (const [surface, maxDegree, note] of cases) {
    const { text, notes } = await written("step", surface, { maxDegree, tolerance: 0.01 });
    expect(notes).toContain(note);
    expect(Math.max(...faceIn(text).points.slice(0, 300).map(distanceTo(surface)))).toBeLessThan(0.01);
  }
});

/** This reader reports faces only. So the file's curve is swept 1 along z, and its set holds that in its place. */
function swept(text, [start, end]) {
  const [set, curve] = /GEOMETRIC_CURVE_SET\('',\((#\d+)\)\);/.exec(text);
  const sweep = `GEOMETRIC_SET('',(#9004));#9001=DIRECTION('',(0.,0.,1.));#9002=VECTOR('',#9001,1.);
    #9003=SURFACE_OF_LINEAR_EXTRUSION('',${curve},#9002);
    #9004=RECTANGULAR_TRIMMED_SURFACE('',#9003,${start.toFixed(9)},${end.toFixed(9)},0.,1.,.T.,.T.);`;
  return faceIn(text.replace(set, sweep));
}

test("Open CASCADE reads a curve", async () => {
  const curve = subspline(
    onKnots(
      scattered(7).map(([, y], i) => [i, y]),
      "uniform",
    ),
    3,
  );
  const { points } = swept((await written("step", curve)).text, curve.domain);
  expectClose([Math.min(...points.map(([x]) => x)), Math.max(...points.map(([x]) => x))], [0, 6]);
  // The scheme reproduces x = t.
  for (const [x, y] of points) expectClose(y, curve.at(x)[1], 1e-9);
});

test.each(Object.entries({ mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 }))(
  "a circle of radius 3 %s has its size",
  async (units, millimetres) => {
    const { points } = swept((await written("step", circle(), { scale: 3, units })).text, [0, 4]);
    for (const [x, y] of points) expectClose(Math.hypot(x, y), 3 * millimetres, 1e-9);
  },
);

test("a title stays text, in plain ASCII", async () => {
  const surface = tensorOf({ points: bumpy(2, 2) }, spline);
  const { text } = await written("step", surface, { title: AWKWARD_TITLE });
  expect(text).toMatch(/^[\n -~]+$/);
  expect(faceIn(text).name).toBe(AWKWARD_TITLE.replaceAll("\n", " "));
});

test("a surface with gaps is refused", async () => {
  const steps = tensorOf({ points: bumpy(3, 3) }, spline, wholeScheme("bspline-curve", { order: 1 }));
  await expect(written("step", steps)).rejects.toThrow("has gaps");
});
