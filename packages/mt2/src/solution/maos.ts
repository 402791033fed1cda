import type { TransverseMomentum } from "@stransverse/lorentz";
import { type Mt2Event, type Visible, readArguments } from "../event";
import { type Inputs, type Mt2Arguments, isRecord, requireNumber } from "../inputs";
import { longitudinalOf } from "../polar/cartesian";
import { type Side, parentMass as transverseMassOf, scaleEvent, times } from "./sides";
import { solutionOf } from "./solve";

/** An event whose visibles also have a longitudinal momentum, as `pz` or as the pseudorapidity `eta`. */
export interface MaosEvent extends Mt2Event {
  readonly vis1: Visible & ({ readonly pz: number } | { readonly eta: number });
  readonly vis2: Visible & ({ readonly pz: number } | { readonly eta: number });
}

export interface MaosSolution {
  mt2: number;
  /** The two values of `pz` in ascending order. Null where there is no splitting, or no pz reaches the parent mass. */
  invisible1: { px: number; py: number; pz: [number, number] } | null;
  invisible2: { px: number; py: number; pz: [number, number] } | null;
}

/** A parent mass within MT2's own accuracy of mT gives the double root, not the square root of a rounding error. */
const ON_SHELL: number = 1e-12;

/** A side whose mT is this close to MT2 sets it, and takes that value, which has more right digits. */
const SETS_MT2: number = 1e-9;

/**
 * MT2-assisted on-shell momenta: the transverse splitting of MT2, with the longitudinal momenta that give
 * each parent `parentMass`. With MT2 itself as that mass, the two values of a side that sets MT2 coincide.
 */
export function maos(parentMass: number, event: MaosEvent): MaosSolution;
export function maos(parentMass: number, pz1: number, pz2: number, ...inputs: Mt2Arguments): MaosSolution;
export function maos(parentMass: number, ...args: unknown[]): MaosSolution {
  requireNumber(parentMass, "parentMass");
  const { inputs, pz } = readWithPz(args);
  const { mt2, invisible1, invisible2 } = solutionOf(inputs);
  const { sides, unit } = scaleEvent(inputs);

  const [first, second] = [invisible1, invisible2].map((invisible, k) => {
    if (invisible === null) return null;
    const scaled = times(1 / unit, invisible);
    const own = transverseMassOf(sides[k], scaled);
    const mt = own > (1 - SETS_MT2) * (mt2 / unit) ? mt2 / unit : own;
    const [low, high] = longitudinal(sides[k], pz[k] / unit, scaled, mt, parentMass / unit);
    return Number.isFinite(low + high) ? { ...invisible, pz: [low * unit, high * unit] as [number, number] } : null;
  });
  return { mt2, invisible1: first, invisible2: second };
}

/** From M² = mT² + 2 Ea Ep (cosh Δy − 1), where Δy is the difference in rapidity. NaN if M is below mT. */
function longitudinal(
  side: Side,
  pzVisible: number,
  invisible: TransverseMomentum,
  mt: number,
  mass: number,
): number[] {
  if (mass < (1 - ON_SHELL) * mt) return [NaN, NaN];
  const ea = Math.hypot(side.mass, side.px, side.py);
  const ep = Math.hypot(side.chi, invisible.px, invisible.py);
  const extra = mass <= (1 + ON_SHELL) * mt ? 0 : ((mass - mt) * (mass + mt)) / (2 * ea);
  const centre = pzVisible * (ep + extra);
  const spread = Math.hypot(ea, pzVisible) * Math.sqrt(extra * (extra + 2 * ep));
  return [(centre - spread) / ea, (centre + spread) / ea];
}

function readWithPz(args: unknown[]): { inputs: Inputs; pz: number[] } {
  if (!isRecord(args[0])) {
    return { pz: [requireNumber(args[0], "pz1"), requireNumber(args[1], "pz2")], inputs: readArguments(args.slice(2)) };
  }
  const inputs = readArguments(args);
  const { vis1, vis2 } = args[0] as Record<string, Record<string, unknown>>;
  return {
    inputs,
    pz: [
      readPz(vis1, "vis1", Math.hypot(inputs[1], inputs[2])),
      readPz(vis2, "vis2", Math.hypot(inputs[4], inputs[5])),
    ],
  };
}

function readPz(visible: Record<string, unknown>, name: string, pt: number): number {
  if (visible.pz !== undefined) return requireNumber(visible.pz, name, ".pz");
  if (visible.eta !== undefined) return longitudinalOf(pt, requireNumber(visible.eta, name, ".eta"));
  throw new TypeError(`${name} needs pz or eta: MAOS takes the visibles' four-momenta.`);
}
