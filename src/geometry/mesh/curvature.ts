import type { Patches } from "../patches.ts";
import type { Place } from "../spans.ts";
import { Lattice, placesOf, slackOf } from "./lattice.ts";
import { checkMeshSize } from "./mesh.ts";
import { noiseOf, writeNormals } from "./normals.ts";

/** One number for each vertex, with u running fastest. */
export interface Curvatures {
  readonly gaussian: Float64Array;
  /** Positive where the surface bends toward its normal. */
  readonly mean: Float64Array;
}

/** How far into its patch a vertex with no tangent plane is moved, as a share of the patch's side. */
const NUDGE = 1 / 128;

/**
 * The curvatures at the vertices of `meshAt`, from exact second derivatives. Where Sᵤ × Sᵥ vanishes, as at a pole, they
 * need not have a limit: such a vertex gets the values just inside its patch, or zero if the patch has no area.
 */
export function curvaturesAt(surface: Patches, us: ArrayLike<number>, vs: ArrayLike<number>): Curvatures {
  checkMeshSize(us.length, vs.length);
  const [inU, inV] = [placesOf(surface.u, us), placesOf(surface.v, vs)];
  const noise = noiseOf(surface, slackOf(surface));
  const normals = new Float64Array(3 * us.length);
  const curvatures = {
    gaussian: new Float64Array(us.length * vs.length),
    mean: new Float64Array(us.length * vs.length),
  };

  /** Fills in those of the given vertices of row j that have a tangent plane, and returns the others. */
  const fill = (lattice: Lattice, j: number, vertices: readonly number[]): number[] => {
    lattice.moveTo(j);
    const [, Su, Sv] = lattice.partials;
    const singular = new Set(writeNormals(Su, Sv, noise, normals, 0));
    const regular = singular.size > 0 ? vertices.filter((i) => !singular.has(i)) : vertices;
    writeCurvatures(lattice, normals, regular, curvatures, j * us.length);
    return [...singular];
  };

  const exact = new Lattice(surface, inU, inV, 2);
  const wholeRow = inU.map((_, i) => i);
  let nudged: Lattice | undefined;
  for (let j = 0; j < vs.length; j++) {
    const singular = fill(exact, j, wholeRow);
    if (singular.length === 0) continue;
    nudged ??= new Lattice(surface, inU.map(inward), inV.map(inward), 2);
    fill(nudged, j, singular);
  }
  return curvatures;
}

function inward({ span, s }: Place): Place {
  return { span, s: s < 0.5 ? s + NUDGE : s - NUDGE };
}

/** From the first fundamental form E, F, G and the second, L, M, N. */
function writeCurvatures(
  { partials }: Lattice,
  normals: Float64Array,
  vertices: readonly number[],
  { gaussian, mean }: Curvatures,
  offset: number,
): void {
  const [, Su, Sv, Suu, Suv, Svv] = partials;
  for (const i of vertices) {
    const E = dot(Su, Su, 3 * i);
    const F = dot(Su, Sv, 3 * i);
    const G = dot(Sv, Sv, 3 * i);
    const L = dot(Suu, normals, 3 * i);
    const M = dot(Suv, normals, 3 * i);
    const N = dot(Svv, normals, 3 * i);
    // EG − F² is |Sᵤ × Sᵥ|², and taken that way it cannot cancel to zero.
    const determinant = volume(Su, Sv, normals, 3 * i) ** 2;
    gaussian[offset + i] = (L * N - M * M) / determinant;
    mean[offset + i] = (E * N - 2 * F * M + G * L) / (2 * determinant);
  }
}

function dot(a: Float64Array, b: Float64Array, at: number): number {
  return a[at] * b[at] + a[at + 1] * b[at + 1] + a[at + 2] * b[at + 2];
}

/** (a × b)·c. */
function volume(a: Float64Array, b: Float64Array, c: Float64Array, at: number): number {
  return (
    (a[at + 1] * b[at + 2] - a[at + 2] * b[at + 1]) * c[at] +
    (a[at + 2] * b[at] - a[at] * b[at + 2]) * c[at + 1] +
    (a[at] * b[at + 1] - a[at + 1] * b[at]) * c[at + 2]
  );
}
