import { canvasPen, type Pen } from "../drawing/pen.ts";
import { EditorElement } from "../element.ts";
import { themeChanges } from "../state/theme.ts";

/** An element that fills its `<canvas>` at most once a frame, and again when it is resized or the theme changes. */
export abstract class CanvasView extends EditorElement {
  protected size = { width: 0, height: 0 };
  private pending = 0;
  private readonly resizing = new ResizeObserver(([{ contentRect }]) => {
    this.size = { width: contentRect.width, height: contentRect.height };
    this.requestUpdate();
  });

  /** Draws all that the view shows. */
  abstract draw(pen: Pen): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
    this.follow(themeChanges);
    void document.fonts.ready.then(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  protected override updated(): void {
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      const canvas = this.querySelector("canvas");
      const pen = canvas && canvasPen(canvas, this.size.width, this.size.height);
      if (pen) this.draw(pen);
    });
  }
}
