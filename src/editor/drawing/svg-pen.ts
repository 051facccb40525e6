import { xmlText } from "../../formats/write/text.ts";
import { colourOf } from "../state/theme.ts";
import type { Style } from "./marks.ts";
import { DASHES, LABEL_FONT, type Pen, TINT } from "./pen.ts";

/** A hundredth of a pixel still looks smooth in print. */
function rounded(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

function element(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = [name, ...given.map(([key, value]) => `${key}="${xmlText(String(value))}"`)].join(" ");
  return content === undefined ? `<${start}/>` : `<${start}>${content}</${name}>`;
}

/** Draws into an SVG file, on the theme's paper, as `canvasPen` does on a canvas. */
export class SvgPen implements Pen {
  private readonly elements: string[] = [];

  lines(lines: readonly (readonly number[])[], { colour, size, opacity, dashed, tinted }: Style): void {
    if (lines.length === 0) return;
    this.elements.push(
      element("path", {
        d: lines.map((line) => `M${line.map(rounded).join(" ")}`).join(""),
        fill: tinted ? colourOf(colour) : "none",
        "fill-opacity": tinted ? TINT : undefined,
        stroke: colourOf(colour),
        "stroke-width": size,
        "stroke-opacity": opacity,
        "stroke-dasharray": dashed ? DASHES.join(" ") : undefined,
      }),
    );
  }

  dots(centres: readonly number[], { colour, size, opacity }: Style, hollow: boolean): void {
    const circles = Array.from({ length: centres.length / 2 }, (_, i) =>
      element("circle", { cx: rounded(centres[2 * i]), cy: rounded(centres[2 * i + 1]), r: rounded(size) }),
    );
    const rim = hollow ? { stroke: colourOf(colour), "stroke-width": 1.5 } : {};
    this.elements.push(element("g", { fill: colourOf(hollow ? "paper" : colour), opacity, ...rim }, circles.join("")));
  }

  text(text: string, x: number, y: number, colour: string, align: "start" | "middle" | "end"): void {
    // Placed by its baseline, since not every program that takes figures knows `dominant-baseline`.
    const place = { x: rounded(x), y: rounded(y + 0.3 * LABEL_FONT.size), "text-anchor": align };
    const rim = { stroke: colourOf("paper"), "stroke-width": 3, "paint-order": "stroke" };
    this.elements.push(element("text", { ...place, fill: colourOf(colour), ...rim }, xmlText(text)));
  }

  /** All that was drawn, on a page of so many pixels. */
  file(width: number, height: number, title: string): string {
    const page = {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": LABEL_FONT.family,
      "font-size": LABEL_FONT.size,
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    };
    const paper = element("rect", { width, height, fill: colourOf("paper") });
    return `${element("svg", page, ["", element("title", {}, xmlText(title)), paper, ...this.elements, ""].join("\n"))}\n`;
  }
}
