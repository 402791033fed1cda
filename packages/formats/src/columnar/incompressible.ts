/** Enough values to see what a column is like. */
const SAMPLE_VALUES = 256;

/** Mostly distinct doubles that use all their digits, as computed ones do. A search for repeats in them is futile. */
export function isIncompressible(values: Float64Array): boolean {
  const sample = values.subarray(0, SAMPLE_VALUES);
  const dense = sample.filter((value) => Math.fround(value) !== value && !Number.isInteger(value));
  return new Set(dense).size > sample.length / 2;
}
