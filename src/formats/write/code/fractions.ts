/** Finds the exact fractions behind measured numbers. */
import type { SpanMatrix } from "../../../geometry/span-matrices.ts";

/** How far rounding may have moved a number, as a share of the largest among them. */
const ROUNDING = 16 * Number.EPSILON;
/** How often any number at all may pass for a fraction. It is then still right to within the rounding. */
const CHANCE = 1e-3;

/** The least q for which q·x is whole, by continued fractions; nothing if only a q that fits by chance would do. */
function denominatorOf(x: number, slack: number): number | undefined {
  for (let [before, q, rest] = [0, 1, Math.abs(x) % 1]; q * q * slack <= CHANCE; rest = (1 / rest) % 1) {
    if (Math.abs(q * x - Math.round(q * x)) <= q * slack) return q;
    [before, q] = [q, before + Math.floor(1 / rest) * q];
  }
  return undefined;
}

/** The least number that makes them all whole, if there is one. Each denominator found makes the next easier to find. */
export function commonDenominator(numbers: readonly number[]): number | undefined {
  const slack = ROUNDING * Math.max(Number.MIN_VALUE, ...numbers.map(Math.abs));
  let [common, left] = [1, numbers];
  for (let before = Infinity; left.length > 0 && left.length < before; ) {
    before = left.length;
    left = left.filter((x) => {
      const q = denominatorOf(common * x, common * slack);
      common *= q ?? 1;
      return q === undefined;
    });
  }
  return left.length === 0 ? common : undefined;
}

/** A matrix as `rows` / `divisor`. */
export interface Scaled {
  readonly divisor: number;
  readonly rows: SpanMatrix;
  /** Whether the rows are whole numbers. If not, the divisor is 1. */
  readonly isExact: boolean;
}

export function overDivisor(matrix: SpanMatrix): Scaled {
  const divisor = commonDenominator(matrix.flat());
  const entry = (x: number): number => (divisor ? Math.round(divisor * x) : Number(x.toFixed(15)));
  return { divisor: divisor ?? 1, rows: matrix.map((row) => row.map(entry)), isExact: divisor !== undefined };
}
