import { BandedSystem } from "./banded.ts";
import { allocate } from "./limits.ts";

/** Equations before·xᵢ₋₁ + own·xᵢ + after·xᵢ₊₁ = right, one for each unknown, which are given in order. */
export interface Tridiagonal {
  addRow(before: number, own: number, after: number, right: Float64Array): void;
  /** The unknowns, one after another. This uses the system up. */
  solve(): Float64Array;
}

/** `width` is the numbers in one unknown. If `cyclic`, the first and the last are neighbours. */
export function tridiagonal(size: number, width: number, cyclic: boolean): Tridiagonal {
  if (!cyclic) return new Chain(size, width);
  const system = new BandedSystem({ size, reach: 1, cyclic, width });
  let row = 0;
  return {
    addRow(before, own, after, right) {
      system.add(row, row - 1, before);
      system.add(row, row, own);
      system.add(row, row + 1, after);
      for (let c = 0; c < width; c++) system.setRight(row, c, right[c]);
      row++;
    },
    solve: () => system.solve(),
  };
}

/**
 * Thomas's algorithm. Each row is reduced to xᵢ + upperᵢ·xᵢ₊₁ = reducedᵢ as it comes, so no matrix is stored.
 * It exchanges no rows: a cubic spline's pivots stay positive under every end condition.
 */
class Chain implements Tridiagonal {
  private readonly upper: Float64Array;
  private readonly reduced: Float64Array;
  private row = 0;

  constructor(size: number, width: number) {
    this.upper = allocate(size, "The system of equations");
    this.reduced = allocate(size * width, "The system of equations");
  }

  addRow(before: number, own: number, after: number, right: Float64Array): void {
    const { upper, reduced } = this;
    const row = this.row++;
    const width = right.length;
    const pivot = row === 0 ? own : own - before * upper[row - 1];
    upper[row] = after / pivot;
    for (let c = 0, at = row * width; c < width; c++, at++) {
      reduced[at] = (row === 0 ? right[c] : right[c] - before * reduced[at - width]) / pivot;
    }
  }

  solve(): Float64Array {
    const { upper, reduced } = this;
    const width = reduced.length / upper.length;
    for (let row = upper.length - 2; row >= 0; row--) {
      for (let at = row * width; at < (row + 1) * width; at++) reduced[at] -= upper[row] * reduced[at + width];
    }
    return reduced;
  }
}
