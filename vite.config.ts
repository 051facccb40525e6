import { defineConfig, type Plugin, type UserConfig } from "vite";
import { licences } from "./src/build/licences.ts";
import { CONTENT_POLICY } from "./src/content-policy.ts";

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

/** In the page itself, the policy holds on any host. The development server needs more than it allows. */
const contentPolicy: Plugin = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: CONTENT_POLICY } },
  ],
};

const { collect, write } = licences();

/** The editor, as static files that work under any path. */
const editor: UserConfig = {
  base: "./",
  plugins: [contentPolicy, collect, write],
  worker: { format: "es", plugins: () => [collect] },
  build: { outDir: "dist/editor", assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
};

export default defineConfig(({ mode }) => (mode === "library" ? library : editor));
