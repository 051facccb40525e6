import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { ArrowDown, ArrowUp, X } from "lucide";
import { catalogue } from "../../../nodes/index.ts";
import { schemes } from "../../../nodes/schemes.ts";
import { nodeOfRef } from "../../graph/document.ts";
import { moveNodes } from "../../graph/edits.ts";
import { withScheme } from "../../graph/report/comparing.ts";
import { figure, type Term, terms, termsOf } from "../../graph/report/terms.ts";
import { withPlaces } from "../canvas/arrange.ts";
import { CARD, GAP, positionOf } from "../canvas/metrics.ts";
import { icon, iconButton } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import { tell } from "../state/messages.ts";
import { shownOutputs } from "../state/shown.ts";
import { store } from "../state/store.ts";
import { prose } from "../text.ts";
import { swatch } from "../viewport/legend.ts";
import { candidatesToCompare } from "./candidates.ts";
import type { Candidate, Finding } from "./job.ts";
import { type Measured, Measuring } from "./measuring.ts";

/** What decides a choice comes first, so that it shows in a narrow window. */
const LEADING: readonly Term[] = [
  terms.holdOutRms,
  terms.holdOutMax,
  terms.overshoot,
  terms.bendingEnergy,
  terms.continuity,
];

interface Column {
  readonly label: string;
  readonly help: string;
  text(row: number): string;
  rank(row: number): number | undefined;
}

/** The reports of several curves as a sortable table. It lies over the graph, and leaves the viewport in sight. */
@customElement("kw-comparison")
export class Comparison extends EditorElement {
  /** The points on which the ready-made schemes are tried too. */
  source?: string;
  @state() private order = { label: terms.holdOutRms.label, sign: 1 };
  /** The row that distances are taken from. */
  @state() private origin = 0;
  private readonly measuring = new Measuring(() => candidatesToCompare(this.source));

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, { className: "sheet", role: "dialog", ariaLabel: this.heading, tabIndex: -1 });
    this.follow(this.measuring.changes);
    this.follow(store.reframed, () => this.remove());
    this.addEventListener("keydown", (event) => event.key === "Escape" && this.close());
    this.focus();
  }

  private get heading(): string {
    return this.source === undefined ? "Pinned results" : "All schemes on these points";
  }

  private close(): void {
    this.remove();
    document.querySelector<HTMLElement>("[role=tab][aria-selected=true]")?.focus();
  }

  /** The scheme becomes the main result, and the old one stays in view beside it. */
  private use(scheme: string, source: string): void {
    const { document, id } = withScheme(store.document, schemes, scheme, source);
    const output = `${id}.curve`;
    const [main] = shownOutputs(store.whole).keys();
    const pinned = [...new Set([...document.pinned, main ?? output])].filter((ref) => ref !== output);
    const placed = withPlaces(catalogue, { ...document, output, pinned });
    // A new node goes below the others, and one column in, so that its wire runs forward.
    const [left, top] = positionOf(placed.nodes.get(id));
    const indent = store.document.nodes.has(id) ? 0 : CARD.width + GAP.across;
    this.close();
    store.applyToFile(() => moveNodes(new Map([[id, [left + indent, top]]]))(placed));
    store.reveal(`/${id}`);
    tell(`\`${id}\` is now the main result, and the one before is pinned.`);
  }

  protected override render(): TemplateResult {
    const { latest, isCurrent, isBusy } = this.measuring;
    const measured = latest ?? { candidates: candidatesToCompare(this.source), found: [], progress: 0 };
    const origin = this.origin < measured.candidates.length ? this.origin : 0;
    const chooseOrigin = ({ target }: Event): void => {
      if (target instanceof HTMLSelectElement) this.origin = target.selectedIndex;
    };
    this.ariaBusy = String(isBusy);
    this.classList.toggle("outdated", !isCurrent);
    return html`<header>
        <h2>${this.heading}</h2>
        <span class="hint">${this.measuring.status()}</span>
        <label ?hidden=${!hasCurves(measured)}>Distance from
          <select @change=${chooseOrigin}>
            ${measured.candidates.map((candidate, i) => html`<option .selected=${i === origin}>${nameOf(candidate)}</option>`)}
          </select>
        </label>
        ${iconButton(X, "Close", () => this.close())}
      </header>
      <div class="rows" tabindex="0" role="region" aria-label="Reports">${this.table(measured, columnsOf(measured, origin))}</div>`;
  }

  private table({ candidates, found }: Measured, columns: readonly Column[]): TemplateResult {
    const { label, sign } = this.order;
    const sorted = columns.find((column) => column.label === label);
    // Rows with no value stay at the bottom, either way.
    const rows = [...candidates.keys()].sort((i, j) => {
      const [a, b] = [sorted?.rank(i), sorted?.rank(j)];
      return a === b ? 0 : a === undefined ? 1 : b === undefined ? -1 : sign * (a - b);
    });
    const head = (column: Column): TemplateResult => {
      const sort = (): void => {
        this.order = { label: column.label, sign: column === sorted ? -sign : 1 };
      };
      return html`<th scope="col" aria-sort=${column !== sorted ? nothing : sign > 0 ? "ascending" : "descending"}>
        <button type="button" data-tip=${column.help} @click=${sort}>${icon(column === sorted && sign < 0 ? ArrowDown : ArrowUp)}${column.label}</button>
      </th>`;
    };
    const cells = (finding: Finding | undefined, row: number): TemplateResult | TemplateResult[] =>
      finding?.error
        ? html`<td class="failure" colspan=${columns.length}>${prose(finding.error)}</td>`
        : columns.map((column) => html`<td class="finding">${finding ? column.text(row) || "–" : ""}</td>`);
    return html`<table>
      <thead><tr><th scope="col">Scheme</th>${columns.map(head)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr><th scope="row"><div>${this.name(candidates[row], found.at(row))}</div></th>${cells(found.at(row), row)}</tr>`)}</tbody>
    </table>`;
  }

  private name(candidate: Candidate, finding: Finding | undefined): TemplateResult {
    const name = nameOf(candidate);
    if ("ref" in candidate)
      return html`<code>${name}</code>${swatch(shownOutputs(store.whole).get(candidate.ref) ?? "line")}`;
    return html`<span data-tip=${schemes.get(candidate.scheme)?.help ?? nothing}>${name}</span>
      <button type="button" class="chip" aria-label=${`Use ${name}`} ?disabled=${!!finding?.error} @click=${() => this.use(candidate.scheme, candidate.source)}>Use</button>`;
  }
}

function nameOf(candidate: Candidate): string {
  return "ref" in candidate ? nodeOfRef(candidate.ref) : (schemes.get(candidate.scheme)?.title ?? candidate.scheme);
}

/** Only curves have distances. Until a report is in, they are taken to be curves. */
function hasCurves({ found }: Measured): boolean {
  return found.length === 0 || found.some(({ figures }) => figures && "length" in figures);
}

function columnsOf(measured: Measured, origin: number): Column[] {
  const { found, distances } = measured;
  const all = found.flatMap(({ figures }) => figures ?? []);
  const present = all.length > 0 ? termsOf(all) : LEADING;
  const ofTerm = (term: Term): Column => ({
    ...term,
    text: (row) => (found[row]?.figures ? term.text(found[row].figures) : ""),
    rank: (row) => found[row]?.figures && term.rank(found[row].figures),
  });
  const distanceAt = (row: number): number | undefined => distances?.[origin][row] ?? undefined;
  const distance: Column = {
    label: "Distance",
    help: "The greatest distance between this curve and the one chosen above.",
    text: (row) => [distanceAt(row) ?? []].flat().map(figure).join(),
    rank: distanceAt,
  };
  const [first, rest] = [
    LEADING.filter((term) => present.includes(term)),
    present.filter((term) => !LEADING.includes(term)),
  ];
  return [...first.map(ofTerm), ...(hasCurves(measured) ? [distance] : []), ...rest.map(ofTerm)];
}

/** Compares what is shown; and given a source, the ready-made schemes on it too. */
export function openComparison(source?: string): void {
  document.querySelector("kw-comparison")?.remove();
  document.querySelector("main")?.append(Object.assign(new Comparison(), { source }));
}
