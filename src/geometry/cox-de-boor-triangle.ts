import { checkParameter } from "./arguments.ts";
import { type Basis, lowestNumberOf } from "./basis.ts";
import { locate } from "./spans.ts";

/** The B-splines of one order that are live at some t. */
export interface TriangleRow {
  readonly order: number;
  /** The number j of the first; the others follow it. Numbers are those of the basis, and are not wrapped. */
  readonly first: number;
  readonly values: readonly number[];
}

/** Nⱼ,ᵣ(t) for the orders r = 1…k, as the recurrence is worked by hand. A basis that is not of B-splines has none. */
export function coxDeBoorTriangle(basis: Basis, t: number): TriangleRow[] | undefined {
  const { vector, breaks, width: k } = basis;
  if (!vector) return undefined;
  checkParameter("t", t);
  const { span, s } = locate(breaks, basis.closed, t);
  const lowest = lowestNumberOf(basis);
  /** ωⱼ,ᵣ = (t − uⱼ)/(uⱼ₊ᵣ − uⱼ). */
  const rise = (j: number, r: number): number =>
    (breaks[span] - vector[j - lowest] + s * (breaks[span + 1] - breaks[span])) /
    (vector[j - lowest + r] - vector[j - lowest]);

  const rows: TriangleRow[] = [{ order: 1, first: basis.first[span] + k - 1, values: [1] }];
  for (let r = 1; r < k; r++) {
    const { first, values } = rows[r - 1];
    const next = new Array<number>(r + 1).fill(0);
    values.forEach((value, i) => {
      next[i] += (1 - rise(first + i, r)) * value;
      next[i + 1] += rise(first + i, r) * value;
    });
    rows.push({ order: r + 1, first: first - 1, values: next });
  }
  return rows;
}
