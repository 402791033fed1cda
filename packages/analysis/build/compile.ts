// Compiles src/columns/loops to WebAssembly, and embeds that in a module, so that users need no bundler setting.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import asc from "assemblyscript/asc";

const LOOPS: string = "src/columns/loops";
/** In pages of 64 KiB: enough for a chunk of any usual job. A page costs nothing until it is written to. */
const MEMORY_PAGES: string = "1024";
const FLAGS: string[] = [
  ...["--enable", "simd", "--runtime", "stub", "--noAssert", "--optimizeLevel", "3", "--shrinkLevel", "0"],
  ...["--initialMemory", MEMORY_PAGES, "--maximumMemory", MEMORY_PAGES],
];

/** Each array becomes two parameters. No chunk has 2^31 objects, so offsets can be signed. */
function withAddresses(source: string): string {
  return source
    .replace(/import \{ type /g, "import { ")
    .replace(/(\w+): Float64Array/g, "$1: Address<f64>, $1Length: i32")
    .replace(/(\w+): (?:Int32|Uint32)Array/g, "$1: Address<i32>, $1Length: i32")
    .replace(/(\w+)\.length\b/g, "$1Length");
}

function readFile(name: string): string | null {
  if (name === "dialect.ts")
    return readFileSync("assembly/dialect.ts", "utf8").replace(/^(export )?function /gm, "@inline $&");
  return existsSync(join(LOOPS, name)) ? withAddresses(readFileSync(join(LOOPS, name), "utf8")) : null;
}

const { error } = await asc.main(["index.ts", "--outFile", "loops.wasm", ...FLAGS], {
  stderr: process.stderr,
  readFile,
  writeFile(_name, wasm) {
    const text = `export const WASM_BASE64: string = "${Buffer.from(wasm).toString("base64")}";\n`;
    writeFileSync("src/loops.generated.ts", `// Written by the build, from ${LOOPS}.\n${text}`);
  },
});
if (error) throw error;
