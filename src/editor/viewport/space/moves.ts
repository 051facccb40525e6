/** Where a point goes when it is moved on the screen, which has one dimension too few to say. */
import { Vector3 } from "three";
import { clamp } from "../../../geometry/indices.ts";
import { roundedTo } from "../../drawing/frame.ts";
import { type Handles, positionOf } from "../handles.ts";
import { axisVector, type Camera } from "./camera.ts";

/** Coordinates that change keep no more digits than a pixel tells apart. The others stay exactly as they are. */
function shifted(camera: Camera, start: readonly number[], shift: Vector3): number[] {
  const pixel = camera.pixelSize(camera.pixelOf(start)[2]);
  return start.map((old, c) =>
    c > 2 || shift.getComponent(c) === 0 ? old : roundedTo(old + shift.getComponent(c), pixel),
  );
}

/**
 * The point that follows a drag of so many pixels: along one axis, in the plane of two, or with none in the plane of
 * the screen. Nothing where the pointer has passed the horizon of that line or plane.
 */
export function dragged(
  camera: Camera,
  start: readonly number[],
  [dx, dy]: readonly number[],
  axes: readonly number[],
): number[] | undefined {
  const depth = camera.pixelOf(start)[2];
  const pixel = camera.pixelSize(depth);
  const shift = camera.right
    .clone()
    .multiplyScalar(dx * pixel)
    .addScaledVector(camera.up, -dy * pixel);
  if (axes.length === 0) return shifted(camera, start, shift);

  // Slide along the pointer's line of sight, into the plane or to where it passes the axis most closely.
  const [x, y] = camera.pixelOf(start);
  const { step } = camera.sightAt([x + dx, y + dy]);
  const normal = axes.length === 1 ? step.clone().setComponent(axes[0], 0) : axisVector(3 - axes[0] - axes[1]);
  const slide = -shift.dot(normal) / step.dot(normal);
  if (!((depth + slide) * camera.nearness < 0.8 && Math.abs(slide) < 20 * camera.pose.radius + 1e4 * pixel))
    return undefined;
  shift.addScaledVector(step, slide);
  for (const c of [0, 1, 2]) if (!axes.includes(c)) shift.setComponent(c, 0);
  return shifted(camera, start, shift);
}

/** The axes that run most nearly across the screen, up it, and into it. */
function screenAxes({ right, up }: Camera): number[] {
  const across = Math.abs(right.x) >= Math.abs(right.y) ? 0 : 1;
  const upright = Math.abs(up.z) > 0.3 ? 2 : 1 - across;
  return [across, upright, 3 - across - upright];
}

/** The axis that a drag of so many pixels follows best. */
export function axisOfDrag({ right, up }: Camera, [dx, dy]: readonly number[]): number {
  const fits = [0, 1, 2].map((c) => {
    const [x, y] = [right.getComponent(c), -up.getComponent(c)];
    return Math.abs(x * dx + y * dy) / Math.max(Math.hypot(x, y), 0.3);
  });
  return fits.indexOf(Math.max(...fits));
}

/** A step of so many pixels along the axis that lies that way. With `inward`, up and down go into the screen and out. */
export function stepped(
  camera: Camera,
  start: readonly number[],
  [dx, dy]: readonly number[],
  inward: boolean,
): number[] {
  const way = dx ? 0 : inward ? 2 : 1;
  const axis = screenAxes(camera)[way];
  const sign = Math.sign([camera.right, camera.up, camera.toward.clone().negate()][way].getComponent(axis));
  const length = sign * (dx - dy) * camera.pixelSize(camera.pixelOf(start)[2]);
  return shifted(camera, start, axisVector(axis).multiplyScalar(length));
}

/** The place under a pixel for a new point: as deep as the nearest part of the polygon, whose further coordinates it takes. */
export function besidePolygon(camera: Camera, handles: Handles, [x, y]: readonly number[]): number[] {
  const { coordinates, dimension } = handles;
  const count = coordinates.length / dimension;
  let nearest = { distance: Infinity, depth: 0, index: 0 };
  for (let index = 0; index < count; index++) {
    const [a, b] = [index, Math.min(index + 1, count - 1)].map(
      (i) => new Vector3(...camera.pixelOf(coordinates, i * dimension)),
    );
    const side = b.sub(a);
    const share = clamp(((x - a.x) * side.x + (y - a.y) * side.y) / (side.x ** 2 + side.y ** 2) || 0, 0, 1);
    const foot = a.addScaledVector(side, share);
    const distance = Math.hypot(foot.x - x, foot.y - y);
    if (distance < nearest.distance) nearest = { distance, depth: foot.z, index };
  }
  const place = camera.pointAt([x, y], nearest.depth).toArray();
  const further = count > 0 ? positionOf(handles, nearest.index).slice(3) : new Array(dimension - 3).fill(0);
  return [...place.map((value) => roundedTo(value, camera.pixelSize(nearest.depth))), ...further];
}
