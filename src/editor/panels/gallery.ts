import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { Search } from "lucide";
import { catalogue } from "../../../nodes/index.ts";
import type { Example } from "../../examples.ts";
import { counted } from "../../geometry/errors.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { evaluateDocument } from "../../graph/evaluator.ts";
import { openDialog } from "../controls/dialog.ts";
import { icon } from "../controls/icon.ts";
import type { Picture } from "../drawing/thumbnail.ts";
import "../drawing/thumbnail.ts";
import { EditorElement } from "../element.ts";
import { openExample } from "../files/open.ts";
import { arrowOf } from "../pointer.ts";
import { prose, searchRank } from "../text.ts";
import { sceneOf } from "../viewport/scene.ts";

/** The size that pictures are drawn at. gallery.css scales them to their cards. */
const PICTURE = { width: 240, height: 108 };

type Topics = ReadonlyMap<string, readonly Example[]>;

/** What the viewport would show of a graph, with finer lines. */
export function pictureOf(document: GraphDocument): Picture {
  const { marks, handles, dimension } = sceneOf(evaluateDocument(catalogue, document));
  const all = [...marks, ...(dimension < 3 ? handles.flatMap((each) => each.marks) : [])];
  return {
    marks: all
      .filter(({ shape }) => shape !== "labels")
      .map((mark) => ({ ...mark, style: { ...mark.style, size: Math.max(1, mark.style.size * 0.6) } })),
    stretched: dimension === 1,
  };
}

/** The best first. An example is also found by the nodes in it, under any of their names. */
function matchesOf(query: string, examples: readonly Example[]): Example[] {
  const rankOf = ({ name, document: { title = "", topic = "", description = "", nodes } }: Example): number => {
    const definitions = [...nodes.values()].flatMap(({ type }) => catalogue.get(type) ?? []);
    const nodeNames = definitions.flatMap((each) => [each.title, ...(each.aliases ?? [])]);
    return searchRank(query, [title, name.replaceAll("-", " "), topic, description, nodeNames.join(" ")]);
  };
  return examples
    .map((example) => ({ example, rank: rankOf(example) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ example }) => example);
}

/** The card that an arrow key leads to: the next or the last in reading order, or the nearest in the row below or above. */
function cardToward(
  cards: readonly HTMLElement[],
  from: HTMLElement,
  [dx, dy]: readonly number[],
): HTMLElement | undefined {
  if (dy === 0) return cards[cards.indexOf(from) + dx];
  const ahead = (card: HTMLElement): number => dy * (card.offsetTop - from.offsetTop);
  const aside = (card: HTMLElement): number => Math.abs(card.offsetLeft - from.offsetLeft);
  return cards.filter((card) => ahead(card) > 0).sort((a, b) => ahead(a) - ahead(b) || aside(a) - aside(b))[0];
}

/** The examples as pictures, by topic or as the search finds them, with the text of the one that is pointed at. */
@customElement("kw-gallery")
export class Gallery extends EditorElement {
  @property({ attribute: false }) topics: Topics = new Map();
  choose: (example: Example) => void = () => {};
  @state() private query = "";
  /** The only topic that is listed, if one is chosen. */
  @state() private topic?: string;
  @state() private pointed?: Example;

  private get listed(): Topics {
    if (!this.query) return new Map([...this.topics].filter(([topic]) => topic === (this.topic ?? topic)));
    const matches = matchesOf(this.query, [...this.topics.values()].flat());
    return new Map(matches.length > 0 ? [[`${counted(matches.length, "example")} found`, matches]] : []);
  }

  private get field(): HTMLInputElement | null {
    return this.querySelector("input");
  }

  private get cards(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(".example")];
  }

  protected override firstUpdated(): void {
    this.field?.focus();
  }

  protected override render(): TemplateResult {
    const { listed, query } = this;
    const current: Example | undefined = this.pointed ?? [...listed.values()].flat()[0];
    return html`<nav aria-label="Topics">
        <label>${icon(Search)}<input
          type="search"
          aria-label="Search the examples"
          placeholder="Search…"
          autocomplete="off"
          spellcheck="false"
          @input=${() => this.list(undefined, this.field?.value.trim())}
          @keydown=${(event: KeyboardEvent) => this.onFieldKey(event, current)}
        /></label>
        ${this.renderTopic(undefined, [...this.topics.values()].flat().length)}
        ${[...this.topics].map(([topic, { length }]) => this.renderTopic(topic, length))}
      </nav>
      <div class="shelves" @keydown=${this.onCardKey}>
        ${[...listed].map(
          ([heading, examples]) => html`<h3>${heading}</h3>
            <div class="cards">${repeat(
              examples,
              ({ name }) => name,
              (example) => this.renderCard(example, example === current),
            )}</div>`,
        )}
        <p class="empty" role="status">${current ? nothing : `No example mentions “${query}”.`}</p>
      </div>
      <footer>
        <strong>${current?.document.title}</strong>
        <p id="example-text">${prose(current?.document.description ?? "")}</p>
      </footer>`;
  }

  private renderTopic(topic: string | undefined, count: number): TemplateResult {
    const show = (): void => {
      if (this.field) this.field.value = "";
      this.list(topic);
    };
    return html`<button type="button" aria-pressed=${!this.query && topic === this.topic} @click=${show}>
      ${topic ?? "All"}<small>${count}</small>
    </button>`;
  }

  /** Only the current card is a stop for Tab. The arrow keys reach the others. */
  private renderCard(example: Example, isCurrent: boolean): TemplateResult {
    const { name, document } = example;
    const point = (): void => {
      this.pointed = example;
    };
    return html`<button
      type="button"
      class=${`example ${isCurrent ? "current" : ""}`}
      data-example=${name}
      tabindex=${isCurrent ? 0 : -1}
      aria-describedby=${isCurrent ? "example-text" : nothing}
      @pointermove=${point}
      @focus=${point}
      @click=${() => this.choose(example)}
    >
      <kw-thumbnail .width=${PICTURE.width} .height=${PICTURE.height} .subject=${[document]} .picture=${() => pictureOf(document)}></kw-thumbnail>
      <span>${document.title ?? name}</span>
    </button>`;
  }

  private list(topic: string | undefined, query = ""): void {
    this.topic = topic;
    this.query = query;
    this.pointed = undefined;
    this.querySelector(".shelves")?.scrollTo(0, 0);
  }

  private onFieldKey(event: KeyboardEvent, current: Example | undefined): void {
    if (event.key === "Enter" && current) this.choose(current);
    else if (event.key === "ArrowDown") this.querySelector<HTMLElement>(".example.current")?.focus();
    else return;
    event.preventDefault();
  }

  private onCardKey(event: KeyboardEvent): void {
    const { key, target } = event;
    const arrow = arrowOf(event);
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof HTMLElement)) return;
    if (arrow) (cardToward(this.cards, target, arrow) ?? (key === "ArrowUp" ? this.field : target))?.focus();
    else if (key === "Home" || key === "End") this.cards.at(key === "Home" ? 0 : -1)?.focus();
    else {
      // What is typed goes on into the search.
      if (/^(\S|Backspace)$/.test(key)) this.field?.focus();
      return;
    }
    event.preventDefault();
  }
}

export async function openGallery(): Promise<void> {
  const { examplesByTopic } = await import("../../examples.ts");
  openDialog("Examples", (close) => {
    const choose = ({ name }: Example): void => {
      close();
      void openExample(name);
    };
    return html`<kw-gallery .topics=${examplesByTopic()} .choose=${choose}></kw-gallery>`;
  });
}
