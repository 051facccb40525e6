import { html, nothing, type TemplateResult } from "lit";
import { BehaviorSubject } from "rxjs";
import type { NodeState } from "../../graph/evaluator.ts";
import type { Command } from "../commands.ts";

export const showsTimes = new BehaviorSubject(false);

export const toggleTimes: Command = {
  get label() {
    return `${showsTimes.value ? "Hide" : "Show"} evaluation times`;
  },
  keys: ["T"],
  run: () => showsTimes.next(!showsTimes.value),
};

/** How long a node's last run took. Browsers keep their clocks to 0.1 ms at best. */
export function timeLabel(state: NodeState): TemplateResult | typeof nothing {
  const time = state.error ? undefined : state.milliseconds;
  if (!showsTimes.value || time === undefined) return nothing;
  return html`<small class="time">${time < 0.05 ? "< 0.1" : time.toFixed(time < 10 ? 1 : 0)} ms</small>`;
}
