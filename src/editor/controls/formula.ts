import { customElement, property } from "lit/decorators.js";
import { EditorElement } from "../element.ts";

/** A typeset formula, which shrinks to fit its width. KaTeX is loaded when the first one is shown. */
@customElement("kw-formula")
export class Formula extends EditorElement {
  @property() tex = "";
  private readonly sheet = document.createElement("div");

  protected override render(): HTMLElement {
    return this.sheet;
  }

  protected override updated(): void {
    this.typeset().catch(() => {
      this.sheet.textContent = this.tex;
    });
  }

  private async typeset(): Promise<void> {
    const [{ default: katex }] = await Promise.all([import("katex"), import("katex/dist/katex.min.css")]);
    this.sheet.style.fontSize = "";
    katex.render(this.tex, this.sheet, { displayMode: true, throwOnError: false });
    // Measuring starts the load of the fonts that the formula needs, and only then is the measure right.
    this.sheet.getBoundingClientRect();
    await document.fonts.ready;
    const { clientWidth, scrollWidth } = this.sheet;
    if (scrollWidth > clientWidth) this.sheet.style.fontSize = `${Math.floor((98 * clientWidth) / scrollWidth)}%`;
  }
}
