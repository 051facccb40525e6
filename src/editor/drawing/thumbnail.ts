import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { EditorElement } from "../element.ts";
import { isDragging } from "../pointer.ts";
import { themeChanges } from "../state/theme.ts";
import { Frame, planeBox } from "./frame.ts";
import type { Mark } from "./marks.ts";
import { paint } from "./paint.ts";
import { canvasPen } from "./pen.ts";

export interface Picture {
  readonly marks: readonly Mark[];
  /** Whether it is a plot, whose axes are scaled apart. */
  readonly stretched: boolean;
}

/** A drawing that takes longer than this is not repeated until its value has come to rest. */
const QUICK_MS = 2;
const REST_MS = 200;

const visibility = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) if (target instanceof Thumbnail) target.setVisible(isIntersecting);
});

/** A small picture, fitted to its box. It is made only while in view, and a large value stays off the path of a drag. */
@customElement("kw-thumbnail")
export class Thumbnail extends EditorElement {
  /** What is pictured. It is drawn again when one of these is another. */
  @property({
    attribute: false,
    hasChanged: (a: unknown[], b?: unknown[]) => a.length !== b?.length || a.some((each, i) => each !== b[i]),
  })
  subject: readonly unknown[] = [];
  @property({ type: Number }) width = 0;
  @property({ type: Number }) height = 0;
  picture: () => Picture | undefined = () => undefined;
  private visible = false;
  private stale = true;
  private slow = false;
  private timer = 0;
  private frame = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    visibility.observe(this);
    this.follow(themeChanges);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    visibility.unobserve(this);
    this.setVisible(false);
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.schedule();
  }

  protected override render(): TemplateResult {
    return html`<canvas width="0" height="0" aria-hidden="true"></canvas>`;
  }

  protected override updated(): void {
    this.stale = true;
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
    if (!this.visible || !this.stale) return;
    if (this.slow) this.timer = window.setTimeout(() => (isDragging() ? this.schedule() : this.draw()), REST_MS);
    else this.frame = requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const started = performance.now();
    const canvas = this.querySelector("canvas");
    // At twice the density, it stays sharp when the graph is zoomed in.
    const pen = canvas && canvasPen(canvas, this.width, this.height, Math.max(2, devicePixelRatio));
    const picture = this.picture();
    if (pen && picture) {
      const edge = Math.round(this.height / 8);
      const margins = { left: edge + 4, right: edge + 4, top: edge, bottom: edge };
      const framing = { box: planeBox(picture.marks), stretched: picture.stretched, margins };
      paint(pen, new Frame(framing, this.width, this.height), picture.marks);
    }
    this.stale = false;
    this.slow = performance.now() - started > QUICK_MS;
  }
}
