/** Plain, slow definitions, which share no code with what they check. */

/** Lagrange's formula. */
export function lagrangeAt(list, knots, t) {
  const weight = (j) => knots.reduce((product, u, m) => (m === j ? product : (product * (t - u)) / (knots[j] - u)), 1);
  return combination(list, weight);
}

/** Σ weight(j)·pⱼ. */
export function combination(list, weight) {
  return list[0].map((_, c) => list.reduce((sum, point, j) => sum + weight(j) * point[c], 0));
}

/** Nⱼ of order k by the recurrence, with 0/0 = 0. It is continuous from the right. */
export function bsplineAt(vector, j, k, t) {
  if (k === 1) return vector[j] <= t && t < vector[j + 1] ? 1 : 0;
  const rise = (i) => (vector[i + k - 1] > vector[i] ? (t - vector[i]) / (vector[i + k - 1] - vector[i]) : 0);
  return rise(j) * bsplineAt(vector, j, k - 1, t) + (1 - rise(j + 1)) * bsplineAt(vector, j + 1, k - 1, t);
}

function bernsteinAt(n, j, s) {
  let choose = 1;
  for (let i = 1; i <= j; i++) choose *= (n - j + i) / i;
  return choose * s ** j * (1 - s) ** (n - j);
}

export function bezierAt(list, s) {
  return combination(list, (j) => bernsteinAt(list.length - 1, j, s));
}

/** Pobegailo's wₖ. */
export function stepAt(k, s) {
  let sum = 0;
  for (let j = k + 1; j <= 2 * k + 1; j++) sum += bernsteinAt(2 * k + 1, j, s);
  return sum;
}

export const minus = (a, b) => a.map((x, c) => x - b[c]);
export const scaled = (vector, factor) => vector.map((x) => x * factor);
export const dot = (a, b) => a.reduce((sum, x, c) => sum + x * b[c], 0);
