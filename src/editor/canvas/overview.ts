import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Nodes, Position } from "../../graph/document.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { outputType } from "../../graph/wiring.ts";
import { LABEL_FONT, type Pen } from "../drawing/pen.ts";
import { store } from "../state/store.ts";
import { colourOf } from "../state/theme.ts";
import { CanvasView } from "../viewport/canvas-view.ts";
import type { Camera } from "./camera.ts";
import { CARD, inputPosition, outputPosition, overlap, type Rectangle, rectangleOf, wirePoints } from "./metrics.ts";

/** Up to this many nodes, all are real cards, wherever they are. Of more, at most this many are. */
const MOST_CARDS = 80;
/** Below this zoom a card's text cannot be read. */
const LEAST_ZOOM = 0.35;

/** The nodes that are worth a card of their own: those in view and near enough to read, and the one that is selected. */
export function nodesInDetail(
  { catalogue, document: { nodes } }: Evaluation,
  camera: Camera,
  selected?: string,
): Nodes {
  if (nodes.size <= MOST_CARDS) return nodes;
  const { view } = camera;
  const inView =
    camera.scale < LEAST_ZOOM ? [] : [...nodes].filter(([, record]) => overlap(view, rectangleOf(catalogue, record)));
  const shown = new Map(inView.length > MOST_CARDS ? [] : inView);
  const record = selected === undefined ? undefined : nodes.get(selected);
  return selected !== undefined && record ? shown.set(selected, record) : shown;
}

/** The node at a place, whether it has a card or not. */
export function nodeAt({ catalogue, document }: Evaluation, [x, y]: Position): string | undefined {
  const spot = { left: x, right: x, top: y, bottom: y };
  return [...document.nodes].findLast(([, record]) => overlap(spot, rectangleOf(catalogue, record)))?.[0];
}

interface Sketch {
  readonly cards: readonly { readonly id: string; readonly title: string; readonly box: Rectangle }[];
  readonly wires: readonly {
    readonly target: string;
    readonly colour: string;
    readonly points: readonly Position[];
    readonly box: Rectangle;
  }[];
}

const sketches = new WeakMap<Nodes, Sketch>();

/** Kept with the nodes, since a pan draws it on every frame. */
function sketchOf({ catalogue, document: { nodes } }: Evaluation): Sketch {
  const sketch = sketches.get(nodes) ?? {
    cards: [...nodes].map(([id, record]) => ({
      id,
      title: catalogue.get(record.type)?.title ?? record.type,
      box: rectangleOf(catalogue, record),
    })),
    wires: [...nodes].flatMap(([target, { inputs }]) =>
      Object.entries(inputs).flatMap(([input, from]) => {
        const [start, end] = [outputPosition(catalogue, nodes, from), inputPosition(catalogue, nodes, target, input)];
        if (!start || !end) return [];
        const points = wirePoints(start, end);
        const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
        const box = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
        return [{ target, points, box, colour: `type-${outputType(catalogue, nodes, from) ?? "points"}` }];
      }),
    ),
  };
  sketches.set(nodes, sketch);
  return sketch;
}

/** Draws the nodes that have no card, and the wires into them, on one canvas behind the cards. */
@customElement("kw-overview")
export class Overview extends CanvasView {
  private readonly camera: Camera;
  /** The nodes that have cards. */
  @property({ attribute: false }) detailed: Nodes = new Map();

  constructor(camera: Camera) {
    super();
    this.camera = camera;
  }

  protected override render(): TemplateResult {
    return html`<canvas aria-hidden="true"></canvas>`;
  }

  draw(_pen: Pen, canvas: HTMLCanvasElement): void {
    const context = canvas.getContext("2d");
    if (!context) return;
    const { evaluation, selection } = store;
    const { view, scale } = this.camera;
    const { cards, wires } = sketchOf(evaluation);
    context.scale(scale, scale);
    context.translate(-view.left, -view.top);

    // Hairlines, each stroked by itself, are far quicker to rasterize than one wide path of them all.
    context.lineWidth = scale < LEAST_ZOOM ? 1 / scale / devicePixelRatio : 2;
    for (const {
      target,
      colour,
      points: [start, a, b, end],
      box,
    } of wires) {
      if (this.detailed.has(target) || !overlap(view, box)) continue;
      context.strokeStyle = colourOf(colour);
      context.beginPath();
      context.moveTo(...start);
      context.bezierCurveTo(...a, ...b, ...end);
      context.stroke();
    }

    const selected = new Set(selection.nodes);
    const edge = 1 / scale;
    context.font = `600 ${Math.max(12.5, 8 / scale)}px ${LABEL_FONT.family}`;
    for (const { id, title, box } of cards) {
      if (this.detailed.has(id) || !overlap(view, box)) continue;
      const [width, height] = [box.right - box.left, box.bottom - box.top];
      const hasFailed = evaluation.states.get(id)?.error?.node === id;
      context.fillStyle = colourOf(selected.has(id) ? "accent" : hasFailed ? "error" : "line-strong");
      context.fillRect(box.left - edge, box.top - edge, width + 2 * edge, height + 2 * edge);
      context.fillStyle = colourOf(hasFailed ? "error-soft" : "raised");
      context.fillRect(box.left, box.top, width, height);
      context.fillStyle = colourOf("ink");
      if (scale > 0.25) context.fillText(title, box.left + 10, box.top + CARD.header * 0.7, width - 20);
    }
  }
}
