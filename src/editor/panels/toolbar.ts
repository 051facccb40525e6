import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import {
  CircleHelp,
  Download,
  File,
  FileClock,
  FolderOpen,
  type IconNode,
  LayoutGrid,
  Moon,
  Redo2,
  Save,
  SavePen,
  Share2,
  Sun,
  Undo2,
} from "lucide";
import { appCommands } from "../app-commands.ts";
import { type Command, keysText } from "../commands.ts";
import { iconButton, textButton } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import logo from "../logo.svg";
import { store } from "../state/store.ts";
import { isDark, themeChanges, toggleTheme } from "../state/theme.ts";

@customElement("kw-toolbar")
export class Toolbar extends EditorElement {
  @property({ attribute: false }) help?: Command;

  override connectedCallback(): void {
    super.connectedCallback();
    this.role = "banner";
    this.follow(themeChanges);
    this.follow(
      store.changes(({ evaluation }) => [evaluation.document.title, store.isUnsaved, store.canUndo, store.canRedo]),
    );
  }

  protected override render(): TemplateResult {
    const title = store.document.title || "Untitled";
    document.title = `${store.isUnsaved ? "• " : ""}${title} · Knotwork`;
    const button = (kind: typeof iconButton, shape: IconNode, { label, keys, enabled, run }: Command): TemplateResult =>
      kind(shape, label, run, { keys: keys && keysText(keys[0]), disabled: enabled?.() === false });
    return html`<h1><img src=${logo} alt="" />Knotwork</h1>
      <span class="title"><span>${title}</span>${store.isUnsaved ? html`<small>unsaved</small>` : nothing}</span>
      <nav aria-label="File">
        ${button(textButton, LayoutGrid, appCommands.examples)} ${button(textButton, File, appCommands.new)}
        ${button(textButton, FolderOpen, appCommands.open)} ${button(textButton, FileClock, appCommands.drafts)}
        ${button(textButton, Save, appCommands.save)} ${button(iconButton, SavePen, appCommands.saveAs)}
        ${button(textButton, Download, appCommands.export)} ${button(textButton, Share2, appCommands.share)}
      </nav>
      <div>${button(iconButton, Undo2, appCommands.undo)}${button(iconButton, Redo2, appCommands.redo)}</div>
      <div>
        ${iconButton(isDark() ? Sun : Moon, `Switch to the ${isDark() ? "light" : "dark"} theme`, toggleTheme)}
        ${this.help ? button(iconButton, CircleHelp, this.help) : nothing}
      </div>`;
  }
}
