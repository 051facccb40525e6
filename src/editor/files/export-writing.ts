import { InputError } from "../../geometry/errors.ts";
import type { ExportAnswer, Exported, ExportRequest } from "./export-worker.ts";

/** Has a worker write a file. The signal stops it at once. */
export async function writeInWorker(request: ExportRequest, signal: AbortSignal): Promise<Exported> {
  const worker = new Worker(new URL("./export-worker.ts", import.meta.url), { type: "module" });
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.onerror = () => reject(new Error("The file could not be written. Ask for less, or reload the page."));
      worker.onmessage = ({ data }: MessageEvent<ExportAnswer>) =>
        "error" in data ? reject(new InputError(data.error)) : resolve(data);
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}
