import { binomials, reduceAt } from "./bernstein.ts";
import { offsetOf, type Spans } from "./spans.ts";

/** Up to this degree, powers about a span's middle keep 12 digits and more. Powers about its start would keep 6. */
const HIGHEST_IN_POWERS = 23;

/** From this many samples on, it pays to rewrite a span in powers. */
const FEWEST_FOR_POWERS = 4;

/** The samples of one span: `count` of them from number `first` on, at s = `start`, `start` + `step`, … */
interface Run {
  span: number;
  first: number;
  count: number;
  start: number;
  step: number;
}

/**
 * Fills `out` with `count` values, even in t with both ends included, walking the spans once. A sample on a break is
 * exactly the coefficient there.
 */
export function sampleEvenly(spans: Spans, count: number, out: Float64Array): void {
  const { breaks, degree, width, coefficients } = spans;
  const last = breaks.length - 2;
  // All is measured from the domain's start, since on timestamps t itself is too coarse to be spaced evenly.
  const step = (breaks[last + 1] - breaks[0]) / (count - 1);
  const scratch = new Float64Array(Math.max(degree + 1, 8) * width);
  const run: Run = { span: 0, first: 0, count: 0, start: 0, step: 0 };
  for (let span = 0, first = 0; first < count - 1; span++) {
    const reach = span === last ? Infinity : breaks[span + 1] - breaks[0];
    if (first * step >= reach) continue;
    const length = breaks[span + 1] - breaks[span];
    run.span = span;
    run.first = first;
    run.count = stepsBelow(reach, step, count - 1) - first;
    run.start = (first * step - (breaks[span] - breaks[0])) / length;
    run.step = step / length;
    if (run.count >= FEWEST_FOR_POWERS && degree <= HIGHEST_IN_POWERS) byHorner(spans, run, scratch, out);
    else byDeCasteljau(spans, run, scratch, out);
    first += run.count;
  }
  out.set(coefficients.subarray(-width), (count - 1) * width);
}

/** How many of 0, step, 2·step, … lie below `reach`, but no more than `most`. The quotient alone can be one off. */
function stepsBelow(reach: number, step: number, most: number): number {
  let steps = Math.min(Math.ceil(reach / step) + 1, most);
  while ((steps - 1) * step >= reach) steps--;
  return steps;
}

function byDeCasteljau(spans: Spans, run: Run, scratch: Float64Array, out: Float64Array): void {
  const { degree, width, coefficients } = spans;
  const offset = offsetOf(spans, run.span);
  for (let i = 0; i < run.count; i++) {
    for (let at = 0; at < (degree + 1) * width; at++) scratch[at] = coefficients[offset + at];
    reduceAt(scratch, degree, width, i === 0 ? run.start : run.start + i * run.step);
    for (let c = 0; c < width; c++) out[(run.first + i) * width + c] = scratch[c];
  }
}

const powerTables: Float64Array[] = [];

/** Row r holds, for each Bernstein polynomial of degree n, its coefficient of (s − ½)ʳ. */
function powerTable(n: number): Float64Array {
  powerTables[n] ??= Float64Array.from({ length: (n + 1) ** 2 }, (_, at) => {
    const [r, j] = [Math.floor(at / (n + 1)), at % (n + 1)];
    // Bⱼ = C(n, j)·(½ + x)ʲ·(½ − x)ⁿ⁻ʲ.
    const sum = binomials(j).reduce((sum, ways, i) => sum + (-1) ** (r - i) * ways * (binomials(n - j)[r - i] ?? 0), 0);
    return binomials(n)[j] * sum * 2 ** (r - n);
  });
  return powerTables[n];
}

/** In powers of x = s − ½. They are laid out as the coefficients are, and filled up with zeros to degree 7. */
function byHorner(spans: Spans, run: Run, powers: Float64Array, out: Float64Array): void {
  const { degree, width, coefficients } = spans;
  const table = powerTable(degree);
  const offset = offsetOf(spans, run.span);
  for (let at = (degree + 1) * width; at < powers.length; at++) powers[at] = 0;
  for (let c = 0; c < width; c++) {
    // Measured from the first coefficient, which spares map coordinates their digits, and keeps a constant exact.
    const origin = coefficients[offset + c];
    for (let r = 0; r <= degree; r++) {
      let sum = 0;
      for (let j = 1; j <= degree; j++)
        sum += table[r * (degree + 1) + j] * (coefficients[offset + j * width + c] - origin);
      powers[r * width + c] = r === 0 ? origin + sum : sum;
    }
  }

  const horner = degree <= 3 ? hornerTo3 : degree <= 7 ? hornerTo7 : hornerToAny;
  if (degree <= 3 && width === 3) cubicInSpace(powers, run, out);
  else for (let c = 0; c < width; c++) horner(powers, c, width, run, out);
  if (run.start === 0) for (let c = 0; c < width; c++) out[run.first * width + c] = coefficients[offset + c];
}

/** Coordinate c of a run's samples. */
function hornerToAny(a: Float64Array, c: number, width: number, run: Run, out: Float64Array): void {
  for (let i = 0; i < run.count; i++) {
    const x = run.start - 0.5 + i * run.step;
    let sum = 0;
    for (let at = a.length - width + c; at >= 0; at -= width) sum = a[at] + x * sum;
    out[(run.first + i) * width + c] = sum;
  }
}

// The next three are that one, written out. With the coefficients in locals, a sample reads no memory and runs no
// inner loop, which makes it several times as fast.

function hornerTo3(a: Float64Array, c: number, width: number, run: Run, out: Float64Array): void {
  const { first, count, start, step } = run;
  const [a0, a1, a2, a3] = [a[c], a[width + c], a[2 * width + c], a[3 * width + c]];
  for (let i = 0, at = first * width + c; i < count; i++, at += width) {
    const x = start - 0.5 + i * step;
    out[at] = a0 + x * (a1 + x * (a2 + x * a3));
  }
}

function hornerTo7(a: Float64Array, c: number, width: number, run: Run, out: Float64Array): void {
  const { first, count, start, step } = run;
  const [a0, a1, a2, a3] = [a[c], a[width + c], a[2 * width + c], a[3 * width + c]];
  const [a4, a5, a6, a7] = [a[4 * width + c], a[5 * width + c], a[6 * width + c], a[7 * width + c]];
  for (let i = 0, at = first * width + c; i < count; i++, at += width) {
    const x = start - 0.5 + i * step;
    out[at] = a0 + x * (a1 + x * (a2 + x * (a3 + x * (a4 + x * (a5 + x * (a6 + x * a7))))));
  }
}

/** All three coordinates in one pass, since a cubic is so cheap that the passes are most of its cost. */
function cubicInSpace(a: Float64Array, { first, count, start, step }: Run, out: Float64Array): void {
  const [p0, p1, p2, p3] = [a[0], a[3], a[6], a[9]];
  const [q0, q1, q2, q3] = [a[1], a[4], a[7], a[10]];
  const [r0, r1, r2, r3] = [a[2], a[5], a[8], a[11]];
  for (let i = 0, at = 3 * first; i < count; i++, at += 3) {
    const x = start - 0.5 + i * step;
    out[at] = p0 + x * (p1 + x * (p2 + x * p3));
    out[at + 1] = q0 + x * (q1 + x * (q2 + x * q3));
    out[at + 2] = r0 + x * (r1 + x * (r2 + x * r3));
  }
}

/** Divides each (w·p, w) by its w. */
export function project(lifted: Float64Array, dimension: number, out: Float64Array): void {
  for (let from = 0, to = 0; from < lifted.length; from += dimension + 1) {
    for (let c = 0; c < dimension; c++) out[to++] = lifted[from + c] / lifted[from + dimension];
  }
}
