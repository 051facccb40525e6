import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";

const open = useEditor();

test("the README's picture can be taken; `npm run screenshot` keeps it", async () => {
  const editor = await open("?example=subspline", { viewport: { width: 1440, height: 860 }, colorScheme: "light" });
  const { page } = editor;
  await editor.select("arcs");
  await page.locator("kw-formula .katex").waitFor();
  await page.mouse.move(720, 0);
  await page.evaluate(() => document.fonts.ready);
  await editor.settle();
  expect(await page.locator("kw-inspector").innerText()).toContain("Lagrange");
  const path = process.env.npm_lifecycle_event === "screenshot" ? "docs/editor.png" : undefined;
  expect((await page.screenshot({ path, animations: "disabled" })).length).toBeLessThan(250_000);
});
