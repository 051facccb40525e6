import katex from "katex";
import { expect, test } from "vitest";
import { catalogue } from "../nodes/index.ts";

test.each([...catalogue])("%s has help, a formula that KaTeX sets, and help for each parameter", (_, node) => {
  expect(node.help).toMatch(/\.$/);
  expect(katex.renderToString(node.formula, { displayMode: true, strict: true })).toContain("katex");
  for (const { help, when } of Object.values(node.params)) {
    expect(help).toMatch(/\.$/);
    if (when) expect(node.params[when[0]].options ?? [true, false]).toEqual(expect.arrayContaining(when.slice(1)));
  }
});
