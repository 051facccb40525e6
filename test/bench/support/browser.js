import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { runnerImport } from "vite";
import { QUIET } from "../../browser/support/quiet.js";
import { percentile } from "./measure.js";

/** Serves some folders by name, starts a browser, and hands `work` a function that opens a page on one of them. */
export async function inBrowser(work, folders = {}) {
  const served = Object.entries({ editor: "dist/editor", ...folders }).map(([name, path]) => [`/${name}/`, sirv(path)]);
  const server = createServer((request, response) => {
    const [prefix, files] = served.find(([start]) => request.url.startsWith(start)) ?? served[0];
    request.url = request.url.slice(prefix.length - 1);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { module } = await runnerImport("./test/browser/support/find-browser.ts");
  const browser = await chromium.launch({
    executablePath: module.browserPath(),
    args: ["--disable-gpu", ...QUIET, "--js-flags=--expose-gc"],
  });
  try {
    return await work(async (name = "editor", prepare = () => {}) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(120_000);
      await prepare(page);
      await page.goto(`http://127.0.0.1:${server.address().port}/${name}/`);
      if (name === "editor") await page.locator("kw-app[data-ready]").waitFor();
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/** Drops a graph file on the editor. Gives the milliseconds until it has been drawn. */
export function dropGraph(page, graph) {
  return page.evaluate(
    async ([text, title]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "graph.json"));
      const start = performance.now();
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
      while (!document.title.includes(title)) await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    [JSON.stringify(graph), graph.title],
  );
}

/** A percentile of the milliseconds between frames, while `action` runs. */
export async function slowFrame(page, action, share = 0.95) {
  await page.evaluate(() => {
    const times = [];
    window.frameTimes = times;
    const note = (time) => window.frameTimes === times && times.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  });
  await action();
  const times = await page.evaluate(() => {
    const { frameTimes } = window;
    window.frameTimes = undefined;
    return frameTimes;
  });
  return percentile(
    times.slice(1).map((time, i) => time - times[i]),
    share,
  );
}

/** Moves the pointer round a circle that starts at (x, y), one step to a frame. */
export async function circle(page, [x, y], radius, steps) {
  for (let step = 1; step <= steps; step++) {
    await page.mouse.move(x + radius * Math.sin(step / 10), y + radius * (1 - Math.cos(step / 10)) * 0.5);
  }
}
