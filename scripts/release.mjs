// The steps of a release: `version`, `pack` and `publish`.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIBRARIES, ROOT, ensureInstalled, pnpm, turbo } from "./workspace.mjs";

const PUBLISHED = [...LIBRARIES, "apps/cli"];

/** Turbo's cache restores files but removes none, so what is shipped starts from empty folders. @returns {void} */
function buildAfresh() {
  for (const folder of PUBLISHED) rmSync(join(ROOT, folder, "dist"), { recursive: true, force: true });
  turbo(["build", "build:types"], PUBLISHED);
}

/** @returns {void} */
function version() {
  pnpm(["exec", "changeset", "version"]);
  // The C++ header states its version.
  pnpm(["--filter", "@stransverse/cpp", "generate"]);
  // The root package is the command line in a bundle, and takes its version.
  const [root, cli] = [".", "apps/cli"].map((folder) =>
    JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")),
  );
  writeFileSync(join(ROOT, "package.json"), `${JSON.stringify({ ...root, version: cli.version }, null, 2)}\n`);
}

/** @returns {void} */
function pack() {
  const packed = join(ROOT, "packed");
  buildAfresh();
  rmSync(packed, { recursive: true, force: true });
  mkdirSync(packed);
  const filters = PUBLISHED.map((folder) => `--filter=./${folder}`);
  // pnpm fills in the versions of sibling packages and adds the root's licence. It lists every file on its output.
  pnpm([...filters, "pack", "--pack-destination", packed], ["ignore", "ignore", "inherit"]);
  for (const name of readdirSync(packed)) console.log(join(packed, name));
}

/** @returns {void} */
function publish() {
  buildAfresh();
  pnpm(["exec", "changeset", "publish"]);
}

const [name, ...extra] = process.argv.slice(2);
const step = [version, pack, publish].find((candidate) => candidate.name === name);
if (!step || extra.length > 0) {
  console.error("Usage: node scripts/release.mjs version|pack|publish");
  process.exit(1);
}
ensureInstalled();
step();
