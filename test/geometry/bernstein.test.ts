import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addProduct,
  binomials,
  multiplyByLine,
  reduceAt,
  restrict,
  stepPolynomial,
} from "../../src/geometry/bernstein.ts";
import { expectClose, range } from "../support/measure.ts";
import { bezierAt, scaled } from "../support/textbook.ts";

const real = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 100);
const unit = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
const polygon = (width) => fc.array(fc.tuple(...Array(width).fill(real)), { minLength: 1, maxLength: 9 });
const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 60 });
const packed = (list) => Float64Array.from(list.flat());

function valueAt(polynomial, width, s, order = 0) {
  const scratch = polynomial.slice();
  reduceAt(scratch, polynomial.length / width - 1, width, s, order);
  return scratch.subarray(0, width);
}

test("binomials are Pascal's rows", () => {
  expect([...binomials(5)]).toEqual([1, 5, 10, 10, 5, 1]);
  expect(binomials(50)[25]).toBe(126410606437752);
});

test("de Casteljau's algorithm gives the Bernstein sum, and the end coefficients exactly", () => {
  holds(polygon(2), unit, (list, s) => {
    expectClose(valueAt(packed(list), 2, s), bezierAt(list, s));
    expectClose([valueAt(packed(list), 2, 0), valueAt(packed(list), 2, 1)], [list[0], list.at(-1)], 0);
  });
});

test("the derivatives of s³ are 3s², 6s, 6 and 0", () => {
  const derivatives = [1, 2, 3, 4].map((order) => valueAt(Float64Array.of(0, 0, 0, 1), 1, 0.4, order));
  expectClose(derivatives, [0.48, 2.4, 6, 0]);
});

test("a product has the product of the values", () => {
  holds(polygon(1), polygon(2), unit, (scalar, vector, s) => {
    const product = new Float64Array((scalar.length + vector.length - 1) * 2);
    addProduct(product, 0, packed(scalar), packed(vector), 2);
    expectClose(valueAt(product, 2, s), scaled(bezierAt(vector, s), bezierAt(scalar, s)[0]));
  });
});

test("a product with a line is made in place", () => {
  holds(polygon(2), real, real, unit, (list, start, end, s) => {
    const polynomial = packed([...list, [99, 99]]);
    multiplyByLine(polynomial, list.length - 1, 2, start, end);
    expectClose(valueAt(polynomial, 2, s), scaled(bezierAt(list, s), start + s * (end - start)));
  });
});

test("a restricted polynomial runs through the same values", () => {
  holds(polygon(2), unit, unit, unit, (list, a, b, s) => {
    const [from, to] = [Math.min(a, b), Math.max(a, b)];
    const part = packed(list);
    restrict(part, 2, from, to);
    expectClose(valueAt(part, 2, s), bezierAt(list, from + s * (to - from)));
  });
});

test.each([0, 1, 2, 5])("the step w%d rises from 0 to 1 with exactly that many derivatives zero at its ends", (k) => {
  for (const s of [0, 1]) {
    const derivatives = range(k + 2).map((order) => valueAt(stepPolynomial(k), 1, s, order)[0]);
    expectClose(derivatives.slice(0, -1), [s, ...Array(k).fill(0)], 0);
    expect(Math.abs(derivatives.at(-1))).toBeGreaterThanOrEqual(1);
  }
});
