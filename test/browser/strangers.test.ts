import { expect, onTestFinished, test } from "vitest";
import { fragmentOf } from "../../src/editor/files/link.ts";
import { readDocument } from "../../src/graph/file.ts";
import { served } from "../cli/support.ts";
import { Editor, useEditor } from "./support/editor.ts";
import { atRest, surfaceNodes } from "./support/space.ts";

const open = useEditor();

/** Markup that would leave an element behind. It holds no dot or slash, so it can be an id too. */
const markup = (name) => `"'><img src=${name} data-injected>`;

const ID = markup("id");
const GRAPH = {
  format: "knotwork",
  version: 1,
  title: `Test ${markup("title")}`,
  description: markup("description"),
  output: "out.surface",
  notes: [{ text: markup("note"), at: [0, -90] }],
  nodes: {
    ...surfaceNodes([]),
    data: { type: "formula-grid", params: { z: "sin(u) * cos(v)" } },
    [ID]: { type: "formula-points", params: { y: markup("formula") } },
    ["__proto__"]: { type: markup("type") },
  },
};

test("the page's own policy forbids making code from text", async () => {
  const editor = await open(null);
  // In a profile of its own, since the breach that is tried here would fail the test.
  const page = await editor.page.context().browser().newPage();
  onTestFinished(() => page.close());
  await page.goto(editor.address);
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/unsafe-eval|script-src|connect-src/);
  // What the test itself evaluates is exempt, and what it leaves to a timer is not.
  const attempt = () => new Promise((resolve) => setTimeout(resolve)).then(() => new Function("return 1")());
  await expect(page.evaluate(attempt)).rejects.toThrow(/EvalError/);
});

test("objects where a file should have text or numbers are shown as faults, and break no panel", async () => {
  const editor = await open("?new");
  const odd = { toString: 1, valueOf: 1, nodeType: 1 };
  const nodes = {
    data: { type: "points", origin: { longitude: odd, latitude: odd } },
    knots: { type: "parametrization", params: { method: odd } },
    formula: { type: "formula-points", params: { y: odd } },
    slider: { type: "number", params: { min: odd } },
    instance: { type: "group:one" },
  };
  const one = { params: { constructor: ["n.value"] }, nodes: { n: { type: "number", params: { value: 7 } } } };
  await editor.openNodes(nodes, { groups: { one } });
  await editor.select("data");
  expect(await editor.page.locator("kw-inspector h2").innerText()).toBe("Points");
  expect(await editor.node("formula").getByLabel("y", { exact: true }).inputValue()).toBe("an object");
  expect(await editor.node("instance").getByLabel("constructor", { exact: true }).inputValue()).toBe("7");
});

// A breach of the policy is an error in the console, which fails any test.
test("under the policy all of the editor works, asks only for its own files, and keeps a stranger's text as text", async () => {
  const { page } = await open(null, {});
  // The command line's server, since its header binds the workers too.
  const { address } = await served("edit --port 0 --no-open");
  const [requests, workers] = [[], []];
  page.context().on("request", (request) => requests.push(request.url()));
  page.on("worker", (worker) => workers.push(worker.url()));
  const expectText = async (selector, name) => {
    await expect.poll(() => page.locator(selector).first().textContent()).toContain(markup(name));
    expect(await page.locator("[data-injected]").count()).toBe(0);
  };

  const editor = new Editor(page, address.href);
  await editor.go(await fragmentOf(readDocument(GRAPH)));
  await atRest(editor);
  await expectText("kw-toolbar .title", "title");
  await expectText(".note", "note");
  await expectText("kw-graph", "id");

  await editor.select("__proto__");
  await expectText("kw-inspector", "type");
  await editor.select("out");
  await page.locator("kw-formula .katex").waitFor();
  await page.getByRole("tab", { name: "Report" }).click();
  await page.locator("kw-report-tab[aria-busy=false]").getByText("Area").waitFor();

  await editor.press("Control+e");
  await page.getByRole("radio", { name: "STEP" }).click();
  await page.getByRole("dialog", { name: "Export" }).locator("[aria-busy=false]").waitFor();
  expect(await editor.downloaded(() => editor.button("Download").click())).toContain("B_SPLINE_SURFACE");
  expect(Object.keys((await editor.saved()).nodes)).toEqual(Object.keys(GRAPH.nodes));

  await editor.drop(`${markup("file")}.tsv`, `a${markup("column")}\tb\n0\t0\n1\t2\n3\t1\n`);
  await expectText("kw-import", "column");

  expect(new Set(workers).size).toBeGreaterThanOrEqual(3);
  expect(requests.filter((url) => !url.replace(/^blob:/, "").startsWith(address.href))).toEqual([]);
});
