import { expect, test } from "vitest";
import { openExample } from "../../src/index.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

/** Runs before the page does: collects the texts of each canvas's last drawing, and its dashed strokes. */
function recordDrawing() {
  const context = CanvasRenderingContext2D.prototype;
  const after = (name, record) => {
    const original = context[name];
    context[name] = function (...args) {
      record(this, ...args);
      return original.apply(this, args);
    };
  };
  after("clearRect", ({ canvas }) => Object.assign(canvas, { texts: [], dashes: 0 }));
  // A text's rim is copies of it in the paper's colour.
  after("fillText", ({ canvas, fillStyle }, text) => fillStyle !== "#ffffff" && canvas.texts?.push(text));
  after("moveTo", (pen) => Object.assign(pen.canvas, { dashes: pen.canvas.dashes + pen.getLineDash().length / 2 }));
}

async function recorded(example) {
  const editor = await openEditor(null);
  await editor.page.addInitScript(recordDrawing);
  await editor.go(`?example=${example}`);
  const drawn = async (view) => {
    await editor.settle();
    return editor.page.locator(`${view} canvas`).evaluate(({ texts, dashes }) => ({ texts, dashes }));
  };
  return { editor, drawn };
}

test("the joints read their continuity, and the plot draws a jump exactly where there is one", async () => {
  const { editor, drawn } = await recorded("curvature-comb");
  const joints = async () => (await drawn("kw-plane-view")).texts.filter((text) => text.startsWith("C"));
  const comb = async () => (await editor.inkNear([300, 200], 400, "series-3")).length;
  expect(await joints()).toEqual(new Array(5).fill("C¹ G¹"));
  expect((await drawn("kw-plot")).dashes).toBe(5);
  expect(await comb()).toBeGreaterThan(200);

  for (const id of ["arcs", "basis"]) await editor.enter(editor.node(id).getByRole("spinbutton"), "3");
  expect(await joints()).toEqual(new Array(5).fill("C² G²"));
  expect((await drawn("kw-plot")).dashes).toBe(0);
  await editor.page.getByLabel("What to plot").selectOption("third derivative");
  expect((await drawn("kw-plot")).dashes).toBeGreaterThanOrEqual(5);

  await editor.button("Curvature comb").click();
  expect(await comb()).toBe(0);
  const plain = await editor.drawing();
  await editor.button("Ticks at equal steps of t").click();
  expect(await editor.drawing()).not.toBe(plain);
});

test("pointing at a point lights its function, and pointing at a function lights its point", async () => {
  const { editor, drawn } = await recorded("influence");
  const named = async () => (await drawn("kw-plot")).texts.filter((text) => text.startsWith("φ"));
  expect(await named()).toHaveLength(8);
  const unlit = await editor.drawing();
  await editor.page.mouse.move(...(await editor.middleOf(editor.handle(3))));
  expect(await named()).toEqual(["φ₃"]);
  const lit = await editor.drawing();
  expect(lit).not.toBe(unlit);

  // φ₃ is 1 at the knot u₃, and alone up there.
  const { x, y, width } = await editor.page.locator("kw-plot").boundingBox();
  const knots = openExample("influence").value("knots.knots").values;
  await editor.page.mouse.move(x + 10, y + 200);
  await editor.page.mouse.move(x + 48 + ((width - 68) * knots[3]) / knots[7], y + 76);
  expect(await named()).toEqual(["φ₃"]);
  expect(await editor.drawing()).toBe(lit);
});

test("the cursor is dragged on the strip and in the plot, stepped and played, and spells out the blend", async () => {
  const editor = await openEditor("?example=construction");
  const { page } = editor;
  const cursor = page.getByRole("slider", { name: "Cursor on t" });
  const t = async () => Number(await cursor.getAttribute("aria-valuenow"));
  const curve = openExample("construction").value("out.curve");
  await editor.dragBy(cursor, [-400, 0]);
  const dragged = await t();
  expect(dragged).toBeLessThan(4);
  const readout = await page.locator(".readout output").innerText();
  expect(readout).toContain(
    curve
      .at(dragged)
      .map((x) => x.toPrecision(4))
      .join(", "),
  );
  const weights = [...readout.matchAll(/(\d\.\d\d) ℓ/g)].map(([, weight]) => Number(weight));
  expect(weights).toHaveLength(3);
  expect(weights[0] + weights[1] + weights[2]).toBeCloseTo(1, 1);

  await editor.select("basis");
  await editor.dragBy(page.locator("kw-plot canvas"), [400, 0]);
  expect(await t()).toBe(curve.domain[1]);
  await cursor.press("Shift+ArrowLeft");
  expect(await t()).toBeCloseTo(0.9 * curve.domain[1], 9);

  await editor.button("Run a cursor along t").click();
  await expect.poll(t).toBeLessThan(5);
  await editor.button("Hide the cursor").click();
  await editor.button("Run a cursor along t").waitFor();
  expect(await page.locator(".readout").count()).toBe(0);
});
