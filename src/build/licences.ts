/** Writes the licences of all that the editor bundles. Vite's own list leaves out workers and fonts. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** The folder of the package that holds a file, in a path as Vite writes it. */
const PACKAGE = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The fonts say this of themselves, and KaTeX's licence file does not. */
const KATEX_FONTS = `KaTeX's fonts (OFL-1.1)

Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org)
Each font's name, such as KaTeX_Main, is a Reserved Font Name.
They are under the SIL Open Font License 1.1, whose text stands above, with the font Inter.`;

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const heading = `${name} ${version} (${license})`;
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file) return `${heading}\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
  if (license !== "MIT" || !author) throw new Error(`${name} is bundled, and has no licence text to ship with it.`);
  return `${heading}\n\nCopyright (c) ${author.name ?? author}\nUnder the MIT licence, whose text stands at the top.`;
}

/** `collect` notes the packages in a bundle, and belongs in every build. `write` comes after it in the page's. */
export function licences(): { collect: Plugin; write: Plugin } {
  const folders = new Set<string>();
  const collect: Plugin = {
    name: "collect-licences",
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === "chunk" ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const folder = PACKAGE.exec(source.replaceAll("\\", "/"))?.[0];
        if (folder && !folder.startsWith("\0")) folders.add(folder);
      }
    },
  };
  const write: Plugin = {
    name: "write-licences",
    generateBundle() {
      const own = `Knotwork (MIT)\n\n${readFileSync("LICENSE", "utf8").trim()}`;
      const notices = [own, ...[...new Set([...folders].map(noticeOf))].sort(), KATEX_FONTS];
      this.emitFile({
        type: "asset",
        fileName: "licences.txt",
        source: `${notices.join(`\n\n${"=".repeat(80)}\n`)}\n`,
      });
    },
  };
  return { collect, write };
}
