import { expect, test } from "vitest";
import { openGraph } from "../../src/index.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

const POINTS = [
  [0, 0],
  [1, 2],
  [3, 3],
  [4, 0],
  [6, 1],
  [7, 3],
];
const data = (more = {}) => ({ type: "points", params: { points: POINTS, ...more } });
const fromData = { points: "data.points" };
const table = (editor) =>
  editor.page
    .locator("kw-inspector tbody tr[aria-rowindex]")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim())));

test("points are added, removed, and edited in the table and at the point", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await editor.openNodes({
    data: data({ times: [0, 1, 2, 4, 5, 6] }),
    out: { type: "lagrange-curve", inputs: fromData },
  });
  const [a, b] = [await editor.middleOf(editor.handle(2)), await editor.middleOf(editor.handle(3))];
  const between = [(a[0] + b[0]) / 2 + 12, (a[1] + b[1]) / 2];
  await page.mouse.dblclick(...between);
  expect(await editor.curvePassesThrough(between)).toBe(true);
  expect((await editor.saved()).nodes.data.params.times).toEqual([0, 1, 2, 3, 4, 5, 6]);

  await editor.enter(page.locator(".handle-bar").getByRole("spinbutton", { name: "weight" }), "2");
  await editor.enter(page.getByLabel("y of row 1", { exact: true }), "−1.5");
  await page.mouse.click(...(await editor.middleOf(editor.handle(0))));
  await editor.press("Delete");
  const { points, weights, times } = (await editor.saved()).nodes.data.params;
  expect(points.toSpliced(2, 1)).toEqual([[1, -1.5], ...POINTS.slice(2)]);
  expect(weights).toEqual([1, 1, 2, 1, 1, 1]);
  expect(times).toEqual([1, 2, 3, 4, 5, 6]);
});

test("Escape takes a drag back, and leaves nothing to undo", async () => {
  const editor = await openEditor();
  const before = await editor.drawing();
  await editor.dragBy(editor.handle(2), [40, 40], { during: () => editor.press("Escape") });
  expect(await editor.drawing()).toBe(before);
  expect(await editor.button("Undo").isDisabled()).toBe(true);
});

test("at a zoom of ten thousand, on map coordinates, the curve still passes through its point", async () => {
  const editor = await openEditor();
  const points = POINTS.map(([x, y]) => [556_000 + x, 5_394_000 + y]);
  await editor.openNodes({ data: data({ points }), out: { type: "bspline-interpolation", inputs: fromData } });
  const fitted = await editor.drawing();
  for (let notch = 0; notch < 19; notch++) {
    await editor.page.mouse.move(...(await editor.middleOf(editor.handle(2))));
    await editor.page.mouse.wheel(0, -300);
  }
  const place = await editor.middleOf(editor.handle(2));
  expect(await editor.page.locator(".handle").count()).toBe(1);
  expect(await editor.curvePassesThrough(place)).toBe(true);
  await editor.dragBy([place[0] + 200, 120], [-50, 20]);
  expect(await editor.middleOf(editor.handle(2))).toEqual([
    expect.closeTo(place[0] - 50, 0),
    expect.closeTo(place[1] + 20, 0),
  ]);
  await editor.press("f");
  expect(await editor.drawing()).toBe(fitted);
});

test("selecting a node shows its value, and pinning keeps it, in the file too", async () => {
  const editor = await openEditor();
  const { page } = editor;
  const arcInk = async () => (await editor.inkNear([490, 200], 500, "series-2")).length;
  expect(await arcInk()).toBe(0);
  await editor.select("arcs");
  expect(await arcInk()).toBeGreaterThan(200);
  await page.locator("kw-formula .katex").waitFor();

  await editor.press("p");
  await editor.select("basis");
  expect(await page.locator("kw-plot .legend").innerText()).toMatch(/N₋₂\s+N₋₁\s+N₀/);
  expect(await arcInk()).toBeGreaterThan(100);
  expect(await page.locator(".stage .legend").innerText()).toContain("arcs");
  expect((await editor.saved()).pinned).toEqual(["arcs.pieces"]);
});

test("a given tangent follows its arrow, and stays with its point when another is removed", async () => {
  const editor = await openEditor();
  await editor.openNodes({
    data: data(),
    rule: { type: "given-tangents", inputs: fromData },
    out: { type: "hermite", inputs: { ...fromData, tangents: "rule.tangents" } },
  });
  const [x, y] = await editor.middleOf(editor.handle(2));
  await editor.drag(editor.handle(2, "rule"), [x + 60, y + 30]);
  const file = await editor.saved();
  const [dx, dy] = openGraph(file).value("out.curve").at(2, 1);
  expect(dy / dx).toBeCloseTo(-0.5, 1);

  await editor.page.keyboard.down("Alt");
  await editor.page.mouse.click(...(await editor.middleOf(editor.handle(0))));
  await editor.page.keyboard.up("Alt");
  expect((await editor.saved()).nodes.rule.params.tangents).toEqual(file.nodes.rule.params.tangents.slice(1));
});

test("given knots are dragged between their neighbours, and a B-spline's own onto one another", async () => {
  const editor = await openEditor();
  const knot = (index) => editor.page.getByRole("slider", { name: `Knot ${index}`, exact: true });
  expect(await knot(2).count()).toBe(0);
  await editor.button("Set by hand").click();
  await editor.drag(knot(2), knot(4));
  const { times } = (await editor.saved()).nodes.data.params;
  expect(times[2]).toBeLessThan(times[3]);
  expect(times[2]).toBeCloseTo(times[3], 1);

  await editor.openNodes({ data: data(), out: { type: "bspline-curve", inputs: fromData } });
  await editor.drag(knot(4), knot(5));
  expect((await editor.saved()).nodes.out.params.vector).toEqual([0, 0, 0, 0, 2, 2, 3, 3, 3, 3]);
  await editor.dragBy(knot(5), [-100, 0]);
  expect((await editor.saved()).nodes.out.params.vector.slice(4, 6)).toEqual([expect.closeTo(1.65, 1), 2]);
});

test("the Data tab gives the numbers of the worked exercise, and copies them", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await editor.openNodes({
    data: data({ points: [1, 2, 2.5, 1.5, 0.5, 0.25, 0], times: [0, 2, 4, 6, 8, 10, 12] }),
    knots: { type: "parametrization", inputs: fromData },
    out: { type: "bspline-interpolation", inputs: { ...fromData, knots: "knots.knots" } },
  });
  await editor.select("out");
  await page.getByRole("tab", { name: "Data" }).click();
  const chip = (name) => page.locator("kw-inspector").getByRole("button", { name, exact: true }).click();
  await chip("coefficients");
  expect((await table(editor)).slice(0, 3).map((row) => row[1])).toEqual(["-0.0301282", "1", "2.03013"]);

  await chip("basis");
  await editor.enter(page.getByRole("spinbutton", { name: "t", exact: true }), "7");
  await page.getByText("c(7) = 0.911779").waitFor();
  expect((await table(editor)).map((row) => row.slice(1))).toEqual([
    ["", "", "", "0.0208333"],
    ["", "", "0.125", "0.479167"],
    ["", "0.5", "0.75", "0.479167"],
    ["1", "0.5", "0.125", "0.0208333"],
  ]);

  await chip("system");
  await chip("Copy the table");
  await expect.poll(() => editor.toasts()).toContain("Copied");
  const rows = (await page.evaluate(() => navigator.clipboard.readText())).trim().split("\n").slice(1);
  const c = openGraph(await editor.saved()).value("out.coefficients").coordinates;
  expect(rows).toHaveLength(9);
  for (const row of rows.map((text) => text.split("\t").slice(1).map(Number))) {
    expect(c.reduce((sum, value, j) => sum + row[j] * value, 0)).toBeCloseTo(row[9], 12);
  }
});
