import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { openExample } from "../../src/index.ts";
import { folderWith, knotwork, served } from "./support.ts";

async function statusOf({ hostname, port }, path, headers = {}) {
  const [response] = await once(get({ hostname, port, path, headers }), "response");
  return response.resume().statusCode;
}

test("with no command it serves the editor, on this machine's own address", async () => {
  const { address } = await served("subspline --port 0 --no-open");
  expect([address.hostname, address.search]).toEqual(["127.0.0.1", "?example=subspline"]);
  expect(await (await fetch(address)).text()).toContain("Knotwork");
  expect(await statusOf(address, "/graph.json")).toBe(404);
});

test("it serves the one graph file, and nothing beside it or to another host name", async () => {
  const graph = openExample("subspline").toJSON();
  const cwd = folderWith({ "wing&tail.json": JSON.stringify(graph), "other.json": "{}" });
  const { address } = await served("edit wing&tail.json --port 0 --no-open", { cwd });
  expect(address.searchParams.get("graph")).toBe("wing&tail.json");
  expect(await (await fetch(new URL("./graph.json", address))).json()).toEqual(graph);
  for (const path of ["/other.json", "/../index.js", "/%2e%2e/index.js", "/%"])
    expect(await statusOf(address, path)).toBe(404);
  expect(await statusOf(address, "/graph.json", { host: "elsewhere.test" })).toBe(403);
});

test("it only hands files out, each under the content security policy", async () => {
  const { address } = await served("edit --port 0 --no-open");
  expect((await fetch(address)).headers.get("Content-Security-Policy")).toContain("default-src 'self'");
  for (const method of ["PUT", "POST", "DELETE"]) expect((await fetch(address, { method })).status).toBe(405);
});

test("it moves on from a port that is taken", async () => {
  const first = await served("edit --port 0 --no-open");
  const second = await served(`edit --port ${first.address.port} --no-open`);
  expect(Number(second.address.port)).toBeGreaterThan(Number(first.address.port));
  expect(await statusOf(second.address, "/")).toBe(200);
});

test.runIf(process.platform === "linux")("it goes on serving where there is no browser", async () => {
  const { address, seen } = await served("edit --port 0", { env: {} });
  await expect.poll(() => seen.stderr).toContain("No browser could be opened");
  expect(await statusOf(address, "/")).toBe(200);
});

test("it refuses a file that is no graph", () => {
  const cwd = folderWith({ "points.csv": "1,2\n" });
  expect(knotwork("edit points.csv --no-open", { cwd })).toMatchObject({ status: 1, stdout: "" });
});
