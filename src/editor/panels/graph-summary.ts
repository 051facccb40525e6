import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { counted } from "../../geometry/errors.ts";
import { setFields } from "../../graph/edits.ts";
import { sourcesOf } from "../../graph/sources.ts";
import { store } from "../state/store.ts";
import { unusedGroups } from "./group-panel.ts";
import { sourceSection } from "./tables/table-section.ts";

/** The graph's title and description, which can be edited in place, and the points of its source. */
export function graphSummary(): TemplateResult {
  const { evaluation, selection } = store;
  const { title, description, nodes } = evaluation.document;
  const edit =
    (field: "title" | "description") =>
    ({ target }: Event): void => {
      if (target instanceof HTMLTextAreaElement) store.apply(setFields({ [field]: target.value.trim() || undefined }));
    };
  const leaveOnEnter = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && event.target instanceof HTMLElement) event.target.blur();
  };
  const [source] = sourcesOf(evaluation.catalogue, nodes);
  return html`<header class="subject">
      <textarea class="quiet heading" rows="1" aria-label="The graph's title" placeholder="Untitled" spellcheck="false" .value=${live(title ?? "")} @change=${edit("title")} @keydown=${leaveOnEnter}></textarea>
      <textarea class="quiet" aria-label="The graph's description" placeholder="Say what this graph is for." spellcheck="false" .value=${live(description ?? "")} @change=${edit("description")}></textarea>
      ${selection.nodes.length > 1 ? html`<p class="hint">${counted(selection.nodes.length, "node")} selected.</p>` : nothing}
    </header>
    ${unusedGroups()}
    ${source === undefined ? html`<p class="hint">Select a node to see its help, its formula and its parameters.</p>` : sourceSection(source)}`;
}
