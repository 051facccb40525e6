import { html, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { wrap } from "../../geometry/indices.ts";
import { renamings } from "../canvas/group-commands.ts";
import { EditorElement } from "../element.ts";
import { arrowOf } from "../pointer.ts";
import "../report/report-tab.ts";
import "./data-tab.ts";
import "./node-tab.ts";

/** Only the open tab is in the page, so the others cost nothing during a drag. */
const TABS: readonly (readonly [name: string, content: TemplateResult])[] = [
  ["Node", html`<kw-node-tab></kw-node-tab>`],
  ["Data", html`<kw-data-tab></kw-data-tab>`],
  ["Report", html`<kw-report-tab></kw-report-tab>`],
];

@customElement("kw-inspector")
export class Inspector extends EditorElement {
  @state() private open = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(renamings, () => void this.focusGroupTitle());
  }

  protected override render(): TemplateResult {
    const tab = ([name]: (typeof TABS)[number], i: number): TemplateResult =>
      html`<button type="button" role="tab" aria-selected=${i === this.open} aria-controls="tab-panel" tabindex=${i === this.open ? 0 : -1} @click=${() => this.show(i)}>${name}</button>`;
    const [name, content] = TABS[this.open];
    return html`<aside aria-label="Inspector">
      <div role="tablist" @keydown=${(event: KeyboardEvent) => arrowOf(event) && this.show(this.open + (arrowOf(event)?.[0] ?? 0))}>${TABS.map(tab)}</div>
      <div role="tabpanel" id="tab-panel" aria-label=${name} tabindex="0">${content}</div>
    </aside>`;
  }

  private async focusGroupTitle(): Promise<void> {
    this.open = 0;
    await new Promise(requestAnimationFrame);
    const field = this.querySelector<HTMLInputElement>(".group-title");
    field?.focus();
    field?.select();
  }

  private show(index: number): void {
    this.open = wrap(index, TABS.length);
    this.querySelectorAll<HTMLElement>("[role=tab]")[this.open].focus();
  }
}
