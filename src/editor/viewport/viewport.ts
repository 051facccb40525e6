import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { CircleAlert, Maximize } from "lucide";
import { nodeOfRef } from "../../graph/document.ts";
import { icon, iconButton } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import { isTyping } from "../pointer.ts";
import { focusedNode, store } from "../state/store.ts";
import { describe, prose } from "../text.ts";
import "./analysis/plot.ts";
import { cursorReadout } from "./analysis/cursor.ts";
import { analysis, currentSubject, cursorOn } from "./analysis/state.ts";
import { analysed, analysisTools } from "./analysis/tools.ts";
import { handleBar } from "./handle-bar.ts";
import "./knot-strip.ts";
import { HandleView } from "./handle-view.ts";
import { swatch } from "./legend.ts";
import { type Layer, type Scene, sceneOf } from "./scene.ts";
import { spaceNotice, spaceStatus, viewOf } from "./space/load.ts";

/** The upper pane: the result, with its handles, in whichever view suits the data. */
@customElement("kw-viewport")
export class Viewport extends EditorElement {
  private latest?: Scene;

  /** Made when it is first needed, so that several edits in a row cost one scene. */
  private get scene(): Scene {
    this.latest ??= sceneOf(store.evaluation, focusedNode(store.selection));
    return this.latest;
  }

  private get view(): HandleView | undefined {
    const view = this.querySelector(".stage > :first-child");
    return view instanceof HandleView ? view : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const content = store.changes(({ evaluation: { states, document }, selection }) => [
      states,
      document.output,
      document.pinned,
      focusedNode(selection),
    ]);
    this.follow(content, () => {
      this.latest = undefined;
      this.requestUpdate();
    });
    this.follow(store.changes(({ selection }) => [selection.handle]));
    this.follow(spaceStatus);
    this.follow(analysis);
    this.follow(store.reframed, () => void this.updateComplete.then(() => this.view?.fit()));
  }

  protected override render(): TemplateResult {
    const { scene } = this;
    const picked = store.selection.handle;
    const subject = currentSubject();
    const t = subject && cursorOn(subject.curve);
    const hasPlot = scene.basis || (subject && analysis.value.plot);
    return html`<section class="stage" tabindex="0" aria-label="Viewport" @keydown=${this.onKey}>
        ${viewOf(analysed(scene, subject), picked)}
        <div class="top">
          <div class="legend">${scene.layers.map((layer) => this.renderEntry(layer))}</div>
          ${this.renderHandleBar()}
          <div class="tools floating">
            ${subject ? analysisTools() : nothing} ${iconButton(Maximize, "Fit the view", () => this.view?.fit(), { keys: "F" })}
          </div>
        </div>
        <div class="footer">${spaceNotice(scene)}${this.renderError()}${subject && t !== undefined ? cursorReadout(subject, t) : nothing}</div>
        ${scene.handles.length + scene.layers.length === 0 && !scene.error ? html`<p class="empty">The curve or surface that you wire below shows here.</p>` : nothing}
      </section>
      ${hasPlot ? html`<kw-plot .basis=${scene.basis} .subject=${subject}></kw-plot>` : nothing}
      <kw-knot-strip></kw-knot-strip>`;
  }

  private renderEntry({ ref, value, colour, label }: Layer): TemplateResult {
    return html`<button type="button" title=${`Select ${nodeOfRef(ref)}`} @click=${() => store.reveal(nodeOfRef(ref))}>
      ${swatch(colour)}<strong>${label}</strong>${this.scene.layers.length === 1 ? describe(value) : nothing}
    </button>`;
  }

  private renderError(): TemplateResult | typeof nothing {
    const { error } = this.scene;
    if (!error) return nothing;
    return html`<button type="button" class="banner error floating" @click=${() => store.reveal(error.node)}>
      ${icon(CircleAlert)}<span>${prose(error.message)}</span>
    </button>`;
  }

  private renderHandleBar(): TemplateResult | typeof nothing {
    const picked = store.selection.handle;
    const handles = this.scene.handles.find(({ node }) => node === picked?.node);
    if (!picked || !handles || picked.index * handles.dimension >= handles.coordinates.length) return nothing;
    return handleBar(handles, picked.index);
  }

  private onKey(event: KeyboardEvent): void {
    if (isTyping(event) || event.ctrlKey || event.metaKey) return;
    if (event.key === "f") this.view?.fit();
    else if (event.key === "Escape") {
      store.selectHandle(undefined);
      this.querySelector<HTMLElement>(".stage")?.focus();
    } else this.view?.onKey(event);
  }
}
