import { boundSpeed, finishCorrected, finishPerpendicular, projectAcross, turnToUpstream } from "./boosts";
import { MctState } from "./state";

export function correctedPass(e: MctState): void {
  turnToUpstream(e);
  projectAcross(e);
  boundSpeed(e);
  finishCorrected(e);
}

export function perpendicularPass(e: MctState): void {
  turnToUpstream(e);
  projectAcross(e);
  finishPerpendicular(e);
}
