import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { type Basis, lowestNumberOf, type ShownSystem, subscript } from "../../../geometry/basis.ts";
import { coxDeBoorTriangle } from "../../../geometry/cox-de-boor-triangle.ts";
import type { Curve } from "../../../geometry/curve.ts";
import { shown } from "../../../geometry/errors.ts";
import { clamp } from "../../../geometry/indices.ts";
import { derivativeAt, locate } from "../../../geometry/spans.ts";
import "../../controls/number-field.ts";
import { functionName } from "../../drawing/basis-marks.ts";
import { EditorElement } from "../../element.ts";
import type { TableModel } from "./table.ts";
import { tableSection } from "./table-section.ts";
import { type Column, tableOf, valueTable, vectorColumns } from "./value-tables.ts";

/** The live functions at t: for B-splines, with all the lower orders that the recurrence goes through. */
function valuesAt(basis: Basis, t: number): TableModel {
  const place = locate(basis.breaks, basis.closed, t);
  const first = basis.first[place.span];
  const values = derivativeAt(basis, place, 0);
  const orders = coxDeBoorTriangle(basis, t)?.map(
    (row): Column => [`k = ${row.order}`, (n) => row.values[first + n - row.first]],
  );
  return tableOf(`${orders ? "Cox–de Boor triangle" : "Values"} at t = ${shown(t)}`, basis.width, [
    ["j", (n) => functionName(basis, first + n)],
    ...(orders ?? [["value", (n) => values[n]]]),
  ]);
}

function knotVector(basis: Basis, vector: Float64Array): TableModel {
  return tableOf("Knot vector: Nⱼ starts at entry j", vector.length, [
    ["j", (i) => i + lowestNumberOf(basis)],
    ["knot", (i) => vector[i]],
  ]);
}

function systemTable(basis: Basis, { matrix, right, labels }: ShownSystem): TableModel {
  const size = labels.length;
  const width = right.length / size;
  return tableOf("The system A·c = d", size, [
    ["asks for", (row) => labels[row]],
    ...labels.map((_, j): Column => [`c${subscript(j + lowestNumberOf(basis))}`, (row) => matrix[row * size + j]]),
    ...vectorColumns(right, width, (row) => row * width).map(
      ([name, value]): Column => [width > 1 ? `d: ${name}` : "d", value],
    ),
  ]);
}

/** The numbers of a basis, laid out as a student works them by hand. */
@customElement("kw-basis-tables")
export class BasisTables extends EditorElement {
  @property({ attribute: false }) basis?: Basis;
  /** The curve of the same node, if it makes one. */
  @property({ attribute: false }) curve?: Curve;
  @state() private view = "at t";
  @state() private chosenT?: number;

  protected override render(): TemplateResult | typeof nothing {
    const { basis, curve } = this;
    if (!basis) return nothing;
    const { vector, system, breaks } = basis;
    const [start, end] = [breaks[0], breaks[breaks.length - 1]];
    const t = clamp(
      this.chosenT ?? Number((breaks[0] + (end - start) / 2).toPrecision(Math.abs(start) > end - start ? 15 : 2)),
      start,
      end,
    );
    const views = new Map<string, () => TableModel>([["at t", () => valuesAt(basis, t)]]);
    if (vector) views.set("knots", () => knotVector(basis, vector));
    if (system) views.set("system", () => systemTable(basis, system));
    views.set("spans", () => valueTable(basis));
    const view = views.has(this.view) ? this.view : "at t";
    const chip = (name: string): TemplateResult =>
      html`<button type="button" class="chip" aria-pressed=${name === view} @click=${() => Object.assign(this, { view: name })}>${name}</button>`;
    const sharesDomain =
      curve?.domain[0] === start && curve.domain[1] === end && curve.lanes === 1 && typeof basis.names === "string";
    const chooser = html`<div class="field">
        <span>t</span>
        <kw-number label="t" .value=${t} .range=${{ min: start, max: end }} .change=${(chosenT?: number) => Object.assign(this, { chosenT })}></kw-number>
      </div>
      ${sharesDomain ? html`<p>c(${shown(t)}) = ${curve.at(t).map(shown).join(", ")}</p>` : nothing}`;
    return html`<section>
        <div class="chips" role="group" aria-label="Table">${[...views.keys()].map(chip)}</div>
        ${view === "at t" ? chooser : nothing}
      </section>
      ${tableSection(views.get(view)?.() ?? valueTable(basis))}`;
  }
}
