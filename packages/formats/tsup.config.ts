import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

// As a dependency jsroot would bring 164 MB and a native module, so its reader of objects is bundled instead.
const JSROOT: string = dirname(dirname(createRequire(import.meta.url).resolve("jsroot/io")));
// Bundled for the sake of `boundBzip2Runs`.
const BZIP2: string = dirname(createRequire(import.meta.url).resolve("@openpgp/unbzip2-stream"));

/** What the bundle leaves out of jsroot's modules. src/root fetches and expands all bytes itself. */
const CUTS: Readonly<Record<string, readonly (readonly [RegExp, string])[]>> = {
  "core.mjs": [
    [/\bimport\(/g, "Promise.reject("],
    [/import\.meta\?\.url/g, "undefined"],
    [/new XMLHttpRequest\(\)/g, "undefined"],
  ],
  "io.mjs": [
    [/\bimport\(/g, "Promise.reject("],
    [/return R__unzip\(/g, "return Promise.reject("],
  ],
};

/** jsroot logs on loading and on odd files, which would mix with a command's results. */
const SILENCE = "const console = { log() {}, warn() {}, error() {} };\n";

const trimJsroot: Plugin = {
  name: "trim-jsroot",
  setup(build) {
    build.onLoad({ filter: /jsroot[\\/]modules[\\/]/ }, async ({ path }) => {
      const cuts = CUTS[path.replace(/.*[\\/]/, "")];
      if (!cuts) throw new Error(`${path} would enter the bundle; check its imports and its licence first.`);
      let contents = await readFile(path, "utf8");
      for (const [pattern, replacement] of cuts) {
        if (contents.search(pattern) < 0) throw new Error(`${path} no longer contains ${pattern}.`);
        contents = contents.replace(pattern, replacement);
      }
      return { contents: SILENCE + contents };
    });
  },
};

/** In damaged data the length of a run can overflow, and the decoder would then count it down for ever. */
const boundBzip2Runs: Plugin = {
  name: "bound-bzip2-runs",
  setup(build) {
    build.onLoad({ filter: /unbzip2-stream[\\/]lib[\\/]bzip2\.js$/ }, async ({ path }) => {
      const [contents, step] = [await readFile(path, "utf8"), "runPos <<= 1;"];
      if (!contents.includes(step)) throw new Error(`${path} no longer contains ${step}`);
      return { contents: contents.replace(step, `if (t > bufsize) throw new Error("a run is too long"); ${step}`) };
    });
  },
};

async function writeLicences(): Promise<void> {
  const notices = Object.entries({ JSROOT, "@openpgp/unbzip2-stream": BZIP2 }).map(async ([name, folder]) => {
    const { version } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
    return `These files include parts of ${name} ${version}.\n\n${await readFile(join(folder, "LICENSE"), "latin1")}`;
  });
  await writeFile("dist/THIRD-PARTY-NOTICES.txt", (await Promise.all(notices)).join("\n\n"));
}

const options: Options = {
  ...library,
  entry: ["src/index.ts", "src/node.ts"],
  // Each format is a chunk that loads when such a file is opened, under `require` too.
  splitting: true,
  external: [/^node:/],
  removeNodeProtocol: false,
  esbuildPlugins: [trimJsroot, boundBzip2Runs],
  onSuccess: writeLicences,
};

export default options;
