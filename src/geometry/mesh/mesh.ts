import { checkWhole } from "../arguments.ts";
import { checkBytes } from "../limits.ts";
import type { Direction, Patches } from "../patches.ts";
import type { Place } from "../spans.ts";
import { bicubicRows, isBicubic } from "./bicubic.ts";
import { Lattice, placesOf, slackOf } from "./lattice.ts";
import { limitNormal, noiseOf, writeNormals } from "./normals.ts";
import { areaVector, triangulate, type Vertices } from "./triangles.ts";

export interface Mesh extends Vertices {
  /** Three vertices for each triangle, anticlockwise about the normals. No triangle is without area. */
  readonly indices: Uint32Array;
}

/** A position, a normal and two triangles. */
const BYTES_PER_VERTEX = 6 * Float64Array.BYTES_PER_ELEMENT + 6 * Uint32Array.BYTES_PER_ELEMENT;

/** A line has its place and its weights, which matter in a mesh of a few very long rows. */
const BYTES_PER_LINE = 256;

/** A surface is resized by this, as often as its slack is beyond the square of it. */
const EXTREME = 2 ** -80;

export function checkMeshSize(countU: number, countV: number): void {
  checkWhole("The number of vertices along u", countU, 2);
  checkWhole("The number of vertices along v", countV, 2);
  const bytes = countU * countV * BYTES_PER_VERTEX + (countU + countV) * BYTES_PER_LINE;
  checkBytes(bytes, countU * countV < 1e15 ? `A mesh of ${countU}×${countV} vertices` : "So fine a mesh");
}

/**
 * The mesh with a vertex at each (u, v) of two rising lists. A break that is listed twice gets the normals of both its
 * sides, which keeps a crease sharp. Vertices that are one point, there, on a closed seam or at a pole, have exactly
 * the same position.
 */
export function meshAt(surface: Patches, us: ArrayLike<number>, vs: ArrayLike<number>): Mesh {
  const [countU, countV] = [us.length, vs.length];
  checkMeshSize(countU, countV);
  const slack = slackOf(surface);
  if (slack > 1 / EXTREME ** 2 || (slack < EXTREME ** 2 && slack > 0))
    return meshResized(surface, us, vs, slack > 1 ? EXTREME : 1 / EXTREME);
  const [inU, inV] = [placesOf(surface.u, us), placesOf(surface.v, vs)];
  const positions = new Float64Array(3 * countU * countV);
  const normals = new Float64Array(positions.length);
  const rows = isBicubic(surface) ? bicubicRows : latticeRows;
  const writeRow = rows(surface, inU, inV, noiseOf(surface, slack), { positions, normals });
  const patchesWithoutArea = new Set<number>();

  for (let j = 0; j < countV; j++) {
    for (const i of writeRow(j)) {
      const vertex = j * countU + i;
      if (i > 0) snap(positions, vertex, vertex - 1, slack);
      if (j > 0) snap(positions, vertex, vertex - countU, slack);
      const patch = inV[j].span * surface.u.breaks.length + inU[i].span;
      const limit = patchesWithoutArea.has(patch) ? undefined : limitNormal(surface, inU[i], inV[j], slack);
      if (limit) normals.set(limit, 3 * vertex);
      else patchesWithoutArea.add(patch);
    }
  }

  for (const [i, twin] of twinsOf(surface.u, us)) {
    for (let j = 0; j < countV; j++) snap(positions, j * countU + i, j * countU + twin, slack);
  }
  for (const [j, twin] of twinsOf(surface.v, vs)) {
    for (let i = 0; i < countU; i++) snap(positions, j * countU + i, twin * countU + i, slack);
  }
  const mesh = { positions, normals, indices: triangulate({ positions, normals }, countU, countV, slack) };
  if (patchesWithoutArea.size > 0) borrowNormals(mesh);
  return mesh;
}

/** Normals take fourth powers of lengths, so a surface of an extreme size is meshed at another. A power of two is exact. */
function meshResized(surface: Patches, us: ArrayLike<number>, vs: ArrayLike<number>, factor: number): Mesh {
  const coefficients = surface.coefficients.map((x, at) => (surface.rational && at % 4 === 3 ? x : x * factor));
  const mesh = meshAt({ ...surface, coefficients }, us, vs);
  return { ...mesh, positions: mesh.positions.map((x) => x / factor) };
}

/** Gives a function that writes row j of the vertices, and returns those of the row that have no tangent plane. */
function latticeRows(
  surface: Patches,
  inU: readonly Place[],
  inV: readonly Place[],
  noise: number,
  { positions, normals }: Vertices,
): (j: number) => number[] {
  const lattice = new Lattice(surface, inU, inV, 1);
  const [S, Su, Sv] = lattice.partials;
  return (j) => {
    lattice.moveTo(j);
    positions.set(S, j * S.length);
    return writeNormals(Su, Sv, noise, normals, j * S.length);
  };
}

/** Moves a vertex exactly onto another, if they are one point. */
function snap(positions: Float64Array, vertex: number, onto: number, slack: number): void {
  for (let c = 0; c < 3; c++) if (Math.abs(positions[3 * vertex + c] - positions[3 * onto + c]) > slack) return;
  for (let c = 0; c < 3; c++) positions[3 * vertex + c] = positions[3 * onto + c];
}

/** The lines that repeat an earlier one, each with that one: the second of a pair, and the end of a closed direction. */
function twinsOf({ breaks, closed }: Direction, parameters: ArrayLike<number>): [line: number, twin: number][] {
  const twins: [number, number][] = [];
  const last = parameters.length - 1;
  for (let i = 1; i <= last; i++) if (parameters[i] === parameters[i - 1]) twins.push([i, i - 1]);
  if (closed && parameters[0] <= breaks[0] && parameters[last] >= breaks[breaks.length - 1]) twins.push([last, 0]);
  return twins;
}

/** A vertex on a patch with no area has no normal. It takes that of a triangle that it is part of, or else points up. */
function borrowNormals({ positions, normals, indices }: Mesh): void {
  const lacksNormal = (vertex: number): boolean =>
    normals[3 * vertex] === 0 && normals[3 * vertex + 1] === 0 && normals[3 * vertex + 2] === 0;
  indices.forEach((vertex, at) => {
    if (!lacksNormal(vertex)) return;
    const area = areaVector(positions, indices.subarray(at - (at % 3)));
    for (let c = 0; c < 3; c++) normals[3 * vertex + c] = area[c] / Math.hypot(...area);
  });
  for (let vertex = 0; vertex < normals.length / 3; vertex++) if (lacksNormal(vertex)) normals[3 * vertex + 2] = 1;
}
