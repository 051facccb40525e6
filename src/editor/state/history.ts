import type { GraphDocument } from "../../graph/document.ts";

const MOST_STEPS = 1000;

/** Any object that stands for one drag, or one run of key presses. Its edits make one undo step. */
export type Gesture = object;

/** Undo is an earlier document. Documents share what they have in common, so a step costs only what it changed. */
export class History {
  private past: GraphDocument[] = [];
  private future: GraphDocument[] = [];
  private gesture?: Gesture;
  /** What could be redone before the latest step began. */
  private lostFuture: GraphDocument[] = [];

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the document that an edit is about to replace. */
  record(before: GraphDocument, gesture?: Gesture): void {
    if (gesture && gesture === this.gesture) return;
    this.past = [...this.past.slice(1 - MOST_STEPS), before];
    this.lostFuture = gesture ? this.future : [];
    this.gesture = gesture;
    this.future = [];
  }

  undo(current: GraphDocument): GraphDocument | undefined {
    return this.step(this.past, this.future, current);
  }

  redo(current: GraphDocument): GraphDocument | undefined {
    return this.step(this.future, this.past, current);
  }

  /** The document from before a gesture that is still going on, which is then forgotten. */
  abandon(gesture: Gesture): GraphDocument | undefined {
    if (gesture !== this.gesture) return undefined;
    this.gesture = undefined;
    this.future = this.lostFuture;
    return this.past.pop();
  }

  private step(from: GraphDocument[], to: GraphDocument[], current: GraphDocument): GraphDocument | undefined {
    this.gesture = undefined;
    if (from.length > 0) to.push(current);
    return from.pop();
  }
}
