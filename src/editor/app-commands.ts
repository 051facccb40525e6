import type { Command } from "./commands.ts";
import { chooseFile, openEmpty } from "./files/open.ts";
import { save, saveAs } from "./files/save.ts";
import { openDrafts } from "./panels/drafts.ts";
import { openGallery } from "./panels/gallery.ts";
import { openShare } from "./panels/share.ts";
import { attempt } from "./state/messages.ts";
import { store } from "./state/store.ts";

/** The commands that work wherever the focus is. */
export const appCommands = {
  new: { label: "New", run: openEmpty },
  examples: { label: "Examples", keys: ["E"], run: () => void attempt("The examples", openGallery) },
  open: { label: "Open", keys: ["Mod+O"], run: chooseFile },
  drafts: { label: "Drafts", run: openDrafts },
  save: { label: "Save", keys: ["Mod+S"], run: save },
  saveAs: { label: "Save as", keys: ["Mod+Shift+S"], run: saveAs },
  export: {
    label: "Export",
    keys: ["Mod+E"],
    run: () => void attempt("Export", async () => (await import("./files/export.ts")).openExport()),
  },
  share: { label: "Share", run: openShare },
  undo: { label: "Undo", keys: ["Mod+Z"], enabled: () => store.canUndo, run: () => store.undo() },
  redo: { label: "Redo", keys: ["Mod+Shift+Z", "Mod+Y"], enabled: () => store.canRedo, run: () => store.redo() },
} satisfies Record<string, Command>;
