import { clamp } from "../../geometry/indices.ts";

export type ScreenPoint = readonly [x: number, y: number];

/** Shows an element above all else, at a point and within the window, until a click elsewhere or Escape. Returns what closes it. */
export function openPopover(element: HTMLElement, [x, y]: ScreenPoint): () => void {
  const opener = document.activeElement;
  const listening = new AbortController();
  const close = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    const hadFocus = element.contains(document.activeElement);
    element.remove();
    if (hadFocus && (opener instanceof HTMLElement || opener instanceof SVGElement))
      opener.focus({ preventScroll: true });
  };
  const options = { signal: listening.signal, capture: true };
  addEventListener("pointerdown", (event) => event.composedPath().includes(element) || close(), options);
  element.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key !== "Escape" && event.key !== "Tab") return;
    event.preventDefault();
    close();
  });
  element.classList.add("popover", "floating");
  document.body.append(element);
  element.style.left = `${clamp(x, 8, innerWidth - element.offsetWidth - 8)}px`;
  element.style.top = `${clamp(y, 8, innerHeight - element.offsetHeight - 8)}px`;
  return close;
}

/** The point under an element's left edge, where its menu goes. */
export function below(element: EventTarget | null): ScreenPoint {
  const box = element instanceof Element ? element.getBoundingClientRect() : undefined;
  return box ? [box.left, box.bottom + 4] : [innerWidth / 2, innerHeight / 3];
}
