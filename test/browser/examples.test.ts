import { expect, test } from "vitest";
import { exampleNames, examplesByTopic } from "../../src/examples.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

/** How many pixels of a canvas are clearly coloured. Axes, points and their polygon are grey. */
function colouredPixels(source) {
  const pen = new OffscreenCanvas(source.width || 1, source.height || 1).getContext("2d");
  if (source.width > 0) pen.drawImage(source, 0, 0);
  const { data } = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (data[at + 3] > 60 && Math.abs(data[at] - data[at + 2]) > 60) count++;
  return count;
}

/** The pairs among the nodes, with their remarks, and the canvas's toolbars that cover each other. */
function coveredPairs() {
  const boxes = [...document.querySelectorAll("kw-graph :is(.node, .tools)")].map((element) => ({
    name: element.dataset.node ?? "a toolbar",
    box: element.getBoundingClientRect(),
  }));
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return boxes.flatMap((a, i) =>
    boxes.flatMap((b, j) => (j < i && overlap(a.box, b.box) ? `${a.name}, ${b.name}` : [])),
  );
}

/** The examples that the search does not find by their titles. It takes no frame, so that no picture is drawn. */
async function notFoundByTitle(field, titles) {
  const gallery = field.closest("kw-gallery");
  const missed = [];
  for (const [name, title] of titles) {
    Object.assign(field, { value: title }).dispatchEvent(new Event("input"));
    await gallery.updateComplete;
    if (!gallery.querySelector(`[data-example="${name}"]`)) missed.push(name);
  }
  return missed;
}

/** Opens the gallery and clicks a card before the next frame, in which all the pictures would be drawn again. */
function chooseExample(name) {
  return new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      const card = document.querySelector(`dialog[open] [data-example="${name}"]`);
      if (!card) return;
      watcher.disconnect();
      resolve(card.click());
    });
    watcher.observe(document.body, { childList: true, subtree: true });
    dispatchEvent(new KeyboardEvent("keydown", { key: "e" }));
  });
}

test("every example opens from its picture in the gallery, evaluates and draws", { timeout: 180_000 }, async () => {
  const editor = await openEditor();
  const { page } = editor;
  const ink = (canvas, name) =>
    expect.poll(() => canvas.evaluate(colouredPixels), { message: name, timeout: 10_000, interval: 20 });
  const examples = [...examplesByTopic().values()].flat();
  await editor.button("Examples").click();
  for (const { name } of examples) {
    const picture = page.locator(`[data-example="${name}"] canvas`);
    await picture.evaluate((canvas) => canvas.scrollIntoView({ block: "nearest" }));
    await ink(picture, `the picture of ${name}`).toBeGreaterThan(100);
  }
  for (const [i, { name, document }] of examples.entries()) {
    if (i === 0) await page.locator(`[data-example="${name}"]`).click();
    else await page.evaluate(chooseExample, name);
    await page.locator("kw-toolbar .title", { hasText: document.title }).waitFor();
    await editor.settle();
    expect(await page.locator(".node:not(.failed, .waiting)").count(), name).toBe(document.nodes.size);
    expect(await page.evaluate(coveredPairs), name).toEqual([]);
    await ink(page.locator("kw-viewport .stage canvas").first(), name).toBeGreaterThan(300);
  }
});

test("the gallery lists by topic, finds by any name, and works by keyboard", async () => {
  const editor = await openEditor();
  const { page } = editor;
  const listed = () => page.locator(".example").evaluateAll((cards) => cards.map(({ dataset }) => dataset.example));
  const focused = () => page.evaluate(() => document.activeElement.dataset.example);
  await editor.button("Examples").click();
  await page.locator("kw-gallery input:focus").waitFor();
  expect(await page.locator("kw-gallery h3").allInnerTexts()).toEqual([...examplesByTopic().keys()]);
  expect(await listed()).toHaveLength(exampleNames.length);

  await editor.press("ArrowDown", "ArrowRight");
  expect(await focused()).toBe("runge");
  expect(await page.locator("kw-gallery footer").innerText()).toContain("The same bell");
  await editor.press("ArrowDown");
  expect(await focused()).toBe("quintic-arc");

  await page.keyboard.type("pchip");
  await expect.poll(listed).toEqual(["monotone"]);
  await page.keyboard.type("zz");
  await page.getByText("No example mentions “pchipzz”.").waitFor();
  await editor.press("Enter");

  const titles = [...examplesByTopic().values()].flat().map(({ name, document }) => [name, document.title]);
  expect(await page.getByRole("searchbox").evaluate(notFoundByTitle, titles)).toEqual([]);

  await page.getByRole("button", { name: /^Knots/ }).click();
  await expect.poll(listed).toEqual(["knot-spacing", "knot-exponent", "timed-path", "camera-path"]);
  await page.getByRole("searchbox").fill("bezier");
  await editor.press("Enter");
  await page.locator("kw-toolbar .title", { hasText: "B-spline and Bézier curve" }).waitFor();
  expect(await page.locator("dialog").count()).toBe(0);
});
