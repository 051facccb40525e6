import { expect, test } from "vitest";
import { openGraph } from "../../src/index.ts";
import { fileOf, schemeGroups } from "../support/graphs.ts";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();
const data = {
  type: "points",
  at: [0, 0],
  params: {
    points: [
      [0, 0],
      [1, 2],
      [3, 3],
      [4, 0],
      [6, 1],
    ],
  },
};
const scheme = { type: "group:subspline", at: [240, 0], inputs: { points: "data.points" } };
const groups = { subspline: schemeGroups().subspline };

const idsOn = ({ page }) =>
  page.locator(".node").evaluateAll((nodes) => nodes.map(({ dataset }) => dataset.node).sort());

test("a selection becomes a group, whose ports and parameters are chosen inside, and is ungrouped again", async () => {
  const editor = await openEditor("?example=subspline");
  const { page } = editor;
  const before = await editor.drawing();
  await editor.select("arcs");
  for (const id of ["basis", "out"])
    await editor
      .node(id)
      .locator("header")
      .click({ modifiers: ["Shift"] });
  await editor.press("ControlOrMeta+g", "F2");
  await page.keyboard.type("My blend");
  await editor.press("Enter");
  expect(await idsOn(editor)).toEqual(["data", "group", "knots"]);

  await editor.node("group").locator("header").dblclick();
  await page.getByLabel("Show basis.order outside").selectOption("as order");
  await page.getByLabel("Show arcs.degree outside").selectOption("with order");
  await editor.drag(editor.output("arcs.pieces"), editor.input("outputs.new…"));
  await page.getByLabel("Name of the input knots").fill("times");
  await editor.press("Enter");
  await page.getByRole("navigation", { name: "Groups entered" }).getByRole("button").click();
  await editor.enter(editor.node("group").getByLabel("order", { exact: true }), "4");

  const file = await editor.saved();
  expect(file.nodes.group).toMatchObject({ type: "group:my-blend", inputs: { times: "knots.knots" } });
  expect(file.groups["my-blend"].outputs).toEqual({ curve: "out.curve", pieces: "arcs.pieces" });
  expect(openGraph(file).value(file.output).degree).toBe(7);

  await editor.enter(editor.node("group").getByLabel("order", { exact: true }), "3");
  await editor.select("group");
  await editor.press("ControlOrMeta+Shift+g", "Escape");
  expect(await idsOn(editor)).toEqual(["arcs", "basis", "data", "knots", "out"]);
  expect(await editor.drawing()).toBe(before);
});

test("a ready-made scheme is added in one step, and the outer points are dragged from inside it", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes({ data });
  await editor.select("data");
  await editor.press("/");
  await editor.page.keyboard.type("roschel subs");
  await editor.press("Enter", "ControlOrMeta+z");
  expect((await editor.saved()).groups).toBeUndefined();
  await editor.press("ControlOrMeta+y");
  await editor.select("subspline");
  await editor.press("Enter");
  expect(await idsOn(editor)).toEqual(["arcs", "basis", "inputs", "knots", "out", "outputs"]);

  const target = await editor.dragBy(editor.handle(2, "/data"), [20, 60]);
  expect(await editor.curvePassesThrough(target)).toBe(true);
  const file = await editor.saved();
  expect(file.groups).toEqual(groups);
  expect(file.nodes.data.params.points[2]).not.toEqual([3, 3]);
});

test("an error inside shows on the instance, and a click goes to the node at fault", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes({ data, scheme: { ...scheme, params: { knots: "given" } } }, { groups });
  await editor
    .node("scheme")
    .getByRole("button", { name: /scheme\/knots: The points have no times/ })
    .click();
  await editor.page.locator('.node.selected.failed[data-node="knots"]').waitFor();
  await editor.node("knots").getByLabel("method").selectOption("chord");
  const file = await editor.saved();
  expect([file.nodes.scheme.params, file.groups]).toEqual([{ knots: "chord" }, groups]);
});

test("a pasted instance brings its definition, under another name if that one is taken", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes({ data, scheme }, { groups });
  await editor.select("scheme");
  await editor.press("ControlOrMeta+c", "ControlOrMeta+v");
  expect(Object.keys((await editor.saved()).groups)).toEqual(["subspline"]);

  await editor.open(
    "other.json",
    JSON.stringify(fileOf({ data, own: scheme }, { groups: { subspline: schemeGroups().monotone } })),
  );
  await editor.select("own");
  await editor.press("ControlOrMeta+v");
  const graph = openGraph(await editor.saved());
  expect([graph.value("own.curve").degree, graph.value("scheme.curve").degree]).toEqual([3, 5]);
});

test("a note is written, moved, resized and deleted, each as one step, and stays plain text", async () => {
  const editor = await openEditor("?new");
  const { page } = editor;
  await editor.openNodes({ data });
  await page.mouse.click(60, 480, { button: "right" });
  await page.getByRole("menuitem", { name: "Add a note" }).click();
  await page.keyboard.type("<b>n</b>");
  await editor.press("Escape");
  const note = page.getByRole("note");
  expect(await note.innerText()).toBe("<b>n</b>");
  const [{ at, size }] = (await editor.saved()).notes;

  await editor.dragBy(note, [25, 50]);
  await editor.dragBy(note.locator(".grip"), [50, 0]);
  await editor.press("ArrowRight", "Alt+ArrowDown");
  const moved = { text: "<b>n</b>", at: [at[0] + 28, at[1] + 40], size: [size[0] + 40, size[1] + 8] };
  await editor.press("Delete");
  expect(await note.count()).toBe(0);
  await editor.press("ControlOrMeta+z");
  expect((await editor.saved()).notes).toEqual([moved]);
  await editor.press(...Array(5).fill("ControlOrMeta+z"));
  expect(await editor.button("Undo").isDisabled()).toBe(true);
});

test("the menu shows each node's evaluation time", async () => {
  const editor = await openEditor("?new");
  await editor.openNodes({ data, scheme }, { groups });
  await editor.page.mouse.click(30, 690, { button: "right" });
  await editor.page.getByRole("menuitem", { name: "Show evaluation times" }).click();
  expect(await editor.page.locator(".node .time").allInnerTexts()).toEqual(
    Array(2).fill(expect.stringMatching(/\d ms$/)),
  );
});

test("points and given tangents in a group are dragged from outside, for that instance alone", async () => {
  const editor = await openEditor("?new");
  const given = { type: "given-tangents", inputs: { points: "data.points" } };
  const out = { type: "hermite", inputs: { points: "data.points", tangents: "given.tangents" } };
  const all = { outputs: { curve: "out.curve" }, nodes: { data, given, out } };
  await editor.openNodes({ all: { type: "group:all" } }, { groups: { all } });
  await editor.dragBy(editor.handle(1, "all/given"), [20, 30]);
  const target = await editor.dragBy(editor.handle(2, "all/data"), [10, 50]);
  expect(await editor.curvePassesThrough(target)).toBe(true);
  const file = await editor.saved();
  expect(Object.keys(file.nodes.all.params)).toEqual(["given.tangents", "data.points"]);
  expect(file.groups.all.nodes.data).toEqual(data);
});

test("a note that is asked for over a node goes below it, and stays in view", async () => {
  const editor = await openEditor();
  await editor.select("arcs");
  await editor.press("n");
  await editor.page.keyboard.type("Cubics");
  await editor.press("Escape");
  const [note, lowest] = [await editor.page.getByRole("note").boundingBox(), await editor.node("basis").boundingBox()];
  expect(note.y).toBeGreaterThan(lowest.y + lowest.height);
  expect(note.y + note.height).toBeLessThan(720);
  await editor.press("?");
  expect(await editor.page.locator(".keys").innerText()).toMatch(/Edit the note\s+Enter.*Resize the note/s);
});
