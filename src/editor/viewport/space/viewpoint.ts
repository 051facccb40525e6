import { Box3, Vector3 } from "three";
import { clamp } from "../../../geometry/indices.ts";
import { boxOf } from "../../../geometry/points.ts";
import { Frame, type Framing, outlineOf } from "../../drawing/frame.ts";
import type { Mark } from "../../drawing/marks.ts";
import { Camera, type Direction, type Pose, Projection } from "./camera.ts";

/** The pose, and the part of its picture that fills each panel. */
export interface Viewpoint {
  readonly pose: Pose;
  readonly box: Framing["box"];
}

const RADIANS_PER_PIXEL = 0.008;
/** The least and the most of the scene's radius that a pixel may span. Below that, 32-bit vertices would jitter. */
const PIXEL = { least: 1e-6, most: 0.2 };

/** Points that outline the marks that count for a fit, packed in threes. */
export function outlineIn3D(marks: readonly Mark[]): Float64Array {
  const framed = marks.filter(({ unframed }) => !unframed);
  const points: number[] = [];
  for (const { coordinates, dimension } of (framed.length > 0 ? framed : marks).flatMap(outlineOf)) {
    for (let at = 0; at < coordinates.length; at += dimension) {
      const [x, y, z] = [coordinates[at], coordinates[at + 1], coordinates[at + 2]];
      if (Number.isFinite(x + y + z)) points.push(x, y, z);
    }
  }
  return Float64Array.from(points.length > 0 ? points : [0, 0, 0, 4, 4, 0]);
}

export function boundsOf(points: Float64Array): Box3 {
  const { min, max } = boxOf(points, 3);
  return new Box3(new Vector3(...min), new Vector3(...max));
}

/** A single point gets a ball that is not lost in the rounding of its coordinates. */
export function ballAround(bounds: Box3): Pick<Pose, "centre" | "radius"> {
  const centre = bounds.getCenter(new Vector3());
  return { centre, radius: bounds.getSize(new Vector3()).length() / 2 || Math.max(1, 1e-6 * centre.length()) };
}

export function fitted(outline: Float64Array, { azimuth, elevation, along }: Direction): Viewpoint {
  const pose = { azimuth, elevation, along, ...ballAround(boundsOf(outline)) };
  const { min, max } = boxOf(new Projection(pose).flattened(outline, 3), 2);
  // A line that is seen end on still has a size.
  const pad = Math.max(pose.radius / 50, (pose.radius - Math.max(max[0] - min[0], max[1] - min[1])) / 2);
  return { pose, box: { min: min.map((value) => value - pad), max: max.map((value) => value + pad) } };
}

/** With a pose that is changed, and panned so that the pivot stays on its pixel. */
export function reposed({ pose, frame }: Camera, change: Partial<Pose>, pivot: Vector3): Viewpoint {
  const changed = { ...pose, ...change };
  const [before, after] = [pose, changed].map((each) => new Camera(each, frame).pixelOf(pivot.toArray()));
  const by = [before[0] - after[0] || 0, before[1] - after[1] || 0];
  return { pose: changed, box: frame.moved(1, [0, 0], by).box };
}

/** Turned like a table by a drag of so many pixels, so that z stays up. */
export function orbited(camera: Camera, [dx, dy]: readonly number[], pivot: Vector3): Viewpoint {
  const azimuth = camera.pose.azimuth - dx * RADIANS_PER_PIXEL;
  const elevation = clamp(camera.pose.elevation + dy * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
  return reposed(camera, { azimuth, elevation, along: undefined }, pivot);
}

export function zoomed(camera: Camera, factor: number, about: readonly number[], by?: readonly number[]): Viewpoint {
  const pixel = camera.pixelSize() / camera.pose.radius;
  const allowed = clamp(factor, Math.min(1, pixel / PIXEL.most), Math.max(1, pixel / PIXEL.least));
  return { pose: camera.pose, box: camera.frame.moved(allowed, about, by).box };
}

/** A part of the view with a surface of its own. All panels are seen from one viewpoint. */
export interface Panel {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The middle of what is framed in it, in pixels. */
  readonly middle: readonly number[];
  readonly camera: Camera;
}

/** Room for the legend, the scale and the tools. */
const GUTTERS = { scale: 68, right: 112, top: 30, bottom: 14 };
const PADDING = 14;

/** Where the scale of colours starts. An orthographic view has its own numbers along that edge. */
export function scaleLeftOf({ along }: Pose): number {
  return along === undefined ? 16 : 64;
}

/** Panels in as many columns as make them largest. The outer ones reach to the edges of the view. */
export function panelsOf({ pose, box }: Viewpoint, count: number, width: number, height: number): Panel[] {
  const scaleLeft = scaleLeftOf(pose);
  const room = [width - scaleLeft - GUTTERS.scale - GUTTERS.right, height - GUTTERS.top - GUTTERS.bottom];
  const sizeIn = (columns: number): number => Math.min(room[0] / columns / 1.3, room[1] / Math.ceil(count / columns));
  let columns = 1;
  for (let more = 2; more <= count; more++) if (sizeIn(more) > sizeIn(columns)) columns = more;
  const rows = Math.ceil(count / columns);
  const x = (column: number): number => scaleLeft + GUTTERS.scale + (room[0] * column) / columns;
  const y = (row: number): number => GUTTERS.top + (room[1] * row) / rows;
  return Array.from({ length: count }, (_, n) => {
    const [column, row] = [n % columns, Math.floor(n / columns)];
    const margins = {
      left: x(column) + PADDING,
      right: width - x(column + 1) + PADDING,
      top: y(row) + (count > 1 ? 2 * PADDING : 0),
      bottom: height - y(row + 1) + PADDING,
    };
    return {
      left: column === 0 ? 0 : Math.round(x(column)),
      right: column === columns - 1 ? width : Math.round(x(column + 1)),
      top: row === 0 ? 0 : Math.round(y(row)),
      bottom: row === rows - 1 ? height : Math.round(y(row + 1)),
      middle: [x(column + 0.5), y(row + 0.5)],
      camera: new Camera(pose, new Frame({ box, stretched: false, margins }, width, height)),
    };
  });
}

export function isInside({ left, top, right, bottom }: Panel, x: number, y: number): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}
