// Long runs of big-endian numbers, taken through the compiled loops a block at a time.
import { compiled } from "../bytes/compiled";
import { viewOf } from "../bytes/ranges";

/** This many floats and their doubles fit the first-level cache. */
const BLOCK = 2048;

/** Fills `out` from the floats that begin `bytes`. Returns false, with nothing done, without WebAssembly. */
export function widenFloats(bytes: Uint8Array, out: Float64Array): boolean {
  const wasm = compiled();
  if (!wasm) return false;
  const doubles = wasm.start + 4 * BLOCK;
  for (let first = 0; first < out.length; first += BLOCK) {
    const count = Math.min(BLOCK, out.length - first);
    wasm.bytes.set(bytes.subarray(4 * first, 4 * (first + count)), wasm.start);
    wasm.loops.widenFloats(wasm.start, count, doubles);
    out.set(wasm.doubles.subarray(doubles / 8, doubles / 8 + count), first);
  }
  return true;
}

/** Writes the integers of four bytes to `out`, each with the term added. */
export function addToIntegers(bytes: Uint8Array, term: number, out: Uint8Array): void {
  const wasm = compiled();
  if (!wasm) {
    const [from, to] = [bytes, out].map((array) => viewOf(array));
    for (let at = 0; at < bytes.length; at += 4) to.setInt32(at, from.getInt32(at) + term);
    return;
  }
  for (let at = 0; at < bytes.length; at += 4 * BLOCK) {
    const block = bytes.subarray(at, at + 4 * BLOCK);
    wasm.bytes.set(block, wasm.start);
    wasm.loops.addToIntegers(wasm.start, block.length / 4, term);
    out.set(wasm.bytes.subarray(wasm.start, wasm.start + block.length), at);
  }
}
