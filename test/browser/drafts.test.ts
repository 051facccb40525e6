import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

/** Where a point is, as its handle says. */
const place = (editor, index = 2) => editor.handle(index).getAttribute("aria-label");
const title = (editor) => editor.page.locator("kw-toolbar .title").innerText();

async function movePoint(editor, by = [25, -30]) {
  // A tab in the background gets one frame a second.
  await editor.page.bringToFront();
  await editor.dragBy(editor.handle(2), by);
  return place(editor);
}

/** Runs in the page. It waits for any writing that has begun. */
async function countDrafts() {
  const answer = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await answer(indexedDB.open("knotwork"));
  return answer(database.transaction("summaries").objectStore("summaries").count());
}

async function openDrafts(editor) {
  await editor.button("Drafts").click();
  await editor.page.locator("kw-drafts footer").waitFor();
  return editor.page.locator("kw-drafts li");
}

test("work comes back after the page crashes in the middle of a drag", async () => {
  // In a process of its own.
  const editor = await openEditor("?example=overhauser", {});
  const first = await place(editor);
  const [x, y] = await editor.middleOf(editor.handle(2));
  await editor.page.mouse.move(x, y);
  await editor.page.mouse.down();
  await editor.page.mouse.move(x + 40, y + 30, { steps: 3 });
  await editor.settle();
  const moved = await place(editor);
  expect(moved).not.toBe(first);
  // The hand rests, with the button still down.
  await expect.poll(() => editor.page.evaluate(countDrafts)).toBe(1);
  const session = await editor.page.context().newCDPSession(editor.page);
  session.send("Page.crash").catch(() => {});
  await editor.page.waitForEvent("crash");
  await editor.page.close();

  const next = await editor.inAnotherTab();
  expect(await place(next)).toBe(moved);
  expect(await next.toasts()).toMatch(/Your unsaved work on “.+” from .+ is back/);
  expect(await next.page.title()).toMatch(/^• /);
});

test("a reload keeps the tab's work, and what else is opened leaves it in the drafts", async () => {
  const editor = await openEditor("?example=overhauser");
  const { page } = editor;
  expect(await (await openDrafts(editor)).count()).toBe(0);
  await editor.press("Escape");
  const moved = await movePoint(editor);
  await editor.reload();
  expect(page.url()).toContain("?example=overhauser");
  expect(await place(editor)).toBe(moved);

  const again = await movePoint(editor);
  await editor.button("New").click();
  await editor.reload();
  expect(await title(editor)).toBe("Untitled");
  await editor.go("?example=subspline");
  expect(await title(editor)).not.toContain("unsaved");
  expect(await editor.toasts()).toContain("You have unsaved work");

  const rows = await openDrafts(editor);
  expect(await rows.count()).toBe(1);
  await rows.locator(".draft").click();
  await expect.poll(() => place(editor)).toBe(again);

  await editor.button("New").click();
  await openDrafts(editor);
  await rows.getByRole("button", { name: /^Delete / }).dblclick();
  // A double click does not answer its own question.
  await editor.button("Delete for good").click();
  await page.getByText("No drafts yet").waitFor();
});

test("a duplicated tab works on a copy, and a new tab takes neither's draft", async () => {
  const editor = await openEditor();
  const untouched = await place(editor);
  const shared = await movePoint(editor);
  const twin = await editor.inAnotherTab();
  expect(await place(twin)).toBe(untouched);
  // Duplicating a tab copies its history, and loads the page.
  await twin.page.evaluate((state) => history.replaceState(state, ""), await editor.page.evaluate(() => history.state));
  await twin.reload();
  expect(await place(twin)).toBe(shared);
  expect(await twin.toasts()).toContain("works on a copy");

  const places = [await movePoint(editor, [30, 20]), await movePoint(twin, [-40, 20])];
  for (const tab of [editor, twin]) await tab.reload();
  expect([await place(editor), await place(twin)]).toEqual(places);
});

test("full storage is said for as long as it lasts, holds the page open, and loses nothing", async () => {
  const editor = await openEditor();
  const { page } = editor;
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (!window.hasRoom) throw new DOMException("", "QuotaExceededError");
      return put.apply(this, values);
    };
  });
  const moved = await movePoint(editor);
  const warning = page.getByText("The browser's storage is full");
  await warning.waitFor();
  await editor.button("New").click();

  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();

  await (await openDrafts(editor)).filter({ hasText: "ends with this page" }).locator(".draft").click();
  await expect.poll(() => place(editor)).toBe(moved);
  await page.evaluate(() => Object.assign(window, { hasRoom: true }).hasRoom);
  await movePoint(editor);
  await warning.waitFor({ state: "detached" });
});

test("drafts of version 1 open, and only saved ones make way for newer", async () => {
  const editor = await openEditor();
  // This is what users' browsers hold. It must never be changed.
  await editor.page.evaluate(async () => {
    const opening = indexedDB.open("knotwork");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction(["summaries", "contents"], "readwrite");
    const points = { shape: [3, 2], values: Float64Array.of(0, 0, 1, 2, 3, 0.5) };
    for (let n = 0; n < 24; n++) {
      const [id, title] = [`draft${n}`, `Graph ${n}`];
      const graph = {
        format: "knotwork",
        version: 1,
        title,
        nodes: { data: { type: "points", at: [0, 0], params: { points } } },
      };
      transaction.objectStore("summaries").put({ version: 1, id, title, changed: n, unsaved: n < 12, numbers: 6 });
      transaction.objectStore("contents").put({ graph }, id);
    }
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
  });
  const next = await editor.inAnotherTab();
  expect(await title(next)).toContain("Graph 11");
  expect((await next.saved()).nodes.data.params.points).toEqual([
    [0, 0],
    [1, 2],
    [3, 0.5],
  ]);
  await expect
    .poll(async () => {
      const texts = await (await openDrafts(next)).allInnerTexts();
      await next.press("Escape");
      return ["Unsaved", "Saved"].map((word) => texts.filter((text) => text.includes(word)).length);
    })
    .toEqual([11, 10]);
});
