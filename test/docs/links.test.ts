import { existsSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { MANUAL, PAGES, proseOf } from "./pages.ts";

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

/** As GitHub makes them of the headings. */
function anchorsOf(page) {
  return proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{Nd}_ -]/gu, "")
        .replaceAll(" ", "-"),
    );
}

test.each(PAGES)("every link in %s leads to a file, and to a heading in it", (page) => {
  const leads = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter((link) => !leads(link))).toEqual([]);
});

test("the README lists every page of the manual", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual([]);
});
