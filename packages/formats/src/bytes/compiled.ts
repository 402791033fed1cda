// Loads the loops of the folder `assembly`. Whoever uses one also has a slower way, for where there is no WebAssembly.
import { WASM_BASE64 } from "../compiled.generated";

/** Their arguments and results are addresses in `bytes`, and counts. */
interface Loops {
  addToIntegers(integers: number, count: number, term: number): void;
  widenFloats(floats: number, count: number, doubles: number): void;
  writeNumber(value: number, at: number): number;
  writeRows(values: number, rows: number, columns: number, bounds: number, at: number): number;
}

export interface Compiled {
  readonly loops: Loops;
  /** The whole memory, which never grows. It keeps nothing from one use to the next. */
  readonly bytes: Uint8Array;
  readonly doubles: Float64Array;
  readonly view: DataView;
  /** The address from which it is free, and aligned for any type. */
  readonly start: number;
  /** What `writeRows` writes for a number that `writeNumber` declines. */
  spell(value: number): string;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => { exports: Loops & { memory: { buffer: ArrayBuffer }; firstFreeByte(): number } };
};

let loaded: Compiled | null | undefined;

/** Null without WebAssembly, where a page's security policy forbids it, or where address space is short. */
export function compiled(): Compiled | null {
  try {
    if (loaded === undefined) loaded = load();
  } catch {
    loaded = null;
  }
  return loaded;
}

function load(): Compiled {
  function writeRareNumber(value: number, at: number): number {
    const text = instance.spell(value);
    for (let i = 0; i < text.length; i++) instance.bytes[at + i] = text.charCodeAt(i);
    return at + text.length;
  }
  const module = new WebAssembly.Module(Uint8Array.from(atob(WASM_BASE64), (character) => character.charCodeAt(0)));
  const { exports } = new WebAssembly.Instance(module, { host: { writeRareNumber } });
  const { buffer } = exports.memory;
  const views = { bytes: new Uint8Array(buffer), doubles: new Float64Array(buffer), view: new DataView(buffer) };
  const instance: Compiled = { loops: exports, ...views, start: exports.firstFreeByte(), spell: String };
  return instance;
}
