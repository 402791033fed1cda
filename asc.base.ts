import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

interface Source {
  readonly entry: string;
  /** The size of its memory, which never grows, in pages of 64 KiB. A page costs nothing until it is written to. */
  readonly pages: number;
  readonly readFile?: (name: string) => string | null;
}

/** Compiles AssemblyScript, and embeds the result in the module `target`, so that users need no bundler setting. */
export async function embedWebAssembly({ entry, pages, readFile }: Source, target: string): Promise<void> {
  const flags = [
    ...["--enable", "simd", "--runtime", "stub", "--noAssert", "--optimizeLevel", "3", "--shrinkLevel", "0"],
    ...["--initialMemory", String(pages), "--maximumMemory", String(pages), "--outFile", "module.wasm"],
  ];
  const { error } = await asc.main([entry, ...flags], {
    stderr: process.stderr,
    readFile,
    writeFile(_name, wasm) {
      const text = `export const WASM_BASE64: string = "${Buffer.from(wasm).toString("base64")}";\n`;
      writeFileSync(target, `// Written by build/compile.ts.\n${text}`);
    },
  });
  if (error) throw error;
}
