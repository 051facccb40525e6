import { render } from "lit";
import { clamp } from "../../geometry/indices.ts";
import { prose } from "../text.ts";

const DELAY_MS = 250;

/** Shows the `data-tip` of whatever the pointer rests on, or the keyboard reaches. It is quicker than a `title`, and works on wires. */
export function startTips(): void {
  const tip = Object.assign(document.createElement("div"), { className: "tip", role: "tooltip", hidden: true });
  document.body.append(tip);
  let timer = 0;
  const hide = (): void => {
    clearTimeout(timer);
    tip.hidden = true;
  };
  const offer = (target: EventTarget | null, x: number, y: number): void => {
    hide();
    const owner = target instanceof Element ? target.closest("[data-tip]") : null;
    if (!owner) return;
    timer = window.setTimeout(() => {
      render(prose(owner.getAttribute("data-tip") ?? ""), tip);
      tip.hidden = !owner.isConnected;
      tip.style.left = `${clamp(x + 12, 8, innerWidth - tip.offsetWidth - 8)}px`;
      tip.style.top = `${y + 16 + tip.offsetHeight < innerHeight ? y + 16 : y - tip.offsetHeight - 12}px`;
    }, DELAY_MS);
  };
  addEventListener("pointerover", ({ target, clientX, clientY, buttons }) =>
    offer(buttons ? null : target, clientX, clientY),
  );
  addEventListener("focusin", ({ target }) => {
    const box =
      target instanceof Element && target.matches(":focus-visible") ? target.getBoundingClientRect() : undefined;
    if (box) offer(target, box.left, box.top + 8);
  });
  for (const type of ["pointerdown", "keydown", "wheel"])
    addEventListener(type, hide, { capture: true, passive: true });
}
