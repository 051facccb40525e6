import { html, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { ExternalLink, RotateCcw } from "lucide";
import { debounceTime, switchMap } from "rxjs";
import { messageOf } from "../../geometry/errors.ts";
import { icon, iconButton } from "../controls/icon.ts";
import { paramControl } from "../controls/param-control.ts";
import { EditorElement } from "../element.ts";
import { editorAddress, exampleGraph, FIRST_EXAMPLE, graphAt } from "../files/address.ts";
import { fragmentOf } from "../files/link.ts";
import "../panels/toasts.ts";
import { store } from "../state/store.ts";
import { prose } from "../text.ts";
import "../viewport/viewport.ts";
import { type Slider, slidersOf } from "./sliders.ts";

/** `?embed`: the viewport and the graph's sliders, for a frame in another page. It keeps no drafts. */
@customElement("kw-embed")
export class Embed extends EditorElement {
  @state() private sliders: readonly Slider[] = [];
  @state() private fault?: string;
  /** What opens the graph in the editor: as it was given, and as the reader has changed it. */
  @state() private given = "";
  @state() private changed?: string;

  constructor() {
    super();
    // The wheel, and a swipe, scroll the page around the frame until the reader clicks into it.
    const leaveToPage = (event: Event): unknown => this.hasAttribute("data-active") || event.stopPropagation();
    this.addEventListener("wheel", leaveToPage, { capture: true, passive: true });
    this.addEventListener("pointerup", () => this.toggleAttribute("data-active", true), { capture: true });
    addEventListener("blur", () => this.removeAttribute("data-active"));
    addEventListener("hashchange", () => void this.load());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const edits = store.changes(() => [store.document]);
    this.follow(edits);
    const fragments = edits.pipe(
      debounceTime(200),
      // A graph that has grown past a link opens as it was given.
      switchMap(async () => (store.isUnsaved ? fragmentOf(store.document).catch(() => undefined) : undefined)),
    );
    this.follow(fragments, (fragment) => {
      this.changed = fragment;
    });
  }

  async load(): Promise<void> {
    const { subject, address, read } = graphAt(location) ?? exampleGraph(FIRST_EXAMPLE);
    try {
      store.open(await read());
      [this.sliders, this.given, this.fault] = [slidersOf(store.evaluation), address, undefined];
      document.title = `${store.document.title || "Untitled"} · Knotwork`;
    } catch (error) {
      this.fault = `${subject}: ${messageOf(error)}`;
    }
  }

  protected override render(): TemplateResult {
    if (this.fault) return html`<p class="callout error" role="alert">${prose(this.fault)}</p>`;
    const slider = ({ node, name, param, label }: Slider): TemplateResult =>
      html`<div role="group" aria-label=${label}><span title=${label}>${label}</span>${paramControl(store.evaluation, node, name, param)}</div>`;
    return html`<main><kw-viewport></kw-viewport><kw-toasts></kw-toasts></main>
      <footer>
        <div class="sliders">${this.sliders.map(slider)}</div>
        ${iconButton(RotateCcw, "Reset", () => store.open(store.state.saved), { disabled: !store.isUnsaved })}
        <a class="text-button" target="_blank" rel="noopener" aria-label="Open in Knotwork" title="Open in Knotwork" href=${editorAddress(this.changed ?? this.given)}>
          Knotwork${icon(ExternalLink)}
        </a>
      </footer>`;
  }
}
