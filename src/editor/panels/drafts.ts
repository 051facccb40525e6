import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { Trash } from "lucide";
import { counted } from "../../geometry/errors.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { openDialog } from "../controls/dialog.ts";
import { iconButton } from "../controls/icon.ts";
import { claimedIds } from "../drafts/locks.ts";
import { deleteDraft, getDraft, listDrafts, MOST_SAVED, type Summary, unstoredDrafts } from "../drafts/shelf.ts";
import { readStoredGraph } from "../drafts/stored-graph.ts";
import { currentWork, writeDraft } from "../drafts/work.ts";
import "../drawing/thumbnail.ts";
import { EditorElement } from "../element.ts";
import { reopenDraft } from "../files/arrival.ts";
import { whenText } from "../text.ts";
import { pictureOf } from "./gallery.ts";

/** A larger draft gets no thumbnail, which would mean reading and evaluating all of it. */
const MOST_PICTURED_NUMBERS = 10_000;

export function openDrafts(): void {
  openDialog("Drafts", (close) => html`<kw-drafts .close=${close}></kw-drafts>`);
}

/** The drafts of this browser, to reopen or delete. */
@customElement("kw-drafts")
export class Drafts extends EditorElement {
  @property({ attribute: false }) close: () => void = () => {};
  @state() private drafts?: readonly Summary[];
  @state() private open: ReadonlySet<string> = new Set();
  /** The unsaved draft that the next click deletes. */
  @state() private doomed?: string;
  private readonly pictured = new Map<string, GraphDocument>();

  override connectedCallback(): void {
    super.connectedCallback();
    void this.load();
  }

  private async load(): Promise<void> {
    await writeDraft();
    [this.drafts, this.open] = await Promise.all([listDrafts(), claimedIds()]);
    for (const { id, numbers } of this.drafts) {
      if (numbers > MOST_PICTURED_NUMBERS || this.pictured.has(id)) continue;
      try {
        this.pictured.set(id, readStoredGraph((await getDraft(id))?.content.graph));
        this.requestUpdate();
      } catch {
        // Opening it says what is wrong.
      }
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.drafts) return nothing;
    const rows = repeat(
      this.drafts,
      ({ id }) => id,
      (draft) => this.renderDraft(draft),
    );
    return html`${this.drafts.length > 0 ? html`<ul>${rows}</ul>` : html`<p class="hint">No drafts yet. A graph gets one with its first edit.</p>`}
      <footer>
        <small>${counted(this.drafts.length, "draft")} in this browser. Unsaved ones stay until you delete them; of the saved ones, the latest ${MOST_SAVED}.</small>
      </footer>`;
  }

  private renderDraft(draft: Summary): TemplateResult {
    const { id, title, fileName, changed, unsaved } = draft;
    const document = this.pictured.get(id);
    const isHere = id === currentWork()?.id;
    const reopen = (): void => {
      this.close();
      if (!isHere) void reopenDraft(id);
    };
    const isUnstored = unstoredDrafts().some((each) => each.id === id);
    const facts = [unsaved ? "Unsaved" : "Saved", whenText(changed), fileName, isUnstored && "ends with this page"];
    return html`<li>
      <button type="button" class="draft" @click=${reopen}>
        <kw-thumbnail .width=${84} .height=${48} .subject=${[document]} .picture=${() => document && pictureOf(document)}></kw-thumbnail>
        <span><strong>${title || "Untitled"}</strong><small>${facts.filter(Boolean).join(" · ")}</small></span>
      </button>
      ${isHere || this.open.has(id) ? html`<small>Open ${isHere ? "here" : "in another tab"}</small>` : this.renderDelete(draft)}
    </li>`;
  }

  private renderDelete({ id, title, unsaved }: Summary): TemplateResult {
    // It appears under the pointer, where the second half of a double click must not count.
    const confirm = ({ detail }: MouseEvent): unknown => detail < 2 && this.delete(id);
    if (this.doomed === id)
      return html`<button type="button" class="text-button danger" @click=${confirm}>Delete for good</button>`;
    return iconButton(Trash, `Delete ${title || "Untitled"}`, () => void (unsaved ? this.ask(id) : this.delete(id)));
  }

  private async ask(id: string): Promise<void> {
    this.doomed = id;
    await this.updateComplete;
    this.querySelector<HTMLElement>(".danger")?.focus();
  }

  private async delete(id: string): Promise<void> {
    // Another tab may have taken it up since the list was made.
    if (!(await claimedIds()).has(id)) await deleteDraft(id);
    await this.load();
    this.closest("dialog")?.querySelector("button")?.focus();
  }
}
