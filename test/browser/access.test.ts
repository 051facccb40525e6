import axe from "axe-core";
import { expect, test } from "vitest";
import { openGraph } from "../../src/index.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

/** Presses Tab, or Shift+Tab, until the focus is on what the selector matches. */
async function tabTo(editor, selector, key = "Tab") {
  for (let presses = 0; presses < 80; presses++) {
    if (await editor.page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    await editor.page.keyboard.press(key);
  }
  throw new Error(`The keyboard never reaches ${selector}.`);
}

test("the subspline is built, rewired and shaped by keyboard alone", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await tabTo(editor, "nav button:nth-of-type(2)");
  await editor.press("Enter");
  await page.getByText("Start with a Points node").waitFor();
  await tabTo(editor, "kw-graph .pane");
  // Five gestures: each node is asked for by name, and wires itself.
  for (const name of ["points", "param", "lagrange", "basis", "blender"]) {
    await editor.press("/");
    await page.keyboard.type(name);
    await editor.press("Enter");
  }
  await tabTo(editor, '[data-socket="input:blender.basis"]');
  await editor.press("Enter", "ArrowUp", "Enter");
  expect(await editor.node("blender").innerText()).toContain("is not wired");
  await editor.press("Enter", "Enter");

  await tabTo(editor, ".handle", "Shift+Tab");
  await editor.press("]", "Shift+ArrowUp");
  const file = JSON.parse(await editor.downloaded(() => editor.press("Control+s")));
  const moved = file.nodes.data.params.points[1];
  expect(moved[0]).toBe(1);
  expect(moved[1]).toBeGreaterThan(2.1);
  const graph = openGraph(file);
  const curve = graph.value("blender.curve");
  expect(curve.degree).toBe(5);
  expect(curve.at(graph.value("parametrization.knots").values[1])).toEqual(
    moved.map((value) => expect.closeTo(value, 12)),
  );
});

test("a node that Tab reaches does not take the focus back from one who has tabbed on", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await page.locator("kw-graph .pane").focus();
  // No frame comes between the two presses, as on a busy page.
  await page.evaluate(() => {
    const [request, held] = [requestAnimationFrame, []];
    window.requestAnimationFrame = (callback) => held.push(callback);
    window.resume = () => {
      window.requestAnimationFrame = request;
      for (const callback of held) request(callback);
    };
  });
  await tabTo(editor, ".node");
  await page.keyboard.press("Tab");
  const reached = await page.evaluateHandle(() => document.activeElement);
  await page.evaluate(() => resume());
  await editor.settle();
  expect(await reached.evaluate((element) => [element.matches(".node.selected *"), element.matches(":focus")])).toEqual(
    [true, true],
  );
});

test("a finger drags a point and a node, and two fingers zoom", async () => {
  const editor = await openEditor("", { hasTouch: true, deviceScaleFactor: 2 });
  const device = await editor.page.context().newCDPSession(editor.page);
  const touch = async (...fingers) => {
    const at = (share) => fingers.map(([[x, y], [dx, dy]], id) => ({ id, x: x + dx * share, y: y + dy * share }));
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const share of [0.3, 0.6, 1])
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const moves = async (element, by) => {
    const start = await editor.middleOf(element);
    await touch([start, by]);
    expect(await editor.middleOf(element)).toEqual(start.map((value, c) => expect.closeTo(value + by[c], -0.5)));
  };
  await moves(editor.handle(3), [30, -40]);
  await moves(editor.node("out").locator("header"), [-20, 30]);

  const reach = async () => (await editor.middleOf(editor.handle(4)))[0] - (await editor.middleOf(editor.handle(2)))[0];
  const before = await reach();
  await touch(
    [
      [400, 90],
      [50, 0],
    ],
    [
      [600, 90],
      [-50, 0],
    ],
  );
  expect(await reach()).toBeCloseTo(before / 2, -1);
  const { width } = await editor.node("out").boundingBox();
  await touch(
    [
      [30, 712],
      [40, 0],
    ],
    [
      [230, 712],
      [-40, 0],
    ],
  );
  await expect.poll(async () => (await editor.node("out").boundingBox()).width).toBeLessThan(width * 0.9);
  expect(
    await editor.page.locator("kw-plane-view canvas").evaluate((canvas) => canvas.width / canvas.clientWidth),
  ).toBeCloseTo(2, 2);
});

test("axe finds nothing serious in the panels and dialogs, in either theme", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await page.evaluate(axe.source);
  const audit = async (what, scope = "body") => {
    await page.locator(scope).waitFor();
    // The themes differ in their colours alone, so the second needs only the rules on those.
    for (const [colorScheme, runOnly] of [["light"], ["dark", ["color-contrast", "link-in-text-block"]]]) {
      await page.emulateMedia({ colorScheme });
      await editor.settle();
      const { violations } = await page.evaluate(
        ([selector, options]) => window.axe.run(selector, options),
        [scope, { resultTypes: ["violations"], ...(runOnly && { runOnly }) }],
      );
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      const faults = serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).slice(0, 3)}`);
      expect.soft(faults, `${what}, ${colorScheme}`).toEqual([]);
    }
  };

  await editor.button("Set by hand").click();
  await page.mouse.click(...(await editor.middleOf(editor.handle(2))));
  await audit("the editor");
  await editor.drag(editor.input("arcs.points"), [120, 705]);
  await editor.select("basis");
  await page.locator(".katex").waitFor();
  await audit("a node, beside one in error");
  await editor.press("Control+z");
  for (const tab of (await page.getByRole("tab").all()).slice(1)) {
    await tab.click();
    await audit(await tab.innerText(), "kw-inspector");
  }

  await editor.select("out");
  await editor.press("/");
  await audit("the search", ".search");
  await editor.press("Escape");
  await editor.node("out").locator("header").click({ button: "right" });
  await audit("the menu", "[role=menu]");
  await editor.press("Escape");

  for (const name of ["Examples", "Drafts", "Save as", "Share", "Keys and gestures"]) {
    await editor.button(name).click();
    await audit(name, "dialog");
    await editor.press("Escape");
  }
  await editor.drop("points.csv", "x,y\n0,0\n1,2\n3,1\n");
  await page.getByText("3 points, 2D").waitFor();
  await audit("the import", "kw-import");
});

test("the theme follows the system until it is switched, and the choice lasts", async () => {
  const editor = await openEditor("", { colorScheme: "dark" });
  const brightness = () =>
    editor.page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
  const dark = await editor.drawing();
  expect(await brightness()).toBeLessThan(60);
  await editor.button("Switch to the light theme").click();
  expect(await editor.drawing()).not.toBe(dark);
  await editor.go();
  expect(await brightness()).toBeGreaterThan(200);
});
