import { html, nothing, render, type TemplateResult } from "lit";
import { wrap } from "../../geometry/indices.ts";
import { type Command, keysText } from "../commands.ts";
import { arrowOf } from "../pointer.ts";
import { prose } from "../text.ts";
import { openPopover, type ScreenPoint } from "./popover.ts";

/** A menu of the commands that can run now, in sections. */
export function openMenu(label: string, at: ScreenPoint, sections: readonly (readonly Command[])[]): void {
  const menu = document.createElement("div");
  menu.role = "menu";
  menu.ariaLabel = label;
  const item = (command: Command): TemplateResult => {
    const choose = (): void => {
      close();
      command.run();
    };
    return html`<button type="button" role="menuitem" @click=${choose} @pointermove=${focusTarget}>
      <span>${prose(command.label)}</span>${command.keys ? html`<kbd>${keysText(command.keys[0])}</kbd>` : nothing}
    </button>`;
  };
  const usable = sections
    .map((section) => section.filter((command) => command.enabled?.() ?? true))
    .filter(({ length }) => length > 0);
  render(
    usable.map((section, i) => html`${i > 0 ? html`<hr />` : nothing}${section.map(item)}`),
    menu,
  );
  const close = openPopover(menu, at);
  const items = [...menu.querySelectorAll("button")];
  menu.addEventListener("contextmenu", (event) => event.preventDefault());
  menu.addEventListener("keydown", (event) => {
    const step = arrowOf(event)?.[1];
    if (!step) return;
    event.preventDefault();
    items[wrap(items.findIndex((each) => each.matches(":focus")) + step, items.length)].focus();
  });
  items[0]?.focus();
}

function focusTarget({ currentTarget }: Event): void {
  if (currentTarget instanceof HTMLElement) currentTarget.focus({ preventScroll: true });
}
