import { html, nothing, render, type TemplateResult } from "lit";
import { Search } from "lucide";
import { wrap } from "../../geometry/indices.ts";
import type { NodeDefinition } from "../../graph/node.ts";
import { icon } from "../controls/icon.ts";
import { openPopover, type ScreenPoint } from "../controls/popover.ts";
import { arrowOf } from "../pointer.ts";
import { searchRank } from "../text.ts";
import { paletteOf, useChoice } from "./palette.ts";

interface SearchOptions {
  readonly at: ScreenPoint;
  readonly title: string;
  fits?(definition: NodeDefinition): boolean;
  choose(definition: NodeDefinition): void;
}

function matchesOf(query: string, definitions: readonly NodeDefinition[]): NodeDefinition[] {
  return definitions
    .map((definition) => {
      const { title, type, aliases = [], help } = definition;
      return { definition, rank: searchRank(query, [title, [type, ...aliases].join(" "), help]) };
    })
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ definition }) => definition);
}

/** The palette: every node by its role, narrowed as the user types. */
export function openSearch({ at, title, fits = () => true, choose }: SearchOptions): void {
  const roles = paletteOf();
  const offered = [...roles.keys()].filter(fits);
  const panel = Object.assign(document.createElement("div"), { className: "search", role: "dialog", ariaLabel: title });
  let query = "";
  let matches = offered;
  let active = 0;

  const pick = (definition: NodeDefinition | undefined): void => {
    if (!definition) return;
    close();
    useChoice(definition, choose);
  };
  const activate = (index: number): void => {
    active = index;
    show();
  };
  const onInput = ({ target }: Event): void => {
    query = target instanceof HTMLInputElement ? target.value.trim() : "";
    matches = query ? matchesOf(query, offered) : offered;
    activate(0);
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = arrowOf(event)?.[1];
    if (event.key === "Enter") pick(matches[active]);
    else if (step && matches.length > 0) activate(wrap(active + step, matches.length));
    else return;
    event.preventDefault();
    panel.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  };
  const option = (definition: NodeDefinition, i: number): TemplateResult => {
    const roleOf = (each?: NodeDefinition): string | undefined => each && roles.get(each);
    const heading = !query && roleOf(definition) !== roleOf(matches[i - 1]);
    const alias = query ? definition.aliases?.find((each) => searchRank(query, [each]) < Infinity) : undefined;
    return html`${heading ? html`<div class="heading" aria-hidden="true">${roleOf(definition)}</div>` : nothing}
      <div id=${`search-${i}`} role="option" aria-selected=${i === active} @pointermove=${() => activate(i)} @click=${() => pick(definition)}>
        <span class="type-mark" data-type=${Object.values(definition.outputs)[0]?.types[0]}></span>${definition.title}
        ${alias ? html`<small>${alias}</small>` : nothing}
      </div>`;
  };
  const show = (): void => {
    render(
      html`<label>${icon(Search)}<input
          role="combobox"
          aria-label=${title}
          aria-expanded="true"
          aria-controls="search-list"
          aria-activedescendant=${matches.length > 0 ? `search-${active}` : nothing}
          placeholder=${`${title}…`}
          autocomplete="off"
          spellcheck="false"
          @input=${onInput}
          @keydown=${onKey}
        /></label>
        <div id="search-list" role="listbox" aria-label="Nodes" tabindex="-1">${matches.map(option)}</div>
        <p>${matches[active]?.help ?? (query ? `No node here is called “${query}”.` : "No node fits here.")}</p>`,
      panel,
    );
  };

  show();
  const close = openPopover(panel, at);
  panel.querySelector("input")?.focus();
}
