/** The viewport as it stands, as a file. */
import { canvasPen, LABEL_FONT, type Pen } from "../drawing/pen.ts";
import { SvgPen } from "../drawing/svg-pen.ts";
import { store } from "../state/store.ts";
import { describe } from "../text.ts";
import { HandleView } from "../viewport/handle-view.ts";
import { PlaneView } from "../viewport/plane-view.ts";

export interface PictureFormat {
  readonly title: string;
  readonly about: string;
  readonly extension: string;
  make(): Promise<Blob>;
}

const DENSITY = 2;

/** On the screen the legend is made of buttons, so the view does not draw it. */
function paintLegend(pen: Pen, { scene: { layers }, clientWidth }: HandleView): void {
  const ruler = document.createElement("canvas").getContext("2d");
  if (!ruler) return;
  ruler.font = `${LABEL_FONT.size}px ${LABEL_FONT.family}`;
  let [x, y] = [16, 22];
  for (const { colour, label, value } of layers) {
    const text = layers.length === 1 ? `${label}: ${describe(value)}` : label;
    const width = 20 + ruler.measureText(text).width;
    if (x > 16 && x + width > clientWidth - 16) [x, y] = [16, y + 22];
    pen.lines([[x, y, x + width, y]], { colour: "paper", size: 20 });
    pen.lines([[x + 1.5, y, x + 12.5, y]], { colour, size: 3 });
    pen.text(text, x + 20, y, "ink", "start");
    x += width + 24;
  }
}

async function pngOf(view: HandleView): Promise<Blob> {
  const picture = await createImageBitmap(await view.picture(DENSITY));
  const [width, height] = [picture.width / DENSITY, picture.height / DENSITY];
  const canvas = document.createElement("canvas");
  const pen = canvasPen(canvas, width, height, DENSITY);
  canvas.getContext("2d")?.drawImage(picture, 0, 0, width, height);
  if (pen) paintLegend(pen, view);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make the picture.")))),
  );
}

async function figureOf(view: PlaneView): Promise<Blob> {
  const pen = new SvgPen();
  view.draw(pen);
  paintLegend(pen, view);
  const text = pen.file(view.clientWidth, view.clientHeight, store.document.title || "Untitled");
  return new Blob([text], { type: "image/svg+xml" });
}

/** Those that the present view can give, by name. */
export function pictureFormats(): ReadonlyMap<string, PictureFormat> {
  const view = document.querySelector("kw-viewport .stage > :first-child");
  const pictures = new Map<string, PictureFormat>();
  if (view instanceof HandleView) {
    const about = "The viewport as it stands, at twice its size on the screen.";
    pictures.set("png", { title: "Picture (PNG)", about, extension: "png", make: () => pngOf(view) });
  }
  if (view instanceof PlaneView) {
    const about = "The viewport as it stands, in lines and text that stay sharp in print.";
    pictures.set("figure", { title: "Figure (SVG)", about, extension: "svg", make: () => figureOf(view) });
  }
  return pictures;
}
