import { InputError } from "../geometry/errors.ts";

/** A page that is served over plain HTTP from another machine has none. */
export function clipboard(): Clipboard {
  if (navigator.clipboard) return navigator.clipboard;
  throw new InputError(
    "The browser gives the clipboard only to a page on HTTPS, or on this machine. Serve the editor from one of those.",
  );
}
