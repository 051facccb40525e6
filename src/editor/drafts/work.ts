/** The graph that this tab is working on: where it came from, and the draft that follows its edits. */
import { combineLatest, debounce, timer } from "rxjs";
import { emptyDocument, type GraphDocument } from "../../graph/document.ts";
import { isRecord } from "../../graph/values.ts";
import { editorAddress } from "../files/address.ts";
import { isPressed } from "../pressed.ts";
import { store } from "../state/store.ts";
import { claim, hasLocks, type Release } from "./locks.ts";
import { deleteDraft, type GraphSource, getDraft, putDraft, storageFault, unstoredDrafts } from "./shelf.ts";
import { readStoredGraph, storedGraph } from "./stored-graph.ts";

/** How long edits must rest before the draft is written. A drag is written when it ends, or pauses. */
const REST_MS = { free: 40, dragging: 1000 };
/** A draft of more numbers than this may not be written in the moment that a closing page has. */
const SLOW_NUMBERS = 500_000;

export interface Origin {
  /** The query or the fragment that opens the graph as it first was. */
  readonly address?: string;
  readonly file?: GraphSource;
}

export interface Work extends Origin {
  readonly id: string;
  readonly lock: Promise<Release | undefined>;
  file?: GraphSource;
  /** The draft that stands in for its own until the first edit. */
  borrowed?: string;
  /** What its draft holds, if it has one. */
  drafted?: { readonly document: GraphDocument; readonly unsaved: boolean; readonly file?: GraphSource };
}

let work: Work | undefined;

export function currentWork(): Work | undefined {
  return work;
}

/** An id that no tab has. `crypto.randomUUID` would need https. */
function newDraft(): Pick<Work, "id" | "lock"> {
  const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  return { id, lock: claim(id) };
}

/** Starts on a document. The one before stays in its draft. */
export function startWork(document: GraphDocument, origin: Origin): void {
  switchTo({ ...newDraft(), ...origin }, document, document);
}

/** Goes on with a draft, or with a copy if another tab has it. Says which, or nothing if there is no such draft. */
export async function resumeWork(id: string, address?: string): Promise<"resumed" | "copied" | undefined> {
  // The lock comes first: the page that had it has then written its last.
  const release = await claim(id);
  try {
    const draft = await getDraft(id);
    if (!draft) return void release?.();
    const { graph, file } = draft.content;
    const { unsaved } = draft.summary;
    const document = readStoredGraph(graph);
    const drafted = { document, unsaved, file };
    const saved = unsaved ? emptyDocument : document;
    if (release) switchTo({ id, lock: Promise.resolve(release), address, file, drafted }, document, saved);
    // Without locks any draft may be another tab's. It is copied at the first edit, so that reloads leave no copies.
    else if (!hasLocks) switchTo({ ...newDraft(), address, file, drafted, borrowed: id }, document, saved);
    else switchTo({ ...newDraft(), address, file }, document, saved);
    return release || !hasLocks ? "resumed" : "copied";
  } catch (error) {
    release?.();
    throw error;
  }
}

function switchTo(next: Work, document: GraphDocument, saved: GraphDocument): void {
  const left = work;
  void writeDraft().then(async () => (await left?.lock)?.());
  work = next;
  markAddress();
  store.open(document, saved);
}

/** The draft of the tab's present entry in its history, which a reload keeps and a new address does not. */
export function draftOfTab(): string | undefined {
  const state: unknown = history.state;
  return isRecord(state) && typeof state.draft === "string" ? state.draft : undefined;
}

/** Makes the address bar stand for the work. A link leaves it with the first edit, since it holds another graph then. */
export function markAddress(): void {
  const address = new URL(editorAddress(work?.address));
  if (work?.drafted) address.hash = "";
  const draft = work?.borrowed ?? work?.id;
  // Browsers ration these calls.
  if (draft !== draftOfTab() || address.href !== location.href) history.replaceState({ draft }, "", address);
}

/** Brings the draft up to date. A graph that is as its address gives it needs none. */
export async function writeDraft(): Promise<void> {
  if (!work) return;
  const { id, file, drafted } = work;
  const { document, isUnsaved: unsaved } = store;
  if (drafted?.document === document && drafted.unsaved === unsaved && drafted.file === file) return;
  const needsDraft = unsaved || file !== undefined;
  if (!needsDraft && !drafted) return;
  work.drafted = needsDraft ? { document, unsaved, file } : undefined;
  // Not if the tab has gone on to another entry in its history.
  if (draftOfTab() === (work.borrowed ?? id)) {
    work.borrowed = undefined;
    markAddress();
  }
  if (!needsDraft) return deleteDraft(id);
  const { graph, numbers } = storedGraph(document);
  const summary = { id, title: document.title, fileName: file?.name, changed: Date.now(), unsaved, numbers };
  await putDraft(summary, { graph, file });
}

export function keepDrafts(): void {
  combineLatest([isPressed, store.changes(({ saved }) => [store.document, saved, work?.file])])
    .pipe(debounce(([isDragging]) => timer(isDragging ? REST_MS.dragging : REST_MS.free)))
    .subscribe(() => void writeDraft());
  // Phones close a hidden page without a word.
  document.addEventListener("visibilitychange", () => void writeDraft());
  addEventListener("beforeunload", (event) => {
    void writeDraft();
    const isAtRisk = unstoredDrafts().some(
      ({ unsaved, numbers }) => unsaved && (storageFault.value !== undefined || numbers > SLOW_NUMBERS),
    );
    if (isAtRisk) event.preventDefault();
  });
}
