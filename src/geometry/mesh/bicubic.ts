import { lengthOf, type Patches } from "../patches.ts";
import type { Place } from "../spans.ts";
import { writeNormal } from "./normals.ts";
import type { Vertices } from "./triangles.ts";

export function isBicubic({ u, v, dimension, rational }: Patches): boolean {
  return u.degree === 3 && v.degree === 3 && dimension === 3 && !rational;
}

/**
 * `latticeRows`, written out for the commonest surface. A patch's curve along the row stays
 * in locals, and the derivatives never reach memory, which makes it much the faster.
 */
export function bicubicRows(
  surface: Patches,
  inU: readonly Place[],
  inV: readonly Place[],
  noise: number,
  { positions, normals }: Vertices,
): (j: number) => number[] {
  const places = Float64Array.from(inU, ({ s }) => s);
  const firsts = [...inU.keys()].filter((i) => inU[i].span !== inU[i - 1]?.span);
  const stride = 3 * lengthOf(surface.u);
  const curves = new Float64Array(24);
  return (j) => {
    const { span, s } = inV[j];
    const offset = 3 * j * inU.length;
    const singular: number[] = [];
    for (let n = 0; n < firsts.length; n++) {
      const from = firsts[n];
      const to = n + 1 < firsts.length ? firsts[n + 1] : places.length;
      reduceInV(surface.coefficients, 4 * span * stride + 12 * inU[from].span, stride, s, curves);
      writeRun(curves, places, from, to, noise, positions, normals, offset, singular);
    }
    return singular;
  };
}

// Both use de Casteljau's last step, which joins two parabolas. Their difference is a third of the derivative.

/** The four points of a patch's curve in u at one v, and then those of Sᵥ. */
function reduceInV(patch: Float64Array, start: number, stride: number, s: number, curves: Float64Array): void {
  const r = 1 - s;
  for (let to = 0, at = start; to < 12; to++, at++) {
    const second = patch[at + stride];
    const third = patch[at + 2 * stride];
    const left = r * r * patch[at] + 2 * r * s * second + s * s * third;
    const right = r * r * second + 2 * r * s * third + s * s * patch[at + 3 * stride];
    curves[to] = r * left + s * right;
    curves[12 + to] = 3 * (right - left);
  }
}

/** The vertices of a row that lie on one patch. */
function writeRun(
  curves: Float64Array,
  places: Float64Array,
  from: number,
  to: number,
  noise: number,
  positions: Float64Array,
  normals: Float64Array,
  offset: number,
  singular: number[],
): void {
  const { 0: x0, 1: y0, 2: z0, 3: x1, 4: y1, 5: z1, 6: x2, 7: y2, 8: z2, 9: x3, 10: y3, 11: z3 } = curves;
  const { 12: a0, 13: b0, 14: c0, 15: a1, 16: b1, 17: c1, 18: a2, 19: b2, 20: c2, 21: a3, 22: b3, 23: c3 } = curves;
  for (let i = from, at = offset + 3 * from; i < to; i++, at += 3) {
    const s = places[i];
    const r = 1 - s;
    const w0 = r * r;
    const w1 = 2 * r * s;
    const w2 = s * s;
    const leftX = w0 * x0 + w1 * x1 + w2 * x2;
    const leftY = w0 * y0 + w1 * y1 + w2 * y2;
    const leftZ = w0 * z0 + w1 * z1 + w2 * z2;
    const rightX = w0 * x1 + w1 * x2 + w2 * x3;
    const rightY = w0 * y1 + w1 * y2 + w2 * y3;
    const rightZ = w0 * z1 + w1 * z2 + w2 * z3;
    positions[at] = r * leftX + s * rightX;
    positions[at + 1] = r * leftY + s * rightY;
    positions[at + 2] = r * leftZ + s * rightZ;

    const ux = 3 * (rightX - leftX);
    const uy = 3 * (rightY - leftY);
    const uz = 3 * (rightZ - leftZ);
    const vx = w0 * r * a0 + 3 * w0 * s * a1 + 3 * w2 * r * a2 + w2 * s * a3;
    const vy = w0 * r * b0 + 3 * w0 * s * b1 + 3 * w2 * r * b2 + w2 * s * b3;
    const vz = w0 * r * c0 + 3 * w0 * s * c1 + 3 * w2 * r * c2 + w2 * s * c3;
    if (!writeNormal(ux, uy, uz, vx, vy, vz, noise, normals, at)) singular.push(i);
  }
}
