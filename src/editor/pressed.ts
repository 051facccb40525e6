import { BehaviorSubject } from "rxjs";

/** Whether a button or a finger is down, anywhere in the window. Work that can wait is put off until it is lifted. */
export const isPressed = new BehaviorSubject(false);

// Moves count too, since a release can go unseen, as it does over the list of a select.
for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
  addEventListener(type, ({ buttons }) => isPressed.value !== buttons > 0 && isPressed.next(buttons > 0), true);
}
