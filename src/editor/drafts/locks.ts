/** A tab holds the lock of the draft that it writes to. The browser lets go of it when the tab closes or crashes. */

const PREFIX = "knotwork.draft.";
/** After a reload, the page before may hold its lock for a moment longer. */
const PAUSES_MS = [100, 200, 400];

/** Pages that come by plain http from another machine have no locks. */
export const hasLocks = "locks" in navigator;

export type Release = () => void;

/** Takes a draft for this tab, unless another may have it. */
export async function claim(id: string): Promise<Release | undefined> {
  if (!hasLocks) return undefined;
  // Not one request with a time limit: on a busy page that can run out before a free lock is granted.
  for (const pause of PAUSES_MS) {
    const release = await takeIfFree(id);
    if (release) return release;
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  return takeIfFree(id);
}

function takeIfFree(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock ? new Promise((release) => resolve(() => release())) : resolve(undefined);
    navigator.locks.request(PREFIX + id, { ifAvailable: true }, hold).catch(() => resolve(undefined));
  });
}

/** The drafts that are open in some tab. */
export async function claimedIds(): Promise<ReadonlySet<string>> {
  const { held = [] } = hasLocks ? await navigator.locks.query().catch(() => ({ held: [] })) : {};
  return new Set(held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : [])));
}
