/** Keeps reports up with the document, in a worker, and out of the way of a drag. */
import { html, nothing, type TemplateResult } from "lit";
import {
  concat,
  filter,
  ignoreElements,
  map,
  merge,
  Observable,
  of,
  Subject,
  switchMap,
  take,
  takeUntil,
  timer,
} from "rxjs";
import { flatOf } from "../../graph/groups/flat.ts";
import { storedGraph } from "../drafts/stored-graph.ts";
import { isPressed } from "../pressed.ts";
import { store } from "../state/store.ts";
import type { Candidate, Findings } from "./job.ts";

/** Edits have come to rest after so long. */
const REST_MS = 250;

export interface Measured extends Findings {
  readonly candidates: readonly Candidate[];
}

/** Unsubscribing stops the worker at once. */
function inWorker(candidates: readonly Candidate[]): Observable<Measured> {
  return new Observable((subscriber) => {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const pass = (findings: Findings): void => {
      subscriber.next({ ...findings, candidates });
      if (findings.progress === 1) subscriber.complete();
    };
    const error = "The measuring stopped. The data may be too large for this browser: try the command line.";
    worker.onmessage = ({ data }: MessageEvent<Findings>) => pass(data);
    worker.onerror = () => pass({ found: candidates.map(() => ({ error })), progress: 1 });
    worker.postMessage({ graph: storedGraph(store.document).graph, candidates });
    return () => worker.terminate();
  });
}

/** The reports on some candidates, for as long as `changes` has a subscriber. */
export class Measuring {
  /** What was last found, which stays while newer findings are on their way. */
  latest?: Measured;
  /** Whether `latest` is of the document as it is now. */
  isCurrent = false;
  /** Fires whenever there is something new to show. */
  readonly changes: Observable<void>;
  private state: "busy" | "done" | "cancelled" = "busy";
  private readonly restarts = new Subject<void>();
  private readonly cancels = new Subject<void>();

  constructor(candidatesNow: () => readonly Candidate[]) {
    // A scheme can change while its curve stays, so this follows the states of all nodes, and not one value.
    const edits = store.changes(() => [flatOf(store.whole).states, JSON.stringify(candidatesNow())]);
    const run = (wait: number): Observable<Measured | undefined> => {
      const candidates = candidatesNow();
      this.isCurrent = false;
      this.state = candidates.length > 0 ? "busy" : "done";
      if (candidates.length === 0) return of(undefined);
      const released = isPressed.pipe(
        filter((pressed) => !pressed),
        take(1),
      );
      const rest = concat(timer(wait), released).pipe(ignoreElements());
      return concat(of(undefined), rest, inWorker(candidates)).pipe(takeUntil(this.cancels));
    };
    const waits = merge(edits.pipe(map((_, i) => (i === 0 ? 0 : REST_MS))), this.restarts.pipe(map(() => 0)));
    this.changes = merge(
      waits.pipe(
        switchMap(run),
        map((measured) => this.take(measured)),
      ),
      this.cancels,
    );
  }

  get isBusy(): boolean {
    return this.state === "busy";
  }

  /** For candidates that have changed without an edit. */
  restart(): void {
    this.restarts.next();
  }

  /** How far it has come, with a button to stop it or to start again. */
  status(): TemplateResult | typeof nothing {
    if (this.state === "done") return nothing;
    const progress = this.isCurrent ? this.latest?.progress : undefined;
    return html`<span class="measuring" role="status">
      ${this.isBusy ? html`<progress aria-label="Measuring" value=${progress ?? nothing}></progress>` : "Cancelled"}
      <button type="button" class="link" @click=${() => (this.isBusy ? this.cancel() : this.restart())}>${this.isBusy ? "Cancel" : "Measure again"}</button>
    </span>`;
  }

  private cancel(): void {
    this.state = "cancelled";
    this.cancels.next();
  }

  private take(measured: Measured | undefined): void {
    if (!measured) return;
    this.latest = measured;
    this.isCurrent = true;
    if (measured.progress === 1) this.state = "done";
  }
}
