import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";
import { atRest, showsSurface, spaceCanvas } from "./support/space.ts";

const openEditor = useEditor();

/** Runs in the page: counts what WebGL holds and what it is asked to do, and keeps its context. */
function watchGraphics() {
  const { prototype } = WebGL2RenderingContext;
  window.graphics = { Buffer: 0, VertexArray: 0, Program: 0, links: 0, draws: 0 };
  const count = (method, name, step) => {
    const original = prototype[method];
    prototype[method] = function (...given) {
      window.context = this;
      window.graphics[name] += step;
      return original.apply(this, given);
    };
  };
  for (const kind of ["Buffer", "VertexArray", "Program"]) {
    count(`create${kind}`, kind, 1);
    count(`delete${kind}`, kind, -1);
  }
  count("linkProgram", "links", 1);
  count("drawElements", "draws", 1);
}

async function openWatched() {
  const editor = await openEditor();
  await editor.page.addInitScript(watchGraphics);
  await editor.go("?example=tensor-subspline");
  await atRest(editor);
  return editor;
}

test("three.js is not fetched for a curve in the plane", async () => {
  const editor = await openEditor();
  const isFetched = () => editor.page.evaluate(() => customElements.get("kw-space-view") !== undefined);
  expect(await isFetched()).toBe(false);
  await editor.go("?example=torus");
  await expect.poll(isFetched).toBe(true);
});

test("the view draws only on demand, compiles nothing in a drag, and frees all that it took", async () => {
  const editor = await openWatched();
  const counts = () => editor.page.evaluate(() => window.graphics);
  await editor.select("rows");
  await atRest(editor);
  const before = await counts();
  expect(before.Buffer).toBeGreaterThan(0);
  await editor.page.waitForTimeout(400);
  expect(await counts()).toEqual(before);

  await editor.dragBy(editor.handle(0), [20, -20]);
  await atRest(editor);
  const after = await counts();
  expect(after.draws).toBeGreaterThan(before.draws);
  expect(after).toEqual({ ...before, draws: after.draws });

  await editor.button("Undo").click();
  await editor.button("New").click();
  await editor.page.locator("kw-plane-view").waitFor();
  expect(await counts()).toMatchObject({ Buffer: 0, VertexArray: 0, Program: 0 });
});

test("a lost context is reported, and the surface comes back with it", async () => {
  const editor = await openWatched();
  const { page } = editor;
  const drawing = () => spaceCanvas(editor).evaluate((canvas) => canvas.toDataURL());
  const before = await drawing();
  const loser = await page.evaluateHandle(() => window.context.getExtension("WEBGL_lose_context"));
  await loser.evaluate((extension) => extension.loseContext());
  await page.getByText("has taken the graphics card away").waitFor();
  await expect.poll(async () => (await drawing()) === before).toBe(false);
  await loser.evaluate((extension) => extension.restoreContext());
  await expect.poll(async () => (await drawing()) === before).toBe(true);
  expect(await showsSurface(editor, await editor.middleOf(spaceCanvas(editor)))).toBe(true);
  expect(await page.getByText("has taken the graphics card away").count()).toBe(0);
});

test("without WebGL the editor says so, and draws the border curves in the plane", async () => {
  const editor = await openEditor();
  await editor.page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "2d" ? getContext.call(this, kind, options) : null;
    };
  });
  await editor.go("?example=torus");
  await editor.page.getByText("This browser has no WebGL 2").waitFor();
  const middle = await editor.middleOf(editor.page.locator("kw-plane-view"));
  expect((await editor.inkNear(middle, 200)).length).toBeGreaterThan(500);
});
