import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { appCommands } from "./app-commands.ts";
import { GraphCanvas } from "./canvas/graph-canvas.ts";
import { type Command, runKey } from "./commands.ts";
import { currentDialog } from "./controls/dialog.ts";
import "./controls/splitter.ts";
import { EditorElement } from "./element.ts";
import { openDropped, openFile } from "./files/open.ts";
import { pasteText } from "./files/paste.ts";
import "./panels/inspector.ts";
import { openKeys } from "./panels/keys.ts";
import "./panels/storage-warning.ts";
import "./panels/toasts.ts";
import "./panels/toolbar.ts";
import { keepPansFromPasting } from "./middle-button.ts";
import { isTyping } from "./pointer.ts";
import { attempt } from "./state/messages.ts";
import "./viewport/viewport.ts";

/** The window: its panes, and the keys, drops and pastes that belong to none of them. */
@customElement("kw-app")
export class App extends EditorElement {
  private readonly canvas = new GraphCanvas();
  @state() private dropping = false;

  private readonly help: Command = {
    label: "Keys and gestures",
    keys: ["?"],
    run: () => openKeys(this.commands, Object.values(this.canvas.commands).flat(), this.canvas.notes.commands),
  };
  private readonly commands: readonly Command[] = [...Object.values(appCommands), this.help];

  constructor() {
    super();
    addEventListener("keydown", (event) => this.onKey(event));
    addEventListener("paste", (event) => this.onPaste(event));
    keepPansFromPasting();
    addEventListener("dragover", (event) => this.onDrag(event, true));
    addEventListener("dragleave", (event) => this.onDrag(event, event.relatedTarget !== null));
    addEventListener("drop", (event) => {
      this.onDrag(event, false);
      if (!event.dataTransfer?.files.length) return;
      // A dialog would cover the file's preview, and go on showing the graph before.
      currentDialog()?.close();
      void openDropped(event.dataTransfer);
    });
  }

  protected override render(): TemplateResult {
    return html`<kw-toolbar .help=${this.help}></kw-toolbar>
      <main>
        <kw-viewport></kw-viewport>
        <kw-splitter aria-label="Between the viewport and the graph"></kw-splitter>
        ${this.canvas}
      </main>
      <kw-inspector></kw-inspector>
      <kw-toasts></kw-toasts>
      <kw-storage-warning></kw-storage-warning>
      ${this.dropping ? html`<div class="drop-target"><p class="floating">Drop a graph, or a file of points</p></div>` : nothing}`;
  }

  private onKey(event: KeyboardEvent): void {
    if (currentDialog()) return;
    const { save, saveAs, open } = appCommands;
    if (!isTyping(event)) runKey(this.commands, event);
    else if (event.target instanceof HTMLSelectElement)
      runKey(
        this.commands.filter(({ keys }) => keys?.[0].startsWith("Mod+")),
        event,
      );
    else {
      // What was typed counts once the field is left, so it is left before a save or an export.
      if ((event.ctrlKey || event.metaKey) && /^[se]$/i.test(event.key) && event.target instanceof HTMLElement)
        event.target.blur();
      runKey([save, saveAs, open, appCommands.export], event);
    }
  }

  private onPaste(event: ClipboardEvent): void {
    if (isTyping(event) || currentDialog()) return;
    event.preventDefault();
    const file = event.clipboardData?.files[0];
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text) void attempt("Pasting", () => pasteText(text, this.canvas.spot().place));
    else if (file) void openFile(file);
  }

  private onDrag(event: DragEvent, isOver: boolean): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.dropping = isOver;
  }
}
