import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { constructionAt } from "../../src/editor/viewport/analysis/construction.ts";
import { exampleNames, readExample } from "../../src/examples.ts";
import { evaluateDocument, outcomeOf } from "../../src/graph/evaluator.ts";

const curves = exampleNames.flatMap((name) => {
  const evaluation = evaluateDocument(catalogue, readExample(name));
  const { output, pinned } = evaluation.document;
  return [output, ...pinned]
    .map((ref) => ({ name, ref, evaluation, curve: outcomeOf(evaluation, ref).value }))
    .filter(({ curve }) => curve.kind === "curve" && curve.lanes === 1);
});

test.each(curves)(
  "the construction that is shown for $ref of $name blends to the curve's own point",
  ({ evaluation, ref, curve }) => {
    const [start, end] = curve.domain;
    for (const share of [0, 0.07, 0.43, 0.96, 1]) {
      const t = start + share * (end - start);
      const terms = constructionAt(evaluation, ref, curve, t);
      const sum = (part) => terms.reduce((total, term) => total + term.weight * part(term), 0);
      expect(sum(() => 1)).toBeCloseTo(1, 10);
      expect(curve.at(t).map((_, c) => sum(({ point }) => point[c]))).toEqual(
        curve.at(t).map((x) => expect.closeTo(x, 9)),
      );
    }
  },
);

test.each([
  ["subspline", "ℓ", 3],
  ["deformation", "ℓ", 2],
  ["bessel-hermite", "ℓ", 2],
  ["nurbs-circle", "p", 3],
  ["natural-spline", "b", 4],
])("%s is shown as made of %s, %i at a time", (example, letter, count) => {
  const { evaluation, ref, curve } = curves.find(({ name }) => name === example);
  expect(constructionAt(evaluation, ref, curve, 1.5).map(({ name }) => name[0])).toEqual(new Array(count).fill(letter));
});
