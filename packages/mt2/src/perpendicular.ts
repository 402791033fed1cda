import { cross, transverseEnergy } from "@stransverse/lorentz";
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

/** Replaces each event's momenta by their components across the upstream momentum. */
function project(inputs: readonly Float64Array[], count: number): void {
  const [, px1, py1, , px2, py2, pxMiss, pyMiss] = inputs;
  // Each loop is small enough for the engine to inline all that it calls, and so allocates nothing.
  replaceMissByAxis(inputs, count);
  takeAcross(px1, py1, pxMiss, pyMiss, count);
  takeAcross(px2, py2, pxMiss, pyMiss, count);
  // On this axis nothing recoils, so the missing momentum balances the visibles exactly.
  for (let i = 0; i < count; i++) pxMiss[i] = -(px1[i] + px2[i]);
  for (const py of [py1, py2, pyMiss]) py.fill(0, 0, count);
}

/** The axis is the direction of the upstream momentum. */
function replaceMissByAxis([, px1, py1, , px2, py2, pxMiss, pyMiss]: readonly Float64Array[], count: number): void {
  for (let i = 0; i < count; i++) {
    const px = -(px1[i] + px2[i] + pxMiss[i]);
    const py = -(py1[i] + py2[i] + pyMiss[i]);
    const length = transverseEnergy({ mass: 0, px, py });
    const termsX = Math.abs(px1[i]) + Math.abs(px2[i]) + Math.abs(pxMiss[i]);
    const termsY = Math.abs(py1[i]) + Math.abs(py2[i]) + Math.abs(pyMiss[i]);
    // The sum of the terms' sizes is at least their length, and far quicker to find.
    const hasAxis =
      length > ROUNDING * (termsX + termsY) ||
      length > ROUNDING * Math.hypot(px1[i], py1[i], px2[i], py2[i], pxMiss[i], pyMiss[i]);
    pxMiss[i] = px / length;
    pyMiss[i] = py / length;
    if (!hasAxis) pxMiss[i] = NaN;
  }
}

function takeAcross(px: Float64Array, py: Float64Array, axisX: Float64Array, axisY: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) px[i] = cross({ px: axisX[i], py: axisY[i] }, { px: px[i], py: py[i] });
}
