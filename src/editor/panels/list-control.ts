import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { setParams } from "../../graph/edits.ts";
import { unpack } from "../../graph/packed.ts";
import { refuse } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { labelOf } from "../text.ts";

/** A list as it is typed: its JSON, without the outer brackets. */
function listText(stored: unknown): string {
  return stored === undefined
    ? ""
    : JSON.stringify(unpack(stored))
        .replace(/^\[|\]$/g, "")
        .replaceAll(",", ", ");
}

/** A list of numbers, or of vectors, as text. Commas or spaces part the numbers. */
export function listControl(id: string, name: string, stored: unknown): TemplateResult {
  const commit = ({ target }: Event): void => {
    if (!(target instanceof HTMLTextAreaElement)) return;
    const typed = target.value
      .trim()
      .replaceAll("−", "-")
      .replace(/(?<=[\w\]])\s+(?=[-\w.[])/g, ",")
      .replace(/(?<!\d)\.(?=\d)/g, "0.");
    try {
      store.apply(setParams(id, { [name]: typed === "" ? undefined : JSON.parse(`[${typed}]`) }));
    } catch {
      refuse(`\`${name}\` must be a list such as 0, 1, 2.5 or [1, 0], [0, 1].`);
    }
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLElement)) return;
    event.preventDefault();
    event.target.blur();
  };
  return html`<textarea rows="1" spellcheck="false" placeholder="none" aria-label=${labelOf(name)} .value=${live(listText(stored))} @change=${commit} @keydown=${onKey}></textarea>`;
}
