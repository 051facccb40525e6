/** Adaptive Gauss–Legendre quadrature. */

export type Integrand = (s: number) => number;

interface Integral {
  readonly value: number;
  /** An estimate, and usually far too high. */
  readonly error: number;
}

/** A stretch on which the plain rule is good enough. */
export interface Panel extends Integral {
  readonly from: number;
  readonly to: number;
}

interface Accuracy {
  /** As a share of the integral. */
  readonly relative: number;
  /** An error below this is good enough too: for an integrand that may be nothing but rounding. */
  readonly absolute?: number;
}

const ORDER = 8;

/** Enough to close in on several sharp turns in one span. It ends the work on an integral that diverges. */
const MOST_PANELS = 200;

/** The roots of the Legendre polynomial, by Newton's method, moved to [0, 1], and their weights. */
const RULE = Array.from({ length: ORDER }, (_, i) => {
  let [x, slope] = [Math.cos((Math.PI * (i + 0.75)) / (ORDER + 0.5)), 0];
  for (let round = 0; round < 8; round++) {
    let [below, p] = [1, x];
    for (let n = 2; n <= ORDER; n++) [below, p] = [p, ((2 * n - 1) * x * p - (n - 1) * below) / n];
    slope = (ORDER * (x * p - below)) / (x * x - 1);
    x -= p / slope;
  }
  return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
});

/** The plain rule: exact for polynomials of degree 15. */
export function gauss(f: Integrand, from: number, to: number): number {
  let sum = 0;
  for (const { node, weight } of RULE) sum += weight * f(from + node * (to - from));
  return sum * (to - from);
}

/**
 * Divides the range between the first and the last of `cuts` into panels, in order, halving the worst until the
 * accuracy is met. A kink of the integrand should be among the cuts: one that lies close to a panel's end goes unseen.
 */
export function panelsOf(f: Integrand, cuts: readonly number[], { relative, absolute = 0 }: Accuracy): Panel[] {
  const halves = (from: number, to: number, whole: number): Panel[] => {
    const middle = (from + to) / 2;
    const [left, right] = [gauss(f, from, middle), gauss(f, middle, to)];
    const error = Math.abs(left + right - whole) / 2;
    return [
      { from, to: middle, value: left, error },
      { from: middle, to, value: right, error },
    ];
  };
  const panels: Panel[] = [];
  for (let i = 1; i < cuts.length; i++) panels.push(...halves(cuts[i - 1], cuts[i], gauss(f, cuts[i - 1], cuts[i])));
  while (panels.length < MOST_PANELS + 2 * cuts.length) {
    const { value, error } = sumOf(panels);
    if (!(error > Math.max(relative * Math.abs(value), absolute))) break;
    const worst = panels.reduce((found, panel, i) => (panel.error > panels[found].error ? i : found), 0);
    panels.splice(worst, 1, ...halves(panels[worst].from, panels[worst].to, panels[worst].value));
  }
  return panels;
}

export function sumOf(parts: readonly Integral[]): Integral {
  let [value, error] = [0, 0];
  for (const part of parts) {
    value += part.value;
    error += part.error;
  }
  return { value, error };
}
