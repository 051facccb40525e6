import { readFile } from "node:fs/promises";
import DxfParser from "dxf-parser";
import { validateBytes } from "gltf-validator";
import { expect, test } from "vitest";
import { openExample } from "../../src/index.ts";
import { across, expectClose } from "../support/measure.ts";
import { atTimes, onKnots, scattered, subspline } from "../support/run.ts";
import { AWKWARD_TITLE, broken, circle, cubic, onMap, written } from "../support/shapes.ts";
import { useEditor } from "./support/editor.ts";

const open = useEditor();

/** Opens the dialog, and gives what handles it. */
async function dialogOf(editor) {
  const { page } = editor;
  await editor.press("Control+e");
  const dialog = page.getByRole("dialog", { name: "Export" });
  const ready = () => dialog.locator("[aria-busy=false]").waitFor();
  await ready();
  return {
    ready,
    field: (label) => dialog.getByLabel(label, { exact: true }),
    texts: (selector) => dialog.locator(selector).allInnerTexts(),
    async choose(name) {
      await dialog.getByRole("radio", { name }).click();
      await ready();
    },
    async download(action = () => editor.button("Download").click()) {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      await dialog.waitFor({ state: "detached" });
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    },
  };
}

/** The colours of an image at some places, given as shares of its size, as the browser draws it. */
function coloursOf(page, { bytes }, type, places) {
  return page.evaluate(
    async ([source, shares]) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return shares.map(([x, y]) => [...context.getImageData(x * image.width, y * image.height, 1, 1).data]);
    },
    [`data:${type};base64,${bytes.toString("base64")}`, places],
  );
}

test("a curve leaves as a DXF of the size that was typed, and the choices hold for the next export", async () => {
  const editor = await open("?example=natural-spline");
  const dialog = await dialogOf(editor);
  expect((await dialog.texts(".export-choice")).join()).not.toMatch(/STL|GLB/);
  await dialog.choose("DXF");
  expect(await dialog.texts(".export-field > span")).toEqual([
    "Output",
    "Scale",
    "Longest side",
    "Unit",
    "Highest degree",
    "Tolerance",
  ]);
  await dialog.field("Longest side").fill("wide");
  await expect.poll(() => dialog.texts(".error")).toEqual([expect.stringContaining("must be a positive number")]);
  expect(await editor.button("Download").isDisabled()).toBe(true);
  await dialog.field("Unit").selectOption("cm");
  await dialog.field("Longest side").fill("250");
  expect(await dialog.texts("output")).toEqual([expect.stringMatching(/^250 × [\d.]+ cm$/)]);
  const { name, bytes } = await dialog.download(() => editor.page.keyboard.press("Enter"));

  const { header, entities } = new DxfParser().parseSync(bytes.toString());
  const curve = openExample("natural-spline").value("out.curve");
  const xs = across(curve.domain, 5000).map((t) => curve.at(t)[0]);
  const { x, y } = entities[0].controlPoints.at(-1);
  const end = curve.at(curve.domain[1]).map((c) => (c * 250) / (Math.max(...xs) - Math.min(...xs)));
  expectClose([x, y], end, 1e-3);
  expect([name.endsWith(".dxf"), header.$INSUNITS]).toEqual([true, 5]);
  expect(await (await dialogOf(editor)).field("Longest side").inputValue()).toBe("250");
});

test("a table is taken at the user's own times, with its note, and can be copied", async () => {
  const editor = await open("?example=subspline");
  const dialog = await dialogOf(editor);
  await dialog.field("Points").selectOption("at");
  await dialog.field("Times").fill("0.5\n1000");
  await expect.poll(() => dialog.texts(".callout")).toEqual([expect.stringContaining("Outside the domain")]);
  await editor.button("Copy").click();
  await editor.button("Copied").waitFor();
  const curve = openExample("subspline").value("out.curve");
  const table = `t,x,y\n0.5,${curve.at(0.5)}\n1000,${curve.at(1000)}\n`;
  expect(await editor.page.evaluate(() => navigator.clipboard.readText())).toBe(table);
  expect(await dialog.texts("pre")).toEqual([table]);
});

test("the selected node's output comes first, and the main result can be chosen", async () => {
  const editor = await open("?example=subspline");
  await editor.select("knots");
  const dialog = await dialogOf(editor);
  expect(await dialog.texts(".export-choice")).toEqual(["Table (CSV)", "Picture (PNG)", "Figure (SVG)"]);
  expect(await dialog.texts(".export-field > span")).toEqual(["Output"]);
  await dialog.field("Output").selectOption("out.curve");
  await dialog.choose("NURBS");
  const { name, bytes } = await dialog.download();
  expect([name.endsWith("-nurbs.json"), JSON.parse(bytes).degree]).toEqual([true, 5]);
});

test("the figure and the picture show the curve where the view does, with its legend", async () => {
  const editor = await open("?example=subspline");
  const view = await editor.page.locator("kw-plane-view").boundingBox();
  const ink = await editor.inkNear([view.x + view.width / 2, view.y + view.height / 2], 130);
  const places = ink.map(([x, y]) => [(x - view.x) / view.width, (y - view.y) / view.height]);
  expect(places.length).toBeGreaterThan(100);
  for (const [format, type] of [
    ["Figure", "image/svg+xml"],
    ["PNG", "image/png"],
  ]) {
    const dialog = await dialogOf(editor);
    await dialog.choose(format);
    const file = await dialog.download();
    const swatch = [22 / view.width, 22 / view.height];
    const [corner, legend, ...colours] = await coloursOf(editor.page, file, type, [[0.999, 0.001], swatch, ...places]);
    const isBlue = ([red, , blue]) => blue - red > 60;
    expect([corner[3], isBlue(corner), isBlue(legend)]).toEqual([255, false, true]);
    expect(colours.filter(isBlue).length / colours.length).toBeGreaterThan(0.95);
  }
});

test("a surface leaves as a valid GLB, and its view as a picture", async () => {
  const editor = await open("?example=tensor-subspline");
  await editor.page.locator("kw-space-view").waitFor();
  let dialog = await dialogOf(editor);
  expect((await dialog.texts(".export-choice")).join()).not.toMatch(/SVG|DXF/);
  await dialog.choose("GLB");
  await dialog.field("Points").selectOption("samples");
  await dialog.field("Samples each way").fill("12");
  await dialog.ready();
  const { issues, info } = await validateBytes(new Uint8Array((await dialog.download()).bytes));
  expect([issues.numErrors, info.totalVertexCount]).toEqual([0, 144]);
  dialog = await dialogOf(editor);
  await dialog.choose("PNG");
  const [corner, middle] = await coloursOf(editor.page, await dialog.download(), "image/png", [
    [0.99, 0.01],
    [0.5, 0.5],
  ]);
  expect(middle).not.toEqual(corner);
});

test("the browser reads a curve's SVG as that curve, upright, on its page and at true size", async () => {
  const { page } = await open(null);
  /** Points along each path, in the path's own coordinates, and in millimetres from the page's top left corner. */
  const read = async (curve, options) => {
    const { text, notes } = await written("svg", curve, { title: AWKWARD_TITLE, ...options });
    const seen = await page.evaluate((source) => {
      const svg = document.body.appendChild(new DOMParser().parseFromString(source, "image/svg+xml").documentElement);
      const paths = [...svg.querySelectorAll("path")].map((path) =>
        Array.from({ length: 21 }, (_, i) => {
          const point = path.getPointAtLength((path.getTotalLength() * i) / 20);
          const { x, y } = point.matrixTransform(path.getCTM());
          return { own: [point.x, point.y], onPage: [x, y].map((pixels) => (pixels * 25.4) / 96) };
        }),
      );
      svg.remove();
      return { paths, title: svg.querySelector("title").textContent };
    }, text);
    return { ...seen, notes };
  };

  const ring = await read(circle(), { scale: 5, units: "cm", tolerance: 0.001 });
  expect([ring.title, ring.notes]).toEqual([
    AWKWARD_TITLE.replaceAll("\n", " "),
    expect.stringContaining("within 0.001"),
  ]);
  for (const { own } of ring.paths[0]) expectClose(Math.hypot(...own), 5, 0.001);
  // A quarter of the way round is the top. The margin is 2% of 100 mm.
  expectClose(
    [ring.paths[0][0].onPage, ring.paths[0][5].onPage],
    [
      [102, 52],
      [52, 2],
    ],
    0.2,
  );

  const values = subspline(atTimes(scattered(6, 1), [0, 1, 3, 4, 7, 8]), 2);
  for (const curve of [cubic(), subspline(onKnots(onMap(scattered(6))), 3), values]) {
    const { paths, notes } = await read(curve);
    const origin = /from \((.*)\)/.exec(notes)?.[1].split(",").map(Number) ?? [0, 0];
    const dense = across(curve.domain, 20_000).map((t) => (curve.dimension === 1 ? [t, ...curve.at(t)] : curve.at(t)));
    for (const [x, y] of paths[0].map(({ own }) => own.map((c, i) => c + origin[i]))) {
      expect(Math.min(...dense.map((point) => Math.hypot(point[0] - x, point[1] - y)))).toBeLessThan(0.002);
    }
    expect(notes.includes("approximated")).toBe(curve.degree > 3);
  }
  expect((await read(broken())).paths).toHaveLength(2);
});
