import { AreaExtensions, Drag, Zoom } from "rete-area-plugin";
import { Subject } from "rxjs";
import { clamp } from "../../geometry/indices.ts";
import type { Position } from "../../graph/document.ts";
import type { ScreenPoint } from "../controls/popover.ts";
import { wheelIntent, within } from "../pointer.ts";
import { around, type Rectangle } from "./metrics.ts";
import type { Area } from "./rete-graph.ts";

const ZOOM = { min: 0.02, max: 2.5, fit: 1.25 };
const MARGIN = { side: 24, top: 20, bottom: 16 };
/** How far the buttons reach into the pane. */
const BUTTONS = { left: 120, right: 76, bottom: 48 };
const DOT_SPACING = 24;

/** Keeps Rete's pinch. The wheel is ours, since it may be a trackpad, and a double click is for the search. */
class PinchOnly extends Zoom {
  protected override wheel = (): void => {};
  protected override dblclick = (): void => {};
}

/** The pan and zoom of the canvas. */
export class Camera {
  /** While the space bar is held, the main button pans. */
  spaceHeld = false;
  /** Fires whenever the view is another. */
  readonly moved = new Subject<void>();
  private readonly area: Area;
  private size = { width: 0, height: 0 };
  /** What was last fitted, which stays fitted through resizes until the user moves the view. */
  private fitted?: readonly Rectangle[];

  constructor(area: Area) {
    this.area = area;
    area.area.setZoomHandler(new PinchOnly(0));
    area.area.setDragHandler(new Drag({ down: (event) => this.pans(event), move: () => true }));
    AreaExtensions.restrictor(area, { scaling: ZOOM });
    area.container.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
    area.addPipe((signal) => {
      if (signal.type === "translated" || signal.type === "zoomed") {
        this.moveDots();
        this.moved.next();
      }
      if (signal.type === "pointermove" && signal.data.event.buttons) this.fitted = undefined;
      return signal;
    });
    new ResizeObserver(([{ contentRect }]) => {
      this.size = contentRect;
      if (this.fitted) this.fit(this.fitted);
      this.moved.next();
    }).observe(area.container);
  }

  get scale(): number {
    return this.area.area.transform.k;
  }

  pans({ button, pointerType, target }: PointerEvent): boolean {
    return button === 1 || this.spaceHeld || (pointerType === "touch" && target === this.area.container);
  }

  /** The place on the canvas under a point of the window. */
  placeAt([clientX, clientY]: ScreenPoint): Position {
    const [px, py] = within(this.area.container, { clientX, clientY });
    const { x, y, k } = this.area.area.transform;
    return [(px - x) / k, (py - y) / k];
  }

  /** The part of the canvas that is in the pane. */
  get view(): Rectangle {
    const { x, y, k } = this.area.area.transform;
    return { left: -x / k, top: -y / k, right: (this.size.width - x) / k, bottom: (this.size.height - y) / k };
  }

  shows({ left, top, right, bottom }: Rectangle): boolean {
    const { view } = this;
    return left >= view.left && top >= view.top && right <= view.right && bottom <= view.bottom;
  }

  /** Centres some rectangles, as large as fits but no larger than `most`, and clear of the buttons in the upper corners. */
  fit(parts: readonly Rectangle[], most = ZOOM.fit): void {
    const box = around(parts);
    if (!box) return;
    const { left, top, right, bottom } = box;
    const { clientWidth, clientHeight } = this.area.container;
    const below = (margin: number): { x: number; y: number; k: number } => {
      const [across, down] = [clientWidth - 2 * MARGIN.side, clientHeight - margin - MARGIN.bottom];
      const k = clamp(Math.min(across / (right - left), down / (bottom - top)), ZOOM.min, most);
      return {
        x: Math.round((clientWidth - k * (left + right)) / 2),
        y: Math.round(margin + (down - k * (top + bottom)) / 2),
        k,
      };
    };
    const roomy = below(MARGIN.top);
    const isCovered = (part: Rectangle): boolean =>
      roomy.y + roomy.k * part.top < BUTTONS.bottom &&
      (roomy.x + roomy.k * part.left < BUTTONS.left || roomy.x + roomy.k * part.right > clientWidth - BUTTONS.right);
    const { x, y, k } = parts.some(isCovered) ? below(BUTTONS.bottom) : roomy;
    this.moveTo(x, y, k);
    this.fitted = most === ZOOM.fit ? parts : undefined;
  }

  /** Zooms about a point of the pane, its middle by default. */
  zoomBy(
    factor: number,
    [px, py]: ScreenPoint = [this.area.container.clientWidth / 2, this.area.container.clientHeight / 2],
  ): void {
    const { x, y, k } = this.area.area.transform;
    const zoom = clamp(k * factor, ZOOM.min, ZOOM.max);
    this.moveTo(px + ((x - px) * zoom) / k, py + ((y - py) * zoom) / k, zoom);
  }

  panBy(dx: number, dy: number): void {
    const { x, y, k } = this.area.area.transform;
    this.moveTo(x + dx, y + dy, k);
  }

  private moveTo(x: number, y: number, k: number): void {
    this.fitted = undefined;
    // Set at once, since Rete's own moves are asynchronous and the next wheel event must start from this one's end.
    Object.assign(this.area.area.transform, { x, y, k });
    void this.area.area.translate(x, y);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const intent = wheelIntent(event);
    if ("zoom" in intent) this.zoomBy(intent.zoom, within(this.area.container, event));
    else this.panBy(...intent.pan);
  }

  private moveDots(): void {
    const { x, y, k } = this.area.area.transform;
    const spacing = DOT_SPACING * k * 2 ** Math.max(0, Math.ceil(Math.log2(0.6 / k)));
    Object.assign(this.area.container.style, {
      backgroundPosition: `${x}px ${y}px`,
      backgroundSize: `${spacing}px ${spacing}px`,
    });
  }
}
