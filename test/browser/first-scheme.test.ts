import { expect, test } from "vitest";
import { openExample, openGraph } from "../../src/index.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

test("the subspline is built with the pointer alone, follows a drag, and comes back from its file", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await editor.button("New").click();
  await page.getByText("Start with a Points node").waitFor();

  const parts = [
    ["Points", 40, 450],
    ["Parametrization", 260, 560],
    ["Lagrange", 500, 390],
    ["B-spline basis", 500, 580],
    ["Blender", 750, 470],
  ];
  for (const [title, x, y] of parts) {
    await page.mouse.dblclick(x, y);
    await page.getByRole("option", { name: title, exact: true }).click();
  }

  // New nodes wire themselves. Each wire is pulled off, and drawn again by hand.
  const wires = {
    "parametrization.points": "data.points",
    "lagrange.points": "data.points",
    "lagrange.knots": "parametrization.knots",
    "bspline-basis.knots": "parametrization.knots",
    "blender.pieces": "lagrange.pieces",
    "blender.basis": "bspline-basis.basis",
  };
  for (const input of Object.keys(wires)) await editor.drag(editor.input(input), [900, 700]);
  expect(await page.locator(".wire").count()).toBe(0);
  expect(await editor.node("blender").innerText()).toContain("is not wired");
  for (const [input, output] of Object.entries(wires)) await editor.drag(editor.output(output), editor.input(input));
  expect(await page.locator(".node.failed, .node.waiting").count()).toBe(0);

  await editor.button("Fit the view").click();
  const start = await editor.middleOf(editor.handle(3));
  const target = [start[0] + 30, start[1] - 90];
  const before = await editor.drawing();
  expect(await editor.curvePassesThrough(start)).toBe(true);
  expect(await editor.curvePassesThrough(target)).toBe(false);

  await editor.drag(start, target, { during: async () => expect(await editor.curvePassesThrough(target)).toBe(true) });
  expect(await editor.curvePassesThrough(start)).toBe(false);

  await editor.button("Undo").click();
  expect(await editor.drawing()).toBe(before);
  await editor.button("Redo").click();
  await editor.button("Fit the view").click();
  const after = await editor.drawing();
  const file = await editor.saved();

  const reference = openExample("subspline");
  reference.set("data", file.nodes.data.params);
  expect(openGraph(file).value("blender.curve").sample(50)).toEqual(reference.value("out.curve").sample(50));

  await editor.go("?example=overhauser");
  expect(await editor.drawing()).not.toBe(after);
  await editor.open("mine.json", JSON.stringify(file));
  await editor.node("blender").waitFor();
  expect(await editor.drawing()).toBe(after);
  expect(await editor.saved()).toEqual(file);
});
