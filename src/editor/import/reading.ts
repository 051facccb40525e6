import type { ReadOptions } from "../../formats/read/index.ts";
import type { Origin } from "../../formats/read/options.ts";
import { emptyPreview, type Preview } from "../../formats/read/preview-data.ts";
import type { Table } from "../../graph/list-params.ts";

export interface Request {
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

/** What a file gave, packed, since nested lists take seconds to post from a worker. */
export interface Data {
  readonly points: Table;
  readonly times?: Float64Array;
  readonly weights?: Float64Array;
  readonly closed?: boolean;
  readonly origin?: Origin;
  readonly notes: readonly string[];
}

export interface Reading extends Omit<Preview, "points" | "grid"> {
  readonly data?: Data;
}

/** Reads files in a worker, so that a large one leaves the page responsive and can be given up on. */
export class Reader {
  private worker?: Worker;
  private busy = false;

  /** A reading that is overtaken by the next, or stopped, never settles. */
  read(request: Request): Promise<Reading> {
    if (this.busy) this.stop();
    this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const { worker } = this;
    this.busy = true;
    return new Promise<Reading>((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reading>) => resolve(data);
      worker.onerror = () => {
        this.stop();
        resolve(failure("The reader stopped. The file may be too large for this browser: try the command line."));
      };
      worker.postMessage(request);
    }).finally(() => {
      this.busy = false;
    });
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}

function failure(message: string): Reading {
  return { ...emptyPreview(), error: { message } };
}
