/** What a tab shows when it is opened, reloaded or given another address. */
import { claimedIds } from "../drafts/locks.ts";
import { listDrafts, type Summary } from "../drafts/shelf.ts";
import { currentWork, draftOfTab, markAddress, resumeWork } from "../drafts/work.ts";
import { attempt, tell } from "../state/messages.ts";
import { whenText } from "../text.ts";
import { exampleGraph, FIRST_EXAMPLE, graphAt } from "./address.ts";
import { openAddressed, openDocument } from "./open.ts";

export function reopenDraft(id: string, address?: string): Promise<void> {
  return attempt("The draft", async () => {
    const outcome = await resumeWork(id, address);
    if (outcome === "copied") tell("This graph is open in another tab too. This tab works on a copy of it.");
  });
}

/** Opens the tab's own draft, or else what its address asks for. */
async function openAddress(): Promise<void> {
  const [before, own, asked] = [currentWork(), draftOfTab(), graphAt(location)];
  if (own !== undefined && own === before?.id) return;
  if (own !== undefined) await reopenDraft(own, asked?.address);
  if (currentWork() !== before) return;
  if (asked) await attempt(asked.subject, () => openAddressed(asked));
  else if (own !== undefined) await openFirstExample();
}

/** It leaves the address plain, so that a bookmark of it goes on bringing back unsaved work. */
async function openFirstExample(): Promise<void> {
  openDocument(await exampleGraph(FIRST_EXAMPLE).read());
}

/** The latest unsaved work that no tab has open. */
async function leftBehind(): Promise<Summary | undefined> {
  const [drafts, open] = await Promise.all([listDrafts(), claimedIds()]);
  return drafts.find(({ id, unsaved }) => unsaved && !open.has(id));
}

export async function arrive(): Promise<void> {
  const isNewTab = draftOfTab() === undefined;
  const isPlain = graphAt(location) === undefined;
  await openAddress();
  const left = isNewTab ? await leftBehind() : undefined;
  if (left) {
    const work = `unsaved work on “${left.title || "Untitled"}” from ${whenText(left.changed)}`;
    if (isPlain) await reopenDraft(left.id);
    if (!currentWork() || !isPlain)
      tell(`You have ${work}.`, { label: "Reopen it", run: () => void reopenDraft(left.id) });
    else tell(`Your ${work} is back.`);
  }
  if (!currentWork()) await openFirstExample();
  // A link that is pasted into the address bar loads no page, and neither does going back from it.
  addEventListener("popstate", () => void openAddress().then(markAddress));
}
