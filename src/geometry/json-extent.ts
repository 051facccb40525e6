/** `JSON.parse` has no limits of its own, and takes many times the memory of its text, so a text is measured first. */
import { counted } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/** About what a parsed list or object takes, and each item in it. */
const [LIST_BYTES, ITEM_BYTES] = [80, 16];
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (mark) =>
  mark.charCodeAt(0),
);

export const TOO_DEEP = `is nested deeper than the limit of ${LIMITS.depth} levels. Flatten it.`;

/**
 * The first limit that a text passes, as the rest of a sentence that starts "The JSON". `frame` levels do not count
 * towards its depth.
 */
export function limitPassedBy(json: string, frame = 0, mostObjects = Infinity): string | undefined {
  // How many lists and objects each open level holds so far.
  const held = new Uint32Array(LIMITS.depth + frame + 1);
  let [depth, bytes, objects] = [0, 0, 0];
  for (let i = 0; i < json.length; i++) {
    const code = json.charCodeAt(i);
    if (code === QUOTE) {
      for (i++; i < json.length && json.charCodeAt(i) !== QUOTE; i++) if (json.charCodeAt(i) === BACKSLASH) i++;
    } else if (code === COMMA) bytes += ITEM_BYTES;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      bytes += LIST_BYTES;
      if (++held[depth] > LIMITS.points) {
        return `holds more than the limit of ${counted(LIMITS.points, "point")}. Thin the data, or split the file.`;
      }
      if (code === OPEN_OBJECT && ++objects > mostObjects) {
        return `holds more than the limit of ${counted(mostObjects, "object")}. Split the file.`;
      }
      if (++depth === held.length) return TOO_DEEP;
      held[depth] = 0;
    }
  }
  if (bytes <= LIMITS.valueBytes) return undefined;
  return "would pass the limit of 1 GiB for one value. Thin the data, or split the file.";
}
