import { defineConfig, type EnvironmentOptions, type Plugin, type UserConfig } from "vite";
import { licences } from "./src/build/licences.ts";
import { CONTENT_POLICY } from "./src/content-policy.ts";

/** The library's dependencies stay outside it, so that a bundler can take the builds of them that suit a browser. */
const library: EnvironmentOptions = {
  consumer: "server",
  build: {
    target: "node20",
    rolldownOptions: { input: { index: "src/index.ts" }, output: { chunkFileNames: "chunks/[name]-[hash].js" } },
  },
};

/**
 * Most of a small run is Node finding and compiling code. So the command is CommonJS, whose loader is the quicker, holds
 * only what it uses of its dependencies, and has what every run needs in one file. `open` ships a script of its own.
 */
const command: EnvironmentOptions = {
  consumer: "server",
  resolve: { noExternal: true, external: ["open"] },
  build: {
    target: "node20",
    outDir: "dist/cli",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: { main: "src/cli/main.ts" },
      output: {
        format: "cjs",
        // Plain ASCII is read and scanned faster.
        minify: { codegen: { asciiOnly: true } },
        entryFileNames: "[name].cjs",
        chunkFileNames: "[name]-[hash].cjs",
        codeSplitting: { groups: [{ name: "run", test: /src.(cli.run|formats.(read.delimited|write.csv))\.ts$/ }] },
      },
    },
  },
};

const forNode: UserConfig = {
  environments: { library, command },
  builder: {
    // In this order, since the first empties the folder that holds the second.
    async buildApp(builder) {
      for (const name of ["library", "command"]) await builder.build(builder.environments[name]);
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

export default defineConfig(({ mode }) => (mode === "library" ? forNode : editor));
