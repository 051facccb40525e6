/** The fields of the Export dialog: one for each option that the format heeds. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isUnit, UNITS } from "../../formats/write/units.ts";
import { shown } from "../../geometry/errors.ts";
import {
  DEFAULT_SAMPLES,
  heeds,
  offersScheme,
  type Sampling,
  type Settings,
  samplingOf,
  scaleOf,
  sidesOf,
  type Target,
  writesScheme,
} from "./export-settings.ts";

type Change = (change: Partial<Settings>) => void;

function labelled(label: string, control: TemplateResult): TemplateResult {
  return html`<label class="export-field"><span>${label}</span>${control}</label>`;
}

function onText(use: (text: string) => unknown): (event: Event) => unknown {
  return ({ target }) => target && "value" in target && use(String(target.value));
}

function numberField(label: string, text: string, otherwise: string, set: (text: string) => void): TemplateResult {
  return labelled(
    label,
    html`<input type="text" inputmode="decimal" autocomplete="off" placeholder=${otherwise} .value=${live(text)} @input=${onText(set)} />`,
  );
}

export function choiceField(
  label: string,
  choices: readonly (readonly [name: string, text: string])[],
  chosen: string | undefined,
  set: (name: string) => unknown,
): TemplateResult {
  const options = choices.map(
    ([name, text]) => html`<option value=${name} .selected=${live(name === chosen)}>${text}</option>`,
  );
  return labelled(label, html`<select aria-label=${label} @change=${onText(set)}>${options}</select>`);
}

/** While a size is typed wrongly, the dialog says so, and what follows from it is left blank. */
function scaleIfValid(target: Target, settings: Settings): number | undefined {
  try {
    return scaleOf(target, settings);
  } catch {
    return undefined;
  }
}

function brief(length: number, digits = 5): string {
  return shown(Number(length.toPrecision(digits)));
}

function sizeFields(target: Target, settings: Settings, change: Change): TemplateResult {
  const scale = scaleIfValid(target, settings);
  const sides = scale ? sidesOf(target).map((side) => side * scale) : [];
  const unit = target.format.unit && (settings.units ?? target.format.unit);
  const units = Object.keys(UNITS).map((name) => [name, name] as const);
  return html`<div class="export-row">
      ${numberField("Scale", settings.scale, scale ? shown(scale) : "", (text) => change({ scale: text, side: "" }))}
      ${numberField("Longest side", settings.side, scale ? brief(Math.max(...sides)) : "", (side) => change({ side, scale: "" }))}
      ${unit ? choiceField("Unit", units, unit, (name) => isUnit(name) && change({ units: name })) : nothing}
    </div>
    <p class="export-extent">Extent <output>${scale ? `${sides.map((side) => brief(side)).join(" × ")} ${unit ?? ""}` : "–"}</output></p>`;
}

function samplingFields(target: Target, settings: Settings, change: Change): TemplateResult {
  const isSurface = target.value.kind === "surface";
  const names: [Sampling, string][] = [
    ["tolerance", "Within a tolerance"],
    ["samples", "At equal steps"],
    ["at", isSurface ? "At own u and v" : "At own times"],
  ];
  const choices = names.filter(([option]) => heeds(target, option));
  const sampling = samplingOf(target, settings);
  const choose = (name: string): void => change({ sampling: choices.find(([option]) => option === name)?.[0] });
  const tolerance = brief(1e-4 * Math.max(...sidesOf(target)) * (scaleIfValid(target, settings) ?? 1), 3);
  return html`<div class="export-row">
      ${choices.length > 1 ? choiceField("Points", choices, sampling, choose) : nothing}
      ${heeds(target, "maxDegree") ? numberField("Highest degree", settings.maxDegree, "25", (maxDegree) => change({ maxDegree })) : nothing}
      ${sampling === "tolerance" ? numberField("Tolerance", settings.tolerance, tolerance, (text) => change({ tolerance: text })) : nothing}
      ${sampling === "samples" ? numberField(isSurface ? "Samples each way" : "Samples", settings.samples, `${DEFAULT_SAMPLES}`, (samples) => change({ samples })) : nothing}
      ${sampling === "at" ? timesField(isSurface, settings.times, change) : nothing}
    </div>`;
}

function timesField(isSurface: boolean, times: string, change: Change): TemplateResult {
  return labelled(
    isSurface ? "Pairs of u and v" : "Times",
    html`<textarea spellcheck="false" placeholder="Type or paste, one to a line" .value=${live(times)} @input=${onText((text) => change({ times: text }))}></textarea>`,
  );
}

function schemeSwitch(isOn: boolean, change: Change): TemplateResult {
  return html`<label class="export-switch">
    <input type="checkbox" role="switch" .checked=${live(isOn)} @change=${() => change({ forAnyPoints: !isOn })} />
    For any points <small>The scheme itself, and not this one curve.</small>
  </label>`;
}

export function optionFields(target: Target, settings: Settings, change: Change): TemplateResult {
  const isScheme = writesScheme(target, settings);
  return html`${offersScheme(target) ? schemeSwitch(isScheme, change) : nothing}
    ${heeds(target, "scale") && !isScheme ? sizeFields(target, settings, change) : nothing}
    ${samplingOf(target, settings) ? samplingFields(target, settings, change) : nothing}`;
}
