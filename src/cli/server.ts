/** Serves the editor's files, and one graph file, to this machine alone. */
import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import sirv from "sirv";
import { CONTENT_POLICY } from "../content-policy.ts";
import { textOf } from "../formats/read/text.ts";
import { InputError, messageOf } from "../geometry/errors.ts";
import { fromFile, reasonOf } from "./input.ts";

export const HOST = "127.0.0.1";

/** Another site can point its own name at this address, but cannot hide that name from the Host header. */
const LOCAL_NAME = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;
const PORTS_TO_TRY = 100;

function answer(response: ServerResponse, status: number, body: string, type = "text/plain"): void {
  response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
}

function listenerFor(folder: string, graphFile: string | undefined): RequestListener {
  // `dev` looks each file up when it is asked for, so a new build needs no restart.
  const files = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    // The page carries the policy too, but a worker heeds only the one that comes with its own script.
    response.setHeader("Content-Security-Policy", CONTENT_POLICY);
    response.setHeader("Cache-Control", "no-cache");
    if (!LOCAL_NAME.test(request.headers.host ?? "")) return answer(response, 403, `Open the editor at ${HOST}.`);
    if (request.method !== "GET" && request.method !== "HEAD") {
      return answer(response.setHeader("Allow", "GET, HEAD"), 405, "The editor's files can only be read.");
    }
    if (graphFile === undefined || request.url?.split("?")[0] !== "/graph.json") return files(request, response);
    // It is read anew each time, so that a reload shows what was saved since.
    fromFile(graphFile, (bytes) => textOf(bytes, () => {})).then(
      (text) => answer(response, 200, text, "application/json"),
      (error) => answer(response, 404, messageOf(error)),
    );
  };
}

/** Listens on the first free port from `first` on. */
export async function serve(
  folder: string,
  graphFile: string | undefined,
  first: number,
): Promise<{ server: Server; port: number }> {
  const server = createServer(listenerFor(folder, graphFile));
  for (let port = first; ; port++) {
    try {
      await once(server.listen(port, HOST), "listening");
      const address = server.address();
      return { server, port: typeof address === "object" && address ? address.port : port };
    } catch (error) {
      const isTaken = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
      if (isTaken && port < Math.min(first + PORTS_TO_TRY, 65_535)) continue;
      throw new InputError(`Cannot serve on port ${port}: ${reasonOf(error)}. Choose another with --port.`);
    }
  }
}
