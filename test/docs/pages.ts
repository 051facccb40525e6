import { readdirSync, readFileSync } from "node:fs";

export const MANUAL = readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []));
export const PAGES = ["README.md", ...MANUAL];

const FENCED = /^```(\w*)\n(.*?)^```$/gms;

/** The fenced blocks of all pages that are in one of these languages. */
export function blocksIn(...languages) {
  return PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(FENCED)]
      .filter(([, language]) => languages.includes(language))
      .map(([, , code], index) => ({ page, number: index + 1, code })),
  );
}

export function proseOf(page) {
  return readFileSync(page, "utf8").replace(FENCED, "");
}
