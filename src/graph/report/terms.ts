/** A report in words, for the command line and the editor alike. */
import { superscript } from "../../geometry/basis.ts";
import { counted } from "../../geometry/errors.ts";
import type { CurveReport, SurfaceReport } from "./types.ts";

/** A report as far as a table shows it. */
type CurveFigures = Omit<CurveReport, "joints">;
export type Figures = CurveFigures | SurfaceReport;

export interface Term {
  readonly label: string;
  readonly help: string;
  /** Empty for a report of the other kind. */
  text(report: Figures): string;
  /** What it sorts by. Nothing where it has no value. */
  rank(report: Figures): number | undefined;
}

type Reading = readonly [text: string, rank: number | undefined];

const UNKNOWN: Reading = ["–", undefined];

/** "C²", and "C∞" where nothing jumps. */
export function orderText(letter: "C" | "G", order: number | null): string {
  return letter + (order === null ? "∞" : superscript(order));
}

/** Four digits, with the zeros that keep a column even. */
export function figure(value: number): string {
  const size = Math.abs(Number(value.toPrecision(4)));
  if (size === 0) return "0";
  if (size < 1e-3 || size >= 1e7) return value.toExponential(3).replace("e+", "e");
  return size < 1e4 ? value.toPrecision(4) : value.toFixed(0);
}

const answer = (value: boolean | null): Reading => (value === null ? UNKNOWN : [value ? "yes" : "no", Number(value)]);
const amount = (value: number | undefined): Reading => (value === undefined ? UNKNOWN : [figure(value), value]);
const unbounded = (value: number | null): Reading => (value === null ? ["∞", Infinity] : amount(value));
const order = (letter: "C" | "G", value: number | null): Reading => [orderText(letter, value), value ?? Infinity];

function term(
  label: string,
  help: string,
  ofCurve?: (report: CurveFigures) => Reading,
  ofSurface?: (report: SurfaceReport) => Reading,
): Term {
  const read = (report: Figures): Reading | undefined => ("area" in report ? ofSurface?.(report) : ofCurve?.(report));
  return { label, help, text: (report) => read(report)?.[0] ?? "", rank: (report) => read(report)?.[1] };
}

const reach = (support: number | null, noun: string, plural?: string): Reading =>
  support === null ? UNKNOWN : [counted(support, noun, plural), support];

export const terms = {
  degree: term(
    "Degree",
    "The highest power of the parameter that a piece really has.",
    ({ degree }) => [String(degree), degree],
    ({ degree }) => [degree.join(" × "), Math.max(...degree)],
  ),
  continuity: term(
    "Continuity",
    "Where pieces meet, C⁰ has no gap, C¹ no jump in velocity, and C² none in acceleration.",
    ({ continuity }) => order("C", continuity),
    ({ continuity }) => [
      continuity.map((each) => orderText("C", each)).join(" × "),
      Math.min(...continuity.map((each) => each ?? Infinity)),
    ],
  ),
  geometricContinuity: term(
    "Geometric continuity",
    "The shape alone, at any speed: G¹ has no corner, and G² no jump in curvature.",
    ({ geometricContinuity }) => order("G", geometricContinuity),
  ),
  interpolates: term(
    "Interpolates",
    "Whether it meets each point whose knot lies in its domain.",
    ({ interpolates }) => answer(interpolates),
    ({ interpolates }) => answer(interpolates),
  ),
  support: term(
    "Support",
    "How many pieces move when the middle point does.",
    ({ support }) => reach(support, "span"),
    ({ support }) => reach(support, "patch", "patches"),
  ),
  local: term("Local", "Whether the support stays small on a list of any length.", ({ local }) => answer(local)),
  linear: term("Linear", "Whether the curve is a weighted sum of the points.", ({ linear }) => answer(linear)),
  affineInvariant: term(
    "Affine invariant",
    "Whether it turns, stretches and shears with its points, on the same knots.",
    ({ affineInvariant }) => answer(affineInvariant),
  ),
  convexHull: term(
    "Convex hull",
    "Whether no point's influence is ever negative, so that the curve cannot leave their hull.",
    ({ convexHull }) => answer(convexHull),
  ),
  reproduces: term(
    "Reproduces",
    "Points taken from a polynomial in t, up to this degree, give it back exactly, ends included.",
    ({ reproduces: m }) => (m === null ? UNKNOWN : [m < 0 ? "nothing" : `degree ${m}`, m]),
  ),
  length: term("Length", "Along the curve. For values over t, all rises and falls together.", ({ length }) =>
    amount(length),
  ),
  area: term("Area", "Of all the patches together.", undefined, ({ area }) => amount(area)),
  bendingEnergy: term(
    "Bending energy",
    "The squared curvature, summed along the curve. Lower is fairer, and a cusp makes it infinite.",
    ({ bendingEnergy }) => unbounded(bendingEnergy),
  ),
  maxCurvature: term(
    "Greatest curvature",
    "One over the radius of the tightest turn. For values over t, the greatest second derivative.",
    ({ maxCurvature }) => unbounded(maxCurvature),
  ),
  overshoot: term(
    "Overshoot",
    "How far a coordinate swings outside the range between two neighbouring points.",
    ({ overshoot }) => amount(overshoot),
  ),
  holdOutRms: term(
    "Hold-out RMS",
    "With every second point left out, the typical distance by which the curve misses those. Lower suits the data better.",
    ({ holdOutError }) => amount(holdOutError?.rms),
  ),
  holdOutMax: term(
    "Hold-out max",
    "The greatest distance by which it misses a point that was left out.",
    ({ holdOutError }) => amount(holdOutError?.max),
  ),
} satisfies Record<string, Term>;

/** The terms that at least one of the reports has. */
export function termsOf(reports: readonly Figures[]): Term[] {
  return Object.values(terms).filter((each) => reports.some((report) => each.text(report) !== ""));
}

/** "Degree 5, C², passes through every point; a point moves 6 spans". */
export function summaryOf(report: Figures): string {
  const orders = [...new Set([report.continuity].flat())];
  const smoothness = orders.includes(-1) ? "has gaps" : orders.map((each) => orderText("C", each)).join(" × ");
  const fit = report.interpolates ? "passes through every point" : "does not pass through every point";
  const line = `Degree ${terms.degree.text(report)}, ${smoothness}, ${fit}`;
  if (report.support === null) return line;
  const isEndless = "local" in report && report.local === false;
  return `${line}; a point moves ${terms.support.text(report)}${isEndless ? ", and more on a longer list" : ""}`;
}
