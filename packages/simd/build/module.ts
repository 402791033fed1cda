// Writes a program's TypeScript module. The WebAssembly is embedded, so users need no file loading and no bundler setting.
import { type Program, type Task, columnsOf } from "./programs";
import { stateOf } from "./sources";

export function moduleOf(program: Program, wasm: Uint8Array): string {
  const state = stateOf(program);
  const columns = columnsOf(program);
  const tasks = Object.entries(program.tasks);
  const attempts = new Set(tasks.flatMap(([, task]) => task.attempts));
  const places = (fields: readonly string[]): string => JSON.stringify(fields.map((field) => columns.indexOf(field)));
  const layouts = tasks.map(
    ([name, task]) => `${name}: { inputs: ${places(task.inputs)}, outputs: ${places(task.outputs)} }`,
  );
  const title = program.name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return `// Written by the build, from assembly/${program.passes}.
import { ${[...attempts].join(", ")} } from "../assembly/${program.passes.replace(/\.ts$/, "")}";
import { ${state.name} } from "../assembly/${state.module}";
import { type KernelOptions, type KernelProgram, type Routines, loadProgram } from "./program";

const WASM_BASE64: string = "${Buffer.from(wasm).toString("base64")}";

function inJavaScript([${columns.map((name) => `${name}Column`).join(", ")}]: readonly Float64Array[]): Routines {
  const e = new ${state.name}();
  return {${tasks.map(([name, task]) => routinesOf(name, task)).join("")}
  };
}

export function create${title}Program(options: KernelOptions = {}): KernelProgram<${tasks.map(([name]) => `"${name}"`).join(" | ")}> {
  return loadProgram(WASM_BASE64, inJavaScript, ${columns.length}, { ${layouts.join(", ")} }, options);
}
`;
}

function routinesOf(name: string, { inputs, outputs, attempts }: Task): string {
  const unsolved = `Number.isNaN(e.${outputs[0]})`;
  const attempt = attempts.map((pass, k) => (k === 0 ? `${pass}(e);` : `if (${unsolved}) ${pass}(e);`)).join(" ");
  return `
    ${name}(count: number): number {
      let left = 0;
      for (let i = 0; i < count; i++) {
        ${inputs.map((field) => `e.${field} = ${field}Column[i];`).join(" ")}
        ${attempt}
        ${outputs.map((field) => `${field}Column[i] = e.${field};`).join(" ")}
        if (${unsolved}) left++;
      }
      return left;
    },
    ${name}Event(${inputs.map((field) => `${field}: number`).join(", ")}): number {
      ${inputs.map((field) => `e.${field} = ${field};`).join(" ")}
      ${attempt}
      return e.${outputs[0]};
    },`;
}
