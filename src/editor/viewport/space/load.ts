import { html, nothing, type TemplateResult } from "lit";
import { Info } from "lucide";
import { BehaviorSubject } from "rxjs";
import { icon } from "../../controls/icon.ts";
import type { HandleRef } from "../../state/store.ts";
import "../plane-view.ts";
import type { Scene } from "../scene.ts";

const OBSTACLES = {
  "no-webgl":
    "This browser has no WebGL 2, so shapes in space are drawn as flat curves. Edit their points in the table.",
  "not-loaded":
    "The 3D view could not be loaded, so shapes in space are drawn as flat curves. Save, then reload the page.",
  lost: "The browser has taken the graphics card away from this page. Surfaces are drawn as curves until it is back.",
};

/** How far the 3D view has come. It is fetched when a scene first needs it, since three.js is large. */
export const spaceStatus = new BehaviorSubject<"unasked" | "loading" | "ready" | keyof typeof OBSTACLES>("unasked");

async function load(): Promise<void> {
  spaceStatus.next("loading");
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { antialias: true });
  if (!context) return spaceStatus.next("no-webgl");
  try {
    const { startGraphics } = await import("./start.ts");
    startGraphics(context);
  } catch {
    return spaceStatus.next("not-loaded");
  }
  canvas.addEventListener("webglcontextlost", () => spaceStatus.next("lost"));
  canvas.addEventListener("webglcontextrestored", () => spaceStatus.next("ready"));
  spaceStatus.next("ready");
}

/** The view that suits a scene. Whoever renders it follows `spaceStatus`. */
export function viewOf(scene: Scene, picked: HandleRef | undefined): TemplateResult {
  const status = spaceStatus.value;
  if (scene.dimension < 3 || status === "no-webgl" || status === "not-loaded")
    return html`<kw-plane-view .scene=${scene} .picked=${picked}></kw-plane-view>`;
  if (status === "ready" || status === "lost")
    return html`<kw-space-view .scene=${scene} .picked=${picked} .hasGraphics=${status === "ready"}></kw-space-view>`;
  // Not during a render, which the change of status has to follow.
  queueMicrotask(() => spaceStatus.value === "unasked" && load());
  return html`<div aria-busy="true"></div>`;
}

/** Why a scene in space is not drawn as it should be, if it is not. */
export function spaceNotice({ dimension }: Scene): TemplateResult | typeof nothing {
  const status = spaceStatus.value;
  if (dimension < 3 || status === "unasked" || status === "loading" || status === "ready") return nothing;
  return html`<p class="banner floating" role="status">${icon(Info)}<span>${OBSTACLES[status]}</span></p>`;
}
