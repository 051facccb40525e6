/** A tab holds the lock of the draft that it writes to. The browser lets go of it when the tab closes or crashes. */

const PREFIX = "knotwork.draft.";
/** After a reload, the page before may hold its lock for a moment longer. */
const PATIENCE_MS = 700;

/** Pages that come by plain http from another machine have no locks. */
export const hasLocks = "locks" in navigator;

export type Release = () => void;

/** Takes a draft for this tab, unless another may have it. */
export function claim(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    if (!hasLocks) return resolve(undefined);
    const hold = (): Promise<void> => new Promise((release) => resolve(() => release()));
    const signal = AbortSignal.timeout(PATIENCE_MS);
    navigator.locks.request(PREFIX + id, { signal }, hold).catch(() => resolve(undefined));
  });
}

/** The drafts that are open in some tab. */
export async function claimedIds(): Promise<ReadonlySet<string>> {
  const { held = [] } = hasLocks ? await navigator.locks.query().catch(() => ({ held: [] })) : {};
  return new Set(held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : [])));
}
