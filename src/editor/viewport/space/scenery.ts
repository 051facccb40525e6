import { ColorManagement, Group, Camera as Lens, LinearSRGBColorSpace, Scene, WebGLRenderer } from "three";
import type { Surface } from "../../../geometry/surface.ts";
import type { SurfaceMark } from "../../drawing/marks.ts";
import type { Camera } from "./camera.ts";
import { type Look, SurfaceMaterial } from "./materials.ts";
import type { Grade } from "./meshing.ts";
import { type Scale, type Shading, scaleOf } from "./shading.ts";
import { SurfaceModel } from "./surface-model.ts";
import type { Panel } from "./viewpoint.ts";
import { type WireMark, Wires } from "./wires.ts";

/** One for the page, since browsers allow few contexts. Its canvas is never shown: views copy from it. */
let renderer: WebGLRenderer;

export function startGraphics(context: WebGL2RenderingContext): void {
  // The theme's colours go to the screen as they are, to match what a pen draws.
  ColorManagement.enabled = false;
  renderer = new WebGLRenderer({ canvas: context.canvas, context });
  renderer.outputColorSpace = LinearSRGBColorSpace;
  renderer.setClearColor(0, 0);
}

/** How far a line may stray from its curve, as a share of the scene's radius. */
const STRAY = 2e-4;

/** All that is on the graphics card: the surfaces, one to a panel, and the lines and dots that they may hide. */
export class Scenery {
  private readonly material = new SurfaceMaterial();
  private readonly models = new Map<Surface, SurfaceModel>();
  private surfaces: readonly SurfaceMark[] = [];
  private marks: readonly WireMark[] = [];
  private wires?: Wires;
  /** Freed only once their successors are drawn, or three.js would drop the shaders and compile them for every frame of a drag. */
  private readonly retired: Wires[] = [];
  private scale?: Scale;
  private isScaleStale = true;

  /** Meshes what is new, and what is coarser than asked. */
  update(surfaces: readonly SurfaceMark[], marks: readonly WireMark[], grade: Grade, radius: number): void {
    for (const [surface, model] of this.models) {
      const isWanted = surfaces.some((mark) => mark.surface === surface);
      if (isWanted && (grade === "quick" || model.grade === "fine")) continue;
      model.dispose();
      this.models.delete(surface);
      this.isScaleStale = true;
    }
    for (const { surface } of surfaces) {
      if (this.models.has(surface)) continue;
      this.models.set(surface, new SurfaceModel(surface, grade, this.material));
      this.isScaleStale = true;
    }
    this.surfaces = surfaces;
    if (this.wires && marks.length === this.marks.length && marks.every((mark, n) => mark === this.marks[n])) return;
    if (this.wires) this.retired.push(this.wires);
    this.marks = marks;
    this.wires = new Wires(marks, STRAY * radius);
  }

  /** Colours the surfaces for a shading that has a scale. While `isHeld`, the scale stays, so that a drag is seen against it. */
  scaleFor(shading: Shading, radius: number, isHeld: boolean): Scale | undefined {
    if (shading === "plain" || shading === "zebra") return undefined;
    const models = [...this.models.values()];
    if (this.scale?.quantity !== shading || (this.isScaleStale && !isHeld)) {
      const lists = models.map((model) => model.valuesOf(shading));
      this.scale = scaleOf(shading, lists, radius);
      this.isScaleStale = false;
    }
    for (const model of models) model.colourBy(this.scale);
    return this.scale;
  }

  /** The depth of a surface at a pixel, if it is there. */
  depthAt({ surface }: SurfaceMark, camera: Camera, [x, y]: readonly number[]): number | undefined {
    return this.models.get(surface)?.depthAt(camera, camera.frame.pointAt(x, y));
  }

  /** Draws over what is on a canvas that covers the view. */
  paint(context: CanvasRenderingContext2D, panels: readonly Panel[], look: Look): void {
    const { width, height } = context.canvas;
    const { frame } = panels[0].camera;
    const density = width / frame.width;
    if (renderer.domElement.width !== width || renderer.domElement.height !== height)
      renderer.setSize(width, height, false);
    renderer.setScissorTest(false);
    renderer.clear();
    renderer.setScissorTest(true);
    this.surfaces.forEach(({ surface, style }, n) => {
      const [model, { wires }] = [this.models.get(surface), this];
      if (!model || !wires) return;
      const { camera, left, top, right, bottom } = panels[n];
      const world = Object.assign(new Group(), { matrix: camera.viewMatrix(), matrixAutoUpdate: false });
      this.material.dress(style, look, camera.nearness > 0, density);
      wires.dress(camera, density);
      renderer.setScissor(
        left * density,
        height - bottom * density,
        (right - left) * density,
        (bottom - top) * density,
      );
      renderer.render(
        new Scene().add(world.add(model.object), wires.lines, wires.dots),
        Object.assign(new Lens(), { projectionMatrix: camera.projectionMatrix() }),
      );
    });
    for (const wires of this.retired.splice(0)) wires.dispose();
    context.globalAlpha = 1;
    context.drawImage(renderer.domElement, 0, 0, frame.width, frame.height);
  }

  dispose(): void {
    for (const each of [...this.models.values(), ...this.retired, this.wires, this.material]) each?.dispose();
    renderer.renderLists.dispose();
    renderer.setSize(1, 1, false);
  }
}
