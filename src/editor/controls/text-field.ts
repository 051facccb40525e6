import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** Hands the focus to what holds a field, so that shortcuts work again and Tab goes on from near here. */
export function leaveField(input: HTMLElement): void {
  input.blur();
  input.parentElement?.closest<HTMLElement>("[tabindex]")?.focus();
}

/**
 * What was typed counts once its field is left. A press on a pane or a slider changes the state before the browser
 * moves the focus, and the field would by then be drawn anew without it. So the field is left first.
 */
export function leaveFieldsOnPress(): void {
  const leave = ({ target }: Event): void => {
    const field = document.querySelector<HTMLElement>(":is(input, textarea):focus");
    if (target !== field && target instanceof Element && target.closest("main, kw-number")) field?.blur();
  };
  addEventListener("pointerdown", leave, true);
}

/** One line of text, which counts once it is left. Escape takes back what was typed. */
export function textField(label: string, value: string, change: (text: string) => void): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const { key, currentTarget: input } = event;
    if (!(input instanceof HTMLInputElement) || (key !== "Enter" && key !== "Escape")) return;
    event.stopPropagation();
    if (key === "Escape") input.value = value;
    leaveField(input);
  };
  return html`<input
    type="text"
    class="text-field"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label=${label}
    title=${value}
    .value=${live(value)}
    @change=${({ target }: Event) => target instanceof HTMLInputElement && change(target.value)}
    @keydown=${onKey}
  />`;
}
