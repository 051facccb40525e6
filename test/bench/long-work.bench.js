/** How long the page stands still, at worst, during work that takes seconds. */
import { openExample } from "knotwork";
import { dropGraph, inBrowser, slowFrame } from "./support/browser.js";
import { path } from "./support/graphs.js";

async function longestFrame(page, label, work) {
  const start = performance.now();
  const ours = await slowFrame(page, work, 1);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  await page.close();
  return { label, unit: `ms, of ${seconds} s in all`, ours };
}

async function importing(page) {
  const text = path(1e6, 2)
    .map((point) => point.map((x) => x.toFixed(6)))
    .join("\n");
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([contents], "points.csv"));
    return transfer;
  }, text);
  return longestFrame(page, "Import 1,000,000 points", async () => {
    await page.dispatchEvent("kw-viewport", "drop", { dataTransfer });
    await page.getByText("999,999 spans").first().waitFor();
    await page.getByRole("button", { name: "Done" }).click();
  });
}

async function withData(page, example, points) {
  const graph = openExample(example);
  graph.set("data", { points });
  await dropGraph(page, { ...graph.toJSON(), title: "Measured" });
  await page.waitForTimeout(3000);
}

async function comparing(page) {
  await withData(page, "subspline", path(10_000, 2));
  await page.getByRole("tab", { name: "Report" }).click();
  return longestFrame(page, "Try all schemes on 10,000 points", async () => {
    await page.getByRole("button", { name: "Try all schemes" }).click();
    await page.locator("kw-comparison[aria-busy=false]").waitFor();
  });
}

async function meshing(page) {
  const line = Array.from({ length: 32 }, (_, i) => i);
  await withData(
    page,
    "tensor-subspline",
    line.map((y) => line.map((x) => [x, y, 3 * Math.sin(x / 3) * Math.cos(y / 4)])),
  );
  await page.keyboard.press("Control+e");
  await page.getByRole("radio", { name: "GLB" }).click();
  return longestFrame(page, "Export a mesh of 1,000×1,000", async () => {
    await page.getByLabel("Points", { exact: true }).selectOption("samples");
    await page.getByLabel("Samples each way").fill("1000");
    await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download" }).click()]);
  });
}

export const rows = {
  "Editor: the longest frame during long work": () =>
    inBrowser(async (open) => {
      const results = [];
      // Without the system's dialog, an export is a download.
      const plain = (page) => page.addInitScript(() => delete window.showSaveFilePicker);
      for (const work of [importing, comparing, meshing]) results.push(await work(await open("editor", plain)));
      return results;
    }),
};
