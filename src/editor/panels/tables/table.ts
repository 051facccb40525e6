import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { X } from "lucide";
import { shown } from "../../../geometry/errors.ts";
import { iconButton } from "../../controls/icon.ts";
import { EditorElement } from "../../element.ts";
import { refuse } from "../../state/messages.ts";
import { notANumber, parseNumber } from "../../text.ts";

/** Rows that are asked for as they come into view, so that a table of a million costs what one of twenty does. */
export interface TableModel {
  readonly label: string;
  /** The first column names the rows. */
  readonly columns: readonly string[];
  readonly rowCount: number;
  /** Undefined is an empty cell. */
  cell(row: number, column: number): string | number | undefined;
  /** What takes a new number for a cell, if the cell can be edited. */
  editor?(row: number, column: number): ((value: number) => void) | undefined;
  remove?(row: number): void;
  /** The row that stands for what is picked in the viewport, and what picks another. */
  readonly current?: number;
  pick?(row: number): void;
}

/** The table as text that a spreadsheet takes, with every digit. */
export function tableText({ columns, rowCount, cell }: TableModel): string {
  const rows = Array.from({ length: rowCount }, (_, row) => columns.map((_, column) => cell(row, column) ?? ""));
  return [columns, ...rows].map((row) => `${row.join("\t")}\n`).join("");
}

const ROW = 26;
/** Browsers cap an element's height. Past this, a pixel of scrolling moves more than a pixel of rows. */
const TALLEST = 8_000_000;

@customElement("kw-table")
export class Table extends EditorElement {
  @property({ attribute: false }) model: TableModel = { label: "", columns: [], rowCount: 0, cell: () => undefined };
  @state() private scrolled = 0;
  @state() private room = 600;
  private followed?: number;
  private readonly resizing = new ResizeObserver(() => {
    this.room = Math.max(this.clientHeight, ROW);
  });

  constructor() {
    super();
    this.addEventListener("scroll", () => {
      this.scrolled = this.scrollTop;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, { tabIndex: 0, role: "region" });
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  /** Rows to a row's height of scrolling. */
  private get pace(): number {
    return Math.max(1, (this.model.rowCount * ROW - this.room + 2 * ROW) / (TALLEST - this.room));
  }

  protected override render(): TemplateResult {
    const { columns, rowCount, label, remove } = this.model;
    this.ariaLabel = label;
    const top = Math.min(Math.floor((this.scrolled * this.pace) / ROW), rowCount);
    const first = Math.max(0, top - 4);
    const rows = Array.from(
      { length: Math.min(rowCount - first, Math.ceil(this.room / ROW) + 8) },
      (_, i) => first + i,
    );
    const above = Math.max(0, Math.floor(this.scrolled / ROW) - (top - first)) * ROW;
    const under = Math.max(0, Math.min(rowCount * ROW, TALLEST) - above - rows.length * ROW);
    const spacer = (height: number): TemplateResult =>
      html`<tr aria-hidden="true" style=${styleMap({ height: `${height}px` })}></tr>`;
    return html`<table aria-label=${label} aria-rowcount=${rowCount + 1}>
      <thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}${remove ? html`<td class="action"></td>` : nothing}</tr></thead>
      <tbody>${spacer(above)}${repeat(rows, Number, (row) => this.renderRow(row))}${spacer(under)}</tbody>
    </table>`;
  }

  protected override updated(): void {
    const { current } = this.model;
    if (current !== undefined && current !== this.followed) this.scrollToRow(current);
    this.followed = current;
  }

  private scrollToRow(row: number): void {
    const y = (row * ROW) / this.pace;
    if (y < this.scrollTop || y > this.scrollTop + this.room - 2 * ROW) this.scrollTop = y - this.room / 2;
  }

  private renderRow(row: number): TemplateResult {
    const { columns, cell, remove, current, pick } = this.model;
    const name = cell(row, 0);
    return html`<tr aria-rowindex=${row + 2} class=${row === current ? "current" : ""} @focusin=${() => pick?.(row)}>
      <th scope="row">${typeof name === "number" ? shown(name) : name}</th>
      ${columns.slice(1).map((_, i) => this.renderCell(row, i + 1))}
      ${remove ? html`<td class="action">${iconButton(X, `Remove row ${name}`, () => remove(row))}</td>` : nothing}
    </tr>`;
  }

  private renderCell(row: number, column: number): TemplateResult {
    const { columns, cell, editor } = this.model;
    const value = cell(row, column);
    const edit = editor?.(row, column);
    // What can be edited keeps the digits that it was typed with. A computed number has more than a column has room for.
    const isTyped = edit && typeof value === "number" && Number(value.toPrecision(13)) === value;
    const text = typeof value === "number" && !isTyped ? shown(value) : String(value ?? "");
    if (!edit) return html`<td title=${typeof value === "number" ? value : nothing}>${text}</td>`;
    const label = `${columns[column]} of row ${cell(row, 0)}`;
    const commit = ({ target }: Event): void => {
      if (!(target instanceof HTMLInputElement)) return;
      const typed = parseNumber(target.value);
      if (typed === undefined) refuse(notANumber(target.value, label));
      else edit(typed);
      this.requestUpdate();
    };
    return html`<td class="editable"><input
      aria-label=${label}
      title=${value ?? nothing}
      size=${Math.max(text.length, 3)}
      autocomplete="off"
      data-cell=${`${row},${column}`}
      .value=${live(text)}
      @focus=${({ target }: Event) => target instanceof HTMLInputElement && target.select()}
      @change=${commit}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, row, column)}
    /></td>`;
  }

  /** Enter and the arrows go down or up the column, as in a spreadsheet. Escape drops what was typed. */
  private onKey(event: KeyboardEvent, row: number, column: number): void {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1, Escape: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) {
      this.requestUpdate();
      this.performUpdate();
    }
    const next = step === 0 ? null : this.querySelector<HTMLElement>(`[data-cell="${row + step},${column}"]`);
    (next ?? this).focus();
  }
}
