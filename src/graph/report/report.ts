import { GraphError } from "../errors.ts";
import { type Evaluation, outcomeOf } from "../evaluator.ts";
import { hasType, isFiniteData, nameOfType, typeOf } from "../values.ts";
import { curveReport } from "./curve-report.ts";
import { surfaceReport } from "./surface-report.ts";
import type { Report } from "./types.ts";

/** Measures the curve or surface at an output, and the scheme behind it. Throws the error of a node at fault. */
export function reportOf(evaluation: Evaluation, ref: string): Report {
  const { value, error } = outcomeOf(evaluation, ref);
  if (error) throw error;
  if (hasType(value, "curve")) return finite(curveReport(evaluation, ref), ref);
  if (hasType(value, "surface")) return finite(surfaceReport(evaluation, ref, value), ref);
  throw new GraphError(`\`${ref}\` gives ${nameOfType(typeOf(value))}, and a report needs a curve or a surface.`);
}

function finite(report: Report, ref: string): Report {
  if (isFiniteData(report)) return report;
  throw new GraphError(`Measuring \`${ref}\` overflows. Check its points and knots for extreme sizes.`);
}
