// Installs and builds the workspace on demand, with nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "./lock.mjs";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const LIBRARIES = readdirSync(join(ROOT, "packages"))
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(ROOT, folder, "package.json")))
  .filter((folder) => !JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")).private);

const IRRELEVANT = /^(node_modules|dist|\..*|.*\.(generated|test)\.ts|.*\.d\.c?ts|.*\.md|tsup\.config\.bundled.*)$/;
const INSTALL_INPUTS = ["pnpm-lock.yaml", "pnpm-workspace.yaml"];
const SHARED_CONFIGS = readdirSync(ROOT).filter((name) => name.includes(".base."));
const BUILD_INPUTS = [...INSTALL_INPUTS, ...SHARED_CONFIGS, "packages"];
/** Set-up chatter goes to standard error and leaves standard input alone: both may carry a user's data. */
const QUIET = /** @type {import("node:child_process").StdioOptions} */ (["ignore", 2, 2]);
/** npm hands its flags down, where `-g` would redirect the workspace's install and `-s` would hide its errors. */
const CALLERS_FLAGS = /^npm_config_(global|location|prefix|force|omit|production|loglevel)$/i;

/**
 * Runs the pinned pnpm, and exits if it fails.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 * @returns {void}
 */
export function pnpm(args, stdio = "inherit") {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !CALLERS_FLAGS.test(name)));
  const { status, error } = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: ROOT,
    stdio,
    shell: process.platform === "win32",
    env: { ...inherited, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path @param {("size" | "mtimeMs")[]} facts @returns {string[]} */
function describeFiles(path, facts) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [[path, ...facts.map((fact) => stats[fact])].join(" ")];
  return readdirSync(path)
    .filter((name) => !IRRELEVANT.test(name))
    .flatMap((name) => describeFiles(join(path, name), facts));
}

/** @param {string[]} paths @param {("size" | "mtimeMs")[]} facts @returns {string} */
function fingerprint(paths, facts) {
  const files = paths.flatMap((path) => describeFiles(join(ROOT, path), facts));
  return createHash("sha256").update(files.join("\n")).digest("hex");
}

/**
 * Runs `step` unless its inputs and outputs are as they were when it last succeeded.
 * @param {string} name @param {string[]} inputs @param {string[]} outputs @param {() => void} step
 * @returns {void}
 */
function unlessCurrent(name, inputs, outputs, step) {
  const stamp = join(ROOT, "node_modules", `.stamp-${name}`);
  const before = fingerprint(inputs, ["size", "mtimeMs"]);
  // Turbo's cache restores the same outputs with new times.
  const state = () => `${before} ${fingerprint(outputs, ["size"])}`;
  const isCurrent = () => existsSync(stamp) && readFileSync(stamp, "utf8") === state();
  if (isCurrent()) return;
  withLock(join(ROOT, ".setup.lock"), () => {
    if (isCurrent()) return;
    step();
    writeFileSync(stamp, state());
  });
}

/** @returns {void} */
export function ensureInstalled() {
  // A plain `npm install` leaves this file, and a tree of its own in place of pnpm's.
  const npmsMark = "node_modules/.package-lock.json";
  unlessCurrent("install", INSTALL_INPUTS, [npmsMark], () => {
    console.error("Installing the workspace…");
    if (existsSync(join(ROOT, npmsMark))) rmSync(join(ROOT, "node_modules"), { recursive: true });
    // Nobody may be there to answer a question.
    pnpm(
      ["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false", "--loglevel=error"],
      QUIET,
    );
  });
}

/** @param {string[]} tasks @param {string[]} folders @returns {void} */
export function turbo(tasks, folders) {
  pnpm(["exec", "turbo", "run", ...tasks, ...folders.map((folder) => `--filter=./${folder}`)], QUIET);
}

/**
 * Builds the packages without their types, and an app if one is named.
 * Going through turbo costs seconds, so a current build skips it.
 * @param {string} [app]
 * @returns {void}
 */
export function ensureBuilt(app) {
  ensureInstalled();
  const apps = app ? [`apps/${app}`] : [];
  const folders = [...LIBRARIES, ...apps];
  const outputs = folders.map((folder) => `${folder}/dist`);
  unlessCurrent(app ?? "packages", [...BUILD_INPUTS, ...apps], outputs, () => turbo(["build"], folders));
}

/** Builds the root package's own content, for installs from a git URL. @returns {void} */
export function ensureBundled() {
  ensureBuilt("cli");
  const config = "tools/release/tsup.config.ts";
  unlessCurrent("bundle", [...BUILD_INPUTS, "apps/cli", config], ["bundle"], () =>
    pnpm(["exec", "tsup", "--config", config], QUIET),
  );
}
