// Compiles src/columns/loops to WebAssembly.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { embedWebAssembly } from "../../../asc.base.ts";

const LOOPS: string = "src/columns/loops";
/** 64 MiB: enough for a chunk of any usual job. */
const MEMORY_PAGES: number = 1024;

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

await embedWebAssembly({ entry: "index.ts", pages: MEMORY_PAGES, readFile }, "src/loops.generated.ts");
