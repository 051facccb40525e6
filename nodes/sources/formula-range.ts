/** What the two formula sources share: their free numbers, and the values of a parameter at which they sample. */
import { mix } from "../../src/geometry/bernstein.ts";
import { InputError, shown } from "../../src/geometry/errors.ts";
import { choice, number } from "../../src/graph/declare.ts";
import { compileFormula } from "./formula.ts";

export const sharedParams = {
  spacing: choice(["even", "chebyshev"], {
    help: "Chebyshev parameters crowd toward the ends, which keeps one polynomial through all the points from swinging.",
  }),
  a: number({ default: 1, help: "A number for the formulas to use, which can be dragged or wired." }),
  b: number({ default: 1, minor: true, help: "Another such number." }),
};

interface Range {
  /** What the names of the node's parameters end in: "U" for `fromU`. */
  readonly suffix?: string;
  readonly from: string;
  readonly to: string;
  readonly count: number;
  readonly closed: boolean;
}

/** Both ends are among them. If closed, there is one more than `count`: the last is the time of the return. */
export function parametersOver(
  { suffix = "", from, to, count, closed }: Range,
  { spacing, a, b }: { spacing: "even" | "chebyshev"; a: number; b: number },
): Float64Array {
  const start = compileFormula(`from${suffix}`, from, ["a", "b"])([a, b]);
  const end = compileFormula(`to${suffix}`, to, ["a", "b"])([a, b]);
  if (!(start < end)) {
    throw new InputError(`\`from${suffix}\` is ${shown(start)}, so \`to${suffix}\` must be more, not ${shown(end)}.`);
  }
  const steps = closed ? count : count - 1;
  // (1 − cos πi/n)/2, written so that the middle is exactly ½.
  const chebyshev = (i: number): number => (1 + Math.sin((Math.PI * (2 * i - steps)) / (2 * steps))) / 2;
  return new Float64Array(steps + 1).map((_, i) => mix(start, end, spacing === "even" ? i / steps : chebyshev(i)));
}
