import { type TransverseMomentum, type Vector, transverseMass } from "@stransverse/lorentz";
import type { Inputs } from "../inputs";

/** One parent's decay: what is seen, and the mass χ of what is not. */
export interface Side extends Vector {
  readonly chi: number;
}

export type Pair<T> = [T, T];

/** An event scaled to a size near 1, with no negative masses. */
export interface ScaledEvent {
  readonly sides: Pair<Side>;
  readonly miss: TransverseMomentum;
  /** A power of two, so that scaling changes no digit. */
  readonly unit: number;
}

/** That of the largest double, whose logarithm rounds up to 1024. */
const MAX_EXPONENT: number = 1023;

export function scaleEvent(inputs: Inputs): ScaledEvent {
  const [m1, px1, py1, m2, px2, py2, pxMiss, pyMiss, chi1, chi2] = inputs;
  const largest = Math.max(m1, m2, chi1, chi2, ...[px1, py1, px2, py2, pxMiss, pyMiss].map(Math.abs));
  const unit = largest > 0 ? 2 ** Math.min(MAX_EXPONENT, Math.floor(Math.log2(largest))) : 1;
  const side = (mass: number, px: number, py: number, chi: number): Side => ({
    mass: Math.max(0, mass) / unit,
    px: px / unit,
    py: py / unit,
    chi: Math.max(0, chi) / unit,
  });
  return {
    sides: [side(m1, px1, py1, chi1), side(m2, px2, py2, chi2)],
    miss: { px: pxMiss / unit, py: pyMiss / unit },
    unit,
  };
}

export function times(factor: number, { px, py }: TransverseMomentum): TransverseMomentum {
  // Adding 0 turns −0 into 0.
  return { px: factor * px + 0, py: factor * py + 0 };
}

export function parentMass(side: Side, { px, py }: TransverseMomentum): number {
  return transverseMass(side, { mass: side.chi, px, py });
}
