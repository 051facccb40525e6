import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { Box3, type Vector3 } from "three";
import { isRecord } from "../../../graph/values.ts";
import type { Mark, SurfaceMark } from "../../drawing/marks.ts";
import type { Pen } from "../../drawing/pen.ts";
import { arrowOf, drag, isDragging, within } from "../../pointer.ts";
import { store } from "../../state/store.ts";
import { HandleView, type Picked } from "../handle-view.ts";
import { type Handles, positionOf } from "../handles.ts";
import { type Camera, DIRECTIONS, type Direction } from "./camera.ts";
import { gizmo } from "./gizmo.ts";
import { paintGround, paintTriad } from "./ground.ts";
import { axisOfDrag, besidePolygon, dragged, stepped } from "./moves.ts";
import { inEachPanel, paintCaptions, paintMarks, paintShadows } from "./picture.ts";
import { Scenery } from "./scenery.ts";
import { isShading, paintScale, type Scale, scaleText } from "./shading.ts";
import { type Settings, spaceTools, VIEWS } from "./tools.ts";
import {
  ballAround,
  boundsOf,
  fitted,
  isInside,
  orbited,
  outlineIn3D,
  type Panel,
  panelsOf,
  reposed,
  scaleLeftOf,
  type Viewpoint,
  zoomed,
} from "./viewpoint.ts";
import { isWire, spacingOf } from "./wires.ts";

/** How long a scene must stay as it is before it is meshed finely, in milliseconds. */
const REST = 200;
/** Points on a surface that are closer than this many pixels leave no room between them to orbit from. */
const CROWDED = 24;

/** Curves and surfaces in space, with z up. Each surface has a panel of its own, and all else shows in every panel. */
@customElement("kw-space-view")
export class SpaceView extends HandleView {
  /** False while the browser has taken the WebGL context away. */
  @property({ attribute: false }) hasGraphics = true;
  @state() private viewpoint: Viewpoint = fitted(outlineIn3D([]), DIRECTIONS.perspective);
  @state() private settings: Settings = { shading: "plain", withPoints: true, withBorders: true };
  /** The panel that the pointer was last in, which has the handles' elements. */
  @state() private active = 0;
  /** Whether the scene has changed just now, so that meshes are quick ones and the ground and the scale stay. */
  @state() private isChanging = true;
  @state() private scale?: Scale;
  private ground = new Box3();
  private scenery?: Scenery;
  private resting?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(
      store.changes(() => [store.document.extras?.view]),
      ([view]) => this.set({ shading: isRecord(view) && isShading(view.shading) ? view.shading : "plain" }),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.resting);
    this.stopDrag?.();
    this.release();
  }

  fit(direction: Direction = this.viewpoint.pose): void {
    const outline = outlineIn3D(this.marksWith(this.scene.handles));
    this.ground = boundsOf(outline);
    this.viewpoint = fitted(outline, direction);
  }

  private set(change: Partial<Settings>): void {
    this.settings = { ...this.settings, ...change };
  }

  private release(): void {
    this.scenery?.dispose();
    this.scenery = undefined;
  }

  protected get handles(): readonly Handles[] {
    return this.settings.withPoints ? this.scene.handles.filter(({ dimension }) => dimension >= 3) : [];
  }

  protected override marksWith(handles: readonly Handles[]): Mark[] {
    return super.marksWith(handles).filter((mark) => mark.shape === "surface" || mark.dimension >= 3);
  }

  private get surfaces(): SurfaceMark[] {
    return this.scene.marks.filter((mark) => mark.shape === "surface");
  }

  private get panels(): Panel[] {
    return panelsOf(this.viewpoint, Math.max(this.surfaces.length, 1), this.size.width, this.size.height);
  }

  private get panel(): Panel {
    const { panels } = this;
    return panels[this.active] ?? panels[0];
  }

  private get camera(): Camera {
    return this.panel.camera;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (!this.hasGraphics || this.surfaces.length === 0) this.release();
    if (this.active >= this.surfaces.length) this.active = 0;
    if (!changed.has("scene")) return;
    this.isChanging = true;
    this.awaitRest();
  }

  private awaitRest(): void {
    clearTimeout(this.resting);
    this.resting = window.setTimeout(() => (isDragging() ? this.awaitRest() : this.rest()), REST);
  }

  /** The ground catches up with the scene, and the eye backs away from one that has outgrown it. */
  private rest(): void {
    this.isChanging = false;
    this.ground = boundsOf(outlineIn3D(this.marksWith(this.scene.handles)));
    const [ball, { pose }] = [ballAround(this.ground), this.viewpoint];
    if (ball.centre.distanceTo(pose.centre) + ball.radius > 2.5 * pose.radius)
      this.viewpoint = reposed(this.camera, ball, pose.centre);
  }

  override picture(density?: number): Promise<Blob> {
    this.rest();
    return super.picture(density);
  }

  draw(pen: Pen, canvas: HTMLCanvasElement): void {
    const context = canvas.getContext("2d");
    if (!context) return;
    const { panels, surfaces, ground, settings, isChanging } = this;
    const { radius } = this.viewpoint.pose;
    const marks = this.marksWith(this.handles).filter(({ shape }) => shape !== "surface");
    inEachPanel(context, panels, (panel) => paintGround(pen, panel, ground));
    if (surfaces.length > 0 && this.hasGraphics) {
      this.scenery ??= new Scenery();
      this.scenery.update(surfaces, marks.filter(isWire), isChanging ? "quick" : "fine", radius);
      this.scale = this.scenery.scaleFor(settings.shading, radius, isChanging);
      this.scenery.paint(context, panels, settings);
      const overlaid = marks.filter((mark) => !isWire(mark));
      inEachPanel(context, panels, ({ camera }) => paintMarks(pen, camera, overlaid));
    } else {
      // With nothing that could hide anything, the plane's painter does it all, and is exact at any zoom.
      this.scale = undefined;
      if (surfaces.length === 0) paintShadows(pen, this.camera, marks, ground);
      inEachPanel(context, panels, ({ camera }, n) => paintMarks(pen, camera, [...surfaces.slice(n, n + 1), ...marks]));
    }
    if (panels.length > 1) paintCaptions(pen, panels, surfaces, this.scene.layers);
    const { width, height } = this.size;
    const left = scaleLeftOf(this.viewpoint.pose);
    if (this.scale) paintScale(pen, context, this.scale, new DOMRect(left, 50, 10, Math.min(height - 90, 210)));
    paintTriad(pen, this.camera, width - 52, height - 52);
  }

  protected override render(): TemplateResult {
    this.ariaBusy = String(this.isChanging);
    const names = this.scene.layers.map(({ label }) => label).join(", ");
    return html`${this.renderDrawing(`3D drawing of ${names || "the points"}${this.scale ? `. ${scaleText(this.scale)}` : ""}`)}
      ${this.renderGizmo()}
      ${spaceTools({
        settings: this.settings,
        direction: this.viewpoint.pose,
        hasSurface: this.surfaces.length > 0,
        set: (change) => this.set(change),
        look: (direction) => this.fit(direction),
      })}`;
  }

  private renderGizmo(): TemplateResult | typeof nothing {
    const handles = this.handles.find(({ node }) => node === this.picked?.node);
    if (!handles || !this.picked) return nothing;
    const picked = { handles, index: this.picked.index };
    const [x, y] = this.pixelOf(picked);
    if (!isInside(this.panel, x, y)) return nothing;
    return gizmo(this.camera, positionOf(handles, picked.index), (down, axes) => {
      if (!this.pinch.isActive) this.stopDrag = down.button === 0 ? this.move(down, picked, axes) : this.navigate(down);
    });
  }

  protected eachInView(
    { coordinates, dimension }: Handles,
    visit: (index: number, x: number, y: number) => void,
  ): void {
    const { panel } = this;
    for (let at = 0; at < coordinates.length; at += dimension) {
      const [x, y] = panel.camera.pixelOf(coordinates, at);
      if (isInside(panel, x, y)) visit(at / dimension, x, y);
    }
  }

  protected pixelOf({ handles, index }: Picked): readonly number[] {
    return this.camera.pixelOf(handles.coordinates, index * handles.dimension);
  }

  protected positionAt(handles: Handles, pixel: readonly number[]): readonly number[] {
    return besidePolygon(this.camera, handles, pixel);
  }

  protected nudged({ handles, index }: Picked, by: readonly number[], { altKey }: KeyboardEvent): readonly number[] {
    return stepped(this.camera, positionOf(handles, index), by, altKey);
  }

  private depthAt(pixel: readonly number[]): number | undefined {
    const surface = this.surfaces.at(this.active);
    return surface && this.scenery?.depthAt(surface, this.camera, pixel);
  }

  private isHidden(picked: Picked): boolean {
    const pixel = this.pixelOf(picked);
    const slack = 10 * this.camera.pixelSize() + 2e-3 * this.viewpoint.pose.radius;
    return (this.depthAt(pixel) ?? -Infinity) > pixel[2] + slack;
  }

  private isPicked({ handles, index }: Picked): boolean {
    return this.picked?.node === handles.node && this.picked.index === index;
  }

  /** A point that is in sight goes before one behind the surface, and of two on one pixel the picked one, or else the front one. */
  protected override pick(event: MouseEvent): Picked | undefined {
    const pointer = within(this, event);
    this.active = Math.max(
      0,
      this.panels.findIndex((panel) => isInside(panel, ...pointer)),
    );
    const near = this.near(event).slice(0, 8);
    const first = near.find((each) => this.isPicked(each) || !this.isHidden(each)) ?? near.at(0);
    if (!first) return undefined;
    const [x, y] = this.pixelOf(first);
    const stacked = near.filter((each) => Math.hypot(this.pixelOf(each)[0] - x, this.pixelOf(each)[1] - y) < 1);
    return (
      stacked.find((each) => this.isPicked(each)) ?? stacked.sort((a, b) => this.pixelOf(b)[2] - this.pixelOf(a)[2])[0]
    );
  }

  /** A point that is hidden or in a crowd has to be picked by a click first, so that a drag on a surface still orbits. */
  protected startDrag(down: PointerEvent, found?: Picked): () => void {
    if (down.button !== 0) this.pick(down);
    if (!found) return this.navigate(down);
    const isCrowded = this.surfaces.length > 0 && spacingOf(found.handles) < CROWDED * this.camera.pixelSize();
    const isAtHand = this.isPicked(found) || !(isCrowded || this.isHidden(found));
    return isAtHand ? this.move(down, found, []) : this.navigate(down, found);
  }

  private move(down: PointerEvent, picked: Picked, axes: readonly number[]): () => void {
    const { camera } = this;
    const start = positionOf(picked.handles, picked.index);
    return this.dragHandle(down, picked, (by, { shiftKey }) =>
      dragged(camera, start, by, shiftKey && axes.length === 0 ? [axisOfDrag(camera, by)] : axes),
    );
  }

  /** Orbits, or pans. A mere click picks `found`, or nothing. */
  private navigate(down: PointerEvent, found?: Picked): () => void {
    const { camera } = this;
    const pivot = down.button === 0 && !down.shiftKey ? this.pivot() : undefined;
    return drag(down, {
      move: ({ clientX, clientY }) => {
        const by = [clientX - down.clientX, clientY - down.clientY];
        this.viewpoint = pivot ? orbited(camera, by, pivot) : zoomed(camera, 1, [0, 0], by);
      },
      end: (moved) => {
        if (moved || down.button !== 0) return;
        if (found) void this.focusHandle({ node: found.handles.node, index: found.index });
        else store.selectHandle(undefined);
      },
    });
  }

  /** The scene's centre while all of it is in view. Closer up, what is in the middle of the panel. */
  private pivot(): Vector3 {
    const { camera, middle, top, bottom } = this.panel;
    const { centre, radius } = camera.pose;
    if (radius < 1.2 * (bottom - top) * camera.pixelSize()) return centre;
    const handles = this.handles.at(0);
    const depth = this.depthAt(middle) ?? (handles ? camera.pixelOf(besidePolygon(camera, handles, middle))[2] : 0);
    return camera.pointAt(middle, depth);
  }

  protected moveView(factor: number, about: readonly number[], by?: readonly number[]): void {
    this.viewpoint = zoomed(this.camera, factor, about, by);
  }

  protected override get middle(): readonly number[] {
    return this.panel.middle;
  }

  override onKey(event: KeyboardEvent): void {
    const view = VIEWS.find(({ key }) => key === event.key);
    const arrow = event.shiftKey ? undefined : arrowOf(event);
    if (view) this.fit(view.direction);
    else if (arrow) this.viewpoint = orbited(this.camera, [-20 * arrow[0], -20 * arrow[1]], this.pivot());
    else super.onKey(event);
  }
}
