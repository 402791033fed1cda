import { replaceNaN } from "./batch";
import { type Mt2Column, type Mt2Columns, forEachChunk, readColumn, readColumns } from "./columns";
import { type Mt2Event, readArguments } from "./event";
import { type Mt2Arguments, requireNumber } from "./inputs";
import { theKernel, inputsAt } from "./kernel";
import { mt2Of } from "./mt2";
import { deliver, readOutput } from "./outputs";

/**
 * Whether MT2 is above the threshold, from one overlap test. MT2 itself is computed only when rounding
 * could decide that test. Like any comparison with NaN, it is false for an event whose MT2 is NaN.
 */
export function mt2Exceeds(threshold: number, event: Mt2Event): boolean;
export function mt2Exceeds(threshold: number, ...inputs: Mt2Arguments): boolean;
export function mt2Exceeds(threshold: number, ...args: unknown[]): boolean {
  const inputs = readArguments(args);
  const kernel = theKernel();
  kernel.thresholds[0] = requireNumber(threshold, "threshold");
  for (let k = 0; k < inputs.length; k++) kernel.inputs[k][0] = inputs[k];
  return kernel.exceeds(1) ? kernel.results[0] === 1 : mt2Of(inputs) > threshold;
}

/** `mt2Exceeds` for many events, as 1 or 0. The threshold is one number, or one for each event. */
export function mt2ExceedsBatch(
  threshold: Mt2Column,
  columns: Mt2Columns,
  options: { readonly out?: Uint8Array } = {},
): Uint8Array {
  const thresholds = readColumn("threshold", threshold);
  const inputs = [...readColumns(columns), thresholds];
  const out = readOutput<Uint8Array>(options, Uint8Array, inputs);
  const kernel = theKernel();
  const slowly = (i: number): number => Number(mt2Of(inputsAt(kernel, i)) > kernel.thresholds[i]);
  forEachChunk(inputs, [...kernel.inputs, kernel.thresholds], (start, count) => {
    if (!kernel.exceeds(count)) replaceNaN(kernel.results, count, slowly);
    deliver(kernel.results, count, out, start);
  });
  return out;
}
