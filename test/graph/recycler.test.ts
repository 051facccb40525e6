import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { readExample } from "../../src/examples.ts";
import { setParams } from "../../src/graph/edits.ts";
import { evaluateDocument, outcomeOf } from "../../src/graph/evaluator.ts";
import { flatOf } from "../../src/graph/groups/flat.ts";
import { PackedArray } from "../../src/graph/packed.ts";
import { Recycler } from "../../src/graph/recycler.ts";
import { sameData } from "../../src/graph/values.ts";

const COUNT = 33_000;
const points = PackedArray.of(
  new Float64Array(2 * COUNT).map((_, at) => (at % 2 ? Math.sin(at) : at)),
  [COUNT, 2],
);

const outputsOf = (evaluation) => [...flatOf(evaluation).states.values()].map(({ outputs }) => outputs);
const isAsIfFresh = (evaluation) =>
  sameData(outputsOf(evaluation), outputsOf(evaluateDocument(catalogue, evaluation.document)));

/** The evaluation before a drag, and one for each of its edits. */
function dragged(example, edits, check = () => {}) {
  const recycler = new Recycler();
  const steps = [evaluateDocument(catalogue, setParams("data", { points })(readExample(example)))];
  for (const edit of edits) {
    steps.push(recycler.reevaluate(steps.at(-1), edit(steps.at(-1).document)));
    check(steps);
  }
  return steps;
}

const moveTo = (y) => setParams("data", { points: points.with(201, [y]) });

test("a step of a drag takes the memory of the step before the last, and never that from before the drag", () => {
  const steps = dragged("subspline", [2, 3, 4, 5].map(moveTo));
  const buffers = steps.map((step) => outcomeOf(step, "out.curve").value.coefficients.buffer);
  expect(buffers.map((buffer) => buffers.indexOf(buffer))).toEqual([0, 1, 2, 1, 2]);
  expect([steps[0], steps[3], steps[4]].map(isAsIfFresh)).toEqual([true, true, true]);
});

test("a value that an edit leaves as it was keeps its memory, and so does one that others still refer to", () => {
  // The first move makes new knots and a new basis, which the later edits leave alone. Repeating a move changes nothing.
  const edits = [moveTo(2), ...[2, 3, 2, 3].map((degree) => setParams("arcs", { degree })), moveTo(2), moveTo(3)];
  dragged("subspline", edits, (steps) => expect(steps.slice(-2).map(isAsIfFresh)).toEqual([true, true]));
});
