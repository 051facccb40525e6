import Papa from "papaparse";
import { expect, test } from "vitest";
import { writeValue } from "../../src/formats/write/index.ts";
import { makePoints } from "../../src/geometry/points.ts";
import { openExample, readGrid, readPoints } from "../../src/index.ts";

async function csvOf(value, options = {}) {
  return [...(await writeValue("csv", value, options, () => {}))].join("");
}

async function recordsOf(value, options = {}) {
  return Papa.parse(await csvOf(value, options), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

test("a curve reads back to the last digit, in any dimension", async () => {
  const graph = openExample("subspline");
  graph.set("data", {
    points: [
      [0, 0, 0, 1e-9],
      [1, 2, 3, 4],
      [5, 1e7, 2, 0],
    ],
  });
  const curve = graph.value("out.curve");
  const { points, times } = await readPoints(await csvOf(curve));
  expect(points).toEqual(times.map((t) => curve.at(t)));
  expect(times).toEqual(expect.arrayContaining([...curve.breaks]));
});

test("lanes follow one another in a row", async () => {
  const curve = openExample("surface-patch").value("rows.curve");
  const [, record] = await recordsOf(curve, { samples: 3 });
  expect([record.x_1, record.y_1, record.z_1]).toEqual(curve.at(record.t).slice(3, 6));
});

test("a surface's rows lie on it, and read back as a grid", async () => {
  const surface = openExample("surface-patch").value("out.surface");
  const records = await recordsOf(surface, { tolerance: 0.05 });
  for (const { u, v, x, y, z } of records)
    expect([x, y, z]).toEqual(surface.at(u, v).map((c) => expect.closeTo(c, 12)));
  const { points } = await readGrid(await csvOf(surface, { tolerance: 0.05 }));
  expect(points.flat()).toEqual(records.map(({ x, y, z }) => [x, y, z]));
});

test("closed points keep their weights, and the time of their return", async () => {
  const options = { dimension: 2, closed: true, weights: Float64Array.of(1, 2), times: Float64Array.of(0, 5, 9) };
  expect(await csvOf(makePoints(Float64Array.of(1, 2, 3, 4), options))).toBe(
    "t,x,y,weight\n0,1,2,1\n5,3,4,2\n9,1,2,1\n",
  );
});

test("tangents stand beside their knots and points", async () => {
  const graph = openExample("bessel-hermite");
  graph.set("data", { points: [[0], [1], [9]], times: [0, 1, 3] });
  expect(await csvOf(graph.value("tangents.tangents"))).toBe("t,x,dx\n0,0,0\n1,1,2\n3,9,6\n");
});
