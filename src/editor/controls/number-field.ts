import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { shown } from "../../geometry/errors.ts";
import { clamp } from "../../geometry/indices.ts";
import type { NumberOptions } from "../../graph/params.ts";
import { EditorElement } from "../element.ts";
import { drag } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { refuse } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { notANumber, parseNumber } from "../text.ts";
import { leaveField } from "./text-field.ts";

export interface NumberRange extends NumberOptions {
  readonly integer?: boolean;
  /** Whether the field may be left empty. */
  readonly optional?: boolean;
}

/** A number that can be typed, scrubbed sideways, or stepped with the arrow keys. With a range, it fills like a slider. */
@customElement("kw-number")
export class NumberField extends EditorElement {
  @property({ attribute: false }) value?: number;
  @property({ attribute: false }) range: NumberRange = {};
  @property() label = "";
  @property({ type: Boolean }) disabled = false;
  @property({ attribute: false }) change: (value: number | undefined, gesture?: Gesture) => void = () => {};

  private get slider(): readonly [number, number] | undefined {
    const { slider, min, max } = this.range;
    return slider ?? (min !== undefined && max !== undefined ? [min, max] : undefined);
  }

  private get step(): number {
    if (this.range.step) return this.range.step;
    if (this.range.integer) return 1;
    const size = this.slider ? this.slider[1] - this.slider[0] : Math.max(Math.abs(this.value ?? 0), 1);
    return 10 ** Math.floor(Math.log10(size || 1) - 2);
  }

  protected override render(): TemplateResult {
    const { value, slider } = this;
    const share = slider && value !== undefined ? clamp((value - slider[0]) / (slider[1] - slider[0] || 1), 0, 1) : 0;
    return html`<input
      type="text"
      role="spinbutton"
      autocomplete="off"
      spellcheck="false"
      aria-label=${this.label}
      aria-valuenow=${value ?? nothing}
      aria-valuemin=${this.range.min ?? nothing}
      aria-valuemax=${this.range.max ?? nothing}
      placeholder=${this.range.optional ? "none" : nothing}
      style=${styleMap({ "--share": `${share * 100}%` })}
      ?disabled=${this.disabled}
      .value=${live(value === undefined ? "" : shown(value))}
      @pointerdown=${this.scrub}
      @change=${this.commit}
      @keydown=${this.onKey}
    />`;
  }

  private limited(value: number): number {
    const { min = -Infinity, max = Infinity } = this.range;
    // The sum of steps such as 0.1 is cleaned of its rounding.
    return clamp(Number(value.toPrecision(14)), min, max);
  }

  private scrub(down: PointerEvent): void {
    const input = down.currentTarget;
    if (!(input instanceof HTMLInputElement) || down.button !== 0 || input.matches(":focus")) return;
    down.preventDefault();
    const { step, slider, value: start = 0 } = this;
    const perPixel = slider
      ? (slider[1] - slider[0]) / Math.max(input.offsetWidth, 100)
      : step / (this.range.integer ? 12 : 1);
    const [low, high] = slider ? [Math.min(slider[0], start), Math.max(slider[1], start)] : [-Infinity, Infinity];
    drag(down, {
      move: (event) => {
        const steps = Math.round(((event.clientX - down.clientX) * perPixel * (event.shiftKey ? 0.1 : 1)) / step);
        const value = this.limited(clamp(start + steps * step, low, high));
        if (value !== this.value) this.change(value, down);
      },
      end: (moved) => {
        if (moved) return;
        input.focus();
        input.select();
      },
      cancel: () => store.cancel(down),
    });
  }

  private commit({ currentTarget: input }: Event): void {
    if (!(input instanceof HTMLInputElement)) return;
    const value = parseNumber(input.value);
    if (value !== undefined || (this.range.optional && input.value.trim() === "")) this.change(value);
    else refuse(notANumber(input.value, this.label));
    this.requestUpdate();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === "Escape") {
      event.stopPropagation();
      this.requestUpdate();
      this.performUpdate();
    }
    if (event.key === "Enter" || event.key === "Escape") leaveField(this.querySelector("input") ?? this);
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    this.change(this.limited((this.value ?? 0) + direction * this.step * (event.shiftKey ? 10 : 1)));
  }
}
