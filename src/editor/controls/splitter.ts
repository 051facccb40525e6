import { customElement, property } from "lit/decorators.js";
import { clamp } from "../../geometry/indices.ts";
import { EditorElement } from "../element.ts";
import { arrowOf, drag } from "../pointer.ts";

const SHARE = { min: 15, max: 85 };

/** The bar between an upper and a lower pane. It sets `--split` on its parent: the upper pane's share. */
@customElement("kw-splitter")
export class Splitter extends EditorElement {
  @property({ type: Number, attribute: "aria-valuenow", reflect: true }) share = 50;

  constructor() {
    super();
    this.addEventListener("pointerdown", (down) => {
      const [start, height] = [this.share, this.parentElement?.clientHeight ?? 1];
      drag(down, {
        move: ({ clientY }) => this.moveTo(start + (100 * (clientY - down.clientY)) / height),
        cancel: () => this.moveTo(start),
      });
    });
    this.addEventListener("keydown", (event) => this.moveTo(this.share + 5 * (arrowOf(event)?.[1] ?? 0)));
    this.addEventListener("dblclick", () => this.moveTo(50));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, { role: "separator", tabIndex: 0, ariaValueMin: SHARE.min, ariaValueMax: SHARE.max });
  }

  private moveTo(share: number): void {
    this.share = clamp(share, SHARE.min, SHARE.max);
    this.parentElement?.style.setProperty("--split", `${this.share}%`);
  }
}
