import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import type { CanvasNote, Position } from "../../graph/document.ts";
import { type Command, runKey } from "../commands.ts";
import { EditorElement } from "../element.ts";
import { arrowOf, drag, isTyping } from "../pointer.ts";
import type { Gesture } from "../state/history.ts";
import { store } from "../state/store.ts";
import type { Camera } from "./camera.ts";
import { freePlaceFor } from "./free-place.ts";
import type { Rectangle } from "./metrics.ts";
import { addNote, changeNote, noteRectangle, removeNote, shiftNote } from "./note-edits.ts";

/** The writing of one note, which is one undo step; with its making, if it is new. */
interface Writing {
  readonly index: number;
  readonly isNew?: boolean;
}

const hasNote = (): boolean => store.selection.note !== undefined;

/** The notes on the canvas, under its nodes and wires. They are always plain text. */
@customElement("kw-notes")
export class NoteLayer extends EditorElement {
  /** For the selected note. */
  readonly commands: readonly Command[] = [
    { label: "Edit the note", keys: ["Enter", "F2"], enabled: hasNote, run: () => this.writeIn(store.selection.note) },
    {
      label: "Delete the note",
      keys: ["Delete", "Backspace"],
      enabled: hasNote,
      run: () => this.erase(store.selection.note),
    },
  ];
  private readonly camera: Camera;
  @state() private writing?: Writing;
  private keyGesture: Gesture = {};

  constructor(camera: Camera) {
    super();
    this.camera = camera;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(store.changes(({ evaluation, selection }) => [evaluation.document.notes, selection.note]));
  }

  add(place: Position): void {
    const writing = { index: store.evaluation.document.notes?.length ?? 0, isNew: true };
    const at = freePlaceFor(store.evaluation, noteRectangle({ text: "", at: place }, writing.index));
    store.apply(addNote(at), writing);
    store.select({ nodes: [], note: writing.index });
    void this.write(writing);
  }

  protected override render(): TemplateResult[] {
    return (store.evaluation.document.notes ?? []).map((note, index) => this.renderNote(note, index));
  }

  private renderNote(note: CanvasNote, index: number): TemplateResult {
    const box = noteRectangle(note, index);
    const { left, top, right, bottom } = box;
    const isSelected = store.selection.note === index;
    return html`<div
      class=${`note ${isSelected ? "selected" : ""}`}
      role="note"
      aria-label=${`Note ${index + 1}`}
      aria-current=${isSelected ? "true" : nothing}
      tabindex="0"
      data-note=${index}
      style=${styleMap({ left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` })}
      @focus=${(event: FocusEvent) => this.onFocus(event, index, box)}
      @pointerdown=${(event: PointerEvent) => this.onDown(event, index, box)}
      @dblclick=${(event: Event) => isTyping(event) || this.writeIn(index)}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, index, box)}
    >
      ${this.writing?.index === index ? this.renderField(note, this.writing) : html`<p>${note.text}</p>`}
      <span class="grip" data-tip="Drag to resize, or use Alt and the arrow keys"></span>
    </div>`;
  }

  private renderField({ text }: CanvasNote, writing: Writing): TemplateResult {
    const onInput = ({ target }: Event): void => {
      if (!(target instanceof HTMLTextAreaElement)) return;
      // A note grows with its text.
      const { offsetWidth, offsetHeight, scrollHeight } = target;
      const size = [offsetWidth, Math.max(offsetHeight, scrollHeight)] as const;
      store.apply(changeNote(writing.index, { text: target.value, size }), writing);
    };
    return html`<textarea aria-label="The note's text" placeholder="Write a note…" .value=${live(text)} @input=${onInput} @blur=${() => this.finish(writing)}></textarea>`;
  }

  private writeIn(index: number | undefined): void {
    if (index !== undefined) void this.write({ index });
  }

  private async write(writing: Writing): Promise<void> {
    this.writing = writing;
    await this.updateComplete;
    this.querySelector("textarea")?.focus({ preventScroll: true });
  }

  /** A note that is left empty goes. */
  private finish(writing: Writing): void {
    if (this.writing !== writing) return;
    this.writing = undefined;
    if (store.evaluation.document.notes?.[writing.index]?.text.trim() !== "") return;
    if (writing.isNew) store.cancel(writing);
    else this.erase(writing.index, writing);
  }

  private erase(index: number | undefined, gesture?: Gesture): void {
    if (index === undefined) return;
    store.apply(removeNote(index), gesture);
    if (hasNote()) store.select({ nodes: [] });
    this.closest<HTMLElement>(".pane")?.focus();
  }

  private onFocus({ target }: FocusEvent, index: number, box: Rectangle): void {
    store.select({ nodes: [], note: index });
    const { camera } = this;
    if (target instanceof Element && target.matches(":focus-visible") && !camera.shows(box))
      camera.fit([box], camera.scale);
  }

  private onDown(down: PointerEvent, index: number, box: Rectangle): void {
    const { camera } = this;
    if (camera.pans(down)) return;
    store.select({ nodes: [], note: index });
    if (down.button !== 0 || isTyping(down)) return;
    const resizes = down.target instanceof Element && down.target.matches(".grip");
    drag(down, {
      move({ clientX, clientY }) {
        const by: Position = [(clientX - down.clientX) / camera.scale, (clientY - down.clientY) / camera.scale];
        store.apply(shiftNote(index, box, by, resizes), down);
      },
      cancel: () => store.cancel(down),
    });
  }

  private onKey(event: KeyboardEvent, index: number, box: Rectangle): void {
    const arrow = arrowOf(event);
    if (isTyping(event)) {
      const isDone = event.key === "Escape" || (event.key === "Enter" && (event.ctrlKey || event.metaKey));
      if (!isDone || !(event.currentTarget instanceof HTMLElement)) return;
      // A note that goes for being empty would take the focus with it.
      const stays = store.evaluation.document.notes?.[index].text.trim();
      (stays ? event.currentTarget : this.closest<HTMLElement>(".pane"))?.focus();
    } else if (arrow) {
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) this.keyGesture = {};
      const step = event.shiftKey ? 48 : 8;
      store.apply(shiftNote(index, box, [arrow[0] * step, arrow[1] * step], event.altKey), this.keyGesture);
    } else runKey(this.commands, event);
  }
}
