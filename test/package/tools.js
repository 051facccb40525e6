import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** Scripts for `node` to run, since the commands in `.bin` need a shell on Windows. */
export const TSC = join(folderOf("typescript"), "bin", "tsc");
export const VITE = join(folderOf("vite"), "bin", "vite.js");

/** A strict user's settings, under which the package's own declarations are checked too. */
export function compileFlags(resolution) {
  const module = resolution === "bundler" ? "esnext" : resolution;
  return `--ignoreConfig --strict --target es2022 --module ${module} --moduleResolution ${resolution}`.split(" ");
}
