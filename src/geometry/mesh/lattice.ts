import { reduceAt } from "../bernstein.ts";
import { InputError, shown } from "../errors.ts";
import { allocate } from "../limits.ts";
import { type Direction, lengthOf, type Patches, widthOf } from "../patches.ts";
import { boxOf, equalitySlack } from "../points.ts";
import { locate, type Place } from "../spans.ts";

/** Where rising parameters lie. Of a break that is listed twice, the first belongs to the span on its left. */
export function placesOf({ breaks }: Direction, parameters: ArrayLike<number>): Place[] {
  return Array.from(parameters, (t, i) => {
    if (!Number.isFinite(t) || t < parameters[i - 1]) {
      throw new InputError(`A mesh's parameters must be finite and in rising order, and number ${i} is ${shown(t)}.`);
    }
    const { span, s } = locate(breaks, false, t);
    return s === 0 && span > 0 && parameters[i + 1] === t ? { span: span - 1, s: 1 } : { span, s };
  });
}

/** How far apart two of a surface's points may lie and still be one. Its coefficients come out of some arithmetic. */
export function slackOf(patches: Patches): number {
  const box = boxOf(patches.coefficients, widthOf(patches));
  const largestWeight = patches.rational ? box.max[patches.dimension] : 1;
  const inSpace = (corner: number[]): number[] => corner.slice(0, patches.dimension).map((x) => x / largestWeight);
  return 8 * Math.max(...equalitySlack({ min: inSpace(box.min), max: inSpace(box.max) }));
}

/** For each place, the derivatives of the given order of the degree + 1 Bernstein polynomials there. */
function weightsAt(places: readonly Place[], degree: number, order: number): Float64Array {
  const size = degree + 1;
  const weights = allocate(places.length * size, "The mesh");
  const identity = new Float64Array(size * size);
  places.forEach(({ s }, i) => {
    identity.fill(0);
    for (let j = 0; j < size; j++) identity[j * size + j] = 1;
    reduceAt(identity, degree, size, s, order);
    for (let j = 0; j < size; j++) weights[i * size + j] = identity[j];
  });
  return weights;
}

/** The orders by u and by v of S, Sᵤ, Sᵥ, Sᵤᵤ, Sᵤᵥ and Sᵥᵥ. */
// biome-ignore format: one line for one list
const ORDERS = [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]];

/**
 * A surface in 3D where lines in u cross lines in v, a row at a time. A row first reduces the surface to a curve in u,
 * so that a vertex costs no more than a point of a curve. Derivatives are by each patch's own two parameters, in
 * [0, 1]: normals and curvatures come out the same, and the size of the knots stays out of every threshold.
 */
export class Lattice {
  /** S, Sᵤ, Sᵥ, and with order 2 also Sᵤᵤ, Sᵤᵥ, Sᵥᵥ: for each, the [x, y, z] of every vertex in the current row. */
  readonly partials: readonly Float64Array[];
  private readonly patches: Patches;
  private readonly inV: readonly Place[];
  /** By the order of the derivative. */
  private readonly weightsU: readonly Float64Array[];
  private readonly weightsV: readonly Float64Array[];
  /** The row's curve in u and its derivatives by v. Only the spans that hold a vertex are filled in. */
  private readonly curves: readonly Float64Array[];
  /** For each vertex, where its span starts in such a curve; and those starts, once each. */
  private readonly starts: Int32Array;
  private readonly usedStarts: Int32Array;
  /** Of a rational surface, the partials of w. */
  private readonly denominators: readonly Float64Array[];

  constructor(patches: Patches, inU: readonly Place[], inV: readonly Place[], order: 1 | 2) {
    const { u, v, dimension, rational } = patches;
    if (dimension !== 3) throw new InputError(`A mesh needs a surface in 3D, and this one is in ${dimension}D.`);
    const orders = [0, 1, 2].slice(0, order + 1);
    this.patches = patches;
    this.inV = inV;
    this.weightsU = orders.map((r) => weightsAt(inU, u.degree, r));
    this.weightsV = orders.map((r) => weightsAt(inV, v.degree, r));
    this.curves = orders.map(() => new Float64Array(lengthOf(u) * widthOf(patches)));
    this.starts = Int32Array.from(inU, ({ span }) => span * (u.degree + 1) * widthOf(patches));
    this.usedStarts = Int32Array.from(new Set(this.starts));
    this.partials = ORDERS.slice(0, 3 * order).map(() => new Float64Array(3 * inU.length));
    this.denominators = rational ? this.partials.map(() => new Float64Array(inU.length)) : [];
  }

  /** Fills `partials` with row j. */
  moveTo(j: number): void {
    for (const [dv, curve] of this.curves.entries()) this.reduceInV(j, this.weightsV[dv], curve);
    const [S, Su, Sv, Suu, Suv, Svv] = this.partials;
    this.evaluateInU(0, 0, S, Su, Sv);
    if (Suu) {
      this.evaluateInU(1, 0, Su, Suu, Suv);
      this.evaluateInU(0, 1, Sv, Suv, Svv);
    }
    if (!this.patches.rational) return;
    for (const [n, w] of this.denominators.entries()) {
      const [du, dv] = ORDERS[n];
      this.evaluateDenominator(this.curves[dv], this.weightsU[du], w);
    }
    this.divide();
  }

  private reduceInV(row: number, weights: Float64Array, curve: Float64Array): void {
    const { u, v, coefficients } = this.patches;
    const { usedStarts } = this;
    const size = v.degree + 1;
    const spanLength = (u.degree + 1) * widthOf(this.patches);
    const stride = curve.length;
    const first = this.inV[row].span * size * stride;
    for (let n = 0; n < usedStarts.length; n++) {
      for (let at = usedStarts[n], end = at + spanLength; at < end; at++) {
        let sum = 0;
        for (let j = 0; j < size; j++) sum += weights[row * size + j] * coefficients[first + j * stride + at];
        curve[at] = sum;
      }
    }
  }

  /** One partial along the row, with its own derivatives by u and by v. The nine sums stay in locals, for speed. */
  private evaluateInU(du: number, dv: number, out: Float64Array, byU: Float64Array, byV: Float64Array): void {
    const { starts } = this;
    const [weights, slopes] = this.weightsU.slice(du);
    const [curve, across] = this.curves.slice(dv);
    const size = this.patches.u.degree + 1;
    const width = widthOf(this.patches);
    for (let i = 0, next = 0; i < starts.length; i++) {
      let x = 0;
      let y = 0;
      let z = 0;
      let xu = 0;
      let yu = 0;
      let zu = 0;
      let xv = 0;
      let yv = 0;
      let zv = 0;
      for (let at = starts[i], end = next + size; next < end; next++, at += width) {
        const weight = weights[next];
        const slope = slopes[next];
        x += weight * curve[at];
        y += weight * curve[at + 1];
        z += weight * curve[at + 2];
        xu += slope * curve[at];
        yu += slope * curve[at + 1];
        zu += slope * curve[at + 2];
        xv += weight * across[at];
        yv += weight * across[at + 1];
        zv += weight * across[at + 2];
      }
      out[3 * i] = x;
      out[3 * i + 1] = y;
      out[3 * i + 2] = z;
      byU[3 * i] = xu;
      byU[3 * i + 1] = yu;
      byU[3 * i + 2] = zu;
      byV[3 * i] = xv;
      byV[3 * i + 1] = yv;
      byV[3 * i + 2] = zv;
    }
  }

  private evaluateDenominator(curve: Float64Array, weights: Float64Array, out: Float64Array): void {
    const size = this.patches.u.degree + 1;
    for (let i = 0; i < out.length; i++) {
      let w = 0;
      for (let j = 0; j < size; j++) w += weights[i * size + j] * curve[this.starts[i] + 4 * j + 3];
      out[i] = w;
    }
  }

  /** From the partials of w·S to those of S, by Leibniz's rule. */
  private divide(): void {
    const [S, Su, Sv, Suu, Suv, Svv] = this.partials;
    const [w, wu, wv, wuu, wuv, wvv] = this.denominators;
    for (let i = 0; i < w.length; i++) {
      const inverse = 1 / w[i];
      for (let at = 3 * i; at < 3 * i + 3; at++) {
        S[at] *= inverse;
        Su[at] = (Su[at] - wu[i] * S[at]) * inverse;
        Sv[at] = (Sv[at] - wv[i] * S[at]) * inverse;
        if (!Suu) continue;
        Suu[at] = (Suu[at] - 2 * wu[i] * Su[at] - wuu[i] * S[at]) * inverse;
        Suv[at] = (Suv[at] - wu[i] * Sv[at] - wv[i] * Su[at] - wuv[i] * S[at]) * inverse;
        Svv[at] = (Svv[at] - 2 * wv[i] * Sv[at] - wvv[i] * S[at]) * inverse;
      }
    }
  }
}
