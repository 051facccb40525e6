import { validateBytes } from "gltf-validator";
import { Triangle, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { expect, test } from "vitest";
import { across, expectClose, range } from "../../support/measure.ts";
import { scattered } from "../../support/run.ts";
import {
  AWKWARD_TITLE,
  broken,
  circle,
  cubic,
  distanceTo,
  HILLS,
  onMap,
  triples,
  written,
} from "../../support/shapes.ts";
import { gridOf, tangentScheme, tensorOf } from "../../support/surfaces.ts";

const spline = tangentScheme("c2-tangents");
const hills = tensorOf({ points: HILLS }, spline);
const land = tensorOf({ points: HILLS.map(onMap) }, spline);

/** Every corner lies on the surface, and every middle near it. Triangles and normals face up, as the surfaces do. */
function expectMeshOf(surface, geometry, place, tolerance, turn = place) {
  const { position, normal } = (geometry.index ? geometry.toNonIndexed() : geometry).attributes;
  const [corners, normals] = [triples(position.array).map(place), triples(normal.array).map(turn)];
  const distance = distanceTo(surface);
  for (const i of range(40).map((n) => 3 * Math.floor((n * corners.length) / 120))) {
    const triangle = new Triangle(...corners.slice(i, i + 3).map((corner) => new Vector3(...corner)));
    expect(distance(corners[i])).toBeLessThan(1e-6);
    expect(distance(triangle.getMidpoint(new Vector3()).toArray())).toBeLessThan(tolerance);
    expect(triangle.getNormal(new Vector3()).z).toBeGreaterThan(0);
    expect(triangle.getNormal(new Vector3()).dot(new Vector3(...normals[i]))).toBeGreaterThan(0.9);
  }
}

const same = (point) => point;

async function glbOf(surface, options) {
  const { bytes } = await written("glb", surface, options);
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  return (await new GLTFLoader().parseAsync(bytes.buffer, "")).scene.children[0];
}

test("an OBJ is one named mesh within the tolerance", async () => {
  const { text } = await written("obj", hills, { tolerance: 0.005, title: AWKWARD_TITLE });
  const { children } = new OBJLoader().parse(text);
  expect(children.map(({ name }) => name)).toEqual([AWKWARD_TITLE.replaceAll("\n", " ").replace(/[\\#]/g, "_")]);
  expectMeshOf(hills, children[0].geometry, same, 0.005);
});

test("a curve's OBJ is a polyline that closes a loop and bridges no gap", async () => {
  const segmentsOf = async (curve, options) =>
    triples(
      new OBJLoader().parse((await written("obj", curve, options)).text).children[0].geometry.attributes.position.array,
    );
  const ends = await segmentsOf(circle(), { tolerance: 0.001 });
  for (let i = 0; i < ends.length; i += 2) {
    expectClose(Math.hypot(...ends[i]), 1, 1e-7);
    expectClose(Math.hypot(...ends[i].map((x, c) => (x + ends[i + 1][c]) / 2)), 1, 0.001);
  }
  const loop = cubic(scattered(5, 3), { closed: true });
  const samples = across(loop.domain, 4).map((t) => loop.at(t));
  expectClose(
    await segmentsOf(loop, { samples: 4 }),
    [0, 1, 1, 2, 2, 0].map((i) => samples[i]),
    1e-6,
  );
  expectClose(
    await segmentsOf(broken(), { samples: 2 }),
    [0, 2, 3, 5].map((i) => [...scattered(6)[i], 0]),
    1e-6,
  );
});

test("an STL stays where it is, unless it lies far out, and then the note says from where it is measured", async () => {
  const near = await written("stl", hills, { tolerance: 0.005, title: AWKWARD_TITLE });
  expect(near.notes).toBe("");
  expectMeshOf(hills, new STLLoader().parse(near.bytes.buffer), same, 0.005);
  const far = await written("stl", land, { tolerance: 0.005 });
  const origin = /\((.*)\)/.exec(far.notes)[1].split(",").map(Number);
  expectMeshOf(land, new STLLoader().parse(far.bytes.buffer), (p) => p.map((x, c) => x + origin[c]), 0.005, same);
});

test("a GLB is valid, has y up, and keeps the detail of map coordinates", async () => {
  const mesh = await glbOf(land, { tolerance: 0.005, title: AWKWARD_TITLE });
  const zUp = ([x, y, z]) => [x, -z, y];
  expectMeshOf(land, mesh.geometry, (p) => zUp(new Vector3(...p).add(mesh.position).toArray()), 0.005, zUp);
  expect(mesh.userData.name).toBe(AWKWARD_TITLE.replaceAll("\n", " "));
});

test("a GLB is in metres, and has 32-bit indices only where it needs them", async () => {
  const square = tensorOf({ points: gridOf(2, 2, (c, r) => [c, r, 0]) }, spline);
  const [small, large] = [
    await glbOf(square, { samples: 255, scale: 250, units: "mm" }),
    await glbOf(square, { samples: 256 }),
  ];
  expect([small, large].map(({ geometry }) => geometry.index.array.BYTES_PER_ELEMENT)).toEqual([2, 4]);
  expect([small, large].map(({ geometry }) => geometry.boundingBox.max.x)).toEqual([0.25, 1]);
});

test("what no mesh can hold is refused", async () => {
  const line = tensorOf({ points: gridOf(2, 2, (c, r) => [c + r, 0, 0]) }, spline);
  await expect(written("glb", line)).rejects.toThrow("no triangle");
  await expect(written("stl", hills, { scale: 1e40 })).rejects.toThrow("too large for 32-bit");
  await expect(written("stl", circle())).rejects.toThrow(
    "Use `csv`, `json`, `svg`, `dxf`, `step`, `obj`, `ts`, `py`, `glsl` or `tex`",
  );
});
