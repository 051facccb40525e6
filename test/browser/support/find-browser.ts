/** Finds a Chromium-based browser for the browser tests, or installs one. The tests never pass by going without. */
import { execFileSync } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  export interface ProvidedContext {
    browserPath: string;
  }
}

const COMMANDS =
  process.platform === "win32"
    ? ["chrome.exe", "msedge.exe"]
    : ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome", "microsoft-edge"];

function within(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
}

function usualPlaces(): string[] {
  const { env, platform } = process;
  if (platform === "darwin") {
    const apps = ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`);
    return within(["/Applications", join(homedir(), "Applications")], apps);
  }
  if (platform === "win32") {
    const programs = ["Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe"];
    const folders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
    return within(folders, [...programs, "Microsoft/Edge/Application/msedge.exe"]);
  }
  return within(["/usr/bin", "/usr/local/bin", "/opt/google/chrome", "/usr/lib/chromium", "/snap/bin"], COMMANDS);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    // Ubuntu's `chromium-browser` is a script that only asks for the snap, so on Linux a browser has to answer.
    if (process.platform === "linux") execFileSync(path, ["--version"], { stdio: "ignore", timeout: 60_000 });
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function installedBrowser(): string | undefined {
  const onPath = within(process.env.PATH?.split(delimiter) ?? [], COMMANDS);
  return [...onPath, ...usualPlaces(), chromium.executablePath()].find(isProgram);
}

/** Runs an installer, and gives the browser that it left, if any. */
function install(how: string, ...commands: string[][]): string | undefined {
  console.log(`The browser tests need Chrome, Chromium or Edge, and found none. Installing Chromium with ${how}.`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  try {
    for (const [program, ...args] of commands) execFileSync(program, args, { stdio: "inherit", env });
  } catch {
    console.log(`Installing with ${how} failed.`);
  }
  return installedBrowser();
}

function installBrowser(): string | undefined {
  const hasApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  const fromApt = hasApt
    ? install("apt", ["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", "chromium"])
    : undefined;
  const playwright = join(dirname(createRequire(import.meta.url).resolve("playwright-core/package.json")), "cli.js");
  const options = hasApt ? ["--no-shell", "--with-deps"] : ["--no-shell"];
  return fromApt ?? install("Playwright", [process.execPath, playwright, "install", ...options, "chromium"]);
}

export function browserPath(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !isProgram(chosen)) {
    throw new Error(`CHROME_PATH is ${chosen}, which is no browser that runs. Correct it, or unset it.`);
  }
  const path = chosen || installedBrowser() || installBrowser();
  if (!path) throw new Error("No browser could be installed. Install Chrome or Chromium, or name one in CHROME_PATH.");
  return path;
}

export default function findBrowser(project: TestProject): void {
  project.provide("browserPath", browserPath());
}
