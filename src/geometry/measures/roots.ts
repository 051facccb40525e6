/** Values and roots of one scalar polynomial in Bernstein form on [0, 1]. */
import { binomials, halvesOf, mix } from "../bernstein.ts";

/** Roots closer than 2⁻⁴⁴ count as one. */
const HALVINGS = 44;

/** Σ C(n, i)·sⁱ·(1 − s)ⁿ⁻ⁱ·bᵢ, nested as in Horner's rule. */
export function scalarAt(polynomial: Float64Array, s: number): number {
  const factors = binomials(polynomial.length - 1);
  let sum = polynomial[0];
  for (let i = 1, power = s; i < polynomial.length; i++, power *= s) {
    sum = sum * (1 - s) + factors[i] * power * polynomial[i];
  }
  return sum;
}

/** Writes the derivative, which has one coefficient fewer. That of a constant is the constant 0. */
export function differentiate(polynomial: Float64Array, out: Float64Array): void {
  const degree = polynomial.length - 1;
  out[0] = 0;
  for (let i = 0; i < degree; i++) out[i] = degree * (polynomial[i + 1] - polynomial[i]);
}

/**
 * Every s inside (0, 1) at which a polynomial passes from negative to positive, in order: the minima of its integral.
 * It has no more roots than its coefficients have changes of sign, so halving sets each root apart, and misses none.
 */
export function risingRoots(polynomial: Float64Array, halvings = HALVINGS): number[] {
  let [sign, changes] = [0, 0];
  for (let i = 0; i < polynomial.length; i++) {
    const next = Math.sign(polynomial[i]) || sign;
    if (next === -sign && sign !== 0) changes++;
    sign = next;
  }
  if (changes === 0) return [];
  if (changes === 1) return sign > 0 ? [solveRising((s) => scalarAt(polynomial, s), 0, 1)] : [];
  if (halvings === 0) return [0.5];
  const [left, right] = halvesOf(polynomial, 1);
  return [
    ...risingRoots(left, halvings - 1).map((s) => s / 2),
    ...(right[0] === 0 ? [0.5] : []),
    ...risingRoots(right, halvings - 1).map((s) => (1 + s) / 2),
  ];
}

/**
 * The root, to rounding, of a function that is negative after `low` and positive before `high`, both in [0, 1]. It
 * takes secant steps, and halves the bracket whenever one would leave it or gains too little.
 */
export function solveRising(f: (s: number) => number, low: number, high: number): number {
  let [a, fa, b, fb] = [low, f(low), high, f(high)];
  let [step, stepBefore] = [Infinity, Infinity];
  while (high - low > Number.EPSILON) {
    const secant = b - (fb * (b - a)) / (fb - fa);
    if (step < 1e-6 && Math.abs(secant - b) < Number.EPSILON) return b;
    const s = secant > low && secant < high && Math.abs(secant - b) < stepBefore / 2 ? secant : mix(low, high, 0.5);
    stepBefore = step;
    step = Math.abs(s - b);
    a = b;
    fa = fb;
    b = s;
    fb = f(s);
    if (fb === 0) return s;
    if (fb < 0) low = s;
    else high = s;
  }
  return b;
}
