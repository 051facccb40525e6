/** The drafts of this browser, in IndexedDB. What is written here must open in every later release. */
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { BehaviorSubject } from "rxjs";
import { InputError } from "../../geometry/errors.ts";
import { claimedIds } from "./locks.ts";

const VERSION = 1;
/** Of the drafts that were saved to a file, the latest this many are kept. The others are kept until they are deleted. */
export const MOST_SAVED = 10;

/** The file on disk that a graph came from, or was saved to. */
export interface GraphSource {
  readonly name: string;
  /** Only where the browser can write back. */
  readonly handle?: FileSystemFileHandle;
  /** The file's own time when it was last read or written, which tells whether something else has written it since. */
  readonly modified?: number;
}

/** What the list shows of a draft. It is stored apart, so that listing reads no points. */
export interface Summary {
  readonly version: number;
  readonly id: string;
  readonly title?: string;
  readonly fileName?: string;
  /** In milliseconds since 1970. */
  readonly changed: number;
  readonly unsaved: boolean;
  readonly numbers: number;
}

interface Content {
  /** See stored-graph.ts. */
  readonly graph: unknown;
  readonly file?: GraphSource;
}

export interface Draft {
  readonly summary: Summary;
  readonly content: Content;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  contents: { key: string; value: Content };
}

/** Why drafts are not being stored, for as long as that is so. */
export const storageFault = new BehaviorSubject<string | undefined>(undefined);

/** Drafts that are on their way to storage, or that it refused. They are listed and opened like the others. */
const waiting = new Map<string, Draft>();
let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Schema>("knotwork", VERSION, {
    upgrade(created) {
      created.createObjectStore("summaries", { keyPath: "id" });
      created.createObjectStore("contents");
    },
    // A later release, in another tab, must be able to upgrade.
    blocking() {
      void connection?.then((open) => open.close());
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

function reportFault(error: unknown): undefined {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  storageFault.next(isFull ? "The browser's storage is full" : "The browser's storage is not available");
}

/** Stores a draft, or with none deletes it. It commits at once, so that it goes through while the page is closing. */
async function transact(id: string, draft?: Draft): Promise<void> {
  const transaction = (await database()).transaction(["summaries", "contents"], "readwrite");
  const [summaries, contents] = [transaction.objectStore("summaries"), transaction.objectStore("contents")];
  // A request that fails aborts the transaction, which has the reason.
  const ended = transaction.done.catch((error) => Promise.reject(transaction.error ?? error));
  void Promise.allSettled([ended]);
  void Promise.allSettled(
    draft
      ? [contents.put(draft.content, id), summaries.put(draft.summary)]
      : [contents.delete(id), summaries.delete(id)],
  );
  transaction.commit();
  await ended;
}

async function write(draft: Draft): Promise<void> {
  const { id } = draft.summary;
  try {
    await transact(id, draft);
    if (waiting.get(id) === draft) waiting.delete(id);
    if (waiting.size === 0) storageFault.next(undefined);
  } catch (error) {
    reportFault(error);
  }
}

/** Tries again to store what was refused. */
async function retry(): Promise<void> {
  await Promise.all([...waiting.values()].map(write));
}

export async function putDraft(summary: Omit<Summary, "version">, content: Content): Promise<void> {
  const draft = { summary: { ...summary, version: VERSION }, content };
  waiting.set(summary.id, draft);
  await (storageFault.value ? retry() : write(draft));
  if (!summary.unsaved) await dropOldSaved();
}

export async function deleteDraft(id: string): Promise<void> {
  waiting.delete(id);
  try {
    await transact(id);
    if (waiting.size === 0) storageFault.next(undefined);
    else if (storageFault.value) await retry();
  } catch (error) {
    reportFault(error);
  }
}

async function dropOldSaved(): Promise<void> {
  const [drafts, open] = await Promise.all([listDrafts(), claimedIds()]);
  const old = drafts.filter(({ unsaved }) => !unsaved).slice(MOST_SAVED);
  for (const { id } of old) if (!open.has(id)) await deleteDraft(id);
}

/** The latest first. */
export async function listDrafts(): Promise<Summary[]> {
  const unstored = unstoredDrafts();
  const stored = await database()
    .then((open) => open.getAll("summaries"))
    .catch(reportFault);
  const latest = new Map([...(stored ?? []), ...unstored].map((summary) => [summary.id, summary]));
  return [...latest.values()].sort((a, b) => b.changed - a.changed);
}

/** The drafts that only this page has. */
export function unstoredDrafts(): Summary[] {
  return [...waiting.values()].map(({ summary }) => summary);
}

async function read(id: string): Promise<Draft | undefined> {
  const transaction = (await database()).transaction(["summaries", "contents"]);
  const [summary, content] = await Promise.all([
    transaction.objectStore("summaries").get(id),
    transaction.objectStore("contents").get(id),
    transaction.done,
  ]);
  return summary && content && { summary, content };
}

export async function getDraft(id: string): Promise<Draft | undefined> {
  const draft = waiting.get(id) ?? (await read(id).catch(reportFault));
  if (draft && draft.summary.version > VERSION)
    throw new InputError("A newer Knotwork made it. Update Knotwork to open it.");
  return draft;
}
