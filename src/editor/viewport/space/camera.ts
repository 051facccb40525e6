import { Matrix4, Vector3 } from "three";
import type { Frame } from "../../drawing/frame.ts";

/** From where a scene is seen. Pan and zoom are no part of it: they frame the flat picture that it gives. */
export interface Pose {
  /** In radians about z, where 0 looks along y. */
  readonly azimuth: number;
  /** In radians above the ground. */
  readonly elevation: number;
  /** The axis that an orthographic view looks along. A view in perspective has none. */
  readonly along?: number;
  /** A ball around the scene. The eye stays outside it, so zooming never cuts into a shape. */
  readonly centre: Vector3;
  readonly radius: number;
}

export type Direction = Pick<Pose, "azimuth" | "elevation" | "along">;

export const DIRECTIONS = {
  perspective: { azimuth: 0.5, elevation: 0.58, along: undefined },
  top: { azimuth: 0, elevation: Math.PI / 2, along: 2 },
  front: { azimuth: 0, elevation: 0, along: 1 },
  side: { azimuth: Math.PI / 2, elevation: 0, along: 0 },
} satisfies Record<string, Direction>;

/** From the centre to the eye, in radii. */
const DISTANCE = 5;

export function axisVector(axis: number): Vector3 {
  return new Vector3().setComponent(axis, 1);
}

/**
 * The map from space to the picture, which is the plane through the centre that faces the eye. It works in doubles and
 * from the centre, so map coordinates keep their digits. Depth rises toward the eye.
 */
export class Projection {
  readonly pose: Pose;
  readonly right: Vector3;
  readonly up: Vector3;
  readonly toward: Vector3;
  /** One over the distance of the eye; zero in an orthographic view. */
  readonly nearness: number;
  /** Where the centre lies in the picture. An orthographic picture has the data's own coordinates. */
  protected readonly middle: readonly number[];

  constructor(pose: Pose) {
    const { azimuth, elevation, along, centre, radius } = pose;
    this.pose = pose;
    this.right = new Vector3(Math.cos(azimuth), Math.sin(azimuth), 0);
    this.toward = new Vector3(this.right.y, -this.right.x, 0).multiplyScalar(Math.cos(elevation));
    this.toward.z = Math.sin(elevation);
    // The cosine of a right angle is not quite zero, and a drag in the top view must leave z exactly as it is.
    if (along !== undefined) for (const vector of [this.right, this.toward]) vector.round();
    this.up = this.toward.clone().cross(this.right);
    this.nearness = along === undefined ? 1 / (DISTANCE * radius) : 0;
    this.middle = along === undefined ? [0, 0] : [centre.dot(this.right), centre.dot(this.up)];
  }

  /** A packed point (w·p, w) in the picture, in the same form. That is linear, so it also maps a curve's coefficients. */
  lifted(values: ArrayLike<number>, at: number, w: number): [x: number, y: number, w: number, depth: number] {
    const { right, up, toward, middle } = this;
    const { centre } = this.pose;
    const x = values[at] - w * centre.x;
    const y = values[at + 1] - w * centre.y;
    const z = values[at + 2] - w * centre.z;
    const depth = x * toward.x + y * toward.y + z * toward.z;
    const weight = w - depth * this.nearness;
    return [x * right.x + y * right.y + middle[0] * w, x * up.x + y * up.y + z * up.z + middle[1] * w, weight, depth];
  }

  /** Where a packed point is in the picture. One behind the eye is nowhere: NaN. */
  placeOf(values: ArrayLike<number>, at = 0): [x: number, y: number, depth: number] {
    const [x, y, w, depth] = this.lifted(values, at, 1);
    return w > 0.01 ? [x / w, y / w, depth] : [Number.NaN, Number.NaN, depth];
  }

  /** The points of a packed list in the picture, packed. */
  flattened(values: Float64Array, dimension: number): Float64Array {
    const flat = new Float64Array((2 * values.length) / dimension);
    for (let at = 0, to = 0; at < values.length; at += dimension, to += 2) {
      const place = this.placeOf(values, at);
      flat[to] = place[0];
      flat[to + 1] = place[1];
    }
    return flat;
  }
}

/** A projection with its framing: the map between space and the pixels of the view. */
export class Camera extends Projection {
  readonly frame: Frame;

  constructor(pose: Pose, frame: Frame) {
    super(pose);
    this.frame = frame;
  }

  pixelOf(values: ArrayLike<number>, at = 0): [x: number, y: number, depth: number] {
    const [x, y, depth] = this.placeOf(values, at);
    return [this.frame.pixelX(x), this.frame.pixelY(y), depth];
  }

  /** The length that a pixel spans at a depth. */
  pixelSize(depth = 0): number {
    return (1 - depth * this.nearness) / this.frame.scaleX;
  }

  /** The line of sight through a pixel: its point at depth 0, and the step along it that adds 1 to the depth. */
  sightAt([x, y]: readonly number[]): { origin: Vector3; step: Vector3 } {
    const [across, high] = this.frame.pointAt(x, y).map((value, c) => value - this.middle[c]);
    const offset = this.right.clone().multiplyScalar(across).addScaledVector(this.up, high);
    return {
      origin: offset.clone().add(this.pose.centre),
      step: this.toward.clone().addScaledVector(offset, -this.nearness),
    };
  }

  pointAt(pixel: readonly number[], depth: number): Vector3 {
    const { origin, step } = this.sightAt(pixel);
    return origin.addScaledVector(step, depth);
  }

  /** From space to the eye's own coordinates, in radii. What stands at `lead` moves that far toward the eye, unseen. */
  viewMatrix(lead = 0): Matrix4 {
    const { centre, radius } = this.pose;
    const matrix = new Matrix4().makeBasis(this.right, this.up, this.toward).transpose();
    matrix.multiply(new Matrix4().makeTranslation(centre.clone().negate()));
    matrix.premultiply(new Matrix4().makeScale(1 / radius, 1 / radius, 1 / radius));
    matrix.premultiply(new Matrix4().makeTranslation(0, 0, (this.nearness ? 0 : lead / radius) - DISTANCE));
    const shrink = 1 - lead * this.nearness;
    return matrix.premultiply(new Matrix4().makeScale(shrink, shrink, shrink));
  }

  projectionMatrix(): Matrix4 {
    const { frame, middle, pose } = this;
    const near = DISTANCE / 20;
    const scale = (this.nearness ? near / DISTANCE : 1) / pose.radius;
    const corner = (x: number, y: number): number[] =>
      frame.pointAt(x, y).map((value, c) => (value - middle[c]) * scale);
    const [[left, top], [right, bottom]] = [corner(0, 0), corner(frame.width, frame.height)];
    return this.nearness
      ? new Matrix4().makePerspective(left, right, top, bottom, near, 20 * DISTANCE)
      : new Matrix4().makeOrthographic(left, right, top, bottom, -10 * DISTANCE, 10 * DISTANCE);
  }
}
