import { ticks } from "d3-array";
import type { Frame } from "./frame.ts";
import type { Pen } from "./pen.ts";

export function tickText(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(15));
  return (size !== 0 && (size < 1e-4 || size >= 1e15) ? rounded.toExponential() : String(rounded)).replace(/^-/, "−");
}

/** Round values between two ends, about `spacing` pixels apart. */
function ticksBetween(from: number, to: number, scale: number, spacing: number): number[] {
  return ticks(from, to, ((to - from) * scale) / spacing);
}

/** Graph paper, with its numbers along the left and bottom edges. */
export function paintAxes(pen: Pen, frame: Frame): void {
  const { width, height, scaleX, scaleY } = frame;
  const [left, bottom] = frame.pointAt(0, height);
  const [right, top] = frame.pointAt(width, 0);
  // Long numbers, such as map coordinates, need more room; and shapes get square cells.
  const longest = Math.max(...ticksBetween(left, right, scaleX, 70).map((x) => tickText(x).length), 0);
  const spacing = Math.max(64, longest * 12);
  const xs = ticksBetween(left, right, scaleX, spacing);
  const ys = ticksBetween(bottom, top, scaleY, scaleX === scaleY ? spacing : 44);
  const upright = (x: number): number[] => [
    Math.floor(frame.pixelX(x)) + 0.5,
    0,
    Math.floor(frame.pixelX(x)) + 0.5,
    height,
  ];
  const level = (y: number): number[] => [
    0,
    Math.floor(frame.pixelY(y)) + 0.5,
    width,
    Math.floor(frame.pixelY(y)) + 0.5,
  ];
  pen.lines([...xs.map(upright), ...ys.map(level)], { colour: "grid", size: 1 });
  pen.lines([...xs.filter((x) => x === 0).map(upright), ...ys.filter((y) => y === 0).map(level)], {
    colour: "line",
    size: 1,
  });
  for (const x of xs) {
    const [at, half] = [frame.pixelX(x), tickText(x).length * 3.5];
    if (at > half + 4 && at < width - half - 4) pen.text(tickText(x), at, height - 10, "ink-faint", "middle");
  }
  for (const y of ys) {
    const at = frame.pixelY(y);
    if (at > 44 && at < height - 24) pen.text(tickText(y), 8, at, "ink-faint", "start");
  }
}
