/**
 * A result is `{ label?, unit, ours, against?, floor? }`, where less is better. `against` lists what our figure is
 * compared with, each as `{ name, value }` and at most one target:
 *
 * - `faster: 5` asks that the value be at least 5 times ours, as for a peer;
 * - `within: 1.25` asks that ours be at most 1.25 times the value, as for an idle frame or a budget.
 */

function meets(ours, { value, faster, within }) {
  return (faster === undefined || value >= faster * ours) && (within === undefined || ours <= within * value);
}

export function missesTarget({ ours, against = [] }) {
  return !against.every((other) => meets(ours, other));
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });

function ratioOf(ours, other) {
  const { value, faster, within } = other;
  const verdict = meets(ours, other) ? "met" : "MISSED";
  if (within !== undefined) return `ours is ${rounded(ours / value)}× that (at most ${within}×: ${verdict})`;
  return `ours is ${rounded(value / ours)}× as fast${faster === undefined ? "" : ` (at least ${faster}×: ${verdict})`}`;
}

export function linesOf({ label = "Knotwork", unit, ours, against = [], floor }) {
  const line = (name, value, remark = "") =>
    `${name.padEnd(40)}${rounded(value).padStart(8)} ${unit.padEnd(12)} ${remark}`.trimEnd();
  return [
    line(label, ours),
    ...against.map((other) => line(`  ${other.name}`, other.value, ratioOf(ours, other))),
    ...(floor === undefined ? [] : [line("  filling the output", floor)]),
  ];
}
