import { html, render, type TemplateResult } from "lit";
import { X } from "lucide";
import { iconButton } from "./icon.ts";

/** There is at most one. A closed one stays in the page for a moment, and does not count. */
export function currentDialog(): HTMLDialogElement | null {
  return document.querySelector("dialog[open]");
}

/** Shows a modal dialog until it is closed: by its own content, by its button, by Escape or by a click beside it. */
export function openDialog(title: string, content: (close: () => void) => TemplateResult): void {
  currentDialog()?.close();
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const close = (): void => dialog.close();
  dialog.ariaLabel = title;
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("pointerdown", ({ target }) => target === dialog && close());
  render(html`<header><h2>${title}</h2>${iconButton(X, "Close", close)}</header>${content(close)}`, dialog);
  dialog.showModal();
}
