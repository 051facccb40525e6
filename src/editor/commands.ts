/** Something that a key or a menu can do. One list of these feeds the keyboard, the menus and the sheet of keys. */
export interface Command {
  readonly label: string;
  /** Such as "Mod+Shift+Z", where Mod is Ctrl, or ⌘ on a Mac. The first is the one that is shown. */
  readonly keys?: readonly string[];
  /** False while there is nothing for it to do. */
  enabled?(): boolean;
  run(): void;
}

const isMac = /Mac|iP/.test(navigator.platform);

export function keysText(keys: string): string {
  return isMac ? keys.replace("Mod+", "⌘").replace("Shift+", "⇧").replace("Alt+", "⌥") : keys.replace("Mod", "Ctrl");
}

function matches(keys: string, event: KeyboardEvent): boolean {
  const key = keys.replace(/^(\w+\+)*(?=.)/, "");
  // A sign such as ? needs Shift on some keyboards and not on others.
  const shiftMatters = /^\w/.test(key);
  return (
    key.toLowerCase() === event.key.toLowerCase() &&
    keys.includes("Mod+") === (event.ctrlKey || event.metaKey) &&
    !event.altKey &&
    (!shiftMatters || keys.includes("Shift+") === event.shiftKey)
  );
}

/** Runs the command that a key press stands for, if there is one. */
export function runKey(commands: readonly Command[], event: KeyboardEvent): void {
  const command = commands.find(({ keys }) => keys?.some((each) => matches(each, event)));
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  if (command.enabled?.() ?? true) command.run();
}
