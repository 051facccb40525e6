import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";
import { atRest, heights, surfaceNodes } from "./support/space.ts";

const openEditor = useEditor();

async function openTable(points, params) {
  const editor = await openEditor("?new");
  await editor.openNodes({ data: surfaceNodes(points, params).data });
  await editor.page.getByRole("tab", { name: "Data" }).click();
  return editor;
}

const cell = (editor, name) => editor.page.getByLabel(name, { exact: true });
const savedParams = async (editor) => (await editor.saved()).nodes.data.params;

async function choose(editor, menu, item) {
  await editor.button(menu).click();
  await editor.page.getByRole("menuitem", { name: item }).click();
}

test("coordinates and weights are typed, and rows and columns come and go at the picked point", async () => {
  const editor = await openTable(heights(2, 3, () => 0));
  await editor.button("weight").click();
  await editor.enter(cell(editor, "z of row 1, 1"), "4");
  await editor.enter(cell(editor, "weight of row 1, 1"), "3");
  await cell(editor, "x of row 0, 1").click();
  await choose(editor, "Row", "Add a row after row 0");
  await choose(editor, "Column", "Remove column 1");
  await editor.button("Undo").click();
  await cell(editor, "x of row 0, 0").click();
  await choose(editor, "Column", "Remove column 0");
  await cell(editor, "x of row 0, 1").click();
  await choose(editor, "Column", "Add a column after column 1");
  // biome-ignore format: one line for one row
  expect(await savedParams(editor)).toEqual({
    points: [
      [[1, 0, 0], [2, 0, 0], [3, 0, 0]],
      [[1, 0.5, 2], [2, 0.5, 0], [3, 0.5, -2]],
      [[1, 1, 4], [2, 1, 0], [3, 1, -4]],
    ],
    weights: [[1, 1, 1], [2, 1, 1], [3, 1, 1]],
  });
});

test("a last column that closes the grid stays the first one's twin", async () => {
  // biome-ignore format: one line for one ring
  const ring = [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]];
  const editor = await openTable(
    [0, 1].map((z) => ring.map(([x, y]) => [x, y, z])),
    { closedU: true },
  );
  await choose(editor, "Column", "Add a column after column 3");
  await cell(editor, "x of row 0, 0").click();
  await choose(editor, "Column", "Remove column 0");
  await editor.enter(cell(editor, "x of row 0, 4"), "5");
  const { points } = await savedParams(editor);
  expect(points[0].map(([x, y]) => `${x} ${y}`)).toEqual(["5 0", "2 2", "0 2", "0 1", "5 0"]);
});

test("the table of an 87×61 grid holds only the rows in view, and goes to the point that is picked", async () => {
  const editor = await openTable(heights(61, 87, () => 0));
  const { page } = editor;
  await atRest(editor);
  await page.mouse.click(...(await editor.middleOf(page.locator("kw-space-view"))));
  const [, row, column] = /Row (\d+), column (\d+)/.exec(await page.locator(".handle-bar strong").innerText());
  expect(Number(row)).toBeGreaterThan(10);
  await expect.poll(() => page.locator("kw-table tr.current th").innerText()).toBe(`${row}, ${column}`);
  expect(await page.locator("kw-table tr").count()).toBeLessThan(50);
});

test("a ragged grid names its short row, and is filled in", async () => {
  const whole = heights(3, 4, (_, y) => y);
  const editor = await openTable(whole.with(1, whole[1].slice(0, 2)));
  expect(await editor.page.locator("kw-data-tab .callout").innerText()).toContain("row 1 has 2 points");
  await editor.button("Fill in what is missing").click();
  expect((await savedParams(editor)).points).toEqual(whole);
  expect(await cell(editor, "x of row 1, 3").inputValue()).toBe("3");
});
