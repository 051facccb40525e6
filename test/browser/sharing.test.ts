import { expect, test } from "vitest";
import { Editor, useEditor } from "./support/editor.ts";

const openEditor = useEditor();

const nodes = {
  data: {
    type: "points",
    params: {
      points: [
        [0, 0],
        [1, 2],
        [3, 1],
        [4, 3],
      ],
    },
  },
  tension: { type: "number", params: { value: 0, min: 0, max: 1, step: 0.1 } },
  rule: { type: "cardinal-tangents", inputs: { points: "data.points", tension: "tension.value" } },
  out: { type: "hermite", inputs: { points: "data.points", tangents: "rule.tangents" } },
};

async function copied(editor, button) {
  await editor.button("Share").click();
  await editor.button(button).click();
  await editor.page.getByText("Copied").waitFor();
  expect(await editor.page.locator("dialog").innerText()).toContain("only on this machine");
  await editor.press("Escape");
  return editor.page.evaluate(() => navigator.clipboard.readText());
}

test("a link opens in a new tab and in an open one, and a damaged one takes nothing away", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes(nodes);
  const link = await copied(editor, "Copy link");
  const { hash } = new URL(link);
  const file = await editor.saved();
  const other = await editor.inAnotherTab(hash);
  expect(await other.saved()).toEqual(file);

  const { page } = other;
  await other.dragBy(other.handle(1), [30, 10]);
  const moved = await other.handle(1).getAttribute("aria-label");
  await page.goto(link.slice(0, -20));
  await expect.poll(() => other.toasts()).toContain("The link: It is damaged or cut short");
  expect(await page.title()).toBe("• Test · Knotwork");
  await page.goto(link);
  await expect.poll(() => page.title()).toBe("Test · Knotwork");
  await page.goBack();
  await expect.poll(() => other.handle(1).getAttribute("aria-label")).toBe(moved);

  await other.press("Control+v");
  await expect.poll(() => page.title()).toBe("Test · Knotwork");
});

test("an embedded graph follows its slider, leaves the wheel to the page until clicked, and opens in the editor", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes(nodes, { title: 'Test "<b>' });
  const snippet = await copied(editor, "Copy HTML");
  const reader = await openEditor("?embed&example=subspline");
  const { page } = reader;
  expect(await page.getByRole("spinbutton").count()).toBeGreaterThan(0);
  await page.setViewportSize({ width: 560, height: 720 });
  await page.mouse.click(...(await reader.middleOf(reader.handle(1))));
  await page.locator(".handle[aria-pressed=true]").waitFor();
  // No bar of coordinates takes their place here.
  expect([await page.locator(".stage .legend").isVisible(), await reader.button("Fit the view").isVisible()]).toEqual([
    true,
    true,
  ]);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.route("**/course", (route) =>
    route.fulfill({ contentType: "text/html", body: `<body style="height: 300vh">${snippet}` }),
  );
  await page.goto(`${reader.address}course`);
  expect(await page.locator("iframe").getAttribute("title")).toBe('Test "<b>');
  const embed = new Editor(page.frames()[1]);
  await embed.ready();
  expect(await embed.page.locator("kw-toolbar, kw-graph, kw-inspector").count()).toBe(0);

  const first = await embed.drawing();
  await page.mouse.move(400, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  expect(await embed.drawing()).toBe(first);
  await page.mouse.click(400, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => embed.drawing()).not.toBe(first);
  expect(await page.evaluate(() => scrollY)).toBe(100);

  const [zoomed, link] = [await embed.drawing(), embed.page.getByRole("link", { name: "Open in Knotwork" })];
  const given = await link.getAttribute("href");
  await reader.dragBy(embed.page.getByRole("spinbutton"), [400, 0]);
  expect(await embed.drawing()).not.toBe(zoomed);
  await expect.poll(() => link.getAttribute("href")).not.toBe(given);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);

  const [opened] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  const full = new Editor(opened);
  await full.ready();
  expect((await full.saved()).nodes.tension.params.value).toBe(1);
});
