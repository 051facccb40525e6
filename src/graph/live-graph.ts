import { BehaviorSubject, distinctUntilChanged, map, type Observable, Subject } from "rxjs";
import type { GraphDocument } from "./document.ts";
import type { Edit } from "./edits.ts";
import { type Evaluation, evaluateDocument, type Outcome, outcomeOf, reevaluate } from "./evaluator.ts";
import type { Catalogue } from "./node.ts";

/** A document that follows a stream of edits, and publishes its evaluation after each. */
export class LiveGraph {
  /** The current evaluation, then one for each edit. */
  readonly evaluations: Observable<Evaluation>;
  private readonly latest: BehaviorSubject<Evaluation>;
  private readonly edits = new Subject<Edit>();
  private readonly queue: Edit[] = [];

  constructor(catalogue: Catalogue, document: GraphDocument) {
    this.latest = new BehaviorSubject(evaluateDocument(catalogue, document));
    this.evaluations = this.latest.asObservable();
    this.edits.subscribe((edit) => this.latest.next(reevaluate(this.current, edit(this.current.document))));
  }

  get current(): Evaluation {
    return this.latest.value;
  }

  /**
   * Applies an edit and publishes the result. An edit made by a subscriber waits until all have seen the one before.
   * The queue is this graph's own: RxJS's `queueScheduler` is shared, and would also hold back edits to other graphs.
   */
  apply(edit: Edit): void {
    if (this.queue.push(edit) > 1) return;
    for (const next of this.queue) this.edits.next(next);
    this.queue.length = 0;
  }

  /** An output's value or error: now, then once for each edit that changes it. */
  watch(ref: string): Observable<Outcome> {
    return this.evaluations.pipe(
      map((evaluation) => outcomeOf(evaluation, ref)),
      distinctUntilChanged((a, b) => a.value === b.value && a.error?.message === b.error?.message),
    );
  }
}
