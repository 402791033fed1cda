// The order of the steps from pT, φ and η to px, py and pz.
import { reduceAngle, resolveAzimuth } from "./azimuth";
import { reduceEta, resolveEta } from "./rapidity";
import { PolarState } from "./state";

export function transversePass(e: PolarState): void {
  reduceAngle(e);
  resolveAzimuth(e);
}

export function longitudinalPass(e: PolarState): void {
  reduceEta(e);
  resolveEta(e);
}

/** For an angle that the caller has reduced in exact arithmetic. */
export function reducedPass(e: PolarState): void {
  resolveAzimuth(e);
}
