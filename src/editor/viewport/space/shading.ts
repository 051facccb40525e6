import { extent, nice, quantile, ticks } from "d3-array";
import { tickText } from "../../drawing/axes.ts";
import { roundedTo } from "../../drawing/frame.ts";
import type { Pen } from "../../drawing/pen.ts";
import { colourOf } from "../../state/theme.ts";

export const SHADINGS = {
  plain: { label: "Plain", help: "Lit from beside the eye" },
  height: { label: "Height", help: "Coloured by z" },
  zebra: { label: "Zebra", help: "Mirrored stripes. They break at a crease, and kink where the curvature jumps" },
  gaussian: { label: "Gaussian", help: "Gaussian curvature: positive on domes and bowls, negative on saddles" },
  mean: { label: "Mean", help: "Mean curvature: positive where the surface bends toward its normal" },
};

export type Shading = keyof typeof SHADINGS;
export type Quantity = Exclude<Shading, "plain" | "zebra">;

export function isShading(name: unknown): name is Shading {
  return typeof name === "string" && Object.hasOwn(SHADINGS, name);
}

/** The values at the two ends of a ramp of colours. */
export interface Scale {
  readonly quantity: Quantity;
  readonly low: number;
  readonly high: number;
  /** Whether there are values beyond that end. */
  readonly cutsLow: boolean;
  readonly cutsHigh: boolean;
}

/** The share of the vertices that a scale of curvature covers. The rest would let one spike bleach all else. */
const COVERED = 0.95;

/** One scale for all the lists, so that surfaces can be compared. `radius` is the size of the scene. */
export function scaleOf(quantity: Quantity, lists: readonly Float64Array[], radius: number): Scale {
  const [least = 0, most = 0] = extent(lists.flatMap((values) => extent(values).map(Number)));
  if (quantity === "height") {
    const pad = most - least > 1e-9 * radius ? 0 : radius / 10;
    return { quantity, low: least - pad, high: most + pad, cutsLow: false, cutsHigh: false };
  }
  const typical = Math.max(...lists.map((values) => quantile(values, COVERED, Math.abs) ?? 0));
  // On a plane or a cylinder there is only rounding, which must not be blown up into a pattern.
  const unit = radius ** (quantity === "gaussian" ? -2 : -1);
  const reach = [typical, Math.max(-least, most)].find((size) => size > 1e-6 * unit) ?? unit;
  const [, high] = nice(0, reach, 5);
  return { quantity, low: -high, high, cutsLow: least < -high, cutsHigh: most > high };
}

/** Five colours of the theme, from low to high. Curvature diverges from a neutral zero. */
export function rampOf(quantity: Quantity): string[] {
  return [1, 2, 3, 4, 5].map((n) => `${quantity === "height" ? "height" : "bend"}-${n}`);
}

const TITLES = { height: ["Height"], gaussian: ["Gaussian", "curvature"], mean: ["Mean", "curvature"] };

function valueText(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential().replace(/^-/, "−") : tickText(value);
}

export function scaleText({ quantity, low, high }: Scale): string {
  const [from, to] = [low, high].map((value) => valueText(roundedTo(value, (high - low) / 100)));
  return `${TITLES[quantity].join(" ")} from ${from} to ${to}`;
}

/** An upright bar with its numbers, under its title. */
export function paintScale(pen: Pen, context: CanvasRenderingContext2D, scale: Scale, room: DOMRect): void {
  const { quantity, low, high, cutsLow, cutsHigh } = scale;
  const title = TITLES[quantity];
  for (const [n, line] of title.entries()) pen.text(line, room.left, room.top + 6 + 13 * n, "ink-soft", "start");
  const top = room.top + 13 * title.length + 10;
  const height = Math.max(room.bottom - top, 30);
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  for (const [n, colour] of rampOf(quantity).entries()) gradient.addColorStop(n / 4, colourOf(colour));
  context.fillStyle = gradient;
  context.fillRect(room.left, top, room.width, height);
  const values = quantity === "height" ? ticks(low, high, height / 30) : [low, low / 2, 0, high / 2, high];
  for (const value of values.filter((_, n) => quantity === "height" || height > 60 || n % 2 === 0)) {
    const y = top + (height * (high - value)) / (high - low);
    const sign = value === low && cutsLow ? "≤ " : value === high && cutsHigh ? "≥ " : "";
    pen.lines([[room.right, y, room.right + 3, y]], { colour: "ink-faint", size: 1 });
    pen.text(sign + valueText(Number(value.toPrecision(14))), room.right + 6, y, "ink-soft", "start");
  }
}
