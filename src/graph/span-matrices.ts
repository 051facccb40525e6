/** Measures a scheme as a function of any points. It knows no scheme by name, so a user's own nodes do as well. */
import type { Curve } from "../geometry/curve.ts";
import { InputError, type Note } from "../geometry/errors.ts";
import { wrap } from "../geometry/indices.ts";
import { makePoints } from "../geometry/points.ts";
import { seededRandom } from "../geometry/random.ts";
import { type SpanMatrices, type SpanMatrix, spansFor } from "../geometry/span-matrices.ts";
import { elevated, polynomialOf } from "../geometry/spans.ts";
import { NodeError } from "./errors.ts";
import { type Evaluation, outcomeOf } from "./evaluator.ts";
import { schemeOf } from "./replay.ts";
import { rerunOf } from "./rerun.ts";
import type { Scheme } from "./scheme.ts";
import { hasType } from "./values.ts";

/** The lengths of list on which a pattern is looked for. One is trusted if it leaves most of the list to spare. */
const PROBED_COUNTS = [24, 96];
/** A pattern must also hold for the graph's own count, up to the second of these, and for a long list. */
const [LONG_LIST, LONGEST_LIST] = [1001, 20_000];
/** Two weights that differ by less are the same. */
const ROUNDING = 1e-13;

/** The scheme on so many seeded random points, without times or weights. */
type Resized = (count: number) => Scheme<Curve>;

function refusal(reason: string): InputError {
  return new InputError(`This scheme cannot be written for any points. ${reason}`);
}

/** The matrices of the scheme that makes the curve `ref`. Throws an `InputError` that says why, if it has none. */
export function spanMatricesOf(evaluation: Evaluation, ref: string, note: Note): SpanMatrices {
  if (!hasType(outcomeOf(evaluation, ref).value, "curve")) {
    throw refusal(`\`${ref}\` is no curve. For a surface, choose the curve of its rows or of its columns.`);
  }
  const own = schemeOf(evaluation, ref, "curve");
  requireLinear(own);
  const rerun = rerunOf(evaluation, ref, own.source);
  if (rerun.dropsSettings) throw refusal("One of its nodes holds a list made for these very points. Clear that list.");
  const { dimension, closed } = own.points;
  const resized: Resized = (count) =>
    rerun.on(makePoints(new Float64Array(count * dimension).map(seededRandom()), { dimension, closed }));
  try {
    const rule = localRule(resized);
    const { count, weights } = own.points;
    const scheme = withShortLists(resized, { ...rule, count });
    for (const n of [LONG_LIST, Math.min(count, LONGEST_LIST)]) {
      if (n < scheme.fewest || !predicts(scheme, resized(n))) throw irregular();
    }
    if (weights) note("The points' weights are left out. To use weights, pass (w·p, w), and divide the result by w.");
    return scheme;
  } catch (error) {
    if (!(error instanceof NodeError)) throw error;
    throw refusal(`On another list of points, without times, it fails. ${error.message}`);
  }
}

function irregular(): InputError {
  return refusal("It does not treat all inner spans, or all coordinates, alike.");
}

function requireLinear(scheme: Scheme<Curve>): void {
  const node = scheme.firstNonlinear();
  if (node) throw refusal(`It is not linear in its points: the node \`${node.id}\` (${node.title}) is not.`);
}

/** The step between the breaks that uniform knots would have. */
function stepOf({ points: { count, closed } }: Scheme<Curve>, normalized: boolean): number {
  return normalized ? 1 / (closed ? count : count - 1) : 1;
}

function isUniform(probe: Scheme<Curve>, normalized: boolean, firstKnot: number): boolean {
  const step = stepOf(probe, normalized);
  return probe.value.breaks.every((t, i) => Math.abs(t / step - (firstKnot + i)) < 1e-9);
}

/** For each span, the weights of all the points: the curve that each point makes alone. */
function fullMatrices(probe: Scheme<Curve>, degree: number): SpanMatrix[] {
  const { count, dimension } = probe.points;
  const alone = Array.from({ length: count }, (_, k) => {
    const coordinates = new Float64Array(count * dimension).fill(1, k * dimension, (k + 1) * dimension);
    return elevated(probe.run({ coordinates, dimension, lanes: 1 }), degree);
  });
  return Array.from(probe.value.breaks.subarray(1), (_, span) =>
    Array.from({ length: degree + 1 }, (_, j) => alone.map((curve) => polynomialOf(curve, span)[j * curve.width])),
  );
}

/** The first column, and the one after the last, in which some of the matrices have a weight above the floor. */
function columnsUsed(matrices: readonly SpanMatrix[], floor: number): [from: number, to: number] {
  const rows = matrices.flat();
  const isUsed = (_: number, k: number): boolean => rows.some((row) => Math.abs(row[k]) > floor);
  return rows.length > 0 ? [rows[0].findIndex(isUsed), rows[0].findLastIndex(isUsed) + 1] : [0, 0];
}

function cut(matrix: SpanMatrix, from: number, to?: number): SpanMatrix {
  return matrix.map((row) => row.slice(from, to));
}

/** The rule for long lists. */
function localRule(resized: Resized): Omit<SpanMatrices, "count"> {
  let isLocal = false;
  for (const n of PROBED_COUNTS) {
    const probe = resized(n);
    const { breaks, closed, degree } = probe.value;
    requireLinear(probe);
    const spans = fullMatrices(probe, degree);
    const middle = spans.length >> 1;
    // Only an exact zero ends an influence: that of a C² spline falls below rounding, but goes on.
    const [reachedFrom, reachedTo] = columnsUsed([spans[middle]], 0);
    isLocal = reachedTo - reachedFrom <= n / 3;
    if (reachedTo - reachedFrom === n) break;
    if (!isLocal) continue;

    const normalized = breaks[spans.length] <= 1;
    const firstKnot = Math.round(breaks[0] / stepOf(probe, normalized));
    if (!isUniform(probe, normalized, firstKnot)) {
      throw refusal(
        "Its knots are not uniform, so each span has a matrix of its own. Set the knots' method to `uniform`.",
      );
    }
    const [from, to] = columnsUsed([spans[middle]], ROUNDING);
    const [inner, offset] = [cut(spans[middle], from, to), from - middle];
    const isInner = (matrix: SpanMatrix, i: number): boolean =>
      (closed || (i + offset >= 0 && i + offset + to - from <= n)) &&
      matrix.every((row, j) => row.every((x, k) => Math.abs(x - (inner[j][wrap(k - i - offset, n)] ?? 0)) <= ROUNDING));
    const regular = spans.map(isInner);
    const start = spans.slice(0, regular.lastIndexOf(false, middle) + 1);
    const end = regular.includes(false, middle) ? spans.slice(regular.indexOf(false, middle)) : [];
    if (start.length + end.length > (closed ? 0 : n / 3)) continue;
    const [[, startWidth], [endFrom]] = [columnsUsed(start, ROUNDING), columnsUsed(end, ROUNDING)];
    return {
      closed,
      fewest: 2,
      fewerSpans: n - spans.length,
      firstKnot,
      normalized,
      inner,
      offset,
      start: start.map((matrix) => cut(matrix, 0, startWidth)),
      end: end.map((matrix) => cut(matrix, endFrom)),
      short: [],
    };
  }
  throw isLocal ? irregular() : refusal("It is not local: a span depends on all the points, or on too many of them.");
}

/** Adds the lists that are too short for the rule, down to the shortest that the scheme takes. */
function withShortLists(resized: Resized, rule: SpanMatrices): SpanMatrices {
  const degree = rule.inner.length - 1;
  const longest = rule.start.length + rule.end.length + 2 * rule.inner[0].length + Math.abs(rule.fewerSpans);
  const short: SpanMatrix[][] = [];
  let n = longest;
  for (; n >= 2; n--) {
    const probe = ifTaken(resized, n);
    if (short.length === 0 && probe && predicts(rule, probe)) continue;
    if (n === longest) throw irregular();
    if (!probe || probe.value.degree > degree || !isUniform(probe, rule.normalized, rule.firstKnot)) break;
    if (probe.value.breaks.length - 1 !== Math.max(n - rule.fewerSpans, 1)) break;
    short.unshift(fullMatrices(probe, degree));
    if (!predicts({ ...rule, fewest: n, short }, probe)) throw irregular();
  }
  return { ...rule, fewest: n + 1, short };
}

function ifTaken(resized: Resized, count: number): Scheme<Curve> | undefined {
  try {
    return resized(count);
  } catch (error) {
    if (error instanceof NodeError) return undefined;
    throw error;
  }
}

/** Whether the matrices give the curve that the graph made of some random points. */
function predicts(scheme: SpanMatrices, probe: Scheme<Curve>): boolean {
  const { count, dimension, coordinates } = probe.points;
  const [spans, degree] = [spansFor(scheme, count), scheme.inner.length - 1];
  if (spans.length !== probe.value.breaks.length - 1 || probe.value.degree > degree) return false;
  const actual = elevated(probe.value, degree);
  // Past the end of an open list there is no point, and the NaN that it gives fails the test.
  const point = (k: number, c: number): number => coordinates[(scheme.closed ? wrap(k, count) : k) * dimension + c];
  const holds = ({ matrix, first }: (typeof spans)[number], span: number): boolean =>
    polynomialOf(actual, span).every((x, at) => {
      const row = matrix[Math.floor(at / dimension)];
      return Math.abs(x - row.reduce((sum, weight, k) => sum + weight * point(first + k, at % dimension), 0)) < 1e-10;
    });
  return actual.width === dimension && isUniform(probe, scheme.normalized, scheme.firstKnot) && spans.every(holds);
}
