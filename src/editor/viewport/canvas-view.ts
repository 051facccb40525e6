import { canvasPen, type Pen } from "../drawing/pen.ts";
import { EditorElement } from "../element.ts";
import { themeChanges } from "../state/theme.ts";

/** An element that fills its `<canvas>` at most once a frame, and again when it is resized or the theme changes. */
export abstract class CanvasView extends EditorElement {
  protected size = { width: 0, height: 0 };
  private pending = 0;
  private readonly resizing = new ResizeObserver(([{ contentRect }]) => {
    this.size = { width: contentRect.width, height: contentRect.height };
    // Drawn at once, or this frame would show the old drawing stretched.
    this.requestUpdate();
    this.performUpdate();
    this.drawNow();
  });

  /** Draws all that the view shows. The pen draws on that canvas, which is there for what a pen cannot do. */
  abstract draw(pen: Pen, canvas: HTMLCanvasElement): void;

  /** A PNG of what the view shows, on the theme's paper, with `density` pixels to each of the page's. */
  picture(density = 2): Promise<Blob> {
    const { width, height } = this.size;
    const canvas = document.createElement("canvas");
    const pen = canvasPen(canvas, width, height, density);
    pen?.lines([[0, height / 2, width, height / 2]], { colour: "paper", size: 2 * height });
    if (pen) this.draw(pen, canvas);
    return new Promise((resolve, reject) =>
      canvas.toBlob((blob) =>
        pen && blob ? resolve(blob) : reject(new Error("The viewport has no room to draw in. Make it larger.")),
      ),
    );
  }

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
    this.pending ||= requestAnimationFrame(() => this.drawNow());
  }

  private drawNow(): void {
    cancelAnimationFrame(this.pending);
    this.pending = 0;
    const canvas = this.querySelector("canvas");
    const pen = canvas && canvasPen(canvas, this.size.width, this.size.height);
    if (pen && this.isConnected) this.draw(pen, canvas);
  }
}
