import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../geometry/errors.ts";
import { isExample, loadGraph } from "./graph-argument.ts";
import { printNote, UsageError } from "./messages.ts";
import { HOST, serve } from "./server.ts";

export interface EditFlags {
  readonly port: number;
  readonly open: boolean;
}

/** Over SSH or in a container there is no browser to open, and the printed address has to do. */
async function openBrowser(address: string): Promise<void> {
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME, BROWSER } = process.env;
  const explain = (): void => printNote("No browser could be opened. Open the address in one yourself.");
  if (process.platform === "linux" && !(DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME || BROWSER)) return explain();
  try {
    const { default: open } = await import("open");
    (await open(address)).on("error", explain);
  } catch {
    explain();
  }
}

export async function edit(graph: string | undefined, flags: EditFlags, folder: string): Promise<void> {
  if (graph === "-") throw new UsageError("The editor opens a file or an example, and not standard input.");
  const file = graph === undefined || isExample(graph) ? undefined : graph;
  // A file that is no graph is better refused here than in a browser tab.
  if (file !== undefined) await loadGraph(file);
  if (!existsSync(join(folder, "index.html"))) throw new InputError("The editor is not built. Run `npm run build`.");

  const { port } = await serve(folder, file, flags.port);
  if (flags.port !== 0 && port !== flags.port) printNote(`Port ${flags.port} is taken, so this editor is on ${port}.`);
  const query = graph === undefined ? "" : `?${file ? "graph" : "example"}=${encodeURIComponent(basename(graph))}`;
  const address = `http://${HOST}:${port}/${query}`;
  console.log(`Knotwork is at ${address}\nPress Ctrl+C to stop.`);
  if (flags.open) await openBrowser(address);
}
