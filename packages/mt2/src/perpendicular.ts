import { type TransverseMomentum, cross, transverseEnergy, upstreamMomentum } from "@stransverse/lorentz";
import { solveChunk } from "./batch";
import { type Mt2Columns, forEachChunk, readColumns } from "./columns";
import { type Mt2Event, readArguments } from "./event";
import type { Mt2Arguments } from "./inputs";
import { inputsAt, theKernel } from "./kernel";
import { mt2Of } from "./mt2";
import { deliver, readOutput } from "./outputs";

/** An upstream momentum below this share of its terms is their rounding error, and has no direction. */
const ROUNDING: number = 2 ** -51;

/**
 * MT2 of the event projected on the axis at right angles to the upstream momentum, with the masses kept.
 * Its distribution does not depend on that momentum. NaN if there is no upstream momentum, and so no axis.
 */
export function mt2Perpendicular(event: Mt2Event): number;
export function mt2Perpendicular(...inputs: Mt2Arguments): number;
export function mt2Perpendicular(...args: unknown[]): number {
  const kernel = theKernel();
  readArguments(args).forEach((value, k) => (kernel.inputs[k][0] = value));
  project(kernel.inputs, 1);
  return mt2Of(inputsAt(kernel, 0));
}

/** `mt2Perpendicular` for many events, with the columns and options of `mt2Batch`. */
export function mt2PerpendicularBatch(
  columns: Mt2Columns,
  options: { readonly out?: Float64Array } = {},
): Float64Array {
  const inputs = readColumns(columns);
  const out = readOutput<Float64Array>(options, Float64Array, inputs);
  const kernel = theKernel();
  forEachChunk(inputs, kernel.inputs, (start, count) => {
    project(kernel.inputs, count);
    solveChunk(kernel, count);
    deliver(kernel.results, count, out, start);
  });
  return out;
}

function size({ px, py }: TransverseMomentum): number {
  return transverseEnergy({ mass: 0, px, py });
}

/** Replaces each event's momenta by their components across the upstream momentum. */
function project([, px1, py1, , px2, py2, pxMiss, pyMiss]: readonly Float64Array[], count: number): void {
  for (let i = 0; i < count; i++) {
    const a = { px: px1[i], py: py1[i] };
    const b = { px: px2[i], py: py2[i] };
    const miss = { px: pxMiss[i], py: pyMiss[i] };
    const upstream = upstreamMomentum(a, b, miss);
    const length = size(upstream);
    const hasAxis = length > ROUNDING * transverseEnergy({ mass: size(miss), px: size(a), py: size(b) });
    const direction = { px: hasAxis ? upstream.px / length : NaN, py: upstream.py / length };
    px1[i] = cross(direction, a);
    px2[i] = cross(direction, b);
    // On this axis nothing recoils, so the missing momentum balances the visibles exactly.
    pxMiss[i] = -(px1[i] + px2[i]);
    py1[i] = py2[i] = pyMiss[i] = 0;
  }
}
