import { html, type TemplateResult } from "lit";
import { type Command, keysText } from "../commands.ts";
import { openDialog } from "../controls/dialog.ts";

type Entry = readonly [what: string, ...how: string[]];

const VIEWPORT: readonly Entry[] = [
  ["Move a point; along one axis", "Drag", "Shift+Drag"],
  ["Add a point", "Double-click", "N"],
  ["Remove a point", "Alt+Click", "Delete"],
  ["Pick the point before, or after", "[", "]"],
  ["Move the picked point, or pan", "Arrows"],
  ["In 3D: move it in depth", "Alt+↑", "Alt+↓"],
  ["Pan, or orbit in 3D", "Drag"],
  ["Pan in 3D", "Shift+Drag", "Right drag"],
  ["Top, front, side, perspective", "1", "2", "3", "0"],
  ["Zoom", "Wheel", "Pinch", "+", "-"],
  ["Fit", "F"],
  ["Cancel a drag", "Esc"],
];

const GRAPH: readonly Entry[] = [
  ["Search for a node", "Tab", "Double-click"],
  ["Wire, from a socket", "Drag", "Enter"],
  ["Unwire: pull it off its input", "Drag"],
  ["Select several", "Drag", "Shift+Click"],
  ["Move the selection", "Drag", "Arrows"],
  ["Pan", "Space+Drag", "Middle drag", "Two fingers"],
];

const NOTES: readonly Entry[] = [
  ["Finish writing", "Esc", "Mod+Enter"],
  ["Move the note", "Drag", "Arrows"],
  ["Resize the note", "Drag its corner", "Alt+Arrows"],
];

function entriesOf(commands: readonly Command[]): Entry[] {
  return commands.flatMap(({ label, keys }) => (keys ? [[label.replace("…", ""), keys[0]] as const] : []));
}

function section(title: string, entries: readonly Entry[]): TemplateResult {
  return html`<section>
    <h3>${title}</h3>
    <dl>${entries.map(([what, ...how]) => html`<div><dt>${what}</dt><dd>${how.map((keys) => html`<kbd>${keysText(keys)}</kbd>`)}</dd></div>`)}</dl>
  </section>`;
}

export function openKeys(
  everywhere: readonly Command[],
  onCanvas: readonly Command[],
  onNote: readonly Command[],
): void {
  openDialog(
    "Keys and gestures",
    () => html`<div class="keys" tabindex="0" role="group" aria-label="Keys and gestures">
      <div>${section("Everywhere", entriesOf(everywhere))}${section("Viewport", VIEWPORT)}
      ${section("Notes", [...entriesOf(onNote), ...NOTES])}${section("Graph", [...GRAPH, ...entriesOf(onCanvas)])}</div>
    </div>`,
  );
}
