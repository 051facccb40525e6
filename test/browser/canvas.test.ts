import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

const POINTS = [
  [0, 0],
  [1, 2],
  [3, 3],
  [4, 0],
  [6, 1],
  [7, 3],
];
const HERMITE = {
  data: { type: "points", at: [0, 60], params: { points: POINTS } },
  rule: { type: "bessel-tangents", at: [300, 120], inputs: { points: "data.points" } },
  out: { type: "hermite", at: [600, 0], inputs: { points: "data.points", tangents: "rule.tangents" } },
};
const EMPTY_SPOT = [120, 690];

async function withHermite(more = {}) {
  const editor = await openEditor("?new");
  await editor.openNodes({ ...HERMITE, ...more });
  return editor;
}

const selected = (editor) =>
  editor.page.locator(".node.selected").evaluateAll((nodes) => nodes.map((node) => node.dataset.node).sort());
const options = (editor) => editor.page.locator(".search [role=option]").allInnerTexts();

/** A point of the window that lies on the wire into an input. */
function onWire(editor, input, share = 0.5) {
  return editor.page.locator(`[data-wire="${input}"]`).evaluate((path, along) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() * along).matrixTransform(path.getScreenCTM());
    return [x, y];
  }, share);
}

test("a wire of the wrong type, or one that closes a cycle, is refused with the reason", async () => {
  const editor = await withHermite({
    a: { type: "math", at: [900, 0] },
    b: { type: "math", at: [900, 190], inputs: { a: "a.value" } },
  });
  const before = await editor.saved();
  await editor.drag(editor.output("data.points"), editor.input("rule.knots"), {
    during: async () => {
      expect(await editor.input("rule.knots").getAttribute("class")).toContain("refuses");
      expect(await editor.input("out.points").getAttribute("class")).toContain("fits");
    },
  });
  expect(await editor.toasts()).toContain("The input knots takes knots, but data.points gives points.");
  await editor.drag(editor.output("b.value"), editor.input("a.b"));
  expect(await editor.toasts()).toContain("That would close a cycle: b already depends on a.");
  const [messages, graph] = await Promise.all(
    ["kw-toasts", "kw-graph"].map((name) => editor.page.locator(name).boundingBox()),
  );
  expect(messages.x, "the messages cover no node").toBeGreaterThanOrEqual(graph.x + graph.width);
  // A wire that was picked up goes back where it was, when refused and when cancelled.
  await editor.drag(editor.input("out.tangents"), editor.input("rule.knots"));
  await editor.drag(editor.input("out.points"), EMPTY_SPOT, { during: () => editor.press("Escape") });
  expect(await editor.saved()).toEqual(before);
  expect(await editor.button("Undo").isDisabled()).toBe(true);
});

test("wires end in their sockets, also after a node has moved and gained a row", async () => {
  const editor = await withHermite({
    knots: { type: "parametrization", at: [0, 200], inputs: { points: "data.points" } },
    e: { type: "number", at: [-300, 200], params: { value: 0.3 } },
  });
  await editor.node("knots").getByLabel("method").selectOption("exponential");
  await editor.output("e.value").click();
  await editor.input("knots.exponent").click();
  await editor.dragBy(editor.node("knots").locator("header"), [10, -15]);
  for (const [input, output] of [
    ["knots.exponent", "e.value"],
    ["out.tangents", "rule.tangents"],
  ]) {
    const ends = [await onWire(editor, input, 0), await onWire(editor, input, 1)].flat();
    const sockets = [await editor.middleOf(editor.output(output)), await editor.middleOf(editor.input(input))].flat();
    expect(Math.max(...ends.map((value, i) => Math.abs(value - sockets[i])))).toBeLessThan(1);
  }
  expect(await editor.node("knots").getByRole("spinbutton").inputValue()).toBe("0.3");
});

test("an error shows on its node, those after it wait, a click goes to it, and all recover", async () => {
  const editor = await withHermite();
  await editor.page.mouse.click(...(await onWire(editor, "rule.points")));
  await editor.press("Delete");
  expect(await editor.node("rule").innerText()).toContain("The input points is not wired");
  await editor.node("out").getByRole("button", { name: "Waiting for rule" }).click();
  expect(await selected(editor)).toEqual(["rule"]);
  await editor.drag(editor.output("data.points"), editor.node("rule").locator("header"));
  expect(await editor.page.locator(".node.failed, .node.waiting").count()).toBe(0);

  await editor.output("data.points").hover();
  await expect.poll(() => editor.page.getByRole("tooltip").innerText()).toBe("6 points, 2D");
});

test("the search knows other names, offers what fits a dropped wire, and replaces a node in two clicks", async () => {
  const editor = await withHermite();
  const { page } = editor;
  await page.mouse.click(...EMPTY_SPOT);
  await editor.press("Tab");
  for (const [name, title] of [
    ["ferguson", "C² tangents"],
    ["PCHIP", "Monotone"],
    ["nurbs", "B-spline curve"],
  ]) {
    await page.getByRole("combobox", { name: "Add a node" }).fill(name);
    expect((await options(editor))[0]).toContain(title);
  }
  await editor.press("Escape");

  await editor.drag(editor.input("rule.knots"), EMPTY_SPOT);
  expect(await options(editor)).toEqual(["Parametrization"]);
  await editor.press("Enter");

  await editor.select("rule");
  await editor.button("Replace with…").click();
  expect(await options(editor)).not.toContain("Blender");
  await page.getByRole("option", { name: "Akima tangents" }).click();
  const { nodes } = await editor.saved();
  expect(nodes.parametrization.inputs).toEqual({ points: "data.points" });
  expect(nodes.rule).toMatchObject({
    type: "akima-tangents",
    inputs: { points: "data.points", knots: "parametrization.knots" },
  });
  expect(nodes.out.inputs.tangents).toBe("rule.tangents");
});

test("a node dropped on a wire goes into it, in one undo step", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes({
    data: HERMITE.data,
    arcs: { type: "lagrange", at: [240, 0], params: { degree: 2 }, inputs: { points: "data.points" } },
    out: { type: "deformation", at: [800, 0], inputs: { pieces: "arcs.pieces" } },
    sweep: { type: "sweep", at: [520, 160] },
  });
  const before = await editor.saved();
  await editor.drag(editor.node("sweep").locator(".preview"), await onWire(editor, "out.pieces"));
  const { nodes } = await editor.saved();
  expect([nodes.sweep.inputs.pieces, nodes.out.inputs.pieces]).toEqual(["arcs.pieces", "sweep.pieces"]);
  await editor.press("Control+z");
  expect(await editor.saved()).toEqual(before);
});

test("several nodes are boxed, moved, duplicated, deleted, and copied to another tab", async () => {
  const editor = await withHermite();
  const { page } = editor;
  const [x, y] = await editor.middleOf(editor.node("out").locator("header"));
  await editor.drag([960, 700], [x - 380, y]);
  expect(await selected(editor)).toEqual(["out", "rule"]);

  await editor.dragBy(editor.node("rule").locator("header"), [-25, 0]);
  await editor.press("Control+c", "Control+d");
  expect(await selected(editor)).toEqual(["out2", "rule2"]);
  const { nodes } = await editor.saved();
  expect(nodes.data.at).toEqual([0, 60]);
  expect(nodes.out.at[0] - nodes.rule.at[0]).toBe(300);
  expect(nodes.rule.at[0]).toBeLessThan(290);
  expect(nodes.out2.inputs).toEqual({ points: "data.points", tangents: "rule2.tangents" });

  await editor.node("out2").locator("header").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect.poll(() => page.locator(".node").count()).toBe(3);
  await editor.press("Control+z", "Control+z", "Control+z");
  expect((await editor.saved()).nodes).toEqual(HERMITE);

  const other = await editor.inAnotherTab("?example=overhauser");
  await other.page.mouse.click(...EMPTY_SPOT);
  await other.press("Control+v");
  await other.node("out2").waitFor();
  expect((await other.saved()).nodes.out2.inputs).toEqual({ points: "data.points", tangents: "rule.tangents" });
});

test("a number is typed, scrubbed and stepped on its node, and the node stays where it is", async () => {
  const editor = await withHermite({ rule: { ...HERMITE.rule, type: "cardinal-tangents" } });
  const field = editor.node("rule").getByRole("spinbutton");
  const before = await editor.drawing();
  await editor.enter(field, "0,25");
  expect(await field.inputValue()).toBe("0.25");
  expect(await editor.drawing()).not.toBe(before);

  await editor.dragBy(field, [-30, 0]);
  expect(Number(await field.inputValue())).toBeLessThan(0);
  await editor.press("Control+z");
  await field.click();
  await editor.press("ArrowUp", "Enter");
  const stepped = Number(await field.inputValue());
  expect(stepped).toBeGreaterThan(0.25);

  await editor.enter(field, "much");
  expect(await editor.toasts()).toContain("“much” is not a number");
  expect((await editor.saved()).nodes.rule).toMatchObject({ at: [300, 120], params: { tension: stepped } });
});

test("the wheel zooms about the pointer, a swipe and the space bar pan, and tidy and fit bring all back", async () => {
  const editor = await withHermite({ rule: { ...HERMITE.rule, at: [0, 60] } });
  const { page } = editor;
  const header = editor.node("out").locator("header");
  const start = await editor.middleOf(header);
  const { width } = await header.boundingBox();
  await page.mouse.move(...start);
  await page.mouse.wheel(0, 120);
  await expect.poll(async () => (await header.boundingBox()).width).toBeLessThan(width * 0.9);
  expect((await editor.middleOf(header))[0]).toBeCloseTo(start[0], -0.5);

  await page.mouse.wheel(30, 0);
  await expect.poll(async () => (await editor.middleOf(header))[0]).toBeCloseTo(start[0] - 30, -0.5);
  await page.mouse.click(...EMPTY_SPOT);
  await page.keyboard.down(" ");
  await editor.dragBy(EMPTY_SPOT, [700, 0]);
  await page.keyboard.up(" ");
  expect((await editor.middleOf(header))[0]).toBeCloseTo(start[0] + 670, -0.5);

  await editor.press("l");
  const boxes = await Promise.all(["data", "rule", "out"].map((id) => editor.node(id).boundingBox()));
  expect(boxes[0].x + boxes[0].width).toBeLessThan(boxes[1].x);
  expect(boxes[1].x + boxes[1].width).toBeLessThan(boxes[2].x);
  expect(boxes[2].x + boxes[2].width).toBeLessThan(986);
});

test("a pan that starts on a card moves all of it alike, and the card has a layer only meanwhile", async () => {
  const editor = await withHermite();
  const card = editor.node("rule");
  const layers = await card.evaluateHandle((element) => {
    const seen = [];
    const note = () => seen.push(getComputedStyle(element.parentElement).willChange);
    new MutationObserver(note).observe(element.closest(".pane"), { attributeFilter: ["class"] });
    return seen;
  });
  const parts = [card.locator("header"), card.locator(".id"), editor.output("rule.tangents")];
  const places = () => Promise.all(parts.map((part) => editor.middleOf(part)));
  const moved = (await places()).map(([x, y]) => [expect.closeTo(x + 40, 1), expect.closeTo(y + 20, 1)]);
  const during = async () => expect(await places()).toEqual(moved);
  await editor.dragBy(parts[0], [40, 20], { button: "middle", during });
  await expect.poll(async () => (await layers.jsonValue()).slice(-2)).toEqual(["transform", "auto"]);
  expect(await places()).toEqual(moved);
});

test("in a large graph, distant nodes are sketched but can be dragged, and near ones are real cards", async () => {
  const editor = await openEditor("?new");
  const { page } = editor;
  const node = (i) => ({
    type: "math",
    at: [(i % 21) * 240, Math.floor(i / 21) * 220],
    params: { b: 1 },
    inputs: i > 0 ? { a: `n${i - 1}.value` } : {},
  });
  await editor.openNodes(Object.fromEntries(Array.from({ length: 147 }, (_, i) => [`n${i}`, node(i)])));
  expect(await page.locator(".node").count()).toBe(0);

  // The middle of 7 rows of 21 is node 73.
  const middle = await editor.dragBy(page.locator("kw-graph .pane"), [5, 0]);
  expect(await selected(editor)).toEqual(["n73"]);
  expect((await editor.saved()).nodes.n73.at[0]).toBeGreaterThan(2410);

  await page.mouse.move(...middle);
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -300);
  await expect.poll(() => editor.node("n74").locator("output").innerText()).toBe("75");
  expect(await page.locator(".node").count()).toBeLessThan(40);
  await editor.drag(editor.output("n73.value"), editor.input("n74.b"));
  expect(await editor.node("n74").locator("output").innerText()).toBe("148");
});

test("what is typed in the inspector counts, for its own node, when a click on another ends the typing", async () => {
  const editor = await openEditor();
  const inspector = editor.page.locator("kw-inspector");
  await editor.select("arcs");
  await inspector.getByLabel("degree").fill("2");
  await editor.select("basis");
  await inspector.getByLabel("The node's id").fill("hats");
  await editor.select("out");
  const { arcs, hats } = (await editor.saved()).nodes;
  expect([arcs.params, hats?.params]).toEqual([{ degree: 2 }, { order: 3 }]);
});

test("a pan with the middle button pastes nothing, wherever it ends", async () => {
  const editor = await withHermite();
  const { page } = editor;
  const field = page.locator("kw-inspector textarea, kw-inspector input").first();
  const before = await editor.saved();
  const pastes = await page.evaluateHandle(() => {
    const seen = [];
    addEventListener("paste", ({ clipboardData }) => seen.push(clipboardData.getData("text/plain")), true);
    return seen;
  });
  // On Linux, this is what a middle click then pastes.
  await field.click();
  await editor.press("ControlOrMeta+a");
  await editor.drag([500, 100], field, { button: "middle" });
  await editor.dragBy([500, 100], [30, 10], { button: "middle" });
  await editor.dragBy(EMPTY_SPOT, [30, 10], { button: "middle" });
  expect(await pastes.jsonValue()).toEqual([]);
  expect(await editor.saved()).toEqual(before);

  await field.click({ button: "middle" });
  expect(await pastes.jsonValue()).toEqual(process.platform === "linux" ? ["Test"] : []);
});
