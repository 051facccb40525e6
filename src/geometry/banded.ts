import { InputError } from "./errors.ts";
import { wrap } from "./indices.ts";
import { allocate } from "./limits.ts";

export interface BandedShape {
  /** The number of equations, and of unknowns. */
  readonly size: number;
  /** How far from the diagonal an entry may lie. */
  readonly reach: number;
  /** Whether the band wraps around the corners. Rows and columns then count modulo the size. */
  readonly cyclic: boolean;
  /** The numbers in one unknown, and in one right-hand side. */
  readonly width: number;
}

/**
 * A·x = b, solved in linear time by Gaussian elimination with row exchanges.
 *
 * A cyclic system is folded in half: in the order 0, n − 1, 1, n − 2, … neighbours on the ring stay close, so it is a
 * plain band of twice the reach, and needs no method of its own.
 */
export class BandedSystem {
  private readonly size: number;
  private readonly reach: number;
  private readonly cyclic: boolean;
  private readonly width: number;
  /** Row r holds the columns r − reach … r + 2·reach, since exchanges widen the band above the diagonal. */
  private readonly entries: Float64Array;
  private readonly right: Float64Array;

  constructor({ size, reach, cyclic, width }: BandedShape) {
    this.size = size;
    this.reach = Math.min(cyclic ? 2 * reach : reach, size - 1);
    this.cyclic = cyclic;
    this.width = width;
    this.entries = allocate(size * (3 * this.reach + 1), "The system of equations");
    this.right = allocate(size * width, "The system of equations");
  }

  /** Adds to an entry of A. On a small ring, several columns are the same one. */
  add(row: number, column: number, value: number): void {
    this.entries[(3 * this.folded(row) + 1) * this.reach + this.folded(column)] += value;
  }

  /** Sets coordinate c of a row of b. */
  setRight(row: number, c: number, value: number): void {
    this.right[this.folded(row) * this.width + c] = value;
  }

  /** The unknowns, one after another. This uses the system up. */
  solve(): Float64Array {
    const { size, width, right } = this;
    this.eliminate();
    this.substitute();
    if (!this.cyclic) return right;
    const unfolded = new Float64Array(right.length);
    for (let i = 0; i < size; i++) {
      for (let c = 0; c < width; c++) unfolded[i * width + c] = right[this.folded(i) * width + c];
    }
    return unfolded;
  }

  private folded(index: number): number {
    if (!this.cyclic) return index;
    const i = wrap(index, this.size);
    return 2 * i < this.size ? 2 * i : 2 * (this.size - i) - 1;
  }

  private eliminate(): void {
    const { size, reach, width, entries, right } = this;
    const down = 3 * reach;
    for (let k = 0, diagonal = reach; k < size; k++, diagonal += down + 1) {
      const below = Math.min(reach, size - 1 - k);
      let best = 0;
      for (let i = 1; i <= below; i++) {
        if (Math.abs(entries[diagonal + i * down]) > Math.abs(entries[diagonal + best * down])) best = i;
      }
      if (best > 0) {
        swap(entries, diagonal, diagonal + best * down, 2 * reach + 1);
        swap(right, k * width, (k + best) * width, width);
      }
      if (entries[diagonal] === 0) {
        throw new InputError(
          "The equations have no single solution. Space the knots more evenly, or lower the degree.",
        );
      }
      for (let i = 1; i <= below; i++) {
        const start = diagonal + i * down;
        const factor = entries[start] / entries[diagonal];
        if (factor === 0) continue;
        for (let j = 1; j <= 2 * reach; j++) entries[start + j] -= factor * entries[diagonal + j];
        for (let c = 0; c < width; c++) right[(k + i) * width + c] -= factor * right[k * width + c];
      }
    }
  }

  private substitute(): void {
    const { size, reach, width, entries, right } = this;
    for (let k = size - 1; k >= 0; k--) {
      const diagonal = k * (3 * reach + 1) + reach;
      const after = Math.min(2 * reach, size - 1 - k);
      for (let at = k * width; at < (k + 1) * width; at++) {
        let sum = right[at];
        for (let j = 1; j <= after; j++) sum -= entries[diagonal + j] * right[at + j * width];
        right[at] = sum / entries[diagonal];
      }
    }
  }
}

function swap(values: Float64Array, a: number, b: number, length: number): void {
  for (let i = 0; i < length; i++) {
    const held = values[a + i];
    values[a + i] = values[b + i];
    values[b + i] = held;
  }
}
