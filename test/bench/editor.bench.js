import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openExample } from "knotwork";
import { build } from "vite";
import { circle, dropGraph, inBrowser, slowFrame } from "./support/browser.js";
import { percentile } from "./support/measure.js";

/** A chain of `math` nodes, in rows of 40. */
function chain(count) {
  const node = (i) => ({
    type: "math",
    at: [(i % 40) * 240, Math.floor(i / 40) * 220],
    params: { b: 1 },
    ...(i > 0 && { inputs: { a: `n${i - 1}.value` } }),
  });
  return {
    format: "knotwork",
    version: 1,
    title: `Chain ${count}`,
    nodes: Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, node(i)])),
  };
}

/** The k = 3 subspline through a wavy loop, all of it in view. Its first point is the loop's rightmost. */
function subspline(count) {
  const graph = openExample("subspline");
  const point = (angle) => [3 * Math.cos(angle), Math.sin(angle) * (1 + 0.15 * Math.sin(40 * angle))];
  graph.set("data", { points: Array.from({ length: count }, (_, i) => point((6 * i) / count)) });
  return { ...graph.toJSON(), title: `Loop ${count}` };
}

async function grabFirstPoint(page) {
  const { x, y, width, height } = await page.locator(".handle").first().boundingBox();
  const place = [x + width / 2, y + height / 2];
  await page.mouse.move(...place);
  await page.mouse.down();
  return place;
}

/** The slow frame of a gesture that is under way, after a warm-up, against that of the same page at rest. */
async function againstIdle(page, label, within, start) {
  await page.waitForTimeout(1500);
  const idle = await slowFrame(page, () => page.waitForTimeout(1000));
  const place = await start();
  await circle(page, place, 60, 63);
  const ours = await slowFrame(page, () => circle(page, place, 60, 126));
  return { label, unit: "ms a frame", ours, against: [{ name: "an idle frame", value: idle, within }] };
}

export const rows = {
  "Editor: open a graph of 1,000 nodes": async () => {
    const outDir = mkdtempSync(join(tmpdir(), "stock-rete-"));
    await build({
      configFile: false,
      root: join(import.meta.dirname, "stock-rete"),
      base: "./",
      logLevel: "error",
      build: { outDir },
    });
    const measure = async (open) => {
      const ours = async (count) => {
        const times = [];
        for (let round = 0; round < 3; round++) {
          const page = await open();
          times.push(await dropGraph(page, chain(count)));
          await page.close();
        }
        return percentile(times, 0.5);
      };
      const [thousand, stock] = [await ours(1000), await open("stock")];
      const peer = await stock.evaluate(
        async (text) => {
          const start = performance.now();
          const counts = await window.openGraph(text);
          for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
          if (String(counts) !== "1000,999") throw new Error(`Rete holds ${counts} nodes and wires.`);
          return performance.now() - start;
        },
        JSON.stringify(chain(1000)),
      );
      await stock.close();
      return [
        { unit: "ms", ours: thousand, against: [{ name: "Rete's stock Lit preset", value: peer, faster: 3 }] },
        {
          label: "4,000 nodes",
          unit: "ms",
          ours: await ours(4000),
          against: [{ name: "1,000 nodes", value: thousand, within: 4 }],
        },
      ];
    };
    return inBrowser(measure, { stock: outDir }).finally(() => rmSync(outDir, { recursive: true }));
  },

  "Editor: drag a point of the k = 3 subspline": () =>
    inBrowser(async (open) => {
      const results = [];
      for (const [count, within] of [
        [10_000, 1.25],
        [100_000, 4],
      ]) {
        const page = await open();
        await dropGraph(page, subspline(count));
        results.push(
          await againstIdle(page, `${count.toLocaleString("en")} points`, within, () => grabFirstPoint(page)),
        );
        if (!(await page.title()).startsWith("•")) throw new Error("The drag moved no point.");
        await page.close();
      }
      return results;
    }),

  "Editor: pan a graph of 500 nodes": () =>
    inBrowser(async (open) => {
      const page = await open();
      await dropGraph(page, chain(500));
      const grab = async () => {
        await page.mouse.move(480, 520);
        await page.mouse.down({ button: "middle" });
        return [480, 520];
      };
      const far = await againstIdle(page, "all in view", 1.5, grab);
      await page.mouse.up({ button: "middle" });
      for (let notch = 0; notch < 4; notch++) await page.mouse.wheel(0, -300);
      await page.locator(".node").first().waitFor();
      return [far, await againstIdle(page, "near enough to read", 1.5, grab)];
    }),

  "Editor: 1,000 undo steps on 100,000 points": () =>
    inBrowser(async (open) => {
      const page = await open();
      await dropGraph(page, subspline(100_000));
      await page.locator(".handle").first().focus();
      for (let step = 0; step < 1000; step++) await page.keyboard.press(step % 2 ? "ArrowUp" : "ArrowRight");
      await page.evaluate(async () => window.gc({ type: "major", execution: "async" }));
      const { usedSize, backingStorageSize } = await (await page.context().newCDPSession(page)).send(
        "Runtime.getHeapUsage",
      );
      const ours = (usedSize + backingStorageSize) / 1e6;
      return {
        label: "The whole page's heap and arrays",
        unit: "MB",
        ours,
        against: [{ name: "the budget", value: 200, within: 1 }],
      };
    }),

  "Editor: the first screen's script": () =>
    inBrowser(async (open) => {
      const bodies = [];
      const page = await open("editor", (fresh) =>
        fresh.on("response", (response) => response.url().endsWith(".js") && bodies.push(response.body())),
      );
      await page.waitForLoadState("networkidle");
      const ours = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
      return { unit: "kB gzipped", ours, against: [{ name: "the budget", value: 250, within: 1 }] };
    }),
};
