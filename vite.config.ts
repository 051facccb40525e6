import { defineConfig, type UserConfig } from "vite";

/** The library and the command line. Their dependencies stay outside the bundle. */
const library: UserConfig = {
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist",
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
