import { colourOf } from "../state/theme.ts";
import type { Style } from "./marks.ts";

/** The opacity of a tinted shape. */
export const TINT = 0.09;
export const DASHES = [3, 4];
export const LABEL_FONT = { size: 11, family: '"Inter Variable", system-ui, sans-serif' };

/** The little that a drawing needs, in pixels, so that the same one can go to a canvas or into an SVG file. */
export interface Pen {
  /** Each line is x, y, x, y… */
  lines(lines: readonly (readonly number[])[], style: Style): void;
  /** The centres are x, y, x, y… */
  dots(centres: readonly number[], style: Style, hollow: boolean): void;
  /** Upright text, centred on y, with a rim of the background that keeps it readable over lines. */
  text(text: string, x: number, y: number, colour: string, align: "start" | "middle" | "end"): void;
}

/** With more vertices than this, lines are stroked a few at a time: one path costs the more, the more it crosses itself. */
const CROWDED = 3000;
const SHORT_PATH = 64;
/** With more than this, as in noisy measurements, they are hairlines. Those show more, and cost a tenth as much. */
const TANGLED = 8000;

function strokeLines(
  context: CanvasRenderingContext2D,
  lines: readonly (readonly number[])[],
  segmentsPerPath: number,
): void {
  let segments = 0;
  for (const line of lines) {
    context.moveTo(line[0], line[1]);
    for (let at = 2; at < line.length; at += 2) {
      context.lineTo(line[at], line[at + 1]);
      if (++segments < segmentsPerPath) continue;
      segments = 0;
      context.stroke();
      context.beginPath();
      context.moveTo(line[at], line[at + 1]);
    }
  }
  context.stroke();
}

/** Sizes a canvas for the screen's density, clears it, and gives a pen that draws on it in CSS pixels. */
export function canvasPen(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  density = devicePixelRatio,
): Pen | undefined {
  const context = canvas.getContext("2d");
  if (!context || width === 0 || height === 0) return undefined;
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
  context.lineCap = context.lineJoin = "round";
  context.textBaseline = "middle";

  const begin = ({ colour, size, opacity = 1, dashed }: Style): void => {
    context.strokeStyle = context.fillStyle = colourOf(colour);
    context.lineWidth = size;
    context.globalAlpha = opacity;
    context.setLineDash(dashed ? DASHES : []);
    context.beginPath();
  };
  return {
    lines(lines, style) {
      const vertices = lines.reduce((sum, line) => sum + line.length / 2, 0);
      if (vertices > CROWDED && !style.tinted) {
        begin({ ...style, dashed: false, size: vertices > TANGLED ? 1 / density : style.size });
        strokeLines(context, lines, SHORT_PATH);
        return;
      }
      begin(style);
      strokeLines(context, lines, Infinity);
      context.globalAlpha = TINT;
      if (style.tinted) context.fill();
    },
    dots(centres, style, hollow) {
      begin({ ...style, size: 1.5 });
      for (let at = 0; at < centres.length; at += 2) {
        context.moveTo(centres[at] + style.size, centres[at + 1]);
        context.arc(centres[at], centres[at + 1], style.size, 0, 2 * Math.PI);
      }
      if (hollow) context.fillStyle = colourOf("paper");
      context.fill();
      if (hollow) context.stroke();
    },
    text(text, x, y, colour, align) {
      begin({ colour, size: 3 });
      context.font = `${LABEL_FONT.size}px ${LABEL_FONT.family}`;
      context.textAlign = align === "middle" ? "center" : align;
      // The rim is four shifted copies, which come from the glyph cache. A stroked one is rasterized anew each time.
      context.fillStyle = colourOf("paper");
      for (const shift of [-1, 1]) for (const lift of [-1, 1]) context.fillText(text, x + shift, y + lift);
      context.fillStyle = colourOf(colour);
      context.fillText(text, x, y);
    },
  };
}
