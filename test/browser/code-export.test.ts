import { expect, test } from "vitest";
import { SCHEMES, SHAPES, schemeCalls, schemeWritten, shapeCalls } from "../support/code.ts";
import { schemeGroups } from "../support/graphs.ts";
import { expectClose, range } from "../support/measure.ts";
import { atTimes, scattered, subspline } from "../support/run.ts";
import { AWKWARD_TITLE, onMap, written } from "../support/shapes.ts";
import { useEditor } from "./support/editor.ts";

const open = useEditor();

/** Runs a vertex shader on each pair of parameters `at`, and reads back the four numbers that `call` gives. */
function onGpu(page, code, call, parameters) {
  const source = `#version 300 es\n${code}\nin vec2 at;\nout vec4 result;\nvoid main() { result = ${call}; }`;
  return page.evaluate(
    ([vertex, inputs]) => {
      window.gl ??= document.createElement("canvas").getContext("webgl2");
      const { gl } = window;
      const program = gl.createProgram();
      const stages = { [gl.VERTEX_SHADER]: vertex, [gl.FRAGMENT_SHADER]: "#version 300 es\nvoid main() {}" };
      for (const [stage, text] of Object.entries(stages)) {
        const shader = gl.createShader(Number(stage));
        gl.shaderSource(shader, text);
        gl.compileShader(shader);
        if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
        gl.attachShader(program, shader);
      }
      gl.transformFeedbackVaryings(program, ["result"], gl.INTERLEAVED_ATTRIBS);
      gl.linkProgram(program);
      gl.useProgram(program);
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, Float32Array.from(inputs.flat()), gl.STATIC_DRAW);
      gl.enableVertexAttribArray(0);
      gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      const results = new Float32Array(4 * inputs.length);
      gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
      gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, results, gl.STATIC_READ);
      gl.enable(gl.RASTERIZER_DISCARD);
      gl.beginTransformFeedback(gl.POINTS);
      gl.drawArrays(gl.POINTS, 0, inputs.length);
      gl.endTransformFeedback();
      gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, results);
      return [...results];
    },
    [source, parameters.map(([u, v = 0]) => [u, v])],
  );
}

/** To 1e-6 of the largest coordinate: a few roundings of a 32-bit number. */
async function expectAgreement(page, code, call, calls) {
  const padding = range(4 - calls[0].expected.length).map(() => 0);
  const expected = calls.flatMap((each) => [...each.expected, ...padding]);
  const actual = await onGpu(
    page,
    code,
    `vec4(${[call, ...padding]})`,
    calls.map(({ args }) => args),
  );
  expectClose(actual, expected, 1e-6 * Math.max(...expected.map(Math.abs)));
}

test("exported GLSL gives the library's curves and surfaces, whatever the title", async () => {
  const { page } = await open(null);
  for (const [, make] of SHAPES) {
    const shape = make();
    const { text } = await written("glsl", shape, { title: AWKWARD_TITLE });
    await expectAgreement(
      page,
      text,
      shape.kind === "curve" ? "curve(at.x)" : "surface(at.x, at.y)",
      shapeCalls(shape),
    );
  }

  const track = subspline(
    atTimes(
      onMap(scattered(7)),
      range(7).map((i) => 1.7e9 + i * i + i),
    ),
    3,
  );
  const { text, notes } = await written("glsl", track);
  expect(notes).toContain("Pass t as measured from 1700000000");
  const origin = /measured from \((.*?)\)/.exec(notes)[1].split(",").map(Number);
  const moved = shapeCalls(track).map(({ args: [t], expected }) => ({
    args: [t - 1.7e9],
    expected: expected.map((x, c) => x - origin[c]),
  }));
  await expectAgreement(page, text, "curve(at.x)", moved);
});

test("a scheme in GLSL gives the library's curve for short lists and for long ones", async () => {
  const { page } = await open(null);
  for (const [, file] of SCHEMES) {
    const { text, scheme } = await schemeWritten("glsl", file);
    for (const count of [scheme.fewest + 1, 11]) {
      const calls = schemeCalls(file, scheme.fewest, [count]);
      const call = `curve(vec2[](${calls[0].args[0].map((point) => `vec2(${point})`)}), at.x)`;
      const atT = calls.map(({ args: [, t], expected }) => ({ args: [t], expected }));
      await expectAgreement(page, `#define CURVE_COUNT ${count}\n${text}`, call, atT);
    }
  }
});

test("the dialog shows a scheme's code and its matrix, or why it has none, and copies the code", async () => {
  const editor = await open("?example=catmull-rom");
  const { page } = editor;
  const dialog = page.getByRole("dialog", { name: "Export" });
  await editor.press("Control+e");
  await dialog.getByRole("radio", { name: "Python" }).click();
  await expect.poll(() => dialog.locator("pre").allInnerTexts()).toEqual([expect.stringContaining("def curve(t):")]);
  await dialog.getByRole("switch", { name: "For any points" }).click();
  await dialog.getByText("Its knots are not uniform").waitFor();

  await editor.press("Escape");
  await page.locator('.node[data-node="knots"]').getByLabel("method").selectOption("uniform");
  await editor.press("Control+e");
  await expect.poll(() => dialog.locator("kw-formula annotation").textContent()).toContain("2 & -5 & 4 & -1");
  await editor.button("Copy").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("def curve(points, t):");
});

test("a formula is typed on its node, a mistake shows where it is, and Escape takes typing back", async () => {
  const { page } = await open("?example=chebyshev-nodes");
  const node = page.locator('.node[data-node="data"]');
  const field = node.getByRole("textbox", { name: "y", exact: true });
  const type = async (text, key) => {
    await field.click();
    await page.keyboard.press("Control+a");
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  };
  await type("sin(3t)", "Enter");
  await expect.poll(() => node.locator(".fault").innerText()).toContain("character 6");
  await type("sin(3*t)", "Enter");
  await node.locator(".fault").waitFor({ state: "detached" });
  await type("oops", "Escape");
  expect([await field.inputValue(), await node.locator(".fault").count()]).toEqual(["sin(3*t)", 0]);
});

test("a scheme is measured in a worker, also inside a group, and closing the dialog ends that worker", async () => {
  const editor = await open("?new");
  const { page } = editor;
  const data = { type: "formula-points", params: { count: 20_000 } };
  const scheme = { type: "group:subspline", params: { knots: "uniform" }, inputs: { points: "data.points" } };
  await editor.openNodes({ data, scheme }, { groups: { subspline: schemeGroups().subspline } });
  await editor.select("scheme");
  await editor.press("Enter", "Control+e");
  await page.getByRole("radio", { name: "LaTeX" }).click();
  const anyPoints = page.getByRole("switch", { name: "For any points" });
  await Promise.all([
    page.context().waitForEvent("request", (each) => each.url().includes("export-scheme")),
    anyPoints.click(),
  ]);
  await editor.press("Escape");
  await expect.poll(() => page.workers()).toEqual([]);

  await editor.press("Control+e");
  await expect.poll(() => page.locator("dialog kw-formula annotation").textContent()).toContain("c_i(s)");
});
