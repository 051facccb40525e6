import { expect, test } from "vitest";
import { useEditor } from "./support/editor.ts";

const openEditor = useEditor();

const points = [
  [0, 0],
  [1, 2],
  [3, 1],
];
const GRAPH = JSON.stringify({
  format: "knotwork",
  version: 1,
  title: "Mine",
  nodes: { data: { type: "points", params: { points } } },
});

/** Real files, of the origin's private file system, behind pickers and drops that answer with them. */
async function withDisk({ page }) {
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    window.fileNamed = (name) => folder.getFileHandle(name, { create: true });
    window.showOpenFilePicker = async () => [await fileNamed("mine.json")];
    window.showSaveFilePicker = () => fileNamed("other.json");
    DataTransferItem.prototype.getAsFileSystemHandle = function () {
      return fileNamed(this.getAsFile().name);
    };
  });
  return {
    read: (name) => page.evaluate(async (file) => (await (await fileNamed(file)).getFile()).text(), name),
    write: (name, text) =>
      page.evaluate(
        async ([file, content]) => new Blob([content]).stream().pipeTo(await (await fileNamed(file)).createWritable()),
        [name, text],
      ),
  };
}

async function editAndSave(editor) {
  await editor.dragBy(editor.handle(1), [30, 10]);
  expect(await editor.page.title()).toBe("• Mine · Knotwork");
  await editor.press("Control+s");
}

const isSaved = ({ page }) => expect.poll(() => page.title()).toBe("Mine · Knotwork");
const pointIn = (text) => JSON.parse(text).nodes.data.params.points[1];

test("Ctrl+S writes back to the opened file, also after a reload, but not over what another has written", async () => {
  const editor = await openEditor("?new");
  const disk = await withDisk(editor);
  await disk.write("mine.json", GRAPH);
  await editor.button("Open").click();
  await isSaved(editor);
  await editor.reload();
  await withDisk(editor);
  await editAndSave(editor);
  await isSaved(editor);
  const [x] = pointIn(await disk.read("mine.json"));
  expect(x).toBeGreaterThan(1);

  await disk.write("mine.json", "theirs");
  await editAndSave(editor);
  await editor.button("Save as…").click();
  await isSaved(editor);
  expect(await disk.read("mine.json")).toBe("theirs");
  expect(pointIn(await disk.read("other.json"))[0]).toBeGreaterThan(x);
});

test("a dropped graph is written back to", async () => {
  const editor = await openEditor("?new");
  const disk = await withDisk(editor);
  await disk.write("dropped.json", GRAPH);
  const dataTransfer = await editor.page.evaluateHandle(async () => {
    const transfer = new DataTransfer();
    transfer.items.add(await (await fileNamed("dropped.json")).getFile());
    return transfer;
  });
  await editor.page.dispatchEvent("kw-viewport", "drop", { dataTransfer });
  await isSaved(editor);
  await editAndSave(editor);
  await isSaved(editor);
  expect(pointIn(await disk.read("dropped.json"))[0]).toBeGreaterThan(1);
});

test("without pickers, Save downloads under the file's name and Save as asks for one", async () => {
  const editor = await openEditor();
  const { page } = editor;
  const nameOf = async (action) =>
    (await Promise.all([page.waitForEvent("download"), action()]))[0].suggestedFilename();
  await editor.open("wing.json", GRAPH);
  await isSaved(editor);
  expect(await nameOf(() => editAndSave(editor))).toBe("wing.json");
  await editor.press("Control+Shift+S");
  await page.getByLabel("File name").fill("tail");
  expect(await nameOf(() => editor.press("Enter"))).toBe("tail.json");
});
