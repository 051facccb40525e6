import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { test } from "vitest";
import { Session } from "./session.ts";

// biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
const inWorker = test.extend("session", { scope: "worker" }, async ({}, { onCleanup }) => {
  const session = new Session();
  await session.start();
  onCleanup(() => session.stop());
  return session;
});

/** Returns what opens the built editor in a new page, with nothing stored. With a query of `null`, the page stays blank. */
export function useEditor() {
  let current: Session;
  inWorker.beforeAll(({ session }) => {
    current = session;
  });
  return async (query = "", options = undefined) => {
    const editor = new Editor(await current.newPage(options), current.address);
    if (query !== null) await editor.go(query);
    return editor;
  };
}

/** The editor as a user handles it: by real pointer and key events, and by what is on the screen. */
export class Editor {
  constructor(page, address) {
    this.page = page;
    this.address = address;
  }

  async go(query = "") {
    await this.page.goto(this.address + query);
    await this.ready();
  }

  async ready() {
    await this.page.locator("body > [data-ready]").waitFor();
    await this.settle();
  }

  async reload() {
    await this.page.bringToFront();
    await this.page.reload();
    await this.ready();
  }

  /** The editor in a new tab of the same profile. */
  async inAnotherTab(query = "") {
    const other = new Editor(await this.page.context().newPage(), this.address);
    await other.go(query);
    return other;
  }

  /** Waits for the frames in which the last edit is drawn. */
  async settle() {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  node(id) {
    return this.page.locator(`.node[data-node="${id}"]`);
  }

  input(ref) {
    return this.page.locator(`[data-socket="input:${ref}"]`);
  }

  output(ref) {
    return this.page.locator(`[data-socket="output:${ref}"]`);
  }

  handle(index, node = "data") {
    return this.page.locator(`.handle[data-node="${node}"][data-index="${index}"]`);
  }

  /** The text of the messages that are showing. */
  toasts() {
    return this.page.locator("kw-toasts").innerText();
  }

  /** The middle of an element; a point stays as it is. */
  async middleOf(target) {
    if (Array.isArray(target)) return target;
    await this.settle();
    const { x, y, width, height } = await target.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** Drags from an element or a point to another. `during` runs before the button is let go. */
  async drag(from, to, { during, button } = {}) {
    const [start, end] = [await this.middleOf(from), await this.middleOf(to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(...end, { steps: 5 });
    await during?.();
    await this.page.mouse.up({ button });
    await this.settle();
  }

  async dragBy(from, [dx, dy], options) {
    const [x, y] = await this.middleOf(from);
    await this.drag([x, y], [x + dx, y + dy], options);
    return [x + dx, y + dy];
  }

  async select(id) {
    await this.node(id).locator("header").click();
    await this.settle();
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settle();
    }
  }

  /** Types into a field, and leaves it by Enter. */
  async enter(field, text) {
    await field.click();
    await this.page.keyboard.type(text);
    await this.press("Enter");
  }

  /** The text of the file that an action downloads. */
  async downloaded(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFile(await download.path(), "utf8");
  }

  /** The graph file, as Save writes it. */
  async saved() {
    return JSON.parse(await this.downloaded(() => this.button("Save").click()));
  }

  async open(name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button("Open").click()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
    await this.settle();
  }

  /** Opens a graph made of these nodes. */
  async openNodes(nodes, more = {}) {
    await this.open("test.json", JSON.stringify({ format: "knotwork", version: 1, title: "Test", nodes, ...more }));
    await this.page.locator("kw-toolbar .title", { hasText: more.title ?? "Test" }).waitFor();
    await this.settle();
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], fileName));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    for (const type of ["dragover", "drop"]) await this.page.dispatchEvent("kw-viewport", type, { dataTransfer });
  }

  /** The pixels of the window, within `radius` of a point, where the plane view has drawn in a colour of the theme. */
  async inkNear([x, y], radius, colour = "accent") {
    await this.settle();
    return this.page.locator("kw-plane-view canvas").evaluate(
      (canvas, [centreX, centreY, reach, name]) => {
        const probe = document.body.appendChild(document.createElement("i"));
        probe.style.color = `var(--${name})`;
        const wanted = getComputedStyle(probe).color.match(/\d+/g).map(Number);
        probe.remove();
        const { left, top } = canvas.getBoundingClientRect();
        const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const found = [];
        for (let at = 0; at < data.length; at += 4) {
          const pixel = [left + ((at / 4) % width) + 0.5, top + Math.floor(at / 4 / width) + 0.5];
          const isInk = data[at + 3] > 150 && wanted.every((value, c) => Math.abs(data[at + c] - value) < 24);
          if (isInk && Math.hypot(pixel[0] - centreX, pixel[1] - centreY) <= reach) found.push(pixel);
        }
        return found;
      },
      [x, y, radius, colour],
    );
  }

  /** Whether the drawn curve comes up to the dot at a point on one side, and leaves it on the opposite one. */
  async curvePassesThrough([x, y]) {
    const offsets = (await this.inkNear([x, y], 8)).map(([px, py]) => [px - x, py - y]);
    return offsets.some((a) => offsets.some((b) => Math.hypot(a[0] + b[0], a[1] + b[1]) < 4));
  }

  /** A digest of all that the plane view shows, to compare with what it shows later. */
  async drawing() {
    await this.settle();
    const image = await this.page.locator("kw-plane-view canvas").evaluate((canvas) => canvas.toDataURL());
    return createHash("sha1").update(image).digest("hex");
  }
}
