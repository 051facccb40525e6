import { constants, deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { fileOf } from "../support/graphs.ts";
import { range } from "../support/measure.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

/** A link to 272 MB of spaces. */
function swollenLink() {
  const block = deflateRawSync(Buffer.alloc(2 ** 24, " "), { finishFlush: constants.Z_FULL_FLUSH });
  return `#graph=1.${Buffer.concat([Buffer.of(0x78, 0x9c), ...Array(17).fill(block)]).toString("base64url")}`;
}

test("what passes a limit is refused by that limit, and the open graph stays as it was", async () => {
  const editor = await openEditor();
  const { page } = editor;
  const says = (where, text) => page.locator(where).getByText(text).waitFor();
  const before = await editor.saved();

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(Array(257).fill(new Blob([new Uint8Array(2 ** 20)])), "large.csv"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await says("kw-toasts", "large.csv: The file is over the limit of 256 MB");
  await page.evaluate((link) => navigator.clipboard.writeText(link), editor.address + swollenLink());
  await editor.press("Control+v");
  await says("kw-toasts", "Unpacked, the graph is over the limit of 256 MB");
  await editor.open("deep.json", `{"format": "knotwork", "nodes": ${"[".repeat(100_000)}`);
  await says("kw-toasts", "deeper than the limit of 64 levels");
  await editor.enter(editor.node("arcs").getByRole("spinbutton"), "1e9");
  await says("kw-toasts", "from 0 to 64, not 1000000000");

  const nodes = Object.fromEntries(range(19_996).map((i) => [`n${i}`, { type: "number" }]));
  await page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify(fileOf(nodes)));
  await editor.press("Control+v");
  await says("kw-toasts", "20,001 nodes, and the limit is 20,000");

  await editor.press("Control+e");
  await page.getByLabel("Points", { exact: true }).selectOption("samples");
  await page.getByLabel("Samples", { exact: true }).fill("1e12");
  await says("dialog", "the limit for one value is 1 GiB");
  await page.getByLabel("Samples", { exact: true }).fill("3e7");
  await says("dialog", "The file would take");
  await editor.press("Escape");
  expect(await editor.saved()).toEqual(before);
  expect(await editor.button("Undo").isDisabled()).toBe(true);
});
