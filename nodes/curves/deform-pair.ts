import { addProduct, stepPolynomial } from "../../src/geometry/bernstein.ts";
import { Curve } from "../../src/geometry/curve.ts";
import { InputError } from "../../src/geometry/errors.ts";
import { checkDegree, LIMITS } from "../../src/geometry/limits.ts";
import { boxOf, equalitySlack, layoutName } from "../../src/geometry/points.ts";
import { timesDenominatorOf } from "../../src/geometry/rational.ts";
import { elevated, emptySpans, mergedBreaks, offsetOf, polynomialOf, refined } from "../../src/geometry/spans.ts";
import { defineNode, integer, port } from "../../src/graph/declare.ts";

/** Breaks of the two curves that lie closer than this in [0, 1] are one break, rounded in two ways. */
const SAME_BREAK = 1e-13;

export const deformPair = defineNode({
  type: "deform-pair",
  title: "Deform pair",
  aliases: ["Pobegailo", "morph", "transition", "blend two curves"],
  help: "Bends one whole curve into another, with both mapped to [0, 1]. The result leaves like the first and arrives like the second, in k derivatives.",
  formula: String.raw`\begin{aligned} c(s) &= (1 - w)\,a(s) + w\,b(s) \\ w &= w_{k-1}(s) \end{aligned}`,
  inputs: { first: port.curve, second: port.curve },
  params: {
    continuity: integer({
      default: 2,
      min: 1,
      max: LIMITS.degree / 2,
      slider: [1, 6],
      help: "The k of the formula: how many derivatives match at each end.",
    }),
  },
  outputs: { curve: port.curve },
  evaluate({ first, second, continuity: k }, { note }) {
    const { dimension, lanes } = first;
    if (dimension !== second.dimension || lanes !== second.lanes) {
      throw new InputError(
        `The first curve is ${layoutName(first)}, and the second is ${layoutName(second)}. Wire two that are alike.`,
      );
    }
    // Curves that meet at an end give one order of contact there by themselves.
    const meet = haveSameEnds(first, second);
    if (!meet) note("The curves do not share both end points, so the step is one order flatter: wₖ, not wₖ₋₁.");
    const step = stepPolynomial(meet ? k - 1 : k);

    const rational = first.rational || second.rational;
    const [a, b] = onSameBreaks(first, second);
    const terms = rational ? [timesDenominatorOf(a, b), timesDenominatorOf(b, a)] : [a, b];
    const degree = Math.max(terms[0].degree, terms[1].degree);
    checkDegree(degree + step.length - 1, "Lower the continuity, or the degrees of the curves.");

    const { breaks, width } = terms[0];
    const spans = emptySpans(breaks, degree + step.length - 1, width, "The curve");
    [step.toReversed(), step].forEach((coefficients, n) => {
      const weight = refined(
        { breaks: Float64Array.of(0, 1), degree: step.length - 1, width: 1, coefficients },
        breaks,
      );
      const term = elevated(terms[n], degree);
      for (let span = 0; span < breaks.length - 1; span++) {
        addProduct(
          spans.coefficients,
          offsetOf(spans, span),
          polynomialOf(weight, span),
          polynomialOf(term, span),
          width,
        );
      }
    });
    return { curve: new Curve(spans, { dimension, lanes, rational, closed: first.closed && second.closed }) };
  },
});

function haveSameEnds(first: Curve, second: Curve): boolean {
  const { dimension } = first;
  const slack = equalitySlack(boxOf(Float64Array.from([...first.sample(9), ...second.sample(9)]), dimension));
  const ends = second.sample(2);
  return first.sample(2).every((x, at) => Math.abs(x - ends[at]) <= slack[at % dimension]);
}

/** Both curves on [0, 1], and cut at each other's breaks. */
function onSameBreaks(...curves: [Curve, Curve]): Curve[] {
  const own = curves.map(({ breaks, domain: [start, end] }) => breaks.map((t) => (t - start) / (end - start)));
  const all = mergedBreaks(own[0], own[1]);
  const breaks = all.filter((s, i) => i === 0 || s - all[i - 1] > SAME_BREAK).fill(1, -1);
  return curves.map((curve, n) => new Curve(refined({ ...curve, breaks: own[n] }, breaks), curve));
}
