/** `tsc` declares every module that the library imports. This keeps the declarations that its public types reach. */
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const FOLDER = join("dist", "types");

// A set's iteration goes on through what is added to it meanwhile.
const reached = new Set([join(FOLDER, "src", "index.d.ts")]);
for (const file of reached) {
  for (const [, path] of readFileSync(file, "utf8").matchAll(/"(\.\.?\/[^"]+)\.ts"/g)) {
    reached.add(join(dirname(file), `${path}.d.ts`));
  }
}

for (const entry of readdirSync(FOLDER, { recursive: true })) {
  const path = join(FOLDER, entry);
  if (statSync(path).isFile() && !reached.has(path)) rmSync(path);
}
