import { defineConfig, type UserConfig } from "vite";

/** The library and the command line. Their dependencies stay outside the bundle, all but one. */
const library: UserConfig = {
  // Node scans a CommonJS package for its exports on import, which slows a small run by a third.
  ssr: { noExternal: ["papaparse"] },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: { index: "src/index.ts", cli: "src/cli/main.ts" },
      output: { chunkFileNames: "chunks/[name]-[hash].js" },
    },
  },
};

/** The editor, as static files that work under any path. */
const editor: UserConfig = {
  base: "./",
  worker: { format: "es" },
  build: { outDir: "dist/editor", assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
};

export default defineConfig(({ mode }) => (mode === "library" ? library : editor));
