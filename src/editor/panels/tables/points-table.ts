import { html, type TemplateResult } from "lit";
import { Plus } from "lucide";
import { setParams } from "../../../graph/edits.ts";
import { PackedArray } from "../../../graph/packed.ts";
import { textButton } from "../../controls/icon.ts";
import { tell } from "../../state/messages.ts";
import {
  allTimes,
  insertPoint,
  movePoint,
  type PointList,
  pointAt,
  removePoint,
  setTime,
  setWeight,
} from "../../state/point-edits.ts";
import { store } from "../../state/store.ts";
import { axisName } from "../../text.ts";
import type { TableModel } from "./table.ts";

interface Column {
  readonly name: string;
  value(row: number): number | undefined;
  set(row: number, value: number): void;
}

/** A source's points, with their weights and times if they have any. Closed points with times get a row for the return. */
export function pointsTable(list: PointList): TableModel {
  const { node, count, dimension, points, weights, times } = list;
  const entry = (values: PackedArray, row: number): number | undefined =>
    row < values.shape[0] ? values.at(row) : undefined;
  const columns: Column[] = Array.from({ length: dimension }, (_, c) => ({
    name: axisName(c, dimension),
    value: (row) => (row < count ? points.at(row * dimension + c) : undefined),
    set: (row, value) => store.apply(movePoint(list, row, pointAt(list, row).with(c, value))),
  }));
  if (weights)
    columns.push({
      name: "weight",
      value: (row) => entry(weights, row),
      set: (row, value) => store.apply(setWeight(list, row, value)),
    });
  if (times)
    columns.push({
      name: "time",
      value: (row) => entry(times, row),
      set: (row, value) => store.apply(setTime(list, row, value)),
    });
  const { handle } = store.selection;
  return {
    label: `Points of ${node}`,
    columns: ["i", ...columns.map(({ name }) => name)],
    rowCount: times && list.closed && !list.hasClosingPoint ? count + 1 : count,
    cell: (row, column) => (column > 0 ? columns[column - 1].value(row) : row < count ? row : "return"),
    editor: (row, column) =>
      row < count || column === columns.length ? (value) => columns[column - 1].set(row, value) : undefined,
    remove: (row) =>
      store.apply(
        row < count
          ? removePoint(store.evaluation, list, row, tell)
          : setParams(node, { times: times?.spliced(count, times.shape[0] - count) }),
      ),
    current: handle?.node === node ? handle.index : undefined,
    pick: (index) => store.selectHandle({ node, index }),
  };
}

/** Adds a point that carries on from the last two. */
function append(list: PointList): void {
  const end = list.hasClosingPoint ? list.count - 1 : list.count;
  const last = end > 0 ? pointAt(list, end - 1) : new Array(list.dimension).fill(0);
  const before = end > 1 ? pointAt(list, end - 2) : last.map((value) => value - end);
  const position = last.map((value, c) => Number((2 * value - before[c]).toPrecision(14)));
  store.apply(insertPoint(store.evaluation, list, end, position, tell));
  store.selectHandle({ node: list.node, index: end });
}

function withDimension({ points, count, dimension }: PointList, wanted: number): PackedArray {
  const values = new Float64Array(count * wanted).map((_, at) =>
    at % wanted < dimension ? points.at(Math.floor(at / wanted) * dimension + (at % wanted)) : 0,
  );
  return PackedArray.of(values, [count, wanted]);
}

/** What changes the table's shape: one more point, and the columns that it may have. */
export function pointsTools(list: PointList): TemplateResult {
  const { node, count, dimension, weights, times } = list;
  const chip = (label: string, isOn: boolean, params: () => Record<string, unknown>): TemplateResult =>
    html`<button type="button" class="chip" aria-pressed=${isOn} ?disabled=${count === 0} title=${`${isOn ? "Remove" : "Add"} the column ${label}`} @click=${() => store.apply(setParams(node, params()))}>${label}</button>`;
  return html`${textButton(Plus, "Point", () => append(list))}
    <span class="chips" role="group" aria-label="Columns">
      ${dimension === 2 || dimension === 3 ? chip("z", dimension === 3, () => ({ points: withDimension(list, 5 - dimension) })) : ""}
      ${chip("weight", weights !== undefined, () => ({ weights: weights ? undefined : new Float64Array(count).fill(1) }))}
      ${chip("time", times !== undefined, () => ({ times: times ? undefined : allTimes(list) }))}
    </span>`;
}
