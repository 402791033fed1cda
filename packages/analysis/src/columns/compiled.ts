// Runs the loops as WebAssembly, which is several times as fast, on arrays that lie in its memory, and else as written.
import { WASM_BASE64 } from "../loops.generated";
import * as written from "./loops/index";

type Argument = number | Float64Array | Int32Array | Uint32Array;
type Loop = (...args: Argument[]) => number | void;

interface Compiled {
  readonly memory: ArrayBuffer;
  /** Each takes an address and a length in place of an array. */
  readonly loops: Readonly<Record<string, Loop>>;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Compiled["loops"] & { memory: { buffer: ArrayBuffer } } };
};
declare function atob(text: string): string;

let compiled: Compiled | null | undefined;

/** Null without WebAssembly, where a page's security policy forbids it, or where address space is short. */
function load(): Compiled | null {
  try {
    const bytes = Uint8Array.from(atob(WASM_BASE64), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return { memory: exports.memory.buffer, loops: exports };
  } catch {
    return null;
  }
}

/** The thread's one memory in which loops are fast. They keep nothing there themselves, and it never grows. */
export function fastMemory(): ArrayBuffer | undefined {
  if (compiled === undefined) compiled = load();
  return compiled?.memory;
}

function fastWherePossible(name: string, asWritten: Loop): Loop {
  return (...args) => {
    if (!compiled) return asWritten(...args);
    const flat: number[] = [];
    for (const arg of args) {
      if (typeof arg === "number") flat.push(arg);
      else if (arg.buffer === compiled.memory) flat.push(arg.byteOffset, arg.length);
      else return asWritten(...args);
    }
    return compiled.loops[name](...flat);
  };
}

export const loops = Object.fromEntries(
  Object.entries(written).map(([name, loop]) => [name, fastWherePossible(name, loop as Loop)]),
) as unknown as typeof written;
