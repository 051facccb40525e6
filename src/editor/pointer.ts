export interface DragHandlers {
  /** Called for each move, once the pointer has left the place where it went down. */
  move(event: PointerEvent): void;
  /** `moved` is false for a plain click. */
  end?(moved: boolean, event: PointerEvent): void;
  /** Called instead of `end` on Escape, or when the browser takes the pointer away. */
  cancel?(): void;
}

/** A hand is never quite still, so a click may wander by this many pixels. */
const SLOP = 3;

let drags = 0;

/** Whether a pointer is being followed. Work that can wait stays off the path of a drag. */
export function isDragging(): boolean {
  return drags > 0;
}

/** Follows the pointer that has just gone down, until it is lifted. Returns a function that stops it early. */
export function drag(down: PointerEvent, handlers: DragHandlers): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  drags++;
  listening.signal.addEventListener("abort", () => drags--);
  let moved = false;
  const on = (type: "pointermove" | "pointerup" | "pointercancel", react: (event: PointerEvent) => void): void =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && react(event), options);
  const cancel = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    handlers.cancel?.();
  };
  on("pointermove", (event) => {
    moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLOP;
    if (moved) handlers.move(event);
  });
  on("pointerup", (event) => {
    listening.abort();
    handlers.end?.(moved, event);
  });
  on("pointercancel", cancel);
  addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      cancel();
    },
    options,
  );
  return cancel;
}

/** Where an event happened, from an element's top left corner. */
export function within(
  element: Element,
  { clientX, clientY }: Pick<MouseEvent, "clientX" | "clientY">,
): [x: number, y: number] {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export type WheelIntent = { readonly zoom: number } | { readonly pan: readonly [dx: number, dy: number] };

let lastPan = -Infinity;

/**
 * A mouse wheel and a pinch zoom, and two fingers on a trackpad pan. Browsers do not say which device it is, but a
 * wheel comes in large upright steps and a swipe starts with small ones; a swipe stays one until it pauses.
 */
export function wheelIntent(event: WheelEvent): WheelIntent {
  const inPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
  const { deltaX, deltaY, timeStamp } = event;
  const steps = inPixels ? deltaY : deltaY * 33;
  if (event.ctrlKey || event.metaKey) return { zoom: Math.exp(-Math.max(-25, Math.min(steps, 25)) / 100) };
  // A wheel on macOS is the exception: its slowest notch is 4.000244 pixels.
  const isNotch =
    !inPixels || (deltaX === 0 && (Math.abs(deltaY) >= 50 || (deltaY !== 0 && deltaY % 4.000244140625 === 0)));
  if (isNotch && timeStamp - lastPan > 150)
    return { zoom: Math.exp((-Math.sign(steps) * Math.min(Math.max(Math.abs(steps), 40), 300)) / 600) };
  lastPan = timeStamp;
  return { pan: [-deltaX, -deltaY] };
}

/** Whether keys that are pressed here are text for a field, and so no shortcuts. */
export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches("input:not([type=checkbox], [type=radio]), textarea, select");
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The direction on screen of an arrow key. */
export function arrowOf({ key }: KeyboardEvent): readonly [dx: number, dy: number] | undefined {
  return ARROWS[key];
}
