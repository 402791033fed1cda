import type { Backend, Kernel } from "@stransverse/simd";
import { type Mt2Columns, forEachChunk, readColumns } from "./columns";
import { theKernel, inputsAt } from "./kernel";
import { deliver, readOutput } from "./outputs";
import { safeMt2 } from "./safe-path";

/**
 * MT2 for many events, each with the same bits as `mt2` gives. `out` receives the results in place
 * of a new array.
 */
export function mt2Batch(columns: Mt2Columns, options: { readonly out?: Float64Array } = {}): Float64Array {
  const inputs = readColumns(columns);
  const out = readOutput<Float64Array>(options, Float64Array, inputs);
  const kernel = theKernel();
  forEachChunk(inputs, kernel.inputs, (start, count) => {
    solveChunk(kernel, count);
    deliver(kernel.results, count, out, start);
  });
  return out;
}

/** Whether batches run on WebAssembly SIMD here, or in plain JavaScript. The results are the same. */
export function batchBackend(): Backend {
  return theKernel().backend;
}

export function solveChunk(kernel: Kernel, count: number): void {
  if (!kernel.solve(count)) replaceNaN(kernel.results, count, (i) => safeMt2(inputsAt(kernel, i)));
}

export function replaceNaN(results: Float64Array, count: number, slowly: (index: number) => number): void {
  for (let i = 0; i < count; i++) if (Number.isNaN(results[i])) results[i] = slowly(i);
}
