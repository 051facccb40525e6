import { median } from "d3-array";
import {
  BufferAttribute,
  BufferGeometry,
  GreaterDepth,
  Group,
  LineBasicMaterial,
  LineSegments,
  type Matrix4,
  Points,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { CurveMark, DotsMark, Mark, PolygonMark } from "../../drawing/marks.ts";
import type { Camera } from "./camera.ts";
import { localised } from "./local.ts";
import { DotMaterial, themed } from "./materials.ts";
import { curveSegments, polygonSegments } from "./segments.ts";

/** What a surface can hide. Arrows and labels are always painted over it. */
export type WireMark = CurveMark | PolygonMark | DotsMark;

export function isWire(mark: Mark): mark is WireMark {
  return mark.shape === "curve" || mark.shape === "polygon" || mark.shape === "dots";
}

/** The usual distance from one of the points to the next. */
export function spacingOf({ coordinates, dimension }: Pick<DotsMark, "coordinates" | "dimension">): number {
  const steps = coordinates.length / dimension - 1;
  if (steps < 12) return Infinity;
  const samples = Math.min(steps, 101);
  const gaps = Array.from({ length: samples }, (_, n) => {
    const at = Math.floor((n * steps) / samples) * dimension;
    return Math.hypot(...[0, 1, 2].map((c) => coordinates[at + dimension + c] - coordinates[at + c]));
  });
  return median(gaps.filter((gap) => gap > 0)) ?? Infinity;
}

/** How strongly what lies behind a surface shows through it. */
const GHOST = 0.22;

/** Lines and dots among surfaces. Each is drawn twice: in full where it is in front, and faintly where it is not. */
export class Wires {
  readonly lines = new Group();
  readonly dots = new Group();
  private readonly owned: { dispose(): void }[] = [];
  private readonly dressers: ((camera: Camera, density: number) => void)[] = [];

  constructor(marks: readonly WireMark[], tolerance: number) {
    this.lines.matrixAutoUpdate = this.dots.matrixAutoUpdate = false;
    for (const mark of marks) {
      if (mark.shape === "dots") this.addDots(mark);
      else this.addLines(mark, mark.shape === "curve" ? curveSegments(mark, tolerance) : polygonSegments(mark));
    }
  }

  /** Takes the theme's colours and the camera's scale, and steps in front of the surface that a line or a dot lies on. */
  dress(camera: Camera, density: number): void {
    const meshing = 2e-3 * camera.pose.radius;
    const lead = (pixels: number): number => Math.min(meshing + pixels * camera.pixelSize(), camera.pose.radius);
    this.lines.matrix = camera.viewMatrix(lead(3));
    this.dots.matrix = camera.viewMatrix(lead(10));
    for (const dress of this.dressers) dress(camera, density);
  }

  dispose(): void {
    for (const each of this.owned) each.dispose();
  }

  private add(group: Group, object: Points | LineSegments | LineSegments2, matrix: Matrix4): void {
    const renderOrder = (group === this.dots ? 1e6 : 1) + group.children.length;
    group.add(Object.assign(object, { matrix, matrixAutoUpdate: false, frustumCulled: false, renderOrder }));
    this.owned.push(object.geometry, ...[object.material].flat());
  }

  private addLines({ style }: WireMark, segments: Float64Array): void {
    if (segments.length === 0) return;
    const { colour, size, opacity = 1, dashed = false } = style;
    const { positions, matrix } = localised(segments, 3);
    // Opaque and mixed with the paper, since the ends of translucent segments would overlap in beads.
    const material = new LineMaterial({ linewidth: size, dashed, dashSize: 3, gapSize: 4, depthWrite: false });
    const line = new LineSegments2(new LineSegmentsGeometry().setPositions(positions), material);
    const ghost = new LineBasicMaterial({ depthFunc: GreaterDepth, depthWrite: false, transparent: true });
    this.add(this.lines, dashed ? line.computeLineDistances() : line, matrix);
    this.add(this.lines, new LineSegments(geometryOf(positions), ghost), matrix);
    this.dressers.push((camera, density) => {
      material.color = themed("paper").lerp(themed(colour), opacity);
      material.linewidth = size * density;
      material.dashScale = matrix.getMaxScaleOnAxis() / camera.pixelSize();
      ghost.setValues({ color: themed(colour), opacity: Math.min(GHOST * size * density, 0.7) * opacity });
    });
  }

  private addDots(mark: DotsMark): void {
    const { style, hollow = false } = mark;
    const { positions, matrix } = localised(mark.coordinates, mark.dimension);
    const geometry = geometryOf(positions);
    const [front, ghost] = [new DotMaterial(), Object.assign(new DotMaterial(), { depthFunc: GreaterDepth })];
    for (const material of [ghost, front]) this.add(this.dots, new Points(geometry, material), matrix);
    const spacing = spacingOf(mark);
    this.dressers.push((camera, density) => {
      // Dots shrink as they crowd, and go once they would bury the surface. Zooming in brings them back.
      const room = spacing / camera.pixelSize();
      const size = Math.min(style.size * 0.85, room / 12);
      front.visible = size > 0.9;
      ghost.visible = size > 2;
      front.dress({ ...style, size }, hollow && size > 2, density);
      ghost.dress({ ...style, size: size * 0.7, opacity: GHOST * 1.4 * (style.opacity ?? 1) }, false, density);
    });
  }
}

function geometryOf(positions: Float32Array): BufferGeometry {
  return new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
}
