import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LogIn, Ungroup, Unlink, X } from "lucide";
import { counted } from "../../geometry/errors.ts";
import { freeId, type Group, isValidId } from "../../graph/document.ts";
import { together } from "../../graph/edits.ts";
import { NEW_PORT } from "../../graph/groups/boundary.ts";
import { paramAt } from "../../graph/groups/definition.ts";
import { type Level, levelsOf } from "../../graph/groups/levels.ts";
import { groupsUsed, removeIfUnused, renameGroup, usesOf } from "../../graph/groups/library.ts";
import { changeGroup, exposeParam, type PortKind, renamePort, takenNames } from "../../graph/groups/members.ts";
import { groupCommands } from "../canvas/group-commands.ts";
import { keysText } from "../commands.ts";
import { iconButton, textButton } from "../controls/icon.ts";
import { refuse } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { labelOf, slugOf } from "../text.ts";

/** The instance whose inside is in view. */
export function enteredLevel(): Level | undefined {
  return levelsOf(store.document, store.state.path).at(-1);
}

function typedIn({ target }: Event): string {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target.value.trim() : "";
}

/** The group's name in the file follows its title. */
function retitle(name: string, title: string): void {
  const slug = slugOf(title) ?? name;
  const free = slug === name ? name : freeId(store.document.groups ?? new Set(), slug);
  store.applyToFile(
    together(
      changeGroup(name, () => ({ title: title || undefined })),
      renameGroup(name, free),
    ),
  );
}

function titleField(name: string, { title }: Group, className: string): TemplateResult {
  return html`<input class=${`group-title ${className}`} aria-label="The group's title" placeholder=${name} spellcheck="false" .value=${live(title ?? "")} @change=${(event: Event) => retitle(name, typedIn(event))} />`;
}

function sharing(name: string): TemplateResult | typeof nothing {
  const uses = usesOf(store.document, name);
  return uses > 1
    ? html`<small>${counted(uses, "instance")} share this group, and a change inside it changes all.</small>`
    : nothing;
}

/** What can be done with a selected instance. */
export function instanceSection(name: string, group: Group): TemplateResult {
  const { enter, ungroup, detach } = groupCommands;
  return html`<section>
    <h3>Group</h3>
    ${titleField(name, group, "")}
    <div class="group-actions">
      ${textButton(LogIn, "Enter", enter.run, { keys: "Enter" })}
      ${textButton(Ungroup, "Ungroup", ungroup.run, { keys: keysText("Mod+Shift+G") })}
      ${detach.enabled() ? textButton(Unlink, "Detach", detach.run) : nothing}
    </div>
    ${sharing(name)}
  </section>`;
}

/** The group that is in view: its title and help, its ports, and which of its parameters show outside. */
export function groupPanel({ name, group }: Level): TemplateResult {
  const describe = (event: Event): void =>
    store.applyToFile(changeGroup(name, () => ({ help: typedIn(event) || undefined })));
  const choices = [...group.nodes.keys()].flatMap((id) => exposures(name, group, id, `${id}: `));
  return html`<header class="subject">
      ${titleField(name, group, "quiet heading")}
      <textarea class="quiet" aria-label="The group's help" placeholder="Say what this group does." spellcheck="false" .value=${live(group.help ?? "")} @change=${describe}></textarea>
      ${sharing(name)}
    </header>
    ${ports(name, group, "inputs", "Inputs", `To add one, draw a wire from “${NEW_PORT}” on Inputs.`)}
    ${ports(name, group, "outputs", "Outputs", `To add one, draw a wire to “${NEW_PORT}” on Outputs.`)}
    ${ports(name, group, "params", "Parameters", "Choose them below. One can stand for several.")}
    ${exposureSection(choices)}`;
}

function ports(name: string, group: Group, kind: PortKind, heading: string, hint: string): TemplateResult {
  const noun = heading.toLowerCase().slice(0, -1);
  const rename = (event: Event, port: string): void => {
    const wanted = typedIn(event);
    if (event.target instanceof HTMLInputElement) event.target.value = port;
    if (wanted === port) return;
    if (!isValidId(wanted) || wanted === NEW_PORT) refuse("A name cannot be empty, or hold a dot or a slash.");
    else if (takenNames(group, kind).has(wanted)) refuse(`The group has a \`${wanted}\` already.`);
    else store.applyToFile(renamePort(name, kind, port, wanted));
  };
  const row = ([port, inside]: [string, readonly string[] | string | null]): TemplateResult => {
    const targets = [inside ?? []].flat().join(", ") || "not wired";
    return html`<div class="group-port">
      <input aria-label=${`Name of the ${noun} ${port}`} spellcheck="false" .value=${live(port)} @change=${(event: Event) => rename(event, port)} />
      <small title=${targets}>${targets}</small>
      ${iconButton(X, `Remove the ${noun} ${port}`, () => store.applyToFile(renamePort(name, kind, port, undefined)))}
    </div>`;
  };
  return html`<section><h3>${heading}</h3>${Object.entries(group[kind]).map(row)}<small>${hint}</small></section>`;
}

/** For each parameter of an inner node, a choice of the group's parameter that stands for it. */
export function exposures(name: string, group: Group, id: string, prefix = ""): TemplateResult[] {
  const { catalogue } = store.evaluation;
  return Object.entries(catalogue.get(group.nodes.get(id)?.type ?? "")?.params ?? {}).map(([param, declared]) => {
    const target = `${id}.${param}`;
    const current = Object.keys(group.params).find((each) => group.params[each].includes(target));
    const isAlike = (each: string): boolean => {
      const other = paramAt(catalogue, group.nodes, group.params[each][0] ?? "");
      const optionsOf = (some = declared): string => (some.kind === "choice" ? some.options.join() : "");
      return other?.kind === declared.kind && optionsOf(other) === optionsOf();
    };
    const isAlone = current !== undefined && group.params[current].length === 1;
    const fresh = freeId(takenNames(group, "params"), param);
    const offered = [
      ...(isAlone ? [] : [fresh]),
      ...Object.keys(group.params).filter((each) => each === current || isAlike(each)),
    ];
    const choose = ({ target: select }: Event): void => {
      if (select instanceof HTMLSelectElement)
        store.applyToFile(exposeParam(name, target, offered[select.selectedIndex - 1]));
    };
    const labelFor = (each: string): string =>
      `${each === fresh || (isAlone && each === current) ? "as" : "with"} ${labelOf(each)}`;
    return html`<label class="field">
      <span>${prefix}${labelOf(param)}</span>
      <select aria-label=${`Show ${target} outside`} @change=${choose}>
        <option .selected=${live(current === undefined)}>hidden</option>
        ${offered.map((each) => html`<option .selected=${live(each === current)}>${labelFor(each)}</option>`)}
      </select>
    </label>`;
  });
}

export function exposureSection(rows: readonly TemplateResult[]): TemplateResult | typeof nothing {
  return rows.length > 0 ? html`<section><h3>Shown outside the group</h3>${rows}</section>` : nothing;
}

/** Definitions that stay in the file and the palette after their last instance was deleted. */
export function unusedGroups(): TemplateResult | typeof nothing {
  const used = new Set(groupsUsed(store.document));
  const unused = [...(store.document.groups ?? [])].filter(([name]) => !used.has(name));
  const row = ([name, { title = name }]: [string, Group]): TemplateResult =>
    html`<div class="output-row"><span></span><span>${title}</span>${iconButton(X, `Remove the group ${title}`, () => store.applyToFile(removeIfUnused(name)))}</div>`;
  return unused.length > 0 ? html`<section><h3>Groups with no instance</h3>${unused.map(row)}</section>` : nothing;
}
