/** The layers of the 3D view that a pen draws, under and over what comes from the graphics card. */
import type { Box3 } from "three";
import type { Mark, SurfaceMark } from "../../drawing/marks.ts";
import { paint } from "../../drawing/paint.ts";
import type { Pen } from "../../drawing/pen.ts";
import type { Layer } from "../scene.ts";
import type { Camera } from "./camera.ts";
import { flatCurve, flattened } from "./flat-marks.ts";
import type { Panel } from "./viewpoint.ts";

/** Paints in each panel, and no further than its edges. */
export function inEachPanel(
  context: CanvasRenderingContext2D,
  panels: readonly Panel[],
  paintPanel: (panel: Panel, n: number) => void,
): void {
  panels.forEach((panel, n) => {
    const { left, top, right, bottom } = panel;
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    paintPanel(panel, n);
    context.restore();
  });
}

export function paintMarks(pen: Pen, camera: Camera, marks: readonly Mark[]): void {
  const flat = marks.flatMap((mark) => flattened(mark, camera));
  paint(pen, camera.frame, flat);
}

/** A curve alone has no depth to the eye, so it casts a shadow on the ground. */
export function paintShadows(pen: Pen, camera: Camera, marks: readonly Mark[], ground: Box3): void {
  if (camera.pose.along !== undefined) return;
  const style = { colour: "line-strong", size: 1.5, opacity: 0.7 };
  const shadows = marks.flatMap((mark) =>
    mark.shape === "curve" && !mark.unframed ? [flatCurve({ ...mark, style }, camera, ground.min.z)] : [],
  );
  paint(pen, camera.frame, shadows);
}

/** The lines between panels, and over each the name of its surface. */
export function paintCaptions(
  pen: Pen,
  panels: readonly Panel[],
  surfaces: readonly SurfaceMark[],
  layers: readonly Layer[],
): void {
  panels.forEach(({ left, top, right, bottom, middle }, n) => {
    const edges = [
      ...(left > 0 ? [[left + 0.5, top, left + 0.5, bottom]] : []),
      ...(top > 0 ? [[left, top + 0.5, right, top + 0.5]] : []),
    ];
    pen.lines(edges, { colour: "line", size: 1 });
    const { surface, style } = surfaces[n];
    const label = layers.find(({ value }) => value === surface)?.label ?? "";
    pen.text(label, middle[0], top > 0 ? top + 14 : 48, style.colour, "middle");
  });
}
