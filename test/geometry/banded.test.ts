import { expect, test } from "vitest";
import { BandedSystem } from "../../src/geometry/banded.ts";
import { wrap } from "../../src/geometry/indices.ts";
import { expectClose, range } from "../support/measure.ts";
import { scattered } from "../support/run.ts";
import { combination } from "../support/textbook.ts";

/** Multiplies known unknowns by the band whose entries `entry` gives, and solves for them again. */
function expectSolved(size, reach, cyclic, entry) {
  const unknowns = scattered(size, 2, 3);
  const system = new BandedSystem({ size, reach, cyclic, width: 2 });
  for (const row of range(size)) {
    const columns = range(2 * reach + 1, row - reach).filter((column) => cyclic || (column >= 0 && column < size));
    for (const column of columns) system.add(row, column, entry(row, column - row));
    const terms = columns.map((column) => unknowns[wrap(column, size)]);
    const right = combination(terms, (j) => entry(row, columns[j] - row));
    for (const c of [0, 1]) system.setRight(row, c, right[c]);
  }
  expectClose(system.solve(), unknowns, 1e-9);
}

test.each([false, true])("bands of any size and reach are solved, with no strong diagonal (cyclic: %s)", (cyclic) => {
  for (const size of [1, 2, 3, 4, 5, 8, 13]) {
    for (const reach of [0, 1, 2, 4]) {
      const entries = scattered(size, 2 * reach + 2, size + reach);
      expectSolved(size, reach, cyclic, (row, offset) => entries[row][offset + reach + 1] - 1.5);
    }
  }
});

test("zeros on the whole diagonal are no obstacle", () => {
  expectSolved(6, 1, false, (_, offset) => offset);
  expectSolved(7, 1, true, (_, offset) => Math.abs(offset));
});

test("a singular system is refused", () => {
  expect(() => expectSolved(4, 1, true, (_, offset) => Math.abs(offset))).toThrow(/no single solution/);
  expect(() => expectSolved(5, 1, false, (_, offset) => offset)).toThrow(/no single solution/);
  expect(() => expectSolved(3, 1, false, (row, offset) => (row + offset === 0 ? 0 : 1))).toThrow(/no single solution/);
});
