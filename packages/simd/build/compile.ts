// Builds the programs that are named as arguments, or else all of them.
import { writeFileSync } from "node:fs";
import { moduleOf } from "./module";
import { PROGRAMS } from "./programs";
import { compile } from "./wasm/compile";

const names: string[] = process.argv.slice(2);
for (const program of PROGRAMS) {
  if (names.length > 0 && !names.includes(program.name)) continue;
  writeFileSync(`src/${program.name}.generated.ts`, moduleOf(program, await compile(program)));
}
