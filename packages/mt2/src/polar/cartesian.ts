// Math.sin, Math.cos and Math.sinh differ between engines in the last place. The kernel's own do not.
import type { TransverseMomentum } from "@stransverse/lorentz";
import { createPolarProgram } from "@stransverse/simd";
import { type Mt2Column, forEachChunk, readColumn } from "../columns";
import { describe, isRecord, refuseUnknownKeys } from "../inputs";
import { deliver, readOutputs } from "../outputs";
import { reduceLargeAngle } from "./large-angle";

type Components = Record<"px" | "py" | "pz", Float64Array>;

let shared: ReturnType<typeof createPolarProgram> | undefined;

function thePolarProgram(): ReturnType<typeof createPolarProgram> {
  return (shared ??= createPolarProgram());
}

/**
 * px = pT cos φ and py = pT sin φ for many momenta, and with `eta` also pz = pT sinh η. The three functions are
 * within one unit in the last place, and give the same bits in every engine. `out` receives the results in place
 * of new arrays.
 */
export function cartesianBatch<
  Out extends { px?: Float64Array; py?: Float64Array; pz?: Float64Array } = {
    px: Float64Array;
    py: Float64Array;
    pz: Float64Array;
  },
>(
  columns: { readonly pt: Mt2Column; readonly phi: Mt2Column; readonly eta: Mt2Column },
  options?: { readonly out?: Out },
): Out;
export function cartesianBatch<
  Out extends { px?: Float64Array; py?: Float64Array } = { px: Float64Array; py: Float64Array },
>(columns: { readonly pt: Mt2Column; readonly phi: Mt2Column }, options?: { readonly out?: Out }): Out;
export function cartesianBatch(
  columns: unknown,
  options: { readonly out?: Partial<Components> } = {},
): Partial<Components> {
  if (!isRecord(columns)) {
    throw new TypeError(`The columns must be an object { pt, phi, eta }, but are ${describe(columns)}.`);
  }
  refuseUnknownKeys(columns, ["pt", "phi", "eta"], "column");
  const withEta = columns.eta !== undefined || options?.out?.pz !== undefined;
  const inputs = (withEta ? ["pt", "phi", "eta"] : ["pt", "phi"]).map((name) => readColumn(name, columns[name]));
  const types = { px: Float64Array, py: Float64Array, ...(withEta && { pz: Float64Array }) };
  const out = readOutputs<Components>(options, types as Required<typeof types>, inputs);
  const { transverse, longitudinal } = thePolarProgram();

  forEachChunk(inputs, [...transverse.inputs, longitudinal.inputs[1]], (start, count) => {
    if (out.px || out.py) resolveAzimuths(count);
    if (out.pz) longitudinal.run(count);
    deliver(transverse.outputs[0], count, out.px, start);
    deliver(transverse.outputs[1], count, out.py, start);
    deliver(longitudinal.outputs[0], count, out.pz, start);
  });
  return out;
}

export function transverseOf(pt: number, phi: number): TransverseMomentum {
  const { inputs, outputs } = thePolarProgram().transverse;
  inputs[0][0] = pt;
  inputs[1][0] = phi;
  resolveAzimuths(1);
  return { px: outputs[0][0], py: outputs[1][0] };
}

export function longitudinalOf(pt: number, eta: number): number {
  return thePolarProgram().longitudinal.runEvent(pt, eta);
}

/** The kernel leaves NaN for an angle of hundreds of turns, and finishes it once those are taken out. */
function resolveAzimuths(count: number): void {
  const { transverse, reduced } = thePolarProgram();
  if (transverse.run(count)) return;
  const [pt, phi] = transverse.inputs;
  const [px, py] = transverse.outputs;
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(px[i]) || !Number.isFinite(phi[i]) || !Number.isFinite(pt[i])) continue;
    const [whole, rest, tail] = reduceLargeAngle(phi[i]);
    px[i] = reduced.runEvent(pt[i], whole, rest, tail);
    // sin φ is the cosine of a quarter turn less.
    py[i] = reduced.runEvent(pt[i], whole - 1, rest, tail);
  }
}
