import { spawnSync } from "node:child_process";
import katex from "katex";
import { transformWithOxc } from "vite";
import { describe, expect, test } from "vitest";
import { commonDenominator } from "../../../src/formats/write/code/fractions.ts";
import { Curve } from "../../../src/geometry/curve.ts";
import { emptySpans } from "../../../src/geometry/spans.ts";
import { openExample } from "../../../src/index.ts";
import { blend, joinedBy, SCHEMES, SHAPES, schemeCalls, schemeWritten, shapeCalls, whole } from "../../support/code.ts";
import { across, expectClose, range } from "../../support/measure.ts";
import { atTimes, onKnots, scattered, subspline } from "../../support/run.ts";
import { AWKWARD_TITLE, circle, cubic, onMap, written } from "../../support/shapes.ts";

async function inTypeScript(text, name, calls) {
  const { code } = await transformWithOxc(text, "exported.ts");
  const exported = new Function(`${code.replace("export ", "")}\nreturn ${name};`)();
  return calls.map(({ args }) => exported(...args));
}

function inPython(text, name, calls) {
  const program = `${text}\nimport json\nprint(json.dumps([${name}(*args) for args in ${JSON.stringify(calls.map(({ args }) => args))}]))`;
  const { stdout, stderr } = spawnSync("python3", ["-I", "-"], { input: program, encoding: "utf8" });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

const hasPython = spawnSync("python3", ["--version"]).status === 0;
const TITLES = [AWKWARD_TITLE, "coding: rot13", '*/ """ \u2028 @jsx \\'];

describe.for([
  ["ts", inTypeScript],
  ["py", inPython],
])("exported %s", ([format, execute]) => {
  const check = test.skipIf(format === "py" && !hasPython);
  const expectAgreement = async (text, name, calls, tolerance = 1e-12) =>
    expectClose(
      await execute(text, name, calls),
      calls.map(({ expected }) => expected),
      tolerance,
    );

  check.each(SHAPES)("gives the library's points for %s", async (_, make) => {
    const shape = make();
    await expectAgreement((await written(format, shape)).text, shape.kind, shapeCalls(shape));
  });

  check("keeps the digits of a track on a map, at timestamps", async () => {
    const times = range(7).map((i) => 1.7e9 + i * i + i);
    const curve = subspline(atTimes(onMap(scattered(7)), times), 3);
    await expectAgreement((await written(format, curve)).text, "curve", shapeCalls(curve), 4e-9);
  });

  check.each(SCHEMES)("gives the library's curve for any points under %s", async (_, file) => {
    const { text, scheme } = await schemeWritten(format, file);
    await expectAgreement(text, "curve", schemeCalls(file, scheme.fewest));
    const tooFew = [{ args: [scattered(scheme.fewest - 1), 0] }];
    await expect(async () => execute(text, "curve", tooFew)).rejects.toThrow(`at least ${scheme.fewest} points`);
  });

  check.each(TITLES)("keeps title %# in one line of comment", async (title) => {
    const [titled, plain] = await Promise.all([{ title }, {}].map((options) => written(format, circle(), options)));
    expect(titled.text.split(/[\n\r\u2028]/).slice(1)).toEqual(plain.text.split("\n").slice(1));
    await expectAgreement(titled.text, "curve", shapeCalls(circle()));
  });
});

/** The first display of a scheme's TeX, as its divisor, its matrix and its points. */
async function spanMatrixOf(file) {
  const [, display] = /\\\[(.*?)\\\]/s.exec((await schemeWritten("tex", file)).text);
  const [, matrix, points] = [...display.matchAll(/\{array\}\{\w+\}(.*?)\\end/gs)].map(([, body]) =>
    body.split("\\\\"),
  );
  return {
    divisor: Number(/\\frac\{1\}\{(\d+)\}/.exec(display)?.[1] ?? 1),
    matrix: matrix.map((row) => row.split("&").map(Number)),
    first: points[0].trim(),
  };
}

test("Catmull-Rom and the uniform cubic B-spline have their textbook matrices", async () => {
  // biome-ignore format: matrices
  const [catmullRom, bspline] = [
    [[-1, 3, -3, 1], [2, -5, 4, -1], [-1, 0, 1, 0], [0, 2, 0, 0]],
    [[-1, 3, -3, 1], [3, -6, 3, 0], [-3, 0, 3, 0], [1, 4, 1, 0]],
  ];
  for (const file of [joinedBy("catmull-rom-tangents"), blend(2)]) {
    expect(await spanMatrixOf(file)).toEqual({ divisor: 2, matrix: catmullRom, first: "p_{i - 1}" });
  }
  expect(await spanMatrixOf(whole("bspline-curve"))).toEqual({ divisor: 6, matrix: bspline, first: "p_{i}" });
});

test.each([3, 4, 5, 6])("the subspline of order %i has whole numbers that reproduce sᵏ exactly", async (k) => {
  const { divisor, matrix } = await spanMatrixOf(blend(k));
  const image = matrix.map((row) => row.reduce((sum, x, j) => sum + BigInt(x) * BigInt(j - k + 1) ** BigInt(k), 0n));
  expect(image).toEqual(range(2 * k).map((row) => BigInt(row === k - 1 ? divisor : 0)));
});

test("a matrix with no simple fractions is given in decimals, with a note", async () => {
  const file = joinedBy("catmull-rom-tangents", { tangents: { tau: Math.SQRT1_2 } });
  expectClose((await spanMatrixOf(file)).matrix[2], [-Math.SQRT1_2, 0, Math.SQRT1_2, 0], 1e-10);
  expect((await schemeWritten("ts", file)).notes).toContain("in decimals");
  expect([[1 / 3, 0.1 + 0.2, -5 / 7], [0], [Math.PI]].map(commonDenominator)).toEqual([210, 1, undefined]);
});

test.each([
  ["the node `tangents` (Monotone tangents) is not", joinedBy("monotone-tangents")],
  ["It is not local", joinedBy("c2-tangents")],
  ["It is not local", joinedBy("c2-tangents", { data: { closed: true }, knots: { method: "chord" } })],
  ["It is not local", whole("lagrange-curve")],
  ["Its knots are not uniform", joinedBy("bessel-tangents", { knots: { method: "centripetal" } })],
  ["all inner spans", blend(2, { sweep: { amount: 1, from: 200 } })],
  ["all inner spans", blend(2, { data: { closed: true }, sweep: { amount: 1, from: 1, to: 2 } })],
  ["or all coordinates", joinedBy("turned")],
  [
    "On another list of points",
    joinedBy("bessel-tangents", { data: { times: range(12) }, knots: { method: "given" } }),
  ],
  ["holds a list made for these very points", whole("bspline-curve", { out: { vector: range(16) } })],
])("a scheme is refused with its reason: %s", async (reason, file) => {
  await expect(schemeWritten("ts", file)).rejects.toThrow(reason);
});

test("a scheme takes two points unless it is trimmed, and leaves weights out with a note", async () => {
  const fewest = async ([, file]) => (await schemeWritten("ts", file)).scheme.fewest;
  expect(await Promise.all(SCHEMES.map(fewest))).toEqual(SCHEMES.map(([name]) => (name.includes("trimmed") ? 6 : 2)));
  const weighted = blend(2, { data: { weights: range(12).map((i) => 1 + i / 9) } });
  expect((await schemeWritten("ts", weighted)).notes).toContain("weights are left out");
});

/** Each span's polynomials, read back from TeX as functions of s. */
function polynomialsIn(tex) {
  return [...tex.matchAll(/\\begin\{align\*\}(.*?)\\end/gs)].map(([, body]) =>
    body
      .replaceAll(/\\\\\s+&\\quad/g, "")
      .split("\\\\")
      .map((line) => {
        const sum = line
          .split("&=")[1]
          .replaceAll(/\\tfrac\{(\d+)\}\{(\d+)\}/g, "($1 / $2)")
          .replaceAll(/ \\cdot 10\^\{(.*?)\}/g, "e$1")
          .replaceAll(/s\^\{(\d+)\}/g, "(s ** $1)")
          .replaceAll("\\,", "*");
        return new Function("s", `return ${sum.trim()}`);
      }),
  );
}

test.each([
  ["a quintic", subspline(onKnots(scattered(7)), 3), 1e-7],
  ["a cubic on a map", cubic(onMap(scattered(5))), 1e-7],
  ["a cubic in nanometres", cubic(scattered(5).map((point) => point.map((x) => x * 1e-9))), 1e-16],
  ["a cubic as small as doubles go", cubic(scattered(5).map((point) => point.map((x) => x * 1e-318))), 1e-320],
  ["the circle", circle(), 1e-8],
  ["whole numbers on uniform knots", subspline(onKnots([[0], [1], [5], [2], [2], [7]], "uniform"), 3), 1e-13],
])("the TeX of %s is its polynomials", async (_, curve, tolerance) => {
  const spans = polynomialsIn((await written("tex", curve)).text);
  expect(spans).toHaveLength(curve.breaks.length - 1);
  for (const [i, polynomials] of spans.entries()) {
    for (const s of across([0, 1], 5)) {
      const values = polynomials.map((polynomial) => polynomial(s));
      const w = curve.rational ? values.pop() : 1;
      const expected = curve.at((1 - s) * curve.breaks[i] + s * curve.breaks[i + 1]);
      expectClose(
        values.map((x) => x / w),
        expected,
        tolerance,
      );
    }
  }
});

test("KaTeX sets every formula, and a title stays in its comment", async () => {
  const { text } = await written("tex", circle(), { title: "50% \\input{x}\n\\end{document}" });
  expect(text.split("\n").filter((line) => /input|document/.test(line))).toEqual([expect.stringMatching(/^% "/)]);
  const both = text + (await schemeWritten("tex", blend(3))).text;
  const formulas = [...both.matchAll(/\\\[(.*?)\\\]|\$(.*?)\$|(\\begin\{align\*\}.*?\\end\{align\*\})/gs)];
  expect(formulas.length).toBeGreaterThan(30);
  for (const [, ...parts] of formulas) katex.renderToString(parts.find(Boolean), { displayMode: true, strict: true });
});

test("GLSL refuses what 32-bit vectors cannot hold, and TeX a surface", async () => {
  await expect(written("glsl", cubic(scattered(4, 5)))).rejects.toThrow("hold 4 numbers");
  await expect(written("glsl", cubic(), { scale: 1e40 })).rejects.toThrow("too large");
  await expect(written("glsl", subspline(atTimes(scattered(3), [0, 1, 1 + 1e-9]), 1))).rejects.toThrow("Two knots");
  const long = new Curve(emptySpans(Float64Array.from(range(20_001)), 63, 1, ""), { dimension: 1 });
  await expect(written("glsl", long)).rejects.toThrow("1,280,000 points, and the limit in GLSL is 1,000,000");
  await expect(written("tex", openExample("torus").value("out.surface"))).rejects.toThrow("cannot be written as `tex`");
});
