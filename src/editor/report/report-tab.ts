import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { grouped, shown } from "../../geometry/errors.ts";
import { nodeOfRef } from "../../graph/document.ts";
import { type Figures, figure, orderText, summaryOf, termsOf } from "../../graph/report/terms.ts";
import { EditorElement } from "../element.ts";
import { shownOutputs } from "../state/shown.ts";
import { store } from "../state/store.ts";
import { prose } from "../text.ts";
import { swatch } from "../viewport/legend.ts";
import { shapeInFocus, shownShapes, sourceBehind } from "./candidates.ts";
import { openComparison } from "./comparison.ts";
import type { JointKind } from "./job.ts";
import { Measuring } from "./measuring.ts";

/** What the selected curve or surface is, or else the main result. */
@customElement("kw-report-tab")
export class ReportTab extends EditorElement {
  private readonly measuring = new Measuring(() => [shapeInFocus() ?? []].flat().map((ref) => ({ ref })));

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.measuring.changes);
    this.follow(store.changes(() => [store.document.pinned]));
  }

  protected override render(): TemplateResult {
    const ref = shapeInFocus();
    if (ref === undefined)
      return html`<p class="hint">Once the graph makes a curve or a surface, this tells how smooth it is and how far a point reaches.</p>`;
    const { latest, isCurrent, isBusy } = this.measuring;
    const finding = latest?.candidates.some((each) => "ref" in each && each.ref === ref)
      ? latest.found.at(0)
      : undefined;
    const source = sourceBehind(ref);
    const colour = shownOutputs(store.whole).get(ref);
    this.ariaBusy = String(isBusy);
    this.classList.toggle("outdated", !isCurrent);
    return html`<header class="subject">
        ${finding?.figures ? html`<h2 class="finding">${summaryOf(finding.figures)}</h2>` : nothing}
        ${finding?.error ? html`<p class="callout error">${prose(finding.error)}</p>` : nothing}
        <div class="report-of">${colour ? swatch(colour) : nothing}<code>${nodeOfRef(ref)}</code>${this.measuring.status()}</div>
        <div class="chips">
          ${source ? html`<button type="button" class="primary-button" @click=${() => openComparison(source)}>Try all schemes</button>` : nothing}
          ${shownShapes().length > 1 ? html`<button type="button" class="text-button" @click=${() => openComparison()}>Compare pinned</button>` : nothing}
        </div>
      </header>
      ${finding?.figures ? [termsSection(finding.figures), jointsSection(finding.joints)] : nothing}`;
  }
}

function termsSection(figures: Figures): TemplateResult {
  return html`<section class="finding"><dl>
    ${termsOf([figures]).map(
      (term) => html`<div><dt>${term.label}</dt><dd>${term.text(figures)}</dd><dd class="hint">${term.help}</dd></div>`,
    )}
  </dl></section>`;
}

function jointsSection(kinds: readonly JointKind[]): TemplateResult | typeof nothing {
  if (kinds.length === 0) return nothing;
  const row = ({ continuity, geometricContinuity, count, jump, t }: JointKind): TemplateResult => html`<tr>
    <th scope="row">${orderText("C", continuity)}, ${orderText("G", geometricContinuity)}</th>
    <td>${grouped(count)}</td>
    <td>${figure(jump)}</td>
    <td>${jump > 0 ? shown(t) : "–"}</td>
  </tr>`;
  return html`<section class="finding">
    <table>
      <thead><tr>${["Joints", "Count", "Jump", "At t"].map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${kinds.map(row)}</tbody>
    </table>
    <p class="hint">The jump is that of the lowest derivative that is not continuous, at the joint where it is greatest.</p>
  </section>`;
}
