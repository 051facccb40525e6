import jsep from "jsep";
import { expect, test } from "vitest";
import { catalogue } from "../../nodes/index.ts";
import { formulaPoints } from "../../nodes/sources/formula-points.ts";
import { readExample } from "../../src/examples.ts";
import { evaluateDocument } from "../../src/graph/evaluator.ts";
import { schemeOf } from "../../src/graph/replay.ts";
import { replaceData, targetsOf } from "../../src/graph/sources.ts";
import { openExample } from "../../src/index.ts";
import { across, expectClose, range } from "../support/measure.ts";
import { run } from "../support/run.ts";

const sampled = (params) => run(formulaPoints, {}, params).points;
const atThree = (y) => sampled({ x: "", y, from: 3, to: 4, count: 2, a: 10, b: 20 }).coordinates[0];

test("a helix is sampled at even t, ends included, and timed by t", () => {
  const points = sampled({ x: "cos(t)", y: "sin(t)", z: "t/pi", count: 3 });
  expectClose([points.coordinates, points.times], [1, 0, 0, -1, 0, 1, 1, 0, 2, 0, Math.PI, 2 * Math.PI], 1e-15);
});

test("closed points stop short of the last t, which is the time of their return", () => {
  const points = sampled({ x: "cos(tau*t)", y: "sin(tau*t)", to: 1, count: 4, closed: true });
  expect(points).toMatchObject({ count: 4, closed: true });
  expectClose([points.coordinates, points.times], [1, 0, 0, 1, -1, 0, 0, -1, 0, 0.25, 0.5, 0.75, 1], 1e-15);
});

test("at Chebyshev parameters, the Chebyshev polynomial alternates between its extremes", () => {
  const points = sampled({ x: "8*t^4 - 8*t^2 + 1", y: "", from: -1, to: 1, count: 5, spacing: "chebyshev" });
  expectClose(points.coordinates, [1, -1, 1, -1, 1], 1e-14);
  expect([0, 2, 4].map((i) => points.times[i])).toEqual([-1, 0, 1]);
});

test.each([
  ["-t^2", -9],
  ["(-t)^2", 9],
  ["-2**2", -4],
  ["2^3^2", 512],
  ["2^-1*4", 2],
  ["1 - t - 1", -3],
  ["12/t/2", 2],
  ["1 + 2 * t ^ 2", 19],
  [" a + b ", 30],
  ["sqrt(t + 1)^3", 8],
  ["mod(-1, t) + max(t, .5e1)", 7],
  ["ln(e) + cos(π)", 0],
  ["t >= 3 ? 1 : 1/0", 1],
  ["(0 < t) * (t < 1)", 0],
  [7, 7],
])("%s is %d at t = 3", (formula, value) => {
  expect(atThree(formula)).toBe(value);
});

test.each([
  ["2t", "character 2 (`2▸t`): An operator is missing"],
  ["2(t + 1)", "character 2 (`2▸(t + 1)`): An operator is missing"],
  ["max(1 t)", "character 7 (`max(1 ▸t)`): An operator is missing"],
  ["t(t + 1)", "character 1 (`▸t(t + 1)`): This is no function"],
  ["sin(t", "character 6 (`sin(t▸`): A `)` is missing"],
  ["t)", "character 2 (`t▸)`): `)` is out of place"],
  ["t + * 2", "character 5 (`t + ▸* 2`): A value is missing"],
  ["t^", "character 3 (`t^▸`): A value is missing"],
  ["1,5", "character 2 (`1▸,5`): Write decimals with a point"],
  ["1 + (-x)", "character 7 (`1 + (-▸x)`): `x` is unknown. Use `t`, `a`, `b`, `pi` or `e`"],
  ["1 + sine(t)", "character 5 (`1 + ▸sine(t)`): There is no function `sine`"],
  ["atan2(t)", "`atan2` takes 2 arguments, not 1"],
  ["sin + 1", "`sin` needs its argument in brackets"],
  ["0 < t < 1", "Comparisons do not chain"],
  ["y = t", "character 3 (`y ▸= t`): `=` has no meaning"],
  ["t²", "`²` has no meaning"],
  ["constructor(1)", "There is no function `constructor`"],
  ["__proto__", "`__proto__` is unknown"],
  ["Math.sin(t)", "This is no function"],
  ["t.length + true", "This is no number, variable or function"],
  ["1/(t - 3)", "`y` is infinite at t = 3."],
  ["sqrt(t - a)", "`y` has no real value at t = 3, a = 10."],
  ["(".repeat(500), "A value is missing"],
  ["(".repeat(501), "the limit is 500"],
  [[1], "`y` must be text"],
])("mistake %# is explained", (formula, message) => {
  expect(() => atThree(formula)).toThrow(message);
});

test("no formula, an empty range and too many points are refused", () => {
  expect(() => sampled({ x: "", y: " " })).toThrow("There is no formula");
  expect(() => sampled({ from: "a", to: 1 })).toThrow("`from` is 1, so `to` must be more");
  expect(() => sampled({ to: "t" })).toThrow("`to`, character 1");
  expect(() => sampled({ count: 1e7 })).toThrow("from 2 to 1000000");
});

test("the parser's package is left as other code in the program expects it", () => {
  expect(jsep("a ^ b + c")).toMatchObject({ operator: "^", right: { operator: "+" } });
});

test("more Chebyshev nodes close in on Runge's function, and more even ones stray from it", () => {
  const graph = openExample("chebyshev-nodes");
  const errors = (ref) =>
    [11, 21].map((value) => {
      graph.set("count", { value });
      return Math.max(...across([-1, 1], 401).map((t) => Math.abs(graph.value(ref).at(t)[0] - 1 / (1 + 25 * t * t))));
    });
  expectClose(errors("chebyshev.curve"), [0.132, 0.018], 0.001);
  expectClose(errors("even.curve"), [1.92, 59.8], 0.1);
});

test("a replay starts from the formula's points", () => {
  const scheme = schemeOf(evaluateDocument(catalogue, readExample("chebyshev-nodes")), "chebyshev.curve", "curve");
  const coordinates = Float64Array.from(range(11), (i) => scheme.points.times[i] ** 3);
  expect(scheme.source).toBe("data.points");
  expectClose(scheme.run({ coordinates, dimension: 1, lanes: 1 }).at(0.5), [0.125]);
});

test("data takes the place of the formulas, and of the wires into them, with a note", () => {
  const [document, notes] = [readExample("chebyshev-nodes"), []];
  expect(targetsOf(catalogue, document.nodes, document.output)).toMatchObject([{ id: "data", kind: "points" }]);
  const edit = replaceData(catalogue, document.nodes, "data", { points: [[1], [3]] }, (note) => notes.push(note));
  const scheme = schemeOf(evaluateDocument(catalogue, edit(document)), document.output, "curve");
  expectClose(scheme.value.sample(3), [1, 2, 3]);
  expect(notes).toEqual(["`data` computed its points, and now holds the data instead."]);
});
