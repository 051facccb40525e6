import { html, type TemplateResult } from "lit";
import { catalogue } from "../../../nodes/index.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { evaluateDocument } from "../../graph/evaluator.ts";
import { openDialog } from "../controls/dialog.ts";
import type { Picture } from "../drawing/thumbnail.ts";
import "../drawing/thumbnail.ts";
import { openExample } from "../files/open.ts";
import { sceneOf } from "../viewport/scene.ts";

/** What the viewport would show of a graph, with finer lines. */
export function pictureOf(document: GraphDocument): Picture {
  const { marks, handles, dimension } = sceneOf(evaluateDocument(catalogue, document));
  const all = [...marks, ...(dimension < 3 ? handles.flatMap((each) => each.marks) : [])];
  return {
    marks: all.map((mark) => ({ ...mark, style: { ...mark.style, size: Math.max(1, mark.style.size * 0.6) } })),
    stretched: dimension === 1,
  };
}

export async function openGallery(): Promise<void> {
  const { exampleNames, readExample } = await import("../../examples.ts");
  openDialog("Examples", (close) => {
    const card = (name: string): TemplateResult => {
      const document = readExample(name);
      const open = (): void => {
        close();
        void openExample(name);
      };
      return html`<button type="button" class="example" data-example=${name} title=${document.description ?? ""} @click=${open}>
        <kw-thumbnail .width=${196} .height=${112} .picture=${() => pictureOf(document)}></kw-thumbnail>
        <span>${document.title ?? name}</span>
      </button>`;
    };
    return html`<div class="gallery"><div class="cards">${exampleNames.map(card)}</div></div>`;
  });
}
