import { html, nothing, type TemplateResult } from "lit";
import { Copy, Maximize2 } from "lucide";
import { flatOf } from "../../../graph/groups/flat.ts";
import { sourceKindOf } from "../../../graph/sources.ts";
import { definitionOf } from "../../../graph/wiring.ts";
import { clipboard } from "../../clipboard.ts";
import { openDialog } from "../../controls/dialog.ts";
import { iconButton } from "../../controls/icon.ts";
import { gridOf } from "../../state/grid-edits.ts";
import { attempt, tell } from "../../state/messages.ts";
import { pointListOf } from "../../state/point-edits.ts";
import { store } from "../../state/store.ts";
import { brokenGridSection, gridTable, gridTools } from "./grid-table.ts";
import { pointsTable, pointsTools } from "./points-table.ts";
import { type TableModel, tableText } from "./table.ts";

/** A table under a bar with its tools, or else its caption, and a button that copies it. */
export function tableSection(model: TableModel, tools?: TemplateResult): TemplateResult {
  const copy = (): Promise<void> =>
    attempt("Copying", async () => {
      await clipboard().writeText(tableText(model));
      tell("Copied the table, ready to paste into a spreadsheet.");
    });
  const enlarge = (): void => openDialog(model.label, () => html`<kw-table .model=${model}></kw-table>`);
  return html`<section class="table-section">
    <div class="table-tools">${tools ?? html`<h3>${model.label}</h3>`}${model.editor ? nothing : iconButton(Maximize2, "Enlarge the table", enlarge)}${iconButton(Copy, "Copy the table", copy)}</div>
    <kw-table .model=${model}></kw-table>
  </section>`;
}

/** The editable table of a source. Nothing for any other node. */
export function sourceSection(id: string): TemplateResult | typeof nothing {
  const { evaluation } = store;
  const kind = sourceKindOf(definitionOf(evaluation.catalogue, flatOf(evaluation).document.nodes, id));
  if (kind === "grid") {
    const grid = gridOf(evaluation, id);
    return grid ? tableSection(gridTable(grid), gridTools(grid)) : brokenGridSection(id);
  }
  const list = kind === "points" ? pointListOf(evaluation, id) : undefined;
  return list ? tableSection(pointsTable(list), pointsTools(list)) : nothing;
}
