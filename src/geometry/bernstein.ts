/**
 * The algebra of one polynomial on s ∈ [0, 1] in Bernstein form. A polynomial with vector values is stored coefficient
 * by coefficient, `width` numbers each, so its degree is length / width − 1.
 */

const pascal: Float64Array[] = [Float64Array.of(1)];

/** C(n, 0) … C(n, n). */
export function binomials(n: number): Float64Array {
  while (pascal.length <= n) {
    const above = pascal[pascal.length - 1];
    pascal.push(Float64Array.from({ length: above.length + 1 }, (_, i) => (above[i - 1] ?? 0) + (above[i] ?? 0)));
  }
  return pascal[n];
}

const productTables: Float64Array[][] = [];

/** Bᵢᵐ·Bⱼⁿ = C(m, i)·C(n, j)/C(m + n, i + j) · Bᵢ₊ⱼᵐ⁺ⁿ. These are the factors, row by row in i. */
export function productFactors(m: number, n: number): Float64Array {
  productTables[m] ??= [];
  productTables[m][n] ??= Float64Array.from({ length: (m + 1) * (n + 1) }, (_, at) => {
    const [i, j] = [Math.floor(at / (n + 1)), at % (n + 1)];
    return (binomials(m)[i] * binomials(n)[j]) / binomials(m + n)[i + j];
  });
  return productTables[m][n];
}

/** Adds the product of a scalar and a vector polynomial to the polynomial that starts at `sum[at]`. */
export function addProduct(
  sum: Float64Array,
  at: number,
  scalar: Float64Array,
  vector: Float64Array,
  width: number,
): void {
  const m = scalar.length - 1;
  const n = vector.length / width - 1;
  const factors = productFactors(m, n);
  for (let i = 0; i <= m; i++) {
    if (scalar[i] === 0) continue;
    for (let j = 0; j <= n; j++) {
      const factor = factors[i * (n + 1) + j] * scalar[i];
      const target = at + (i + j) * width;
      for (let c = 0; c < width; c++) sum[target + c] += factor * vector[j * width + c];
    }
  }
}

/** In place: multiplies a polynomial of the given degree by the line from `start` to `end`, which raises it by one. */
export function multiplyByLine(
  polynomial: Float64Array,
  degree: number,
  width: number,
  start: number,
  end: number,
): void {
  const share = 1 / (degree + 1);
  for (let c = 0; c < width; c++) {
    polynomial[(degree + 1) * width + c] = end * polynomial[degree * width + c];
    for (let j = degree; j > 0; j--) {
      const at = j * width + c;
      polynomial[at] = ((degree + 1 - j) * start * polynomial[at] + j * end * polynomial[at - width]) * share;
    }
    polynomial[c] *= start;
  }
}

/** In place: the derivative of the given order by s, at s, is left in the first `width` numbers (de Casteljau). */
export function reduceAt(polynomial: Float64Array, degree: number, width: number, s: number, order = 0): void {
  if (order > degree) {
    polynomial.fill(0, 0, width);
    return;
  }
  // Differences come first: they cancel a large offset, such as a map coordinate, before it is rounded any further.
  for (let n = degree; n > degree - order; n--) {
    for (let at = 0; at < n * width; at++) polynomial[at] = n * (polynomial[at + width] - polynomial[at]);
  }
  for (let n = degree - order; n > 0; n--) {
    for (let at = 0; at < n * width; at++) polynomial[at] = mix(polynomial[at], polynomial[at + width], s);
  }
}

/** (1 − s)·a + s·b, in a form that is exact at both ends and where a = b. */
export function mix(a: number, b: number, s: number): number {
  return s < 0.5 ? a + s * (b - a) : b - (1 - s) * (b - a);
}

/** In place: the part of a polynomial on [from, to], as a polynomial on [0, 1]. */
export function restrict(polynomial: Float64Array, width: number, from: number, to: number): void {
  const { length } = polynomial;
  for (let first = width; to < 1 && first < length; first += width) {
    for (let at = length - 1; at >= first; at--) polynomial[at] = mix(polynomial[at - width], polynomial[at], to);
  }
  for (let end = length - width; from > 0 && end > 0; end -= width) {
    for (let at = 0; at < end; at++) polynomial[at] = mix(polynomial[at], polynomial[at + width], from / to);
  }
}

/** The parts of a polynomial on [0, ½] and on [½, 1], each as a polynomial on [0, 1]. */
export function halvesOf(polynomial: Float64Array, width: number): Float64Array[] {
  return [0, 0.5].map((from) => {
    const half = polynomial.slice();
    restrict(half, width, from, from + 0.5);
    return half;
  });
}

/** Pobegailo's wₖ, of degree 2k + 1: it rises from 0 to 1, with k derivatives zero at both ends. */
export function stepPolynomial(k: number): Float64Array {
  return new Float64Array(2 * k + 2).fill(1, k + 1);
}
