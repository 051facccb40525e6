/** The file that the Export dialog would give. It is written anew after each change, and only the latest counts. */
import { Subject } from "rxjs";
import { InputError, messageOf } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import type { Exported } from "./export-worker.ts";

/** A larger file is finished only once it is asked for. */
const READY_BYTES = 32e6;
const PREVIEW_BYTES = 20_000;

export interface Written extends Exported {
  /** How it is shown, if it can be. */
  readonly look?: "text" | "image";
}

interface Shown {
  readonly file: Exported;
  /** The first lines of a text. */
  readonly text?: string;
  /** The address of a picture. */
  readonly image?: string;
}

type Write = (mostBytes: number, signal: AbortSignal) => Promise<Written>;

export class ExportPreview {
  /** Fires whenever there is something new to show. */
  readonly changes = new Subject<void>();
  /** What was last written, which stays while the next is on its way. */
  shown?: Shown;
  error?: string;
  isWorking = true;
  private readonly write: Write;
  private job = new AbortController();
  private pause = 0;

  constructor(write: Write) {
    this.write = write;
  }

  refresh(delay: number): void {
    this.begin();
    this.pause = window.setTimeout(() => this.prepare(READY_BYTES), delay);
  }

  /** Stops the writing, and lets go of what is shown. */
  clear(): void {
    this.stop();
    this.show(undefined);
  }

  /** Nothing if it cannot be written, or if a later change overtook it. */
  async wholeFile(): Promise<Blob | undefined> {
    const ready = this.isWorking ? undefined : this.shown?.file;
    return (ready?.isWhole ? ready : await this.prepare(LIMITS.valueBytes))?.blob;
  }

  private stop(): void {
    clearTimeout(this.pause);
    this.job.abort();
  }

  private begin(): void {
    this.stop();
    [this.job, this.isWorking, this.error] = [new AbortController(), true, undefined];
    this.changes.next();
  }

  private show(shown: Shown | undefined): void {
    if (this.shown?.image) URL.revokeObjectURL(this.shown.image);
    this.shown = shown;
  }

  private async prepare(mostBytes: number): Promise<Exported | undefined> {
    this.begin();
    const { signal } = this.job;
    try {
      const file = await this.write(mostBytes, signal);
      if (!file.isWhole && mostBytes === LIMITS.valueBytes)
        throw new InputError("The file would be larger than 1 GiB, which is the limit. Ask for less.");
      const start = file.look === "text" ? await file.blob.slice(0, PREVIEW_BYTES).text() : undefined;
      const text = file.blob.size > PREVIEW_BYTES ? start?.concat("…") : start;
      signal.throwIfAborted();
      this.show({ file, text, image: file.look === "image" ? URL.createObjectURL(file.blob) : undefined });
    } catch (error) {
      if (signal.aborted) return undefined;
      this.show(undefined);
      this.error = messageOf(error);
    }
    this.isWorking = false;
    this.changes.next();
    return this.shown?.file;
  }
}
