import { isTyping } from "./pointer.ts";

/**
 * On Linux, letting go of the middle button pastes the text that was last selected, in any program. Here that button
 * pans, so it keeps this meaning only where it went down in a field.
 */
export function keepPansFromPasting(): void {
  let beganInField = false;
  addEventListener("pointerdown", (down) => (beganInField = isTyping(down)), true);
  // Browsers differ in which of these the paste follows.
  for (const type of ["mouseup", "auxclick"] as const)
    addEventListener(type, (event) => event.button === 1 && !beganInField && event.preventDefault(), true);
}
