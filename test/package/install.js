/** Installs the last commit as users do, from a tarball and from a git URL, and uses it. Run by `npm run test:package`. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFlags, TSC, VITE } from "./tools.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SHIPPED =
  /^(package\.json|README\.md|LICENSE|dist\/((index|chunks\/.+)\.js|cli\/.+\.cjs|cli\/licenses\.md|types\/.+\.d\.ts|editor\/(index\.html|licences\.txt|assets\/.+\.(js|css|svg|woff2?|ttf))))$/;

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const node = (cwd, ...args) => run(cwd, process.execPath, ...args);
// The npm that started this script: on Windows, `npm` by name would need a shell.
const npm = (cwd, ...args) => node(cwd, process.env.npm_execpath, ...args);
const install = (cwd, ...specs) => npm(cwd, "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);

/** Gives the tarball of a fresh clone. */
function pack(clone) {
  install(clone);
  assert.equal(run(clone, "git", "status", "--porcelain"), "", "Installing changes a clean clone");
  assert.doesNotMatch(
    readFileSync(join(clone, "package-lock.json"), "utf8"),
    /"resolved"/,
    "The lock file names a host",
  );
  const [{ filename, files }] = JSON.parse(npm(clone, "pack", "--json", "--silent"));
  const strays = files.map(({ path }) => path).filter((path) => !SHIPPED.test(path));
  assert.deepEqual(strays, [], "The package holds files that do not run");
  return join(clone, filename);
}

function checkRun(folder) {
  writeFileSync(join(folder, "line.csv"), "x,y\n0,0\n4,0\n");
  copyFileSync(join(ROOT, "examples", "subspline.json"), join(folder, "graph.json"));
  const args = "run graph.json --data line.csv --samples 2".split(" ");
  assert.equal(npm(folder, "exec", "--no", "--", "knotwork", ...args), "t,x,y\n0,0,0\n2,4,0\n");
}

async function checkEditor(folder) {
  const cli = join(folder, "node_modules", "knotwork", "dist", "cli", "main.cjs");
  const server = spawn(process.execPath, [cli, "--port", "0", "--no-open"], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    const textOf = async (path) => {
      const response = await fetch(new URL(path, address));
      assert.equal(response.status, 200, path);
      return response.text();
    };
    const [, script] = /<script [^>]*src="([^"]+)"/.exec(await textOf("./"));
    await textOf(script);
    const licences = await textOf("licences.txt");
    for (const name of ["lit", "rete", "three", "katex", "fflate", "@fontsource-variable/inter", "KaTeX's"]) {
      assert.ok(licences.includes(`\n${name} `), `The licence of ${name} is missing`);
    }
  } finally {
    server.kill();
    await ended;
  }
}

function checkImports(folder) {
  copyFileSync(join(ROOT, "test", "compatibility", "program.ts"), join(folder, "program.ts"));
  node(folder, TSC, ...compileFlags("bundler"), "--noEmit", "program.ts");
  node(folder, TSC, ...compileFlags("nodenext"), "--outDir", "compiled", "program.ts");
  assert.equal(node(folder, join("compiled", "program.js")), "The program ran.\n");

  writeFileSync(join(folder, "index.html"), '<script type="module" src="./program.ts"></script>');
  // Without the code that preloads modules, which needs a DOM, the browser's bundle runs in Node too.
  writeFileSync(join(folder, "vite.config.js"), "export default { build: { modulePreload: false } };");
  node(folder, VITE, "build");
  const assets = join(folder, "dist", "assets");
  assert.doesNotMatch(readdirSync(assets).join(), /browser-external/, "The library imports a module of Node's");
  const [, script] = /src="\/assets\/([^"]+)"/.exec(readFileSync(join(folder, "dist", "index.html"), "utf8"));
  assert.equal(node(folder, join(assets, script)), "The program ran.\n");
}

assert.ok(process.env.npm_execpath, "Start this with `npm run test:package`");
const scratch = mkdtempSync(join(tmpdir(), "knotwork-"));
try {
  const clone = join(scratch, "clone");
  run(scratch, "git", "clone", "--quiet", ROOT, clone);
  for (const [name, spec] of Object.entries({ tarball: pack(clone), git: `git+${pathToFileURL(clone)}` })) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    install(folder, spec);
    checkRun(folder);
    await checkEditor(folder);
    checkImports(folder);
    console.log(`Installed from ${name}, it runs a graph, serves the editor, and imports in Node and in Vite.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
