/** The server and the browser of one worker. Starting these takes longer than most tests do, so its files share them. */
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { expect, inject, onTestFinished } from "vitest";
import { QUIET } from "./quiet.js";

/** Not the root, so that every test also shows that the built editor works under any path. */
const BASE = "/some/folder/";
const BLANK = '<link rel="icon" href="data:,">';
const FLAGS = [
  // The pages of one profile then share a process.
  "--process-per-site",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  ...QUIET,
  // Compositing through software WebGL makes every frame several times slower.
  "--disable-gpu-compositing",
  // Or a canvas changes its rasterizer once it has been read, and the same drawing gets other pixels.
  "--disable-accelerated-2d-canvas",
];

async function newProfile(browser, options) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(20_000);
  // No test can drive the system's file pickers. Without them the editor uses a file input and downloads.
  await context.addInitScript(() => {
    delete window.showOpenFilePicker;
    delete window.showSaveFilePicker;
  });
  return context;
}

/** Fails the test, once `close` has ended its pages, if any of them had an error. */
function watchErrors(context, close) {
  const errors = [];
  const onConsole = (message) => message.type() === "error" && errors.push(message.text());
  const onError = (error) => errors.push(error.error().stack);
  context.on("console", onConsole).on("weberror", onError);
  onTestFinished(async () => {
    await close();
    context.off("console", onConsole).off("weberror", onError);
    expect(errors, "errors in the console").toEqual([]);
  });
}

export class Session {
  /** Whether a test has the shared profile. */
  isTaken = false;

  async start() {
    const files = sirv("dist/editor", { maxAge: 3600, immutable: true });
    this.server = createServer((request, response) => {
      if (request.url === `${BASE}keeper`) return response.setHeader("Content-Type", "text/html").end(BLANK);
      request.url = request.url.startsWith(BASE) ? request.url.slice(BASE.length - 1) : "/outside";
      files(request, response);
    });
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.address = `http://127.0.0.1:${this.server.address().port}${BASE}`;
    this.browser = await chromium.launch({ executablePath: inject("browserPath"), args: FLAGS });
    // A page that stays open keeps the site's process alive, and with it the editor's compiled code.
    this.keeper = await (await newProfile(this.browser)).newPage();
    await this.keeper.goto(`${this.address}keeper`);
    this.tools = await this.keeper.context().newCDPSession(this.keeper);
  }

  async stop() {
    await this.browser.close();
    this.server.close();
  }

  /** A blank page with empty storage, until the test ends. Options of any kind get it a profile and a process of its own. */
  async newPage(options) {
    const { browser, keeper, tools } = this;
    if (options || this.isTaken) {
      const context = await newProfile(browser, options);
      watchErrors(context, () => context.close());
      return context.newPage();
    }
    const context = keeper.context();
    this.isTaken = true;
    watchErrors(context, async () => {
      for (const page of context.pages()) if (page !== keeper) await page.close();
      const { origin } = new URL(this.address);
      await tools.send("Storage.clearDataForOrigin", { origin, storageTypes: "indexeddb,local_storage,file_systems" });
      this.isTaken = false;
    });
    return context.newPage();
  }
}
