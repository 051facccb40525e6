import { BehaviorSubject, distinctUntilChanged, map, Observable, Subject } from "rxjs";
import type { GraphDocument } from "./document.ts";
import type { Edit } from "./edits.ts";
import { type Evaluation, evaluateDocument, type Outcome, outcomeOf, reevaluate } from "./evaluator.ts";
import type { Catalogue } from "./node.ts";

/** A document that follows a stream of edits, and publishes its evaluation after each. */
export class LiveGraph {
  /** The current evaluation, then one for each edit. */
  readonly evaluations: Observable<Evaluation>;
  private readonly latest: BehaviorSubject<Evaluation>;
  private readonly edited = new Subject<GraphDocument>();
  private readonly queue: Edit[] = [];
  private publishing = false;

  constructor(catalogue: Catalogue, document: GraphDocument, evaluate = reevaluate) {
    this.latest = new BehaviorSubject(evaluateDocument(catalogue, document));
    this.evaluations = new Observable((subscriber) => {
      // The first value holds edits back like any other, or one that it provokes would overtake it.
      const greet = (): void => subscriber.add(this.latest.subscribe((evaluation) => subscriber.next(evaluation)));
      if (this.publishing) greet();
      else this.drain(greet);
    });
    this.edited.subscribe((next) => this.latest.next(evaluate(this.current, next)));
  }

  get current(): Evaluation {
    return this.latest.value;
  }

  /**
   * Applies an edit and publishes the result. An edit made by a subscriber waits until all have seen the one before.
   * The queue is this graph's own: RxJS's `queueScheduler` is shared, and would also hold back edits to other graphs.
   * An edit that throws changes nothing.
   */
  apply(edit: Edit): void {
    this.queue.push(edit);
    if (!this.publishing) this.drain();
  }

  private drain(first?: () => void): void {
    this.publishing = true;
    try {
      first?.();
      for (let edit = this.queue.shift(); edit; edit = this.queue.shift())
        this.edited.next(edit(this.current.document));
    } finally {
      this.publishing = false;
      if (this.queue.length > 0) this.drain();
    }
  }

  /** An output's value or error: now, then once for each edit that changes it. */
  watch(ref: string): Observable<Outcome> {
    return this.evaluations.pipe(
      map((evaluation) => outcomeOf(evaluation, ref)),
      distinctUntilChanged((a, b) => a.value === b.value && a.error?.message === b.error?.message),
    );
  }
}
