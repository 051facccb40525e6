import { html, type TemplateResult } from "lit";
import { counted, shown } from "../geometry/errors.ts";
import type { Layout } from "../geometry/points.ts";
import type { Value } from "../graph/values.ts";

/** A message, with what stands between backticks set as code. All of it stays text. */
export function prose(text: string): TemplateResult {
  return html`${text.split("`").map((part, i) => (i % 2 ? html`<code>${part}</code>` : part))}`;
}

/** "startTangent" as "start tangent", and "closedU" as "closed u". */
export function labelOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** "My blend!" as "my-blend"; nothing if it has no letter or digit. */
export function slugOf(title: string): string | undefined {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.join("-");
}

export function axisName(c: number, dimension: number): string {
  if (dimension === 1) return "value";
  return dimension <= 3 ? "xyz"[c] : `x${c + 1}`;
}

/** Reads a number as it is typed or pasted: with a decimal comma or a true minus sign too. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace("−", "-");
  // "1,234" could be either a thousand or a fraction, so it is not guessed at.
  const value = /^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain) || plain === "" ? Number.NaN : Number(plain.replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

export function notANumber(text: string, label: string): string {
  return `“${text}” is not a number. Type one such as 2.5 or -1e-3 for ${label}.`;
}

/** What a value is, in a few words: "12 points, 2D, closed". */
export function describe(value: Value): string {
  if (typeof value === "number") return shown(value);
  const layout = ({ dimension, lanes }: Layout): string => `${dimension}D${lanes > 1 ? ` in ${lanes} lanes` : ""}`;
  const list = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(", ");
  const spans = (breaks: Float64Array): number => breaks.length - 1;
  switch (value.kind) {
    case "points":
      return list(
        counted(value.count, "point"),
        layout(value),
        value.closed && "closed",
        value.weights && "weighted",
        value.times && "timed",
      );
    case "knots": {
      const range = `from ${shown(value.values[0])} to ${shown(value.values[spans(value.values)])}`;
      return list(`${counted(value.values.length, "knot")} ${range}`, value.closed && "closed");
    }
    case "tangents": {
      const count = value.anchors.length / (value.dimension * value.lanes);
      return list(
        counted(count, "tangent"),
        layout(value),
        value.derivatives.length > 1 && `to order ${value.derivatives.length}`,
      );
    }
    case "pieces":
      return list(
        `pieces of degree ${value.actualDegree}`,
        layout(value),
        value.closed && "closed",
        value.rational && "rational",
      );
    case "basis":
      return `${counted(value.count, "function")} of degree ${value.degree}`;
    case "curve":
      return list(
        `${counted(spans(value.breaks), "span")} of degree ${value.degree}`,
        layout(value),
        value.closed && "closed",
        value.rational && "rational",
      );
    case "surface":
      return list(
        `${spans(value.u.breaks)}×${spans(value.v.breaks)} patches of degree ${value.u.degree}×${value.v.degree}`,
        value.rational && "rational",
      );
  }
}

/** Lower case, without accents or punctuation, so that "roschel" finds "Röschel" and "bspline" finds "B-spline". */
function plain(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, "");
}

/** How well a query fits some texts, of which the first count most: lower is better, and Infinity is no fit. */
export function searchRank(query: string, texts: readonly string[]): number {
  const fields = texts.map(plain);
  const rankOf = (word: string): number =>
    Math.min(
      ...fields.map(
        (field, i) =>
          3 * i + (field.startsWith(word) ? 0 : field.includes(` ${word}`) ? 1 : field.includes(word) ? 2 : Infinity),
      ),
    );
  const words = plain(query).split(/\s+/);
  // Between equals, the shorter title is the nearer one.
  return words.reduce((sum, word) => sum + rankOf(word), 0) + fields[0].length / 1000;
}

/** A moment in the past: "today at 14:05", "3 Mar 2025 at 09:30". */
export function whenText(time: number): string {
  const dayOf = (moment: number): string => new Date(moment).toLocaleDateString("en-GB", { dateStyle: "medium" });
  const day = dayOf(time) === dayOf(Date.now()) ? "today" : dayOf(time);
  return `${day} at ${new Date(time).toLocaleTimeString("en-GB", { timeStyle: "short" })}`;
}
