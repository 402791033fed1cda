import type { Backend, Kernel } from "@stransverse/simd";
import { type Mt2Columns, type NamedColumn, copyColumn, readColumns, readOutput } from "./columns";
import { theKernel, inputsAt } from "./kernel";
import { safeMt2 } from "./safe-path";

/**
 * MT2 for many events, each with the same bits as `mt2` gives. `out` receives the results in place
 * of a new array.
 */
export function mt2Batch(columns: Mt2Columns, options: { readonly out?: Float64Array } = {}): Float64Array {
  const inputs = readColumns(columns);
  const out = readOutput<Float64Array>(options, Float64Array, inputs);
  runInChunks(inputs, out, solveChunk);
  return out;
}

export function solveChunk(kernel: Kernel, count: number): void {
  if (!kernel.solve(count)) replaceNaN(kernel.results, count, (i) => safeMt2(inputsAt(kernel, i)));
}

/** Whether batches run on WebAssembly SIMD here, or in plain JavaScript. The results are the same. */
export function batchBackend(): Backend {
  return theKernel().backend;
}

/** Feeds the columns through the kernel's buffers. An eleventh column is taken as the thresholds. */
export function runInChunks(
  columns: readonly NamedColumn[],
  out: Float64Array | Uint8Array,
  compute: (kernel: Kernel, count: number) => void,
): void {
  const kernel = theKernel();
  const targets = [...kernel.inputs, kernel.thresholds];
  for (let start = 0; start < out.length; start += kernel.results.length) {
    const count = Math.min(kernel.results.length, out.length - start);
    columns.forEach(({ values }, k) => copyColumn(values, start, count, targets[k]));
    compute(kernel, count);
    out.set(kernel.results.subarray(0, count), start);
  }
}

export function replaceNaN(results: Float64Array, count: number, slowly: (index: number) => number): void {
  for (let i = 0; i < count; i++) if (Number.isNaN(results[i])) results[i] = slowly(i);
}
