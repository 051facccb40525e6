import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

const LAP = Array.from({ length: 40 }, (_, i) =>
  [90 * Math.cos((i * Math.PI) / 20), 30 * Math.sin((i * Math.PI) / 20)].map((value) => Number(value.toFixed(3))),
);
const TRACK = `# x_m,y_m,w_right_m,w_left_m\n${LAP.map(([x, y], i) => `${x},${y},7.${i},6.5`).join("\n")}\n`;

const status = (editor) => editor.page.locator("kw-import [role=status]").innerText();
const legend = (editor) => editor.page.locator(".stage .legend").innerText();

test("a dropped track is drawn at once, can be closed and turned, and is one step to undo", async () => {
  const editor = await openEditor();
  const { page } = editor;
  const before = await editor.saved();
  await editor.drop("track.csv", TRACK);
  await expect.poll(() => legend(editor)).toContain("39 spans");
  expect(await page.locator("kw-import").innerText()).toContain("w_right_m");
  expect(await editor.curvePassesThrough(await editor.middleOf(editor.handle(10)))).toBe(true);

  await page.getByText("It looks like a loop").click();
  await expect.poll(() => legend(editor)).toContain("closed");
  await page.getByLabel("Use of y_m").selectOption("x");
  await expect.poll(() => page.getByLabel("x of row 0", { exact: true }).inputValue()).toBe("0");
  await editor.button("Done").click();
  expect((await editor.saved()).nodes.data.params).toEqual({
    points: LAP.map(([x, y]) => [y + 0, x + 0]),
    closed: true,
  });
  await editor.button("Undo").click();
  expect(await editor.saved()).toEqual(before);
});

test("pasted values are taken as a function with one control, and Cancel takes them back", async () => {
  const editor = await openEditor();
  const before = await editor.drawing();
  await editor.page.evaluate(() => navigator.clipboard.writeText("x\ty\n0\t1\n2\t3\n5\t2\n"));
  await editor.page.mouse.click(120, 700);
  await editor.press("Control+v");
  await expect.poll(() => status(editor)).toBe("3 points, 2D");
  await editor.page.getByRole("combobox", { name: "Take as" }).selectOption("values at times");
  await expect.poll(() => status(editor)).toBe("3 points, 1D, timed");
  await editor.button("Cancel").click();
  expect(await editor.drawing()).toBe(before);
});

test("a row that is no point is named, and changes nothing until the user leaves it out", async () => {
  const editor = await openEditor();
  await editor.open("bad.csv", "x,y\n0,0\n1,2\n2,<b>oops</b>\n3,1\n4,4\n");
  expect(await editor.page.getByRole("alert").innerText()).toMatch(/line 4.*<b>oops<\/b>/i);
  expect(await editor.button("Done").isDisabled()).toBe(true);
  expect(await editor.button("Undo").isDisabled()).toBe(true);
  await editor.page.getByText("Leave out rows").click();
  await expect.poll(() => status(editor)).toBe("4 points, 2D");
});

test("a matrix of heights, dropped on a curve's graph, becomes a surface with the spacing given", async () => {
  const editor = await openEditor();
  await editor.drop("heights.csv", "1,2,3,2,1\n2,4,5,3,1\n1,3,4,2,0\n");
  await expect.poll(() => status(editor)).toBe("3 rows of 5 points");
  await editor.enter(editor.page.getByRole("spinbutton", { name: "Spacing of columns" }), "10");
  await editor.button("Use in a new surface graph").click();
  await expect.poll(() => legend(editor)).toContain("4×2 patches");
  expect((await editor.saved()).nodes.data.params.points[1][2]).toEqual([20, 10, 5]);
});

test("of several tracks the user picks one, and its origin stays with the points", async () => {
  const editor = await openEditor();
  const track = (name, lat) =>
    `<trk><name>${name}</name><trkseg>${[0, 1, 2].map((i) => `<trkpt lat="${lat + i * i * 1e-3}" lon="${8 + i * 1e-3}"/>`).join("")}</trkseg></trk>`;
  await editor.drop("walks.gpx", `<gpx>${track("Out", 47)}${track("Back", 48)}</gpx>`);
  await editor.page.getByRole("alert").waitFor();
  await editor.page.getByRole("combobox", { name: "Track" }).selectOption({ index: 2 });
  await expect.poll(() => status(editor)).toBe("3 points, 2D");
  await editor.button("Done").click();
  expect((await editor.saved()).nodes.data.origin.latitude).toBeCloseTo(48, 1);
  await editor.press("Control+e");
  await editor.page.getByRole("radio", { name: "DXF" }).click();
  expect(await editor.page.getByLabel("Unit", { exact: true }).inputValue()).toBe("m");
});

test("a damaged graph file is refused with its line, and the open graph stays", async () => {
  const editor = await openEditor();
  await editor.open("broken.json", '{\n  "format": "knotwork",\n  "version": 1,,\n}');
  await expect.poll(() => editor.toasts()).toMatch(/broken\.json.*line 3/);
  expect(await editor.page.locator(".node").count()).toBe(5);
});

test("a key pressed twice opens one dialog, and a dropped file closes it", async () => {
  const editor = await openEditor();
  const { page } = editor;
  // Both presses come before the dialog's code has loaded.
  await page.evaluate(() => {
    for (const key of "ee") dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await page.locator("kw-gallery").last().waitFor();
  await expect.poll(() => page.locator("dialog").count()).toBe(1);
  await editor.drop("track.csv", TRACK);
  await editor.button("Done").click();
  expect(await legend(editor)).toContain("39 spans");
});
