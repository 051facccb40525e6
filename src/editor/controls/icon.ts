import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createElement, type IconNode } from "lucide";

export function icon(shape: IconNode): TemplateResult {
  return html`${guard([shape], () => createElement(shape, { class: "icon", "aria-hidden": "true" }))}`;
}

interface ButtonOptions {
  /** The shortcut, for the tooltip. */
  readonly keys?: string;
  readonly disabled?: boolean;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
}

/** A button that shows an icon alone, and gives its label to the tooltip and to screen readers. */
export function iconButton(
  shape: IconNode,
  label: string,
  run: (event: MouseEvent) => void,
  options: ButtonOptions = {},
): TemplateResult {
  const { keys, disabled, pressed } = options;
  return html`<button
    type="button"
    class="icon-button"
    aria-label=${label}
    title=${keys ? `${label} (${keys})` : label}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${run}
  >${icon(shape)}</button>`;
}

/** A button with an icon and its label. */
export function textButton(
  shape: IconNode,
  label: string,
  run: (event: MouseEvent) => void,
  { keys, disabled }: ButtonOptions = {},
): TemplateResult {
  return html`<button type="button" class="text-button" title=${keys ? `${label} (${keys})` : nothing} ?disabled=${disabled} @click=${run}>
    ${icon(shape)}<span>${label}</span>
  </button>`;
}
