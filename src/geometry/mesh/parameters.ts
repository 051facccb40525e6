import { checkTolerance } from "../arguments.ts";
import { mix } from "../bernstein.ts";
import { evenIndices } from "../indices.ts";
import type { Direction, Patches } from "../patches.ts";
import type { Place } from "../spans.ts";
import { lengthOfVector } from "../vectors.ts";
import { Lattice, slackOf } from "./lattice.ts";
import { checkMeshSize } from "./mesh.ts";
import { noiseOf, writeNormals } from "./normals.ts";

/** `count` parameters at equal steps, from one end of the domain exactly to the other. */
export function evenParameters({ breaks }: Direction, count: number): Float64Array {
  return new Float64Array(count).map((_, i) => mix(breaks[0], breaks[breaks.length - 1], i / (count - 1)));
}

/**
 * Lists of u and of v whose mesh stays within a distance of the surface. Every break is among them, and one with a
 * crease is there twice. If that takes more than `maxVertices`, the lists are made coarser to fit.
 *
 * On a cell of sides h and k, flat triangles are off by at most (h²·|Sᵤᵤ| + 2hk·|Sᵤᵥ| + k²·|Sᵥᵥ|)/8, and 2hk ≤ h² + k²
 * splits that between the directions. The derivatives' maxima are sampled, so the bound is not strict.
 */
export function parametersWithin(
  surface: Patches,
  tolerance: number,
  maxVertices = Infinity,
): [us: Float64Array, vs: Float64Array] {
  checkTolerance(tolerance);
  const [u, v] = survey(surface);
  const count = (demand: Demand, within: number): number =>
    demand.bends.reduce((sum, bend) => sum + stepsFor(bend, within), 1 + demand.creases.size);
  const size = (within: number): number => count(u, within) * count(v, within);

  let within = tolerance;
  while (size(within) > Math.max(maxVertices, size(Infinity))) within *= 1.2;
  checkMeshSize(count(u, within), count(v, within));
  const [us, vs] = [subdivided(surface.u, u, within), subdivided(surface.v, v, within)];
  if (us.length * vs.length <= maxVertices) return [us, vs];

  // Even the breaks alone are too many.
  const share = Math.sqrt(maxVertices / (us.length * vs.length));
  const countU = Math.max(2, Math.floor(Math.min(us.length * share, maxVertices / 2)));
  return [thinned(us, countU), thinned(vs, Math.max(2, Math.floor(maxVertices / countU)))];
}

/** What one direction asks of a mesh. */
interface Demand {
  /** For each span, the largest |Sᵤᵤ| + |Sᵤᵥ| across the surface (or the same in v), by the patches' own parameters. */
  readonly bends: Float64Array;
  /** The spans that start at a crease. */
  readonly creases: Set<number>;
}

function stepsFor(bend: number, tolerance: number): number {
  return Math.max(1, Math.ceil(Math.sqrt(bend / (4 * tolerance))));
}

/** Normals that differ by more than this many radians across a break make it a crease. */
const CREASE = 1e-3;

function survey(surface: Patches): [Demand, Demand] {
  const [inU, inV] = [probesAlong(surface.u, surface.rational), probesAlong(surface.v, surface.rational)];
  const [u, v] = [surface.u, surface.v].map(
    ({ breaks }): Demand => ({ bends: new Float64Array(breaks.length - 1), creases: new Set() }),
  );
  const lattice = new Lattice(surface, inU, inV, 2);
  const [, Su, Sv, Suu, Suv, Svv] = lattice.partials;
  const noise = noiseOf(surface, slackOf(surface));
  const [normals, below] = [new Float64Array(Su.length), new Float64Array(Su.length)];
  inV.forEach((row, j) => {
    lattice.moveTo(j);
    below.set(normals);
    // A vertex with no normal keeps NaN, which makes no crease.
    writeNormals(Su, Sv, noise, normals.fill(Number.NaN), 0);
    for (let i = 0; i < inU.length; i++) {
      const { span, s } = inU[i];
      const twist = lengthAt(Suv, i);
      u.bends[span] = Math.max(u.bends[span], lengthAt(Suu, i) + twist);
      v.bends[row.span] = Math.max(v.bends[row.span], lengthAt(Svv, i) + twist);
      if (s === 0 && i > 0 && differ(normals, i, normals, i - 1)) u.creases.add(span);
      if (row.s === 0 && j > 0 && differ(normals, i, below, i)) v.creases.add(row.span);
    }
  });
  return [u, v];
}

/** Both ends of every span, and as many places between as its degree calls for. A quotient can turn more sharply. */
function probesAlong({ breaks, degree }: Direction, rational: boolean): Place[] {
  const steps = Math.max(1, degree) * (rational ? 4 : 1);
  return Array.from({ length: (breaks.length - 1) * (steps + 1) }, (_, at) => ({
    span: Math.floor(at / (steps + 1)),
    s: (at % (steps + 1)) / steps,
  }));
}

function lengthAt(vectors: Float64Array, i: number): number {
  const squared = vectors[3 * i] ** 2 + vectors[3 * i + 1] ** 2 + vectors[3 * i + 2] ** 2;
  return squared < Infinity ? Math.sqrt(squared) : lengthOfVector(vectors.subarray(3 * i, 3 * i + 3));
}

function differ(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
  return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2] < Math.cos(CREASE);
}

function subdivided({ breaks }: Direction, { bends, creases }: Demand, tolerance: number): Float64Array {
  const parameters = [breaks[0]];
  bends.forEach((bend, span) => {
    if (creases.has(span)) parameters.push(breaks[span]);
    const steps = stepsFor(bend, tolerance);
    for (let i = 1; i <= steps; i++) parameters.push(mix(breaks[span], breaks[span + 1], i / steps));
  });
  return Float64Array.from(parameters);
}

/** At most `count` of the parameters, both ends among them. */
function thinned(parameters: Float64Array, count: number): Float64Array {
  return Float64Array.from(evenIndices(parameters.length, count), (i) => parameters[i]);
}
