import type { CanvasNote, GraphDocument, Position } from "../../graph/document.ts";
import type { Edit } from "../../graph/edits.ts";
import type { Rectangle } from "./metrics.ts";

const NOTE = { width: 232, height: 96, leastWidth: 72, leastHeight: 36, gap: 24 };

/** Where a note is. Those that a file gives no place stand in a row above the origin. */
export function noteRectangle({ at, size }: CanvasNote, index: number): Rectangle {
  const [width, height] = size ?? [NOTE.width, NOTE.height];
  const [left, top] = at ?? [index * (NOTE.width + NOTE.gap), -height - NOTE.gap];
  return { left, top, right: left + width, bottom: top + height };
}

export function noteRectangles({ notes = [] }: GraphDocument): Rectangle[] {
  return notes.map(noteRectangle);
}

export function addNote([x, y]: Position): Edit {
  const note: CanvasNote = { text: "", at: [Math.round(x), Math.round(y)], size: [NOTE.width, NOTE.height] };
  return (document) => ({ ...document, notes: [...(document.notes ?? []), note] });
}

export function changeNote(index: number, change: Partial<CanvasNote>): Edit {
  return (document) => ({
    ...document,
    notes: document.notes?.map((note, i) => (i === index ? { ...note, ...change } : note)),
  });
}

export function removeNote(index: number): Edit {
  return (document) => ({ ...document, notes: document.notes?.toSpliced(index, 1) });
}

/** Moves a note from where it was, or else its lower right corner. */
export function shiftNote(
  index: number,
  { left, top, right, bottom }: Rectangle,
  [dx, dy]: Position,
  resizes: boolean,
): Edit {
  const [width, height] = [Math.max(right - left + dx, NOTE.leastWidth), Math.max(bottom - top + dy, NOTE.leastHeight)];
  return changeNote(
    index,
    resizes
      ? { at: [left, top], size: [Math.round(width), Math.round(height)] }
      : { at: [Math.round(left + dx), Math.round(top + dy)] },
  );
}
