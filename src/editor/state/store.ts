import { BehaviorSubject, distinctUntilChanged, map, type Observable, Subject } from "rxjs";
import { catalogue } from "../../../nodes/index.ts";
import { counted, grouped } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { emptyDocument, type GraphDocument } from "../../graph/document.ts";
import type { Edit } from "../../graph/edits.ts";
import { GraphError } from "../../graph/errors.ts";
import { type Evaluation, reevaluate } from "../../graph/evaluator.ts";
import { editInside } from "../../graph/groups/edit-inside.ts";
import { flatOf } from "../../graph/groups/flat.ts";
import { levelsOf } from "../../graph/groups/levels.ts";
import { scopeAt } from "../../graph/groups/scope.ts";
import { LiveGraph } from "../../graph/live-graph.ts";
import { Recycler } from "../../graph/recycler.ts";
import { type Gesture, History } from "./history.ts";
import { refuse } from "./messages.ts";

/** One of the things in the viewport that can be dragged. */
export interface HandleRef {
  /** The node whose parameter it stands for. */
  readonly node: string;
  readonly index: number;
}

/** What the user has picked. It is not part of the document, so it is neither saved nor undone. */
export interface Selection {
  readonly nodes: readonly string[];
  /** The wire into this input. */
  readonly wire?: { readonly node: string; readonly input: string };
  readonly handle?: HandleRef;
  /** The index of a note on the canvas. */
  readonly note?: number;
}

export interface EditorState {
  /** Of what is in view: the file, or the inside of the instance that was entered. */
  readonly evaluation: Evaluation;
  /** The ids of the instances that were entered, from the outermost. */
  readonly path: readonly string[];
  readonly selection: Selection;
  /** The document as it was last opened or saved. */
  readonly saved: GraphDocument;
}

/** The editor's state. Every gesture becomes an edit here, and every view follows from here. */
export class Store {
  /** Fires when the views should frame their content anew: after a document was opened, or its data replaced. */
  readonly reframed = new Subject<void>();
  /** Fires with a node that the graph should bring into view. */
  readonly revealed = new Subject<string>();
  private readonly live = new LiveGraph(catalogue, emptyDocument, (before, document) =>
    this.drag ? this.drag.recycler.reevaluate(before, document) : reevaluate(before, document),
  );
  private readonly states = new BehaviorSubject<EditorState>({
    evaluation: this.live.current,
    path: [],
    selection: { nodes: [] },
    saved: emptyDocument,
  });
  private history = new History();
  private scope = scopeAt([]);
  private step?: Gesture;
  /** The gesture that made the latest edit, if one did. */
  private drag?: { readonly gesture: Gesture; readonly recycler: Recycler };

  constructor() {
    this.live.evaluations.subscribe((whole) => {
      const { path } = this.state;
      // An undo can take away the instance that is in view.
      if (levelsOf(whole.document, path).length < path.length) return this.enter(path);
      const evaluation = this.scope(whole);
      this.update({ evaluation, selection: stillThere(this.selection, evaluation) });
    });
  }

  get state(): EditorState {
    return this.states.value;
  }

  get evaluation(): Evaluation {
    return this.state.evaluation;
  }

  /** The evaluation of the whole file, whatever is in view. */
  get whole(): Evaluation {
    return this.live.current;
  }

  /** The whole file. What is in view is `evaluation.document`. */
  get document(): GraphDocument {
    return this.whole.document;
  }

  get selection(): Selection {
    return this.state.selection;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  get isUnsaved(): boolean {
    return this.document !== this.state.saved;
  }

  /** Fires now, and then whenever one of the values that `pick` takes from the state is another. */
  changes(pick: (state: EditorState) => readonly unknown[]): Observable<readonly unknown[]> {
    return this.states.pipe(
      map(pick),
      distinctUntilChanged((a, b) => a.length === b.length && a.every((value, i) => value === b[i])),
    );
  }

  /** Edits what is in view. It is one undo step; or a part of one, if the edit before had the same gesture. */
  apply(edit: Edit, gesture?: Gesture): void {
    this.applyToFile(editInside(catalogue, this.state.path, edit), gesture);
  }

  /** Edits the whole file, whatever is in view. An edit that is refused says why, and changes nothing. */
  applyToFile(edit: Edit, gesture = this.step): void {
    let edited = this.document;
    try {
      edited = withinLimit(edit(this.document));
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      refuse(error.message);
    }
    if (edited === this.document) return;
    this.history.record(this.document, gesture);
    this.show(edited, gesture);
  }

  /** Makes one undo step of all the edits that some work makes. */
  inOneStep(work: () => void): void {
    this.step = {};
    try {
      work();
    } finally {
      this.step = undefined;
    }
  }

  /** Brings the inside of an instance into view, as far as the path exists; the empty path is the file itself. */
  enter(wanted: readonly string[]): void {
    const path = levelsOf(this.document, wanted).map(({ id }) => id);
    this.scope = scopeAt(path);
    this.update({ path, evaluation: this.scope(this.whole), selection: { nodes: [] } });
  }

  /** Takes back a gesture that is still going on, as if it had not begun. */
  cancel(gesture: Gesture): void {
    this.show(this.history.abandon(gesture));
  }

  undo(): void {
    this.show(this.history.undo(this.document));
  }

  redo(): void {
    this.show(this.history.redo(this.document));
  }

  /** Starts on another document, with no history. */
  open(document: GraphDocument, saved = document): void {
    this.history = new History();
    this.enter([]);
    this.update({ saved });
    this.show(document);
    this.reframed.next();
  }

  markSaved(saved: GraphDocument): void {
    this.update({ saved });
  }

  select(selection: Selection): void {
    this.update({ selection });
  }

  /** Selects a node, and goes to it: into a group if it is a path, which a slash starts at the file. */
  reveal(node: string): void {
    const steps = node.split("/");
    const id = steps.pop() ?? node;
    if (steps.length > 0) this.enter(steps[0] === "" ? steps.slice(1) : [...this.state.path, ...steps]);
    this.select({ nodes: [id] });
    this.revealed.next(id);
  }

  /** Picks a handle, and leaves the nodes selected, so that their values stay in view while it is dragged. */
  selectHandle(handle: HandleRef | undefined): void {
    this.select({ nodes: this.selection.nodes, handle });
  }

  private show(document: GraphDocument | undefined, gesture?: Gesture): void {
    if (gesture !== this.drag?.gesture) this.drag = gesture && { gesture, recycler: new Recycler() };
    if (document) this.live.apply(() => document);
  }

  private update(change: Partial<EditorState>): void {
    this.states.next({ ...this.state, ...change });
  }
}

/** A file with more nodes than the limit would not open again. */
function withinLimit(document: GraphDocument): GraphDocument {
  const over = [document, ...(document.groups?.values() ?? [])].find(({ nodes }) => nodes.size > LIMITS.nodes);
  if (!over) return document;
  throw new GraphError(
    `That would make ${counted(over.nodes.size, "node")}, and the limit is ${grouped(LIMITS.nodes)}. Remove some first.`,
  );
}

function stillThere(selection: Selection, evaluation: Evaluation): Selection {
  const { nodes, notes } = evaluation.document;
  const { wire, handle, note } = selection;
  if (note !== undefined && !notes?.[note]) return { nodes: [] };
  const wireStays = !wire || nodes.get(wire.node)?.inputs[wire.input] !== undefined;
  const handleStays = !handle || flatOf(evaluation).document.nodes.has(handle.node);
  if (wireStays && handleStays && selection.nodes.every((id) => nodes.has(id))) return selection;
  return {
    nodes: selection.nodes.filter((id) => nodes.has(id)),
    wire: wireStays ? wire : undefined,
    handle: handleStays ? handle : undefined,
  };
}

/** The node that the inspector and the viewport attend to: the one selected, if it is alone. */
export function focusedNode({ nodes }: Selection): string | undefined {
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** There is one editor to a page. */
export const store: Store = new Store();
