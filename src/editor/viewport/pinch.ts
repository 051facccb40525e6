import { within } from "../pointer.ts";

interface PinchHandlers {
  /** A second finger has come down, so whatever the first was doing should stop. */
  start(): void;
  move(factor: number, about: readonly number[], by: readonly number[]): void;
}

/** Two fingers on an element, as a zoom about their middle and a pan. */
export class Pinch {
  private readonly fingers = new Map<number, readonly number[]>();

  constructor(element: HTMLElement, handlers: PinchHandlers) {
    const on = (
      type: "pointerdown" | "pointermove" | "pointerup" | "pointercancel",
      react: (event: PointerEvent) => void,
    ): void => element.addEventListener(type, (event) => event.pointerType === "touch" && react(event), true);
    on("pointerdown", (event) => {
      this.fingers.set(event.pointerId, within(element, event));
      if (this.isActive) handlers.start();
    });
    on("pointermove", (event) => {
      if (!this.fingers.has(event.pointerId)) return;
      const before = this.spread();
      this.fingers.set(event.pointerId, within(element, event));
      const after = this.spread();
      if (before && after)
        handlers.move(
          after.gap / before.gap,
          before.middle,
          after.middle.map((value, c) => value - before.middle[c]),
        );
    });
    for (const type of ["pointerup", "pointercancel"] as const)
      on(type, ({ pointerId }) => this.fingers.delete(pointerId));
  }

  get isActive(): boolean {
    return this.fingers.size > 1;
  }

  private spread(): { gap: number; middle: number[] } | undefined {
    const [a, b] = this.fingers.values();
    return (
      b && { gap: Math.max(Math.hypot(a[0] - b[0], a[1] - b[1]), 1), middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2] }
    );
  }
}
