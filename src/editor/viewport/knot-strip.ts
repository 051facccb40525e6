import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { Pause, Play } from "lucide";
import { distinctUntilKeyChanged } from "rxjs";
import { flatOf } from "../../graph/groups/flat.ts";
import { iconButton } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import { focusedNode, store } from "../state/store.ts";
import { analysis, currentSubject, togglePlaying } from "./analysis/state.ts";
import { type KnotRow, knotRowOf } from "./knot-row.ts";

import "./knot-axis.ts";

/** The strip under the viewport, for as long as there are knots to show. */
@customElement("kw-knot-strip")
export class KnotStrip extends EditorElement {
  private row?: KnotRow;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(analysis.pipe(distinctUntilKeyChanged("playing")));
    this.follow(
      store.changes(({ evaluation, selection }) => [
        evaluation.states,
        evaluation.document.output,
        focusedNode(selection),
      ]),
    );
  }

  protected override render(): TemplateResult | typeof nothing {
    // A knot that is dragged into an error must stay under the pointer, to be dragged out of it again.
    const isStuck =
      this.row && flatOf(store.evaluation).states.get(this.row.node)?.error && this.querySelector(".knot:active");
    if (!isStuck) this.row = knotRowOf(store.evaluation, focusedNode(store.selection));
    const { row } = this;
    if (!row) return nothing;
    const { release } = row;
    const { playing } = analysis.value;
    return html`${currentSubject() ? iconButton(playing ? Pause : Play, playing ? "Pause the cursor" : "Run a cursor along t", togglePlaying) : nothing}
      <span title=${`The knots of ${row.node}`}>Knots</span>
      <kw-knot-axis .row=${row}></kw-knot-axis>
      ${release ? html`<button type="button" class="chip" title="Keeps these knots as the points' times, so that they can be dragged" @click=${() => store.apply(release())}>Set by hand</button>` : nothing}`;
  }
}
