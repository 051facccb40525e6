import { html } from "lit";
import { InputError, messageOf } from "../../geometry/errors.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { documentText } from "../../graph/file.ts";
import { openDialog } from "../controls/dialog.ts";
import type { GraphSource } from "../drafts/shelf.ts";
import { currentWork } from "../drafts/work.ts";
import { attempt, tell } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { slugOf } from "../text.ts";
import { picked } from "./pickers.ts";

/** The graph's title as the stem of a file name. */
export function fileStem(): string {
  return slugOf(store.document.title ?? "")?.slice(0, 60) ?? "graph";
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** One press of Save. Writing takes time, in which the user may edit on, or open something else. */
interface Saving {
  readonly document: GraphDocument;
  readonly file: GraphSource;
  done(file: GraphSource): void;
}

let latest = Promise.resolve();

/** Saves run one after another, so that a second does not take the first for another program's writing. */
function inTurn(run: (saving: Saving) => Promise<void> | void): void {
  const [work, { document }, name] = [currentWork(), store, `${fileStem()}.json`];
  const done = (file: GraphSource): void => {
    if (!work || work !== currentWork()) return;
    work.file = file;
    store.markSaved(document);
  };
  latest = latest.then(() => attempt("Not saved", () => run({ document, file: work?.file ?? { name }, done })));
}

/** Writes back to the graph's file. With none to write to, it asks for one where the browser can, and else downloads. */
export function save(): void {
  inTurn(async (saving) => {
    const { handle, name, modified } = saving.file;
    if (!handle) return saveToPicked(saving, () => saveByDownload(saving, name));
    if ((await handle.requestPermission({ mode: "readwrite" })) !== "granted")
      throw new InputError(`The browser may not write to \`${name}\`. Save again and allow it, or use Save as.`);
    const onDisk = await handle.getFile().catch(() => undefined);
    if (onDisk && onDisk.lastModified !== modified) askToOverwrite(handle);
    else await saveTo(saving, handle);
  });
}

export function saveAs(): void {
  inTurn((saving) => saveToPicked(saving, () => askForName(saving.file.name)));
}

async function saveToPicked(saving: Saving, otherwise: () => void): Promise<void> {
  const { name, handle } = saving.file;
  const choice = await picked(() =>
    showSaveFilePicker({
      suggestedName: name,
      startIn: handle,
      types: [{ description: "Knotwork graph", accept: { "application/json": [".json"] } }],
    }),
  );
  if (choice === "unavailable") otherwise();
  else if (choice !== "cancelled") await saveTo(saving, choice);
}

async function saveTo({ document, done }: Saving, handle: FileSystemFileHandle): Promise<void> {
  const { name } = handle;
  try {
    // The browser writes beside the file, and puts that in its place on `close`. A failure leaves the file as it was.
    const writing = await handle.createWritable();
    await writing.write(documentText(document));
    await writing.close();
  } catch (error) {
    throw new InputError(`\`${name}\` cannot be written. ${messageOf(error)} Use Save as to choose another place.`);
  }
  done({ name, handle, modified: (await handle.getFile()).lastModified });
  tell(`Saved to \`${name}\`.`);
}

function saveByDownload({ document, done }: Saving, name: string): void {
  download(name, new Blob([documentText(document)], { type: "application/json" }));
  done({ name });
}

function askToOverwrite(handle: FileSystemFileHandle): void {
  openDialog(
    "The file has changed",
    () => html`<form class="prompt" method="dialog">
      <p>Another tab or program has written <code>${handle.name}</code> since it was opened or saved here.</p>
      <footer>
        <button class="text-button" @click=${() => inTurn((saving) => saveTo(saving, handle))}>Overwrite it</button>
        <button class="primary-button" autofocus @click=${saveAs}>Save as…</button>
      </footer>
    </form>`,
  );
}

function askForName(suggested: string): void {
  const submit = ({ target }: SubmitEvent): void => {
    const name = target instanceof HTMLFormElement ? String(new FormData(target).get("name")).trim() : suggested;
    inTurn((saving) => saveByDownload(saving, /\.json$/i.test(name) ? name : `${name}.json`));
  };
  openDialog(
    "Save as",
    () => html`<form class="prompt" method="dialog" @submit=${submit}>
      <label>File name<input name="name" required pattern=".*\\S.*" autofocus spellcheck="false" autocomplete="off" value=${suggested} /></label>
      <footer><small>This browser puts it with your downloads.</small><button class="primary-button">Download</button></footer>
    </form>`,
  );
}
