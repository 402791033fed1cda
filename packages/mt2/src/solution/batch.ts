import { solveChunk } from "../batch";
import { type Mt2Columns, forEachChunk, readColumns } from "../columns";
import { theKernel } from "../kernel";
import { deliver, readOutputs } from "../outputs";
import { theMomentaProgram } from "./program";

/** What `mt2Solve` gives, but for the gradient, for many events. The momenta are NaN where it gives null. */
export interface Mt2SolutionColumns {
  mt2: Float64Array;
  /** Places in `MT2_METHODS`. */
  method: Uint8Array;
  pxInvis1: Float64Array;
  pyInvis1: Float64Array;
  pxInvis2: Float64Array;
  pyInvis2: Float64Array;
}

/** In the order of the kernel's outputs, after the method. */
const MOMENTA = ["pxInvis1", "pyInvis1", "pxInvis2", "pyInvis2"] as const;

const TYPES = {
  mt2: Float64Array,
  method: Uint8Array,
  pxInvis1: Float64Array,
  pyInvis1: Float64Array,
  pxInvis2: Float64Array,
  pyInvis2: Float64Array,
};

/**
 * MT2, the kind of event and the invisible momenta for many events, each with the same bits as `mt2Solve` gives.
 * `out` receives the results in place of new arrays, and only the columns that it has are computed.
 */
export function mt2SolveBatch<Out extends Partial<Mt2SolutionColumns> = Mt2SolutionColumns>(
  columns: Mt2Columns,
  options: { readonly out?: Out } = {},
): Out {
  const inputs = readColumns(columns);
  const out = readOutputs<Mt2SolutionColumns>(options, TYPES, inputs);
  const kernel = theKernel();
  const { split, classify } = theMomentaProgram();
  const task = MOMENTA.some((name) => out[name]) ? split : classify;
  const solved = [...kernel.inputs, kernel.results];

  forEachChunk(inputs, kernel.inputs, (start, count) => {
    solveChunk(kernel, count);
    solved.forEach((column, k) => deliver(column, count, task.inputs[k], 0));
    task.run(count);
    deliver(kernel.results, count, out.mt2, start);
    deliver(task.outputs[0], count, out.method, start);
    MOMENTA.forEach((name, k) => deliver(split.outputs[1 + k], count, out[name], start));
  });
  return out as Out;
}
