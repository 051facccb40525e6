import { expect, test } from "vitest";
import { range } from "../support/measure.ts";
import { useEditor } from "./support/editor.ts";

const open = useEditor();

async function showReport({ page }) {
  await page.getByRole("tab", { name: "Report" }).click();
  const tab = page.locator("kw-report-tab");
  const textOf = (label) => tab.locator(`dt:text-is("${label}") + dd`).innerText();
  return { tab, textOf, done: () => page.locator("kw-report-tab[aria-busy=false]").waitFor() };
}

test("the report is made only while its tab is open, and waits for a drag to end", async () => {
  const editor = await open("?example=subspline");
  let workers = 0;
  editor.page.on("worker", () => workers++);
  await editor.dragBy(editor.handle(1), [0, 10]);
  const { tab, textOf, done } = await showReport(editor);
  await done();
  expect(await tab.locator("h2").innerText()).toBe("Degree 5, C², passes through every point; a point moves 6 spans");
  expect(workers).toBe(1);

  const length = await textOf("Length");
  const during = async () => {
    // Twice as long as edits take to come to rest.
    await editor.page.waitForTimeout(500);
    expect([workers, await textOf("Length")]).toEqual([1, length]);
  };
  await editor.dragBy(editor.handle(2), [0, 60], { during });
  await done();
  expect(await textOf("Length")).not.toBe(length);
  expect(workers).toBe(2);
});

test("all schemes are tried and sorted, and a click makes one the main result, in one undo step", async () => {
  const editor = await open("?example=comparison");
  await showReport(editor);
  await editor.button("Try all schemes").click();
  const table = editor.page.locator("kw-comparison[aria-busy=false]");
  await table.waitFor();
  const column = (n) => table.locator(`tbody tr > :nth-child(${n})`).allInnerTexts();
  const errors = (await column(2)).map(Number);
  expect(errors).toHaveLength(8);
  expect(errors).toEqual(errors.toSorted((a, b) => a - b));
  await editor.button("Continuity").click();
  await editor.button("Continuity").click();
  expect((await column(6)).slice(0, 2)).toEqual(["C⁴", "C²"]);
  await table.getByLabel("Distance from").selectOption("Monotone spline");
  await editor.button("Distance").click();
  expect([(await column(1))[0], (await column(7))[0]]).toEqual([expect.stringContaining("Monotone"), "0"]);

  await editor.button("Use Monotone spline").click();
  await editor.page.locator("kw-report-tab h2", { hasText: "Degree 3, C¹" }).waitFor();
  const { output, pinned, nodes, groups } = await editor.saved();
  expect([output, pinned]).toEqual(["monotone.curve", ["akima.curve", "quintic.curve"]]);
  expect([nodes.monotone.inputs, Object.keys(groups)]).toEqual([{ points: "data.points" }, ["monotone"]]);
  await editor.button("Undo").click();
  expect(await editor.saved()).toMatchObject({ output: "quintic.curve", pinned: ["akima.curve"] });
  expect(await editor.node("monotone").count()).toBe(0);
});

test("a long comparison can be cancelled, which ends its worker", async () => {
  const editor = await open("?new");
  const points = range(5000).map((i) => [i, Math.sin(i * i)]);
  await editor.openNodes({
    data: { type: "points", params: { points } },
    out: { type: "bspline-curve", inputs: { points: "data.points" } },
  });
  const { done } = await showReport(editor);
  await done();
  const [worker] = await Promise.all([editor.page.waitForEvent("worker"), editor.button("Try all schemes").click()]);
  await Promise.all([worker.waitForEvent("close"), editor.button("Cancel").click()]);
  await editor.button("Measure again").waitFor();
  await editor.page.locator("kw-comparison").press("Escape");
  expect(await editor.page.locator("kw-comparison").count()).toBe(0);
});
