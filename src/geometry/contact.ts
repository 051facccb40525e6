/** Geometric continuity: how far the two sides of a joint agree as shapes, whatever their speeds. */
import type { OneSided } from "./one-sided.ts";

/**
 * The G order of two sides that meet, or Infinity if they agree as far as their series go. They are Gᵏ if some
 * φ(x) = β₁x + β₂x² + … with β₁ > 0 gives left(φ(x)) = right(x) to order k. Each βᵣ takes up the part of order r that
 * lies along the tangent, and what is left over is a jump. `known` is an order to which they are known to agree.
 */
export function contactOrder(left: OneSided, right: OneSided, known: number): number {
  const [m, n] = [left.leading(), right.leading()];
  if (m !== 1 || n !== 1) return contactAtRest(left, right, m, n);
  if (known === Infinity) return known;

  const { dimension, terms, errors } = left;
  const speed = left.length(1);
  // powers[r][k] is the coefficient of xʳ in φᵏ, and doubts[r][k] bounds its rounding.
  const [powers, doubts]: number[][][] = [[[]], [[]]];
  const rest = new Array<number>(dimension);
  for (let r = 1; r <= left.top; r++) {
    const [power, doubt] = [new Array<number>(r + 1).fill(0), new Array<number>(r + 1).fill(0)];
    let slack = right.errors[r];
    for (let c = 0; c < dimension; c++) rest[c] = right.terms[r * dimension + c];
    for (let k = 2; k <= r; k++) {
      for (let j = 1; j <= r - k + 1; j++) {
        const [beta, lower] = [powers[j][1], powers[r - j][k - 1]];
        power[k] += beta * lower;
        doubt[k] += doubts[j][1] * Math.abs(lower) + Math.abs(beta) * doubts[r - j][k - 1];
      }
      for (let c = 0; c < dimension; c++) rest[c] -= terms[k * dimension + c] * power[k];
      slack += errors[k] * Math.abs(power[k]) + left.length(k) * doubt[k];
    }
    let across = 0;
    for (let c = 0; c < dimension; c++) power[1] += (rest[c] / speed) * (terms[dimension + c] / speed);
    for (let c = 0; c < dimension; c++) across += (rest[c] - power[1] * terms[dimension + c]) ** 2;
    slack += errors[1] * Math.abs(power[1]);
    if (r > known && (Math.sqrt(across) > slack || (r === 1 && power[1] <= 0))) return r - 1;
    doubt[1] = slack / speed;
    powers.push(power);
    doubts.push(doubt);
  }
  return Infinity;
}

/**
 * Where the curve comes to rest, even a C² joint can be a corner. Only the directions are compared, by the first
 * derivatives that do not vanish, so this is at most G¹.
 */
function contactAtRest(left: OneSided, right: OneSided, m?: number, n?: number): number {
  if (m === undefined || n === undefined) return m === n ? Infinity : 0;
  const { dimension } = left;
  // An even power turns back on itself.
  const [arriving, leaving] = [left.length(m) * (m % 2 ? 1 : -1), right.length(n)];
  let squared = 0;
  for (let c = 0; c < dimension; c++) {
    squared += (left.terms[m * dimension + c] / arriving - right.terms[n * dimension + c] / leaving) ** 2;
  }
  return Math.sqrt(squared) > left.errors[m] / Math.abs(arriving) + right.errors[n] / leaving ? 0 : 1;
}
