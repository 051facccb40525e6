import { expect, test } from "vitest";
import { openGraph } from "../../src/index.ts";
import { useEditor } from "./support/editor.ts";
import { atRest, expectNear, heights, pixelsIn, showsSurface, spaceCanvas, surfaceNodes } from "./support/space.ts";

const openEditor = useEditor();
const HILL = heights(4, 5, (x, y) => (x % 4 && y % 3 ? 0.5 : 0));

async function openSurface(points = HILL, params = {}, more = {}) {
  const editor = await openEditor();
  await editor.openNodes(surfaceNodes(points, params), more);
  await atRest(editor);
  return editor;
}

const savedPoints = async (editor) => (await editor.saved()).nodes.data.params.points;

/** A pixel on one of the gizmo's arrows or squares. */
const gizmo = (editor, axes) => editor.middleOf(editor.page.locator(`.gizmo [data-axes="${axes}"]`));

test("a grid point is dragged along z, and the surface goes through its new place, in one undo step", async () => {
  const editor = await openSurface();
  const start = await editor.middleOf(editor.handle(17));
  const underNewPlace = [start[0], start[1] - 32];
  expect(await showsSurface(editor, underNewPlace)).toBe(false);

  await editor.page.mouse.click(...start);
  const during = async () => expect(await showsSurface(editor, underNewPlace)).toBe(true);
  await editor.dragBy(await gizmo(editor, "z"), [0, -45], { during });
  expectNear(await editor.middleOf(editor.handle(17)), [start[0], start[1] - 45], 2.5);

  const file = await editor.saved();
  const moved = file.nodes.data.params.points[3][2];
  expect(moved.slice(0, 2)).toEqual([2, 3]);
  expect(moved[2]).toBeGreaterThan(0.3);
  expect(String(moved[2])).toMatch(/^\d(\.\d{1,3})?$/);
  const surface = openGraph(file).value("out.surface");
  const [[u0, u1], [, v1]] = surface.domain;
  for (const [c, value] of surface.at((u0 + u1) / 2, v1).entries()) expect(value).toBeCloseTo(moved[c], 12);

  await editor.button("Undo").click();
  expect(await savedPoints(editor)).toEqual(HILL);
  expect(await showsSurface(editor, underNewPlace)).toBe(false);
});

test("a point follows the pointer in a plane, in the screen and in the front view, and Escape puts it back", async () => {
  const editor = await openSurface();
  const follows = async (from, by) => {
    const start = await editor.middleOf(editor.handle(7));
    await editor.dragBy(from ?? start, by);
    expectNear(await editor.middleOf(editor.handle(7)), [start[0] + by[0], start[1] + by[1]], 2);
    return (await savedPoints(editor))[1][2];
  };
  const free = await follows(undefined, [20, -30]);
  expect(free.map((value, c) => value === HILL[1][2][c])).toEqual([false, false, false]);
  const level = await follows(await gizmo(editor, "xy"), [-30, 12]);
  expect(level.map((value, c) => value === free[c])).toEqual([false, false, true]);
  await editor.button("Front").click();
  const upright = await follows(undefined, [15, 10]);
  expect(upright.map((value, c) => value === level[c])).toEqual([false, true, false]);

  await editor.dragBy(editor.handle(7), [40, 0], { during: () => editor.press("Escape") });
  expect((await savedPoints(editor))[1][2]).toEqual(upright);
});

test("the keyboard picks points, and moves them along each axis", async () => {
  const editor = await openSurface();
  await editor.handle(0).focus();
  await editor.press("]");
  expect(await editor.handle(1).getAttribute("aria-label")).toBe("Row 0, column 1 of data, at 1, 0, 0");
  const signs = async (key) => {
    await editor.press(key);
    const label = await editor.handle(1).getAttribute("aria-label");
    return label
      .split(" at ")[1]
      .split(", ")
      .map((value, c) => Math.sign(value - HILL[0][1][c]));
  };
  expect(await signs("ArrowRight")).toEqual([1, 0, 0]);
  expect(await signs("ArrowDown")).toEqual([1, 0, -1]);
  expect(await signs("Alt+ArrowUp")).toEqual([1, 1, -1]);
});

test("the view orbits, pans and zooms about the pointer, and its top view has x to the right and y up", async () => {
  const editor = await openSurface();
  const { page } = editor;
  const corner = () => editor.middleOf(editor.handle(0));
  const home = await corner();
  await editor.dragBy([120, 120], [30, 20], { button: "right" });
  expectNear(await corner(), [home[0] + 30, home[1] + 20]);

  const far = await editor.middleOf(editor.handle(7));
  await page.mouse.move(...(await corner()));
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await editor.middleOf(editor.handle(7)))[0]).toBeGreaterThan(far[0] + 10);
  expectNear(await corner(), [home[0] + 30, home[1] + 20]);
  await editor.press("f");
  expectNear(await corner(), home);

  // Dragging to the right turns the near side to the right.
  await editor.dragBy([120, 120], [120, 0]);
  expect((await corner())[0]).toBeGreaterThan(home[0] + 50);
  await editor.press("1");
  const [origin, alongX, alongY] = await Promise.all([0, 1, 5].map((index) => editor.middleOf(editor.handle(index))));
  const unit = alongX[0] - origin[0];
  expect(unit).toBeGreaterThan(50);
  expectNear(alongX, [origin[0] + unit, origin[1]]);
  expectNear(alongY, [origin[0], origin[1] - unit]);
  expect(await savedPoints(editor)).toEqual(HILL);
});

test("a drag on a point behind the surface orbits, and a click picks it", async () => {
  const ridge = heights(4, 5, (_, y) => (y === 1 ? 2 : 0));
  const editor = await openSurface(ridge);
  await editor.page.mouse.click(...(await editor.middleOf(editor.handle(12))));
  expect(await editor.handle(12).getAttribute("aria-pressed")).toBe("true");
  await editor.press("Escape");
  await editor.dragBy(editor.handle(12), [30, 0]);
  expect(await savedPoints(editor)).toEqual(ridge);
});

test("a terrain of 87×61 is orbited from on top of its points, and edited once one is picked", async () => {
  const terrain = heights(61, 87, (x, y) => Math.round(8 * Math.sin(x / 9) * Math.cos(y / 7)));
  const editor = await openSurface(terrain);
  const middle = await editor.middleOf(spaceCanvas(editor));
  await editor.dragBy(middle, [20, 10]);
  expect(await editor.button("Undo").isDisabled()).toBe(true);
  await editor.page.mouse.click(...middle);
  await editor.dragBy(await gizmo(editor, "z"), [0, -40]);
  const before = terrain.flat();
  expect((await savedPoints(editor)).flat().filter((point, i) => point[2] !== before[i][2])).toHaveLength(1);
});

test("points of a curve in space are added beside it, and removed", async () => {
  const editor = await openEditor();
  const points = [0, 1, 2, 3].map((i) => [i, i % 2, i / 2, 7]);
  await editor.openNodes({
    data: { type: "points", params: { points } },
    out: { type: "bspline-interpolation", inputs: { points: "data.points" } },
  });
  await atRest(editor);
  const [a, b] = await Promise.all([1, 2].map((index) => editor.middleOf(editor.handle(index))));
  const between = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  await editor.page.mouse.dblclick(...between);
  expectNear(await editor.middleOf(editor.handle(2)), between, 2.5);
  const added = (await savedPoints(editor))[2];
  for (const [c, value] of [1.5, 0.5, 0.75, 7].entries()) expect(Math.abs(added[c] - value)).toBeLessThan(0.1);
  await editor.handle(2).focus();
  await editor.press("Delete");
  expect(await savedPoints(editor)).toEqual(points);
});

test.each([
  ["map coordinates", ([x, y, z]) => [x + 5e6, y + 5e6, z + 4000]],
  ["nanometres", (point) => point.map((value) => value * 1e-9)],
])("a surface in %s looks as it does at the origin", async (_, placed) => {
  const editor = await openSurface();
  const look = async () => pixelsIn(editor, await editor.middleOf(editor.handle(6)), 120, 50);
  const expected = await look();
  await editor.go();
  await editor.openNodes(surfaceNodes(HILL.map((row) => row.map(placed))), { title: "Placed" });
  await atRest(editor);
  const differences = (await look()).map((pixel, i) => Math.abs(pixel[0] - expected[i][0]));
  expect(Math.max(...differences)).toBeLessThan(8);
});

test("a saddle is blue in Gaussian curvature, on a scale that reaches its −1 at the middle", async () => {
  const saddle = heights(5, 5, (x, y) => (x - 2) * (y - 2)).map((row) =>
    row.map((point) => point.map((value, c) => (c < 2 ? value / 4 : value / 16))),
  );
  const editor = await openSurface(saddle, {}, { view: { shading: "gaussian" } });
  const label = () => spaceCanvas(editor).getAttribute("aria-label");
  expect(await label()).toContain("Gaussian curvature from −1 to 1");
  const [x, y] = await editor.middleOf(editor.handle(12));
  const [[red, , blue]] = await pixelsIn(editor, [x + 14, y - 4]);
  expect(blue).toBeGreaterThan(red + 80);
  await editor.page.getByLabel("Shading").selectOption("height");
  await expect.poll(label).toContain("Height from −0.25 to 0.25");
});

test("zebra stripes break across a border of the published blend, and not of the smooth one beside it", async () => {
  const editor = await openEditor("?example=patch-blends");
  await atRest(editor);
  await editor.button("Top").click();
  await editor.button("Show the border curves").click();
  const { x, y, width } = await spaceCanvas(editor).boundingBox();
  /** How much more the stripes change across the middle column's border than right beside it. */
  const broken = async (panel) => {
    await editor.page.mouse.move(x + width * panel, y + 60);
    const [top, bottom] = await Promise.all([7, 1].map((index) => editor.middleOf(editor.handle(index))));
    const pixels = await pixelsIn(editor, [top[0] - 4, top[1]], 8, Math.floor(bottom[1] - top[1]));
    const change = (from, to) =>
      pixels.reduce((sum, [red], i) => sum + (i % 8 === from ? Math.abs(red - pixels[i + to - from][0]) : 0), 0);
    return change(2, 5) / 3 / ((change(0, 1) + change(6, 7)) / 2);
  };
  const [smooth, published] = [await broken(0.25), await broken(0.75)];
  expect(published).toBeGreaterThan(1.5 * smooth);
});

test("the view hands over a PNG of itself, on paper", async () => {
  const editor = await openSurface();
  const picture = await editor.page.locator("kw-space-view").evaluate(async (view) => {
    const blob = await view.picture(2);
    const image = await createImageBitmap(blob);
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const at = (x, y) => [...context.getImageData(x, y, 1, 1).data];
    const density = Math.round(image.width / view.clientWidth);
    return { type: blob.type, density, corner: at(0, 0), middle: at(image.width / 2, image.height / 2) };
  });
  expect(picture).toMatchObject({ type: "image/png", density: 2, corner: [255, 255, 255, 255] });
  expect(picture.middle[2]).toBeGreaterThan(picture.middle[0] + 25);
});
