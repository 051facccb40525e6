/** The inner loops of a lattice, written out for cubics. With their four terms in locals, they are three times as fast. */

/** out = Σⱼ weights[first + j]·(row j of the table), for the rows of `out.length` numbers from `table[start]` on. */
export function mixFourRows(
  table: Float64Array,
  start: number,
  weights: Float64Array,
  first: number,
  out: Float64Array,
): void {
  const stride = out.length;
  const [w0, w1, w2, w3] = [weights[first], weights[first + 1], weights[first + 2], weights[first + 3]];
  for (let to = 0, at = start; to < stride; to++, at++) {
    out[to] = w0 * table[at] + w1 * table[at + stride] + w2 * table[at + 2 * stride] + w3 * table[at + 3 * stride];
  }
}

/** The vertices `from` to `to` of a row, which all lie on the span whose coefficients start at `start`. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly start: number;
}

/** Along a run: coordinate c of a cubic, of its derivative, and of a second cubic `across`, at each vertex's own s. */
export function cubicsAlong(
  { from, to, start }: Run,
  c: number,
  width: number,
  places: Float64Array,
  curve: Float64Array,
  across: Float64Array,
  out: Float64Array,
  byU: Float64Array,
  byV: Float64Array,
): void {
  const at = start + c;
  const [a0, a1, a2, a3] = [curve[at], curve[at + width], curve[at + 2 * width], curve[at + 3 * width]];
  const [b0, b1, b2, b3] = [across[at], across[at + width], across[at + 2 * width], across[at + 3 * width]];
  for (let i = from; i < to; i++) {
    const s = places[i];
    const r = 1 - s;
    // De Casteljau's last step joins two parabolas, and their difference is a third of the derivative.
    const w0 = r * r;
    const w1 = 2 * r * s;
    const w2 = s * s;
    const left = w0 * a0 + w1 * a1 + w2 * a2;
    const right = w0 * a1 + w1 * a2 + w2 * a3;
    out[3 * i + c] = r * left + s * right;
    byU[3 * i + c] = 3 * (right - left);
    byV[3 * i + c] = w0 * (r * b0 + 3 * s * b1) + w2 * (3 * r * b2 + s * b3);
  }
}
