// The root package as installed from a git URL. npm cannot resolve the workspace, so bundle/ needs nothing else.
// Paths are relative to the repository's root.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";
import { NOTICES_FILE, licenceNotices } from "../../licences.base.ts";
import { library } from "../../tsup.base.ts";

const COMMAND_FOLDER = "bundle/cli";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** In Node, the PDF writer's Unicode tables come from a file beside its code. Its form for browsers holds them itself. */
const inlineUnicodeTables: Plugin = {
  name: "inline-unicode-tables",
  setup(build) {
    build.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "binaryTrie.browser.js"),
    }));
  },
};

const writeLicences: Plugin = {
  name: "write-licences",
  setup(build) {
    build.onEnd(({ metafile }) => {
      if (!metafile) return;
      mkdirSync(COMMAND_FOLDER, { recursive: true });
      writeFileSync(`${COMMAND_FOLDER}/${NOTICES_FILE}`, licenceNotices(Object.keys(metafile.inputs)));
    });
  },
};

const command: Options = {
  // The command finds its worker, and a Slurm job finds the command, by these names in one folder.
  entry: ["apps/cli/dist/mt2.js", "apps/cli/dist/worker.js"],
  outDir: COMMAND_FOLDER,
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  // The DOM under the plots tries this native module, and does without it.
  external: ["canvas"],
  esbuildOptions(options) {
    // Bundled CommonJS libraries require Node's own modules.
    options.banner = { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' };
    options.logOverride = { "ignored-bare-import": "silent" };
  },
  esbuildPlugins: [inlineUnicodeTables, writeLicences],
};

const mt2: Options = {
  ...library,
  entry: ["packages/mt2/src/index.ts"],
  outDir: "bundle/library",
  tsconfig: "tools/release/tsconfig.bundle.json",
  dts: true,
  silent: true,
};

export default [command, mt2];
