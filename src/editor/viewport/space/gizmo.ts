import { html, nothing, svg, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Camera } from "./camera.ts";
import { AXES } from "./ground.ts";

/** Of an arrow that lies in the plane of the screen, in pixels. */
const LENGTH = 54;

/** Arrows to drag a point along an axis, and squares to drag it in a plane. What is seen edge on is left out. */
export function gizmo(
  camera: Camera,
  position: readonly number[],
  grab: (down: PointerEvent, axes: readonly number[]) => void,
): TemplateResult {
  const [x, y, depth] = camera.pixelOf(position);
  const step = 10 * camera.pixelSize(depth);
  const directions = [0, 1, 2].map((c) => {
    const [toX, toY] = camera.pixelOf(position.with(c, position[c] + step));
    return [(toX - x) / 10, (toY - y) / 10];
  });
  const part = (axes: readonly number[], colour: number, label: string, shape: TemplateResult): TemplateResult =>
    svg`<g data-axes=${axes.map((c) => AXES[c]).join("")} style=${styleMap({ color: `var(--axis-${AXES[colour]})` })}
      @pointerdown=${(down: PointerEvent) => grab(down, axes)}><title>${label}</title>${shape}</g>`;

  const arrow = ([dx, dy]: number[], c: number): TemplateResult | typeof nothing => {
    const length = LENGTH * Math.hypot(dx, dy);
    if (length < 22) return nothing;
    const shape = svg`<g transform=${`rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})`}>
      <path class="reach" d=${`M12 0H${length + 6}`} />
      <path class="arrow" d=${`M10 -1H${length - 6}v-3.5l11 4.5l-11 4.5v-3.5H10z`} />
    </g>`;
    return part([c], c, `Drag along ${AXES[c]}`, shape);
  };
  const square = (normal: number): TemplateResult | typeof nothing => {
    const axes = [0, 1, 2].filter((c) => c !== normal);
    const [a, b] = axes.map((c) => directions[c]);
    if (Math.abs(a[0] * b[1] - a[1] * b[0]) < 0.3) return nothing;
    const shape = svg`<rect x="18" y="18" width="14" height="14" transform=${`matrix(${a} ${b} 0 0)`} />`;
    return part(axes, normal, `Drag in ${AXES[axes[0]]} and ${AXES[axes[1]]}`, shape);
  };
  return html`<svg class="gizmo" aria-hidden="true" style=${styleMap({ translate: `${x}px ${y}px` })}>
    ${directions.map(arrow)}${[0, 1, 2].map(square)}
  </svg>`;
}
