import { BandedSystem } from "./banded.ts";
import { type Basis, type ShownSystem, subscript, superscript } from "./basis.ts";
import { reduceAt } from "./bernstein.ts";
import { wrap } from "./indices.ts";
import type { Sites } from "./sites.ts";
import { offsetOf } from "./spans.ts";

/** A derivative that a curve must have at one of its ends. */
export interface EndDerivative {
  readonly order: number;
  readonly value: Float64Array;
  /** A row on the live functions that serves in place of the derivative's own, and loses fewer digits. */
  readonly steadier?: Float64Array;
}

/**
 * The natural end of B-splines of degree m = 2r − 1: the derivatives r…m − 1 vanish. Their own rows are nearly
 * dependent, and can leave two digits at degree 13. But they say only this: of the r live B-spline coefficients of
 * the r-th derivative, all but the innermost are zero.
 */
export function naturalEnd({ vector, first, width: k }: Basis, side: "start" | "end", width: number): EndDerivative[] {
  if (!vector) return [];
  const u = vector.subarray(first[side === "start" ? 0 : first.length - 1]);
  const r = k / 2;
  // Each derivative has the coefficients (cⱼ₊₁ − cⱼ)/(uⱼ₊ₖ − uⱼ₊q), up to a factor. Here they are rows on the first ones.
  let rows = Array.from({ length: k }, (_, j) => new Float64Array(k).fill(1, j, j + 1));
  for (let q = 1; q <= r; q++) {
    const lower = rows;
    const length = (j: number): number => (u[j + k] - u[j + q]) / (u[k] - u[k - 1]);
    rows = lower.slice(1).map((next, j) => next.map((entry, at) => (entry - lower[j][at]) / length(j)));
  }
  const outer = side === "start" ? rows.slice(0, -1) : rows.slice(1);
  return outer.map((steadier, i) => ({ order: r + i, value: new Float64Array(width), steadier }));
}

/** Asks for the coefficients under which a basis meets the sites, and these derivatives: as many conditions as functions. */
export interface Collocation {
  readonly basis: Basis;
  readonly sites: Sites;
  readonly start: readonly EndDerivative[];
  readonly end: readonly EndDerivative[];
}

/** The coefficients, one after another. */
export function solveCollocation(problem: Collocation): Float64Array {
  const { basis, sites } = problem;
  const { width } = sites;
  const { degree, closed } = basis;
  // Around a ring, point i lies under the functions i…i + degree: in the row of the middle one, the band is narrowest.
  const shift = closed ? Math.floor(degree / 2) : 0;
  const system = new BandedSystem({ size: basis.count, reach: degree - shift, cyclic: closed, width });
  eachEquation(problem, (row, first, own, site, derivative) => {
    const live = derivative?.steadier ?? own;
    // Derivatives come in any size, and the choice of a pivot needs rows that are alike.
    let largest = 0;
    for (let j = 0; j <= degree; j++) largest = Math.max(largest, Math.abs(live[j]));
    for (let j = 0; j <= degree; j++) if (live[j] !== 0) system.add(row + shift, first + j, live[j] / largest);
    // The functions sum to 1, so the points can be measured from the first, which spares map coordinates their digits.
    for (let c = 0; c < width; c++) {
      const wanted = derivative ? derivative.value[c] : sites.point(site, c) - sites.point(0, c);
      system.setRight(row + shift, c, wanted / largest);
    }
  });
  const coefficients = system.solve();
  for (let at = 0; at < coefficients.length; at++) coefficients[at] += sites.coordinates[at % width];
  return coefficients;
}

/** The same equations written out in full, as a student would set them up. */
export function showCollocation(problem: Collocation): ShownSystem {
  const { basis, sites } = problem;
  const size = basis.count;
  const matrix = new Float64Array(size * size);
  const right = new Float64Array(size * sites.width);
  const labels: string[] = [];
  eachEquation(problem, (row, first, live, site, derivative) => {
    for (let j = 0; j <= basis.degree; j++) matrix[row * size + wrap(first + j, size)] += live[j];
    for (let c = 0; c < sites.width; c++) right[row * sites.width + c] = derivative?.value[c] ?? sites.point(site, c);
    labels.push(`c${primes(derivative?.order ?? 0)}(u${subscript(site)})`);
  });
  return { matrix, right, labels };
}

function primes(order: number): string {
  return ["", "′", "″", "‴"][order] ?? `⁽${superscript(order)}⁾`;
}

/** `live` starts with the row's entries from column `first` on. Without a derivative, the row asks for the site's point. */
type Visit = (row: number, first: number, live: Float64Array, site: number, derivative?: EndDerivative) => void;

function eachEquation({ basis, sites, start, end }: Collocation, visit: Visit): void {
  const { breaks, degree, width, coefficients } = basis;
  const live = new Float64Array((degree + 1) * width);
  let [row, span] = [0, 0];
  const equation = (site: number, derivative?: EndDerivative): void => {
    const order = derivative?.order ?? 0;
    const t = sites.knots.values[site];
    while (span < breaks.length - 2 && t >= breaks[span + 1]) span++;
    const s = (t - breaks[span]) / (breaks[span + 1] - breaks[span]);
    const offset = offsetOf(basis, span);
    // Most sites lie on a break, where the values are the first coefficient.
    const needed = s === 0 && order === 0 ? 0 : degree;
    for (let at = 0; at < (needed + 1) * width; at++) live[at] = coefficients[offset + at];
    reduceAt(live, needed, width, s, order);
    for (let j = 0; order > 0 && j < width; j++) live[j] /= (breaks[span + 1] - breaks[span]) ** order;
    visit(row++, basis.first[span], live, site, derivative);
  };
  for (const derivative of start) equation(0, derivative);
  for (let site = 0; site < sites.count; site++) equation(site);
  for (const derivative of end) equation(sites.count - 1, derivative);
}
