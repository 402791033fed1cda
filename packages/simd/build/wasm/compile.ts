import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import asc from "assemblyscript/asc";
import type { Program } from "../programs";
import { ASSEMBLY, fieldsOf, holdsPasses, parse, stateOf } from "../sources";
import { entryOf } from "./entry";
import { widenPasses } from "./passes";
import { widen } from "./widen";

/** The states of one block should fit the first-level cache. */
const BLOCK_BYTES: number = 33_024;
const VECTOR_BYTES: number = 16;

const ENTRY: string = "entry.ts";
const FLAGS: string[] = [
  "--enable",
  "simd",
  "--runtime",
  "stub",
  "--noAssert",
  "--optimizeLevel",
  "3",
  "--shrinkLevel",
  "0",
];

export async function compile(program: Program): Promise<Uint8Array> {
  const blockPairs = Math.floor(BLOCK_BYTES / (VECTOR_BYTES * fieldsOf(stateOf(program).declaration).length));

  function readFile(name: string): string | null {
    if (name === ENTRY) return entryOf(program, blockPairs);
    const path = resolve(ASSEMBLY, name);
    if (!existsSync(path)) return null;
    if (holdsPasses(path)) return widenPasses(parse(path), blockPairs);
    // Node 20 does not inline WebAssembly calls, and a call spills every vector register.
    const marked = (source: string, marks: string): string => source.replace(/^(export )?function /gm, `${marks} $&`);
    if (path !== join(ASSEMBLY, "steps/lane.ts")) return marked(widen(readFileSync(path, "utf8")), "@inline");
    const read = (file: string): string => readFileSync(join(ASSEMBLY, file), "utf8");
    return marked(read("lane.ts"), "@inline") + marked(read("multiples.ts"), "@inline @global");
  }

  let binary: Uint8Array | undefined;
  const { error } = await asc.main([ENTRY, "--outFile", "kernel.wasm", ...FLAGS], {
    stderr: process.stderr,
    readFile,
    writeFile: (_name, contents) => void (binary = contents as Uint8Array),
  });
  if (error || !binary) throw error ?? new Error("The compiler wrote no module.");
  return binary;
}
