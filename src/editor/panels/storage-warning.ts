import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { CircleAlert } from "lucide";
import { icon } from "../controls/icon.ts";
import { storageFault } from "../drafts/shelf.ts";
import { EditorElement } from "../element.ts";
import { save } from "../files/save.ts";

/** Says that drafts are not being stored, for as long as that is so. */
@customElement("kw-storage-warning")
export class StorageWarning extends EditorElement {
  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(storageFault);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!storageFault.value) return nothing;
    return html`<div class="banner error" role="alert">
      ${icon(CircleAlert)}<span>${storageFault.value}, so unsaved work ends with this page.</span>
      <button type="button" class="link" @click=${save}>Save to a file</button>
    </div>`;
  }
}
