import { html, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";

/** A stroke of a colour, as a legend shows it. */
export function swatch(colour: string): TemplateResult {
  return html`<span class="swatch" style=${styleMap({ "--colour": `var(--${colour})` })}></span>`;
}
