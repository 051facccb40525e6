import { html, nothing, type TemplateResult } from "lit";
import { Columns3, Rows3, WandSparkles } from "lucide";
import { type Edit, setParams } from "../../../graph/edits.ts";
import { flatOf } from "../../../graph/groups/flat.ts";
import { textButton } from "../../controls/icon.ts";
import { openMenu } from "../../controls/menu.ts";
import { below } from "../../controls/popover.ts";
import {
  allWeights,
  filledIn,
  type Grid,
  insertLine,
  moveGridPoint,
  placeOf,
  removeLine,
  setGridWeight,
  type Way,
} from "../../state/grid-edits.ts";
import { tell } from "../../state/messages.ts";
import { store } from "../../state/store.ts";
import { listControl } from "../list-control.ts";
import type { TableModel } from "./table.ts";

function storedParam(node: string, name: string): unknown {
  return flatOf(store.evaluation).document.nodes.get(node)?.params[name];
}

/** The index of the grid's point that is picked in the viewport, if one is. */
function pickedIn({ node, row, column }: Grid): number | undefined {
  const { handle } = store.selection;
  return handle?.node === node && handle.index < row.count * column.count ? handle.index : undefined;
}

/** A grid's points one under another, row by row, so that the table is as narrow for a terrain as for a patch. */
export function gridTable(grid: Grid): TableModel {
  const { node, points, row, column } = grid;
  const weights = grid.weights && allWeights(grid);
  const pointAt = (index: number): number[] => [0, 1, 2].map((c) => points.at(3 * index + c));
  return {
    label: `Points of ${node}`,
    columns: ["row, col", "x", "y", "z", ...(weights ? ["weight"] : [])],
    rowCount: row.count * column.count,
    cell(index, c) {
      const place = placeOf(grid, index);
      return c === 0 ? `${place.row}, ${place.column}` : c < 4 ? points.at(3 * index + c - 1) : weights?.at(index);
    },
    editor: (index, c) => (value) =>
      store.apply(
        c < 4 ? moveGridPoint(grid, index, pointAt(index).with(c - 1, value)) : setGridWeight(grid, index, value),
      ),
    current: pickedIn(grid),
    pick: (index) => store.selectHandle({ node, index }),
  };
}

/** What can be done at the picked point's row or column, or else at the last. */
function openLineMenu(grid: Grid, way: Way, button: EventTarget | null): void {
  const { distinct } = grid[way];
  const place = placeOf(grid, pickedIn(grid) ?? (grid.row.distinct - 1) * grid.column.count + grid.column.distinct - 1);
  const line = place[way] % distinct;
  /** Then picks the point of another line, where there are `more` lines than before. */
  const apply = (edit: Edit, next: number, more: number): void => {
    store.apply(edit);
    const index =
      way === "row" ? next * grid.column.count + place.column : place.row * (grid.column.count + more) + next;
    store.selectHandle({ node: grid.node, index });
  };
  const add = (side: string, at: number) => ({
    label: `Add a ${way} ${side} ${way} ${line}`,
    run: () => apply(insertLine(store.evaluation, grid, way, at, tell), at, 1),
  });
  const remove = {
    label: `Remove ${way} ${line}`,
    enabled: () => distinct > 2,
    run: () => apply(removeLine(store.evaluation, grid, way, line, tell), Math.min(line, distinct - 2), -1),
  };
  openMenu(`Add or remove a ${way}`, below(button), [[add("before", line), add("after", line + 1)], [remove]]);
}

/** What changes the table's shape: rows, columns and weights. */
export function gridTools(grid: Grid): TemplateResult {
  const isWeighted = storedParam(grid.node, "weights") !== undefined;
  const toggle = (): void => store.apply(setParams(grid.node, { weights: isWeighted ? undefined : allWeights(grid) }));
  return html`${textButton(Rows3, "Row", ({ currentTarget }) => openLineMenu(grid, "row", currentTarget))}
    ${textButton(Columns3, "Column", ({ currentTarget }) => openLineMenu(grid, "column", currentTarget))}
    <span class="chips">
      <button type="button" class="chip" aria-pressed=${isWeighted} title=${`${isWeighted ? "Remove" : "Add"} the weights`} @click=${toggle}>weight</button>
    </span>`;
}

/** Points that make no table, as text to mend. The node's error, above it, says where they go wrong. */
export function brokenGridSection(node: string): TemplateResult {
  const stored = storedParam(node, "points");
  const points = filledIn(stored);
  const fill = (): void => store.apply(setParams(node, { points }));
  return html`<section>
    <h3>Points</h3>
    ${points ? html`<div>${textButton(WandSparkles, "Fill in what is missing", fill)}</div>` : nothing}
    <div class="field wide">
      <small>Rows of equal length, such as [[0, 0, 0], [1, 0, 0]], [[0, 1, 0], [1, 1, 1]].</small>
      ${listControl(node, "points", stored)}
    </div>
  </section>`;
}
