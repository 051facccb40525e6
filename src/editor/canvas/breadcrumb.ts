import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { ChevronRight } from "lucide";
import { levelsOf } from "../../graph/groups/levels.ts";
import { usesOf } from "../../graph/groups/library.ts";
import { icon } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import { store } from "../state/store.ts";
import { leaveTo } from "./group-commands.ts";

/** The way out of the groups that were entered. */
@customElement("kw-breadcrumb")
export class Breadcrumb extends EditorElement {
  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(store.changes(({ path }) => [path, store.document.groups, store.document.title]));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { document } = store;
    const levels = levelsOf(document, store.state.path);
    const level = levels.at(-1);
    if (!level) return nothing;
    const titles = [document.title || "Graph", ...levels.map(({ name, group }) => group.title ?? name)];
    const uses = usesOf(document, level.name);
    const step = (title: string, depth: number): TemplateResult =>
      html`<button type="button" class="text-button" title=${title} @click=${() => leaveTo(depth)}><span>${title}</span></button>${icon(ChevronRight)}`;
    return html`<nav class="floating" aria-label="Groups entered">
      ${titles.slice(0, -1).map(step)}<strong aria-current="location">${titles.at(-1)}</strong>
      <small>${level.id}${uses > 1 ? `, one of ${uses} instances` : ""}</small>
    </nav>`;
  }
}
