import { moveNodes, removeNodes, setFields, setWire } from "../../graph/edits.ts";
import { documentText } from "../../graph/file.ts";
import { hasType } from "../../graph/values.ts";
import { definitionOf, type Wire } from "../../graph/wiring.ts";
import { clipboard } from "../clipboard.ts";
import type { Command } from "../commands.ts";
import { pasteText } from "../files/paste.ts";
import { attempt } from "../state/messages.ts";
import { togglePin } from "../state/pins.ts";
import { shownOutputs } from "../state/shown.ts";
import { focusedNode, store } from "../state/store.ts";
import { type Spot, searchToAdd, searchToInsert, searchToReplace } from "./adding.ts";
import { arrange } from "./arrange.ts";
import { pasteNodes, selectedIds, selectedPart } from "./copying.ts";
import { groupCommands } from "./group-commands.ts";
import { around, rectangleOf } from "./metrics.ts";
import { toggleTimes } from "./times.ts";

/** What the commands need from the canvas. */
export interface CanvasAccess {
  /** Under the pointer, if that is over the canvas. */
  spot(): Spot;
  addNote(): void;
  fit(): void;
  zoomBy(factor: number): void;
}

export function selectedWire(): Wire | undefined {
  const { wire } = store.selection;
  const from = wire && store.evaluation.document.nodes.get(wire.node)?.inputs[wire.input];
  return wire && from !== undefined ? { ...wire, from } : undefined;
}

/** The first output of the one selected node. */
function selectedOutput(): string | undefined {
  const id = focusedNode(store.selection);
  const [port] = Object.keys(
    (id !== undefined && definitionOf(store.evaluation.catalogue, store.evaluation.document.nodes, id)?.outputs) || {},
  );
  return port && `${id}.${port}`;
}

const hasNodes = (): boolean => selectedIds().length > 0;
const isSideResult = (): boolean => {
  const ref = selectedOutput();
  return ref !== undefined && shownOutputs(store.evaluation).get(ref) !== "accent";
};

function removeSelected(): void {
  const { wire } = store.selection;
  store.apply(wire ? setWire(wire.node, wire.input, undefined) : removeNodes(selectedIds()));
}

/** Lays out the selected nodes, if there are several, or else all. */
export function tidy(canvas: CanvasAccess): void {
  const { catalogue, document, states } = store.evaluation;
  const isPart = store.selection.nodes.length > 1;
  const nodes = isPart ? selectedPart().nodes : document.nodes;
  const box = around([...nodes.values()].map((record) => rectangleOf(catalogue, record)));
  if (box) store.apply(moveNodes(arrange(catalogue, nodes, [box.left, box.top], { states })));
  if (!isPart) canvas.fit();
}

export interface CanvasCommands {
  readonly adding: readonly Command[];
  readonly changing: readonly Command[];
  readonly grouping: readonly Command[];
  readonly showing: readonly Command[];
  /** The browser sends their keys as clipboard events, which need no permission; these are for the menu. */
  readonly clipboard: readonly Command[];
  readonly editing: readonly Command[];
  readonly viewing: readonly Command[];
  readonly zooming: readonly Command[];
}

export function canvasCommands(canvas: CanvasAccess): CanvasCommands {
  const copy = (then?: () => void): void =>
    void attempt("Copying", () => clipboard().writeText(documentText(selectedPart())).then(then));
  const paste = (): void => {
    const { place } = canvas.spot();
    void attempt("Pasting", async () => pasteText(await clipboard().readText(), place));
  };
  const withRef = (edit: (ref: string) => void) => (): void => {
    const ref = selectedOutput();
    if (ref) edit(ref);
  };
  const insert = (): void => {
    const wire = selectedWire();
    if (wire) searchToInsert(wire, canvas.spot());
  };
  const isShape = (): boolean => {
    const state = store.evaluation.states.get(focusedNode(store.selection) ?? "");
    const [value] = state && !state.error ? Object.values(state.outputs) : [];
    return hasType(value, "curve") || hasType(value, "surface");
  };
  return {
    adding: [
      { label: "Add a node…", keys: ["Shift+A", "/"], run: () => searchToAdd(canvas.spot()) },
      { label: "Add a note", keys: ["N"], run: () => canvas.addNote() },
    ],
    changing: [
      { label: "Insert a node into the wire…", keys: ["I"], enabled: () => selectedWire() !== undefined, run: insert },
      {
        label: "Replace with…",
        keys: ["R"],
        enabled: () => focusedNode(store.selection) !== undefined && hasNodes(),
        run: () => searchToReplace(store.selection.nodes[0], canvas.spot().screen),
      },
    ],
    grouping: Object.values(groupCommands),
    showing: [
      {
        label: "Pin in the viewport, or unpin",
        keys: ["P"],
        enabled: isSideResult,
        run: withRef((ref) => store.apply(togglePin(ref))),
      },
      {
        label: "Make the main result",
        keys: ["M"],
        enabled: () => isSideResult() && isShape(),
        run: withRef((output) => store.apply(setFields({ output }))),
      },
    ],
    clipboard: [
      { label: "Cut", keys: ["Mod+X"], enabled: hasNodes, run: () => copy(removeSelected) },
      { label: "Copy", keys: ["Mod+C"], enabled: hasNodes, run: () => copy() },
      { label: "Paste", keys: ["Mod+V"], run: paste },
    ],
    editing: [
      { label: "Duplicate", keys: ["Mod+D", "Shift+D"], enabled: hasNodes, run: () => pasteNodes(selectedPart()) },
      {
        label: "Delete",
        keys: ["Delete", "Backspace"],
        enabled: () => hasNodes() || selectedWire() !== undefined,
        run: removeSelected,
      },
      {
        label: "Select all",
        keys: ["Mod+A"],
        run: () => store.select({ nodes: [...store.evaluation.document.nodes.keys()] }),
      },
    ],
    viewing: [
      { label: "Tidy the layout", keys: ["L"], run: () => tidy(canvas) },
      { label: "Fit the graph", keys: ["F"], run: () => canvas.fit() },
      toggleTimes,
    ],
    zooming: [
      { label: "Zoom in", keys: ["+", "="], run: () => canvas.zoomBy(1.25) },
      { label: "Zoom out", keys: ["-"], run: () => canvas.zoomBy(0.8) },
    ],
  };
}
