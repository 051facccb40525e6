import { describe, expect, test } from "vitest";
import { curvaturesAt } from "../../src/geometry/mesh/curvature.ts";
import { meshAt } from "../../src/geometry/mesh/mesh.ts";
import { evenParameters, parametersWithin } from "../../src/geometry/mesh/parameters.ts";
import { Surface } from "../../src/geometry/surface.ts";
import { across, differenceOf, expectClose, range } from "../support/measure.ts";
import { bumpy, gridOf, revolved, subsplineScheme, tensorOf, torus } from "../support/surfaces.ts";
import { dot, minus, scaled } from "../support/textbook.ts";

const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const unit = (vector) => scaled(vector, 1 / Math.hypot(...vector));
const triples = (packed) => range(packed.length / 3).map((i) => [...packed.subarray(3 * i, 3 * i + 3)]);
const normalAt = (surface, u, v) => unit(cross(surface.at(u, v, 1, 0), surface.at(u, v, 0, 1)));
const lattice = (us, vs) => [...vs].flatMap((v) => [...us].map((u) => [u, v]));

/** One Bézier patch on [0, 1]². */
function bezier(net) {
  const direction = (count) => ({ breaks: Float64Array.of(0, 1), degree: count - 1, closed: false });
  const coefficients = Float64Array.from(net.flat(2));
  return new Surface({
    u: direction(net[0].length),
    v: direction(net.length),
    dimension: 3,
    rational: false,
    coefficients,
  });
}

/** The exact sphere, in quarter circles, with its normals pointing out. */
function sphere(radius) {
  const quarter = (n) =>
    range(3).map((i) => [
      Math.cos(((2 * n + i) * Math.PI) / 4),
      Math.sin(((2 * n + i) * Math.PI) / 4),
      i % 2 ? Math.SQRT1_2 : 1,
    ]);
  const [ring, meridian] = [range(4).flatMap(quarter), range(2, -1).flatMap(quarter)];
  const net = meridian.map(([r, z, a]) =>
    ring.map(([x, y, b]) => [radius * r * x, radius * r * y, radius * z * b, a * b]),
  );
  return new Surface({
    u: { breaks: Float64Array.of(0, 1, 2, 3, 4), degree: 2, closed: true },
    v: { breaks: Float64Array.of(0, 0.5, 3), degree: 2, closed: false },
    dimension: 3,
    rational: true,
    coefficients: Float64Array.from(net.flat(2)),
  });
}

// Evenly spaced seen from above, so that it has no fold, across which no triangle could face all its normals.
const heights = gridOf(4, 6, (c, r) => [c, 1.5 * r, Math.sin(2 * c + r * r)]);
const hills = tensorOf({ points: heights }, subsplineScheme(3), subsplineScheme(2));
const weighted = tensorOf(
  { points: heights, weights: gridOf(4, 6, (c, r) => 1 + ((c + 2 * r) % 3) / 4) },
  subsplineScheme(2),
);
const ring = tensorOf({ points: torus(6, 7), closedU: true, closedV: true }, subsplineScheme(3));
const dome = revolved(
  across([0, Math.PI / 2], 7).map((angle) => [Math.sin(angle), Math.cos(angle)]),
  8,
);

/** Unit normals, and triangles that have an area and face their way. */
function expectSound({ positions, normals, indices }) {
  const [p, n] = [triples(positions), triples(normals)];
  expect(positions.every(Number.isFinite)).toBe(true);
  expectClose(
    n.map((normal) => Math.hypot(...normal)),
    n.map(() => 1),
    1e-14,
  );
  const facing = triples(indices).flatMap(([a, b, c]) => {
    const normal = unit(cross(minus(p[b], p[a]), minus(p[c], p[a])));
    return [a, b, c].map((corner) => dot(normal, n[corner]));
  });
  expect(facing.length).toBeGreaterThan(0);
  expect(facing.filter((cosine) => !(cosine > 0))).toEqual([]);
}

/** Welds exactly equal positions. Gives the edges that lack their opposite, and Euler's V − E + F. */
function welded({ positions, indices }) {
  const names = triples(positions).map(String);
  const edges = triples(indices).flatMap((corners) => corners.map((a, i) => [names[a], names[corners[(i + 1) % 3]]]));
  const known = new Set(edges.map((edge) => edge.join(">")));
  const open = edges.filter(([a, b]) => !known.has(`${b}>${a}`)).length;
  return { open, euler: new Set(names).size - (known.size + open) / 2 + indices.length / 3 };
}

describe("an even mesh", () => {
  test.each([
    ["polynomial", hills],
    ["rational", weighted],
  ])("of a %s surface has its points and normals, with u running fastest", (_, surface) => {
    const mesh = surface.mesh(41, 30);
    const places = lattice(across(surface.domain[0], 41), across(surface.domain[1], 30));
    expectClose(
      mesh.positions,
      places.map((place) => surface.at(...place)),
    );
    expectClose(
      mesh.normals,
      places.map((place) => normalAt(surface, ...place)),
    );
    expect(mesh.indices.length).toBe(6 * 40 * 29);
    expectSound(mesh);
  });

  test("of a torus is watertight once welded", () => {
    expectSound(ring.mesh(24, 17));
    expect(welded(ring.mesh(24, 17))).toEqual({ open: 0, euler: 0 });
  });

  test.each([1e-9, 1, 1e9])("of a sphere of radius %d is watertight, with exact normals at its poles", (radius) => {
    const mesh = sphere(radius).mesh(14, 11);
    expectClose(mesh.normals, scaled([...mesh.positions], 1 / radius));
    expect(mesh.indices.length / 3).toBe(2 * 13 * 10 - 2 * 13);
    expect(welded(mesh)).toEqual({ open: 0, euler: 2 });
    expectSound(mesh);
  });

  test("splits a cell with a reflex corner along the diagonal that lies inside it", () => {
    // biome-ignore format: the rows of a grid
    const dart = bezier([[[0, 0, 0], [0.3, 0.7, 0]], [[0, 1, 0], [1, 1, 0]]]).mesh(2, 2);
    const p = triples(dart.positions);
    const areas = triples(dart.indices).map(([a, b, c]) => cross(minus(p[b], p[a]), minus(p[c], p[a]))[2]);
    expectClose(areas, [0.3, 0.3]);
  });

  test("refuses counts that are no whole numbers from 2 on, and sizes past the limit", () => {
    for (const count of [1, 2.5, Number.NaN]) expect(() => hills.mesh(8, count)).toThrow(/along v.*at least 2/);
    expect(() => hills.mesh(1e5, 1e5)).toThrow(/100000×100000.*limit for one value is 1 GiB/);
    expect(() => hills.mesh(1e12, 2)).toThrow(/limit/);
  });
});

describe("where Sᵤ × Sᵥ vanishes", () => {
  const transposed = gridOf(8, 7, (c, r) => dome[c][r]);
  const onMap = dome.map((row) => row.map(([x, y, z]) => [x + 5e5, y + 5e6, z]));

  test.each([
    ["first row", { points: dome, closedU: true }, (i) => i < 21, -1],
    ["last row", { points: dome.toReversed(), closedU: true }, (i) => i >= 20 * 21, 1],
    ["first column", { points: transposed, closedV: true }, (i) => i % 21 === 0, 1],
    ["first row, in map coordinates", { points: onMap, closedU: true }, (i) => i < 21, -1],
  ])("a hemisphere with a collapsed %s has one pole, with an upright normal", (_, data, isPole, up) => {
    const mesh = tensorOf(data, subsplineScheme(3)).mesh(21, 21);
    for (const normal of triples(mesh.normals).filter((_, i) => isPole(i))) expectClose(normal, [0, 0, up], 0.01);
    expect(
      new Set(
        triples(mesh.positions)
          .filter((_, i) => isPole(i))
          .map(String),
      ).size,
    ).toBe(1);
    expect(welded(mesh)).toEqual({ open: 20, euler: 1 });
    expectSound(mesh);
  });

  test("the tip of a cone has the normal of each line that runs into it", () => {
    // biome-ignore format: radius and height
    const cone = tensorOf({ points: revolved([[2, 0], [0, 1]], 6), closedU: true }, subsplineScheme(3));
    const normals = triples(cone.mesh(10, 2).normals);
    expectClose(normals.slice(10), normals.slice(0, 10));
  });

  test("an edge at which two derivatives vanish has the normal that the surface tends to", () => {
    const [first, second] = bumpy(2, 3);
    const ruled = bezier([first, second]);
    expectClose(
      bezier([first, first, first, second]).mesh(5, 2).normals.subarray(0, 15),
      ruled.mesh(5, 2).normals.subarray(0, 15),
    );
  });

  test("a corner whose two edges leave along one line has the normal of its plane", () => {
    // biome-ignore format: the rows of a grid
    const corner = bezier([[[0, 0, 0], [1, 0, 0]], [[-1, 0, 0], [0, 1, 1]]]);
    expectClose(corner.mesh(3, 3).normals.subarray(0, 3), unit([0, -1, 1]));
  });

  test("a strip with no area has no triangles, and a surface with none still has unit normals", () => {
    const linear = subsplineScheme(1, { method: "uniform" });
    const paused = tensorOf({ points: gridOf(4, 2, (c, r) => [c, 0, [0, 1, 1, 2][r]]) }, linear).mesh(2, 7);
    expect(paused.indices.length / 3).toBe(8);
    expectSound(paused);
    const line = bezier(gridOf(3, 3, (c, r) => [c + r, 2 * (c + r), 0])).mesh(4, 4);
    expect(line.indices.length).toBe(0);
    expect(triples(line.normals)).toEqual(range(16).map(() => [0, 0, 1]));
  });
});

describe("a mesh on given parameters", () => {
  const roof = tensorOf(
    { points: gridOf(2, 4, (c, r) => [c, r, [0, 1, 0, -1][c]]) },
    subsplineScheme(1, { method: "uniform" }),
  );

  test("has both normals at a break that is listed twice, and no triangles between the two", () => {
    const mesh = meshAt(roof, [0, 1, 1, 3], [0, 1]);
    expectClose(triples(mesh.normals).slice(1, 3), [unit([-1, 0, 1]), unit([1, 0, 1])]);
    expect(welded(mesh)).toEqual({ open: 6, euler: 1 });
  });

  test("refuses parameters that fall or are not finite", () => {
    expect(() => meshAt(roof, [0, 2, 1], [0, 1])).toThrow(/rising order, and number 2 is 1/);
    expect(() => meshAt(roof, [0, 1], [0, Number.NaN])).toThrow(/finite/);
  });

  test("for a tolerance has every break, a crease twice, and nothing more on what is flat", () => {
    expect(parametersWithin(roof, 1e-6).map((list) => [...list])).toEqual([
      [0, 1, 1, 2, 3],
      [0, 1],
    ]);
  });

  test.each([
    ["hills", hills],
    ["weighted hills", weighted],
    ["a torus", ring],
    ["a sphere", sphere(2)],
  ])("for a tolerance follows %s that closely, but not needlessly so", (_, surface) => {
    const tolerance = 0.02;
    const [us, vs] = parametersWithin(surface, tolerance);
    const { positions, indices } = meshAt(surface, us, vs);
    const [p, places] = [triples(positions), lattice(us, vs)];
    const middle = (list, a, b) => list[a].map((x, c) => (x + list[b][c]) / 2);
    const errors = triples(indices).flatMap((corners) =>
      corners.map((a, i) => {
        const b = corners[(i + 1) % 3];
        return Math.hypot(...minus(surface.at(...middle(places, a, b)), middle(p, a, b)));
      }),
    );
    const worst = errors.reduce((a, b) => Math.max(a, b));
    expect(worst).toBeLessThan(tolerance);
    expect(worst).toBeGreaterThan(tolerance / 5);
    expect([...us]).toEqual(expect.arrayContaining([...surface.u.breaks]));
  });

  test.each([4, 12, 500, 20_000])("for a tolerance can be held to %i vertices", (most) => {
    const [us, vs] = parametersWithin(hills, 1e-12, most);
    expect(us.length * vs.length).toBeLessThanOrEqual(most);
    expect(us.length * vs.length).toBeGreaterThan(most / 2);
    expect([us, vs].map((list) => [list[0], list.at(-1)])).toEqual(hills.domain);
  });

  test("refuses a tolerance that is not positive, or too fine to hold", () => {
    expect(() => parametersWithin(hills, 0)).toThrow(/positive distance/);
    expect(() => parametersWithin(hills, 1e-15)).toThrow(/limit/);
  });
});

describe("curvature", () => {
  test("of a sphere is 1/r² and, with the normals pointing out, −1/r, at the poles too", () => {
    const surface = sphere(2);
    const { gaussian, mean } = curvaturesAt(surface, evenParameters(surface.u, 10), evenParameters(surface.v, 7));
    expect(differenceOf(gaussian, Array(70).fill(1 / 4))).toBeLessThan(1e-9);
    expect(differenceOf(mean, Array(70).fill(-1 / 2))).toBeLessThan(1e-9);
  });

  test("of z = xy + x² is as for any graph of a function, whatever the knots' size", () => {
    const points = gridOf(3, 4, (x, y) => [x, y, x * y + x * x]);
    const unscaled = tensorOf({ points }, subsplineScheme(2, { method: "uniform" }));
    const surface = new Surface({ ...unscaled, u: { ...unscaled.u, breaks: unscaled.u.breaks.map((x) => 7 * x) } });
    const [xs, ys] = [across([0, 3], 8), across([0, 2], 5)];
    const expected = lattice(xs, ys).map(([x, y]) => {
      const [p, q] = [y + 2 * x, x];
      const g = 1 + p * p + q * q;
      return [-1 / g ** 2, (2 * (1 + q * q) - 2 * p * q) / (2 * g ** 1.5)];
    });
    const { gaussian, mean } = curvaturesAt(surface, scaled(xs, 7), ys);
    expectClose(
      range(40).map((i) => [gaussian[i], mean[i]]),
      expected,
    );
  });

  test("is zero on a surface with no area", () => {
    const line = bezier(gridOf(2, 2, (c, r) => [c + r, 0, 0]));
    expect([...curvaturesAt(line, [0, 1], [0, 1]).gaussian]).toEqual([0, 0, 0, 0]);
  });
});

test("a bicubic mesh, which has a loop of its own, has the surface's points and normals, up to a pole", () => {
  const cubic = tensorOf({ points: heights }, subsplineScheme(2));
  expect([cubic.u.degree, cubic.v.degree]).toEqual([3, 3]);
  // With 3 lines, some patches hold no vertex.
  for (const count of [3, 14]) {
    const [us, vs] = [evenParameters(cubic.u, count), evenParameters(cubic.v, 9)];
    const { positions, normals } = meshAt(cubic, us, vs);
    expectClose(
      triples(positions),
      lattice(us, vs).map(([u, v]) => cubic.at(u, v)),
      1e-14,
    );
    expectClose(
      triples(normals),
      lattice(us, vs).map(([u, v]) => normalAt(cubic, u, v)),
      1e-13,
    );
  }
  // (u·v, v, 0), whose first row is one point.
  const fan = bezier(gridOf(4, 4, (c, r) => [(c * r) / 9, r / 3, 0])).mesh(5, 4);
  expectClose(
    triples(fan.normals),
    range(20).map(() => [0, 0, 1]),
    1e-14,
  );
  expect(fan.indices.length / 3).toBe(2 * 4 * 3 - 4);
});

test("a surface whose squares overflow gets the lines that it has at size 1", () => {
  const huge = new Surface({ ...hills, coefficients: hills.coefficients.map((x) => x * 2 ** 600) });
  const lines = (surface, tolerance) => parametersWithin(surface, tolerance).map((each) => [...new Set(each)]);
  expect(lines(huge, 0.01 * 2 ** 600)).toEqual(lines(hills, 0.01));
});

test.each([2 ** 600, 2 ** -600])("a surface of size %d has the mesh that it has at size 1", (size) => {
  const coefficients = weighted.coefficients.map((x, at) => (at % 4 === 3 ? x : x * size));
  const mesh = weighted.mesh(7, 5);
  const positions = mesh.positions.map((x) => x * size);
  expect(new Surface({ ...weighted, coefficients }).mesh(7, 5)).toEqual({ ...mesh, positions });
});
