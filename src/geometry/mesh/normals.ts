import { binomials } from "../bernstein.ts";
import { type Direction, type Patches, partialsAt } from "../patches.ts";
import type { Place } from "../spans.ts";

/**
 * Writes Sᵤ × Sᵥ at length 1 to `normals[at]`. Returns false and writes nothing where the product is no larger than
 * the noise in the derivatives could make it. They come as plain numbers, so that a caller need not store them.
 */
export function writeNormal(
  ux: number,
  uy: number,
  uz: number,
  vx: number,
  vy: number,
  vz: number,
  noise: number,
  normals: Float64Array,
  at: number,
): boolean {
  const x = uy * vz - uz * vy;
  const y = uz * vx - ux * vz;
  const z = ux * vy - uy * vx;
  const squared = x * x + y * y + z * z;
  const floor = noise * noise * (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz);
  if (!(squared > floor && squared < Infinity)) return false;
  const inverse = 1 / Math.sqrt(squared);
  normals[at] = x * inverse;
  normals[at + 1] = y * inverse;
  normals[at + 2] = z * inverse;
  return true;
}

/** Writes the normals of a row of vertices, from `normals[offset]` on. Returns the vertices that it left out. */
export function writeNormals(
  Su: Float64Array,
  Sv: Float64Array,
  noise: number,
  normals: Float64Array,
  offset: number,
): number[] {
  const singular: number[] = [];
  for (let at = 0; at < Su.length; at += 3) {
    if (!writeNormal(Su[at], Su[at + 1], Su[at + 2], Sv[at], Sv[at + 1], Sv[at + 2], noise, normals, offset + at))
      singular.push(at / 3);
  }
  return singular;
}

/** How far off a first derivative by a patch's own parameter can be, if each coefficient is off by the slack. */
export function noiseOf({ u, v }: Patches, slack: number): number {
  return 2 * Math.max(u.degree, v.degree) * slack;
}

export type Vector = readonly [x: number, y: number, z: number];

export function cross(a: ArrayLike<number>, b: ArrayLike<number>): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Beyond this order a term is lost in rounding anyway. */
const HIGHEST_ORDER = 24;

/**
 * The limit of the normal at a place where Sᵤ × Sᵥ vanishes, coming from inside the patch along its diagonal. On that
 * ray Sᵤ = Σ Aₖ·εᵏ and Sᵥ = Σ Bₖ·εᵏ, so the limit points along the first Σᵢ Aᵢ × Bₖ₋ᵢ that is not zero.
 * A patch with no area has none.
 */
export function limitNormal(patches: Patches, inU: Place, inV: Place, slack: number): Vector | undefined {
  const { u, v } = patches;
  const partials = partialsAt(patches, inU, inV);
  const inward = ({ breaks }: Direction, { span, s }: Place): number =>
    (s < 0.5 ? 1 : -1) * (breaks[span + 1] - breaks[span]);
  const [a, b] = [inward(u, inU), inward(v, inV)];

  /** Aₖ or Bₖ times k!, by the patch's own parameters; zero if it is within its error. */
  const term = (k: number, du: number, dv: number): { vector: number[]; length: number; error: number } => {
    const vector = [0, 0, 0];
    let error = 0;
    for (let i = 0; i <= k; i++) {
      const factor = binomials(k)[i] * a ** i * b ** (k - i) * Math.abs(a ** du * b ** dv);
      const partial = partials(i + du, k - i + dv);
      for (let c = 0; c < 3; c++) vector[c] += factor * partial[c];
      error += binomials(k)[i] * growth(u.degree, i + du) * growth(v.degree, k - i + dv) * slack;
    }
    const length = Math.hypot(...vector);
    return length > error ? { vector, length, error } : { vector: [0, 0, 0], length: 0, error: 0 };
  };

  const [A, B] = [[term(0, 1, 0)], [term(0, 0, 1)]];
  for (let k = 0; k <= Math.min(2 * (u.degree + v.degree), HIGHEST_ORDER); k++) {
    A[k] ??= term(k, 1, 0);
    B[k] ??= term(k, 0, 1);
    const sum = [0, 0, 0];
    let error = 0;
    for (let i = 0; i <= k; i++) {
      const product = cross(A[i].vector, B[k - i].vector);
      for (let c = 0; c < 3; c++) sum[c] += binomials(k)[i] * product[c];
      error += binomials(k)[i] * (A[i].error * B[k - i].length + A[i].length * B[k - i].error);
    }
    const length = Math.hypot(...sum);
    if (length > error && length < Infinity) return [sum[0] / length, sum[1] / length, sum[2] / length];
  }
  return undefined;
}

/** How much a derivative can magnify an error in the coefficients: 2ʳ·n!/(n − r)!, and more for a quotient's higher ones. */
function growth(degree: number, order: number): number {
  let factor = 1;
  for (let r = 0; r < order; r++) factor *= 2 * Math.max(degree - r, 1);
  return factor;
}
