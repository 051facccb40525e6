import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Grid3x3, Grip } from "lucide";
import { iconButton } from "../../controls/icon.ts";
import { DIRECTIONS, type Direction } from "./camera.ts";
import type { Look } from "./materials.ts";
import { isShading, SHADINGS } from "./shading.ts";

export interface Settings extends Look {
  readonly withPoints: boolean;
}

export const VIEWS = [
  { label: "Top", key: "1", help: "Look down z", direction: DIRECTIONS.top },
  { label: "Front", key: "2", help: "Look along y", direction: DIRECTIONS.front },
  { label: "Side", key: "3", help: "Look along x", direction: DIRECTIONS.side },
  { label: "3D", key: "0", help: "Look in perspective", direction: DIRECTIONS.perspective },
];

interface Tools {
  readonly settings: Settings;
  readonly direction: Direction;
  readonly hasSurface: boolean;
  set(change: Partial<Settings>): void;
  look(direction: Direction): void;
}

export function spaceTools({ settings, direction, hasSurface, set, look }: Tools): TemplateResult {
  const { shading, withPoints, withBorders } = settings;
  const view = ({ label, key, help, direction: own }: (typeof VIEWS)[number]): TemplateResult =>
    html`<button type="button" class="text-button" title=${`${help} (${key})`} aria-pressed=${own.along === direction.along} @click=${() => look(own)}>${label}</button>`;
  const choose = ({ target }: Event): void => {
    if (target instanceof HTMLSelectElement && isShading(target.value)) set({ shading: target.value });
  };
  const shadings = html`<select aria-label="Shading" title=${SHADINGS[shading].help} @change=${choose}>
    ${Object.entries(SHADINGS).map(([name, { label }]) => html`<option value=${name} .selected=${live(name === shading)}>${label}</option>`)}
  </select>`;
  return html`<div class="space-tools floating" role="group" aria-label="3D view">
    ${VIEWS.map(view)}
    <hr />
    ${hasSurface ? shadings : nothing}
    ${iconButton(Grip, "Show the points", () => set({ withPoints: !withPoints }), { pressed: withPoints })}
    ${iconButton(Grid3x3, "Show the border curves", () => set({ withBorders: !withBorders }), { pressed: withBorders && hasSurface, disabled: !hasSurface })}
  </div>`;
}
