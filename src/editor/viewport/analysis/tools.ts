import { html, type TemplateResult } from "lit";
import { ChartSpline, Ellipsis, Fence, GitCommitHorizontal, type IconNode } from "lucide";
import { InputError } from "../../../geometry/errors.ts";
import { iconButton } from "../../controls/icon.ts";
import type { Mark } from "../../drawing/marks.ts";
import type { Scene } from "../scene.ts";
import { cursorMarks } from "./cursor.ts";
import { influencesOf, reachMarks } from "./influence.ts";
import { overlayMarks } from "./quality-marks.ts";
import { analyse, analysis, cursorOn, type Overlay, type Subject } from "./state.ts";

/** The switches of the viewport that show a curve's quality. */
export function analysisTools(): TemplateResult {
  const { overlays, plot } = analysis.value;
  const toggle = (shape: IconNode, label: string, overlay: Overlay): TemplateResult => {
    const pressed = overlays.includes(overlay);
    return iconButton(
      shape,
      label,
      () => analyse({ overlays: pressed ? overlays.filter((each) => each !== overlay) : [...overlays, overlay] }),
      { pressed },
    );
  };
  return html`${toggle(Fence, "Curvature comb", "comb")} ${toggle(Ellipsis, "Ticks at equal steps of t", "ticks")}
    ${toggle(GitCommitHorizontal, "Continuity at the joints", "joints")}
    ${iconButton(ChartSpline, "Plot against t", () => analyse({ plot: plot ? undefined : "influence" }), { pressed: plot !== undefined })}`;
}

/** A scene with what the analysis draws of its subject: the comb and the glow under it, and the rest over it. */
export function analysed(scene: Scene, subject: Subject | undefined): Scene {
  if (!subject || !scene.layers.some(({ value }) => value === subject.curve)) return scene;
  const { overlays, plot } = analysis.value;
  const of = (overlay: Overlay): Mark[] => (overlays.includes(overlay) ? overlayMarks(subject.curve, overlay) : []);
  const influences = plot === "influence" ? influencesOf(subject) : undefined;
  const glow = influences && !(influences instanceof InputError) ? reachMarks(subject, influences, scene.handles) : [];
  const t = cursorOn(subject.curve);
  const [under, over] = [
    [...glow, ...of("comb")],
    [...of("ticks"), ...of("joints"), ...(t === undefined ? [] : cursorMarks(subject, t))],
  ];
  return under.length + over.length === 0 ? scene : { ...scene, marks: [...under, ...scene.marks, ...over] };
}
