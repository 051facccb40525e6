import { range, tickStep } from "d3-array";
import type { Box3 } from "three";
import { paintAxes, tickText } from "../../drawing/axes.ts";
import { roundedTo } from "../../drawing/frame.ts";
import type { Pen } from "../../drawing/pen.ts";
import { axisVector, type Camera } from "./camera.ts";
import { isInside, type Panel } from "./viewpoint.ts";

/** Graph paper: under the scene's lowest point, with numbers along its near edges, or behind an orthographic view. */
export function paintGround(pen: Pen, panel: Panel, { min, max }: Box3): void {
  const { camera } = panel;
  if (camera.pose.along !== undefined) {
    paintAxes(pen, camera.frame);
    return;
  }
  const step = tickStep(0, Math.max(max.x - min.x, max.y - min.y, camera.pose.radius), 6);
  const counts = [0, 1].map((c) => {
    const [first, last] = [Math.floor(min.getComponent(c) / step + 0.01), Math.ceil(max.getComponent(c) / step - 0.01)];
    return last > first ? range(first, last + 1) : range(first - 1, first + 2);
  });
  // Far from the origin, a step may be lost in the rounding.
  if (counts.some(({ length }) => length < 2 || length > 40)) return;
  const pixel = (axis: number, along: number, across: number): number[] =>
    camera.pixelOf([(axis ? across : along) * step, (axis ? along : across) * step, min.z]).slice(0, 2);

  for (const axis of [0, 1]) {
    const others = counts[1 - axis];
    const ends = [others[0], others[others.length - 1]];
    const [near, far] = camera.toward.getComponent(1 - axis) * camera.toward.z > 0 ? ends.reverse() : ends;
    const lines = counts[axis].map((n) => [...pixel(axis, n, near), ...pixel(axis, n, far)]);
    pen.lines(lines, { colour: "line", size: 1, opacity: 0.75 });

    // Numbers stand off the edge, on every line that there is room for, and not at the corners where two edges meet.
    const [x, y, farX, farY] = lines[0];
    const length = Math.hypot(x - farX, y - farY);
    const [outX, outY] = [(x - farX) / length, (y - farY) / length];
    const text = (n: number): string => tickText(roundedTo(n * step, step));
    const half = 3.2 * Math.max(...counts[axis].map((n) => text(n).length));
    const [gapX, gapY] = [Math.abs(lines[1][0] - x), Math.abs(lines[1][1] - y)];
    const every = [1, 2, 5].find((n) => n * gapX > 2 * half + 14 || n * gapY > 14);
    if (!every || !(length > 40)) continue;
    counts[axis].slice(1, -1).forEach((n, i) => {
      const [atX, atY] = lines[i + 1];
      const [middleX, middleY] = [atX + outX * (half + 6), atY + outY * 10];
      const isWhole = isInside(panel, middleX - half, middleY - 7) && isInside(panel, middleX + half, middleY + 7);
      if (n % every === 0 && isWhole) pen.text(text(n), middleX, middleY, "ink-faint", "middle");
    });
  }
}

export const AXES = ["x", "y", "z"];

/** The directions of x, y and z, from a pixel. */
export function paintTriad(pen: Pen, { right, up, toward }: Camera, x: number, y: number): void {
  for (const axis of [0, 1, 2].sort((a, b) => toward.getComponent(a) - toward.getComponent(b))) {
    const [dx, dy] = [axisVector(axis).dot(right), -axisVector(axis).dot(up)];
    const length = Math.hypot(dx, dy);
    if (length < 0.1) continue;
    const colour = `axis-${AXES[axis]}`;
    pen.lines([[x, y, x + 20 * dx, y + 20 * dy]], { colour, size: 1.5 });
    pen.text(AXES[axis], x + dx * (20 + 8 / length), y + dy * (20 + 8 / length), colour, "middle");
  }
}
